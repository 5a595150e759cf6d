#include "io/report/findings.hpp"

#include "io/read/scope.hpp"
#include "zeta/audit/double_check.hpp"
#include "zeta/audit/invariants.hpp"

namespace topzeta::engine {
namespace {

const char* verdict_name(Verdict verdict) {
    return verdict == Verdict::fits ? "fits" : verdict == Verdict::fails ? "does not fit" : "not applicable";
}

const char* outcome_name(Check::Outcome outcome) {
    return outcome == Check::Outcome::agrees      ? "agrees"
           : outcome == Check::Outcome::disagrees ? "disagrees"
                                                  : "undecided";
}

std::string poles_text(const Report& report) {
    const std::vector<RealPole> poles = real_poles(report).value();
    std::vector<std::string> words;
    words.reserve(poles.size());
    for (const auto& [value, order] : poles)
        words.push_back(value.to_string() + (order > 1 ? " (order " + std::to_string(order) + ')' : ""));
    return words.empty() ? "none" : joined(words);
}

bool has_invariants(const Problem& problem) { return !problem.local && problem.weights() == 1; }

// m(A), for the kinds that have a rank.
std::optional<Rational> at_infinity(const Report& report) {
    const Problem& problem = report.question.problem;
    if (!std::holds_alternative<Algebra>(problem.subject)) return std::nullopt;
    return limit_at_infinity(report.function, problem.kind->order_at_one(problem));
}

}  // namespace

std::vector<std::pair<std::string, std::string>> invariant_lines(const Report& report) {
    const Problem& problem = report.question.problem;
    std::vector<std::pair<std::string, std::string>> lines;
    if (has_invariants(problem)) {
        const auto degree = degree_of(report.function);
        const auto limit = at_infinity(report);
        const char* no_limit =
            std::holds_alternative<Algebra>(problem.subject) ? "infinite" : "not applicable";
        lines = {{"degree", degree ? std::to_string(*degree) : "not applicable"},
                 {"poles", poles_text(report)},
                 {"residue at 0", residue_at_zero(report.function).to_string()},
                 {"m(A)", limit ? limit->to_string() : no_limit}};
    }
    if (problem.kind->traits().names_largest_pole) {
        const std::vector<RealPole> poles = real_poles(report).value();
        if (problem.local) lines.emplace_back("poles", poles_text(report));
        lines.emplace_back("largest pole", poles.empty() ? "none" : poles.back().value.to_string());
    }
    for (const Property& property : properties_of(problem, report.answer.zeta)) {
        lines.emplace_back(
            (property.is_theorem ? "theorem (" : "conjecture (") + std::string(property.statement) + ')',
            verdict_name(property.verdict));
    }
    return lines;
}

Json invariants_json(const Report& report) {
    const Problem& problem = report.question.problem;
    const std::vector<Property> properties = properties_of(problem, report.answer.zeta);
    if (!has_invariants(problem) && properties.empty()) return {};
    Json object = Json::object();
    if (has_invariants(problem)) {
        const auto degree = degree_of(report.function);
        const auto limit = at_infinity(report);
        object.add("degree", degree ? Json(*degree) : Json())
            .add("residue_at_zero", residue_at_zero(report.function).to_string())
            .add("m", limit ? Json(limit->to_string()) : Json());
    }
    Json conjectures = Json::object();
    Json theorems = Json::object();
    for (const Property& property : properties)
        (property.is_theorem ? theorems : conjectures).add(property.key, verdict_name(property.verdict));
    object.add("conjectures", conjectures);
    if (std::ranges::any_of(properties, &Property::is_theorem)) object.add("theorems", theorems);
    return object;
}

Json double_check_json(const Report& report) {
    Json routes = Json::array();
    for (const Check& check : report.checks)
        routes.push(Json::object(
            {{"route", check.route}, {"outcome", outcome_name(check.outcome)}, {"remark", check.remark}}));
    return Json::object({{"outcome", outcome_name(overall_outcome(report.checks))}, {"routes", routes}});
}

}  // namespace topzeta::engine
