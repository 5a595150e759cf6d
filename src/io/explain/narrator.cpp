#include "io/explain/narrator.hpp"

#include "io/explain/integral.hpp"
#include "io/explain/step.hpp"
#include "io/read/native_text.hpp"
#include "io/read/scope.hpp"
#include "io/report/wording.hpp"
#include "topzeta/version.h"

namespace topzeta::engine {
namespace {

std::vector<std::string> lines_of_definition(const Algebra& algebra) {
    const std::string text = native_text(algebra);
    std::vector<std::string> lines;
    for (std::size_t begin = 0; begin < text.size(); begin += lines.back().size() + 1)
        lines.push_back(text.substr(begin, text.find('\n', begin) - begin));
    return lines;
}

std::size_t unsplit_branches(const Branch& branch) {
    std::size_t count = branch.parts.empty() ? 1 : 0;
    for (const Branch& part : branch.parts) count += unsplit_branches(part);
    return count;
}

// A part is shown as input, so that `explain` can go on with it.
void append_deduction(std::vector<Passage>& passages, const Deduction& deduction, const std::string& prefix) {
    for (const auto& [title, statement] : deduction.theorems)
        passages.push_back({title, {}, statement, "docs/structure.md, \"" + title + '"'});
    for (std::size_t i = 0; i < deduction.parts.size(); ++i) {
        const Problem& part = deduction.parts[i];
        const Report report({{}, {}, part, {}, {}}, deduction.answers[i]);
        const std::string name = prefix + std::to_string(i + 1);
        Passage passage{"Part " + name, {}};
        if (const auto* algebra = std::get_if<Algebra>(&part.subject))
            passage.facts.push_back({"given", lines_of_definition(*algebra), Fact::Form::prose});
        passage.facts.push_back({"answer", {report.text()}, Fact::Form::quotient});
        passage.prose = part.parameters.empty() ? "Count the " + std::string(part.kind->traits().name) + '.'
                                                : part.kind->account(part, report.answer.route).integral;
        passage.prose += report.answer.deduction
                             ? " The following theorems apply to it."
                             : " Its integral takes " + size_text(report.answer.statistics) + '.';
        passages.push_back(std::move(passage));
        if (report.answer.deduction) append_deduction(passages, *report.answer.deduction, name + '.');
    }
}

}  // namespace

std::string size_text(const Statistics& statistics) {
    return counted(statistics.steps(), "step") + ", " + counted(statistics.counts[Statistics::cones], "cone");
}

Narrator::Narrator(const Report& report, const Derivation& derivation)
    : report_(report), derivation_(derivation) {
    for (const auto& [variety, function] : report.answer.zeta.named) varieties_.push_back(variety);
    name_varieties(derivation.top);
}

void Narrator::name_varieties(const Branch& branch) {
    for (const auto& [variety, function] : branch.share.named) {
        if (std::ranges::count(varieties_, variety) == 0) varieties_.push_back(variety);
    }
    for (const Branch& part : branch.parts) name_varieties(part);
}

std::string Narrator::title() const {
    return (report_.question.problem.local ? "The local" : "The topological") +
           (" zeta function of the " + std::string(report_.question.noun));
}

std::string Narrator::provenance() { return "Computed by topzeta " TOPZETA_VERSION "."; }

std::string Narrator::legend() const {
    const Problem& problem = report_.question.problem;
    const auto* algebra = std::get_if<Algebra>(&problem.subject);
    if (algebra == nullptr)
        return problem.kind->traits().name == "ask" ? "Here d is the number of rows." : "";
    const std::string rank = "Here d = " + std::to_string(algebra->rank()) + " is the rank of the input";
    if (problem.local) return rank + '.';
    const unsigned order = problem.kind->order_at_one(problem);
    return rank + ", and m(A) is the limit of " +
           (order == 0 ? "" : "s^" + (order == algebra->rank() ? "d" : std::to_string(order)) + " times ") +
           "the zeta function as s goes to infinity.";
}

std::vector<Passage> Narrator::deduction() const {
    std::vector<Passage> passages;
    if (report_.answer.deduction) append_deduction(passages, *report_.answer.deduction, "");
    const bool local = report_.question.problem.local;
    Passage result{
        "The answer",
        {},
        local ? "Here t stands for q^-s."
              : "The topological zeta function is the limit as q goes to 1, with t = q^-s, at a prime "
                "that splits completely."};
    for (const TypeOfPrime& type : types_of_primes(report_)) {
        result.facts.push_back({"modulo p", {type.condition}, Fact::Form::prose});
        result.facts.push_back({"gives", {type.text}, Fact::Form::quotient});
    }
    for (const NamedCount& count : named_counts(report_))
        result.facts.push_back({count.name + " is", {count.meaning}, Fact::Form::prose});
    if (local) result.facts.push_back({"primes", {validity_text(report_)}, Fact::Form::prose});
    result.facts.push_back({"answer", {report_.text()}, Fact::Form::quotient});
    passages.push_back(std::move(result));
    return passages;
}

Passage Narrator::basis() const {
    const Problem& problem = report_.question.problem;
    const auto& given = std::get<Algebra>(problem.subject);
    Algebra rewritten = report_.answer.route.basis.value().algebra;
    Fact vectors{"basis", basis_texts(report_)};
    const std::string purpose = problem.kind->account(problem, report_.answer.route).basis;
    if (vectors.items == given.names) {
        return {"The input",
                {{"given", lines_of_definition(given), Fact::Form::prose}},
                "The given basis is kept, and bk is its element number k. " + purpose};
    }
    for (std::size_t i = 0; i < rewritten.rank(); ++i) {
        rewritten.names[i] = 'b' + std::to_string(i + 1);
        vectors.items[i].insert(0, rewritten.names[i] + " = ");
    }
    return {"The basis",
            {{"given", lines_of_definition(given), Fact::Form::prose},
             vectors,
             {"rewritten", lines_of_definition(rewritten), Fact::Form::prose}},
            purpose + " The function does not depend on the basis, but the work does.",
            "sections 2 and 8.2 of the paper; docs/basis.md"};
}

Passage Narrator::integral() const {
    const Problem& problem = report_.question.problem;
    const Account account = problem.kind->account(problem, report_.answer.route);
    Passage passage{"The integral", integral_facts(derivation_.start), account.integral, account.source};
    if (!problem.local)
        passage.prose += " The topological zeta function is the limit of this integral as q goes to 1.";
    if (!problem.prime.is_zero()) {
        const std::string p = problem.prime.to_string();
        passage.prose += " The further index e is the valuation of " + p +
                         ", and gives the constants theirs. Only the points with e = 1 count, its factor 1 - "
                         "1/q is taken out again, and q is " +
                         p + '.';
        passage.source += "; docs/primes.md";
    }
    return passage;
}

Passage Narrator::guide() const {
    const bool eliminates = report_.answer.route.method == Method::automatic;
    Passage passage{
        "The derivation",
        {{"method",
          {eliminates ? "elimination, with the paper's steps where it stops" : "the paper's"},
          Fact::Form::prose},
         {"size", {size_text(report_.answer.statistics)}, Fact::Form::prose},
         {"the paper", {"T. Rossmann, arXiv:1409.5044"}, Fact::Form::prose}},
        "Each step shows an integral after simplification, and what is done with it. A node is a run of "
        "steps up "
        "to a split or an end. Its share of the answer is the sum of the shares of its parts. The case of a "
        "part "
        "is what the split requires of it beyond the constraints of the whole.",
        "sections 4 and 7.2 of the paper" +
            (eliminates ? "; " + elimination_heading("States") + " and \"Simplification\"" : "")};
    if (eliminates)
        passage.prose +=
            " Simplification also integrates out the variables that need no split, and an index u is the "
            "valuation that a polynomial had when a variable of it was integrated out.";
    if (!report_.question.problem.local)
        passage.prose += " Faces of a cone that add nothing in the limit are left out.";
    return passage;
}

std::vector<Fact> Narrator::function_facts(const char* label, const LocalZeta& function) const {
    const auto text = [&](const RationalFunction& f) {
        return formula_text(report_.as_printed(f), report_.variables, report_.style());
    };
    std::vector<Fact> facts = {{label, {text(function.uniform)}, Fact::Form::quotient}};
    for (const auto& [variety, part] : function.named) {
        const auto number = std::ranges::find(varieties_, variety) - varieties_.begin() + 1;
        facts.push_back({"plus N" + std::to_string(number) + " times", {text(part)}, Fact::Form::quotient});
    }
    return facts;
}

std::vector<Fact> Narrator::outcome(const Branch& branch, const BranchPath& path) const {
    std::vector<Fact> facts = function_facts("share", branch.share);
    const std::size_t parts = branch.steps.back().parts;
    if (parts == 0) return facts;
    const std::string name = branch_name(path);
    const std::string opener = path == derivation_.path ? "--depth 1" : "--node " + name;
    const std::string words =
        branch.is_summarised()
            ? std::to_string(parts) + ", not shown; " + opener + " opens this node (" +
                  size_text(branch.statistics) + ')'
            : name + (parts == 2 ? ".1 and " : ".1 to ") + name + '.' + std::to_string(parts);
    facts.insert(facts.begin(), {"parts", {words}, Fact::Form::prose});
    return facts;
}

Passage Narrator::sum() const {
    const Problem& problem = report_.question.problem;
    const auto offset = problem.kind->formula(problem, report_.answer.route).offset;
    Passage passage{"The sum", {}};
    for (std::size_t i = 0; i < varieties_.size(); ++i)
        passage.facts.push_back({'N' + std::to_string(i + 1) + " counts", variety_equations(varieties_[i])});
    if (report_.question.problem.local)
        passage.facts.push_back({"primes", {validity_text(report_)}, Fact::Form::prose});
    passage.facts.push_back({"answer", {report_.text()}, Fact::Form::quotient});
    passage.prose =
        "Add the shares of the nodes shown without parts, " +
        std::to_string(unsplit_branches(derivation_.top)) + " in all, to get " +
        (derivation_.path.empty() && !offset ? "the answer."
                                             : "the share of node " + branch_name(derivation_.path) + '.');
    if (offset && derivation_.path.empty())
        passage.prose +=
            " The answer is that plus " +
            formula_text(report_.as_printed(with_offset(problem, report_.answer.route,
                                                        {RationalFunction(offset->variables()), {}})
                                                .uniform),
                         report_.variables) +
            '.';
    if (report_.question.problem.local) passage.prose += " Here t stands for q^-s.";
    if (!varieties_.empty()) passage.prose += " Each N counts solutions in F_q without a zero coordinate.";
    return passage;
}

}  // namespace topzeta::engine
