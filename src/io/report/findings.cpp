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

}  // namespace

std::vector<std::pair<std::string, std::string>> invariant_lines(const Report& report) {
    std::vector<std::pair<std::string, std::string>> lines;
    if (const auto invariants = invariants_of(report.question.problem, report.function)) {
        const auto& [degree, residue, at_infinity, conjectures] = *invariants;
        const char* no_limit = report.question.kind == Kind::toric ? "not applicable" : "infinite";
        lines = {{"degree", degree ? std::to_string(*degree) : "not applicable"},
                 {"poles", poles_text(report)},
                 {"residue at 0", residue.to_string()},
                 {"m(A)", at_infinity ? at_infinity->to_string() : no_limit}};
        for (const Conjecture& conjecture : conjectures)
            lines.emplace_back("conjecture (" + std::string(conjecture.statement) + ')',
                               verdict_name(conjecture.verdict));
    }
    return lines;
}

Json invariants_json(const Report& report) {
    const auto invariants = invariants_of(report.question.problem, report.function);
    if (!invariants) return {};
    Json verdicts = Json::object();
    for (const Conjecture& conjecture : invariants->conjectures)
        verdicts.add(conjecture.key, verdict_name(conjecture.verdict));
    return Json::object({{"degree", invariants->degree ? Json(*invariants->degree) : Json()},
                         {"residue_at_zero", invariants->residue_at_zero.to_string()},
                         {"m", invariants->at_infinity ? Json(invariants->at_infinity->to_string()) : Json()},
                         {"conjectures", verdicts}});
}

Json double_check_json(const Report& report) {
    Json routes = Json::array();
    for (const Check& check : report.checks)
        routes.push(Json::object(
            {{"route", check.route}, {"outcome", outcome_name(check.outcome)}, {"remark", check.remark}}));
    return Json::object({{"outcome", outcome_name(overall_outcome(report.checks))}, {"routes", routes}});
}

}  // namespace topzeta::engine
