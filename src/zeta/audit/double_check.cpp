#include "zeta/audit/double_check.hpp"

#include "zeta/audit/local_checks.hpp"

namespace topzeta::engine {
namespace {

bool same_integrals(const Route& a, const Route& b) {
    return a.start == b.start && (!a.basis || !b.basis ||
                                  (same_field(a.basis->algebra.field, b.basis->algebra.field) &&
                                   a.basis->algebra.products == b.basis->algebra.products &&
                                   a.basis->algebra.operators == b.basis->algebra.operators));
}

class SecondOpinion {
public:
    SecondOpinion(const Problem& problem, const Answer& answer, Control& control, ThreadPool& pool)
        : problem_(problem), answer_(answer), control_(control), pool_(pool) {}

    Check by_elimination() const {
        return compare("elimination",
                       [&] { return compute(problem_, only(Method::automatic), control_, pool_); });
    }

    Check by_the_paper(std::uint64_t work) const {
        return compare("the paper's method",
                       [&] { return compute_within(work, problem_, only(Method::paper), control_); });
    }

    Check without_theorems(std::uint64_t work) const {
        return compare("elimination without theorems",
                       [&] { return compute_within(work, problem_, only(Method::automatic), control_); });
    }

    // Nothing if the kind offers no choice of basis or start.
    std::optional<Check> from_another_integral() const {
        const Route& first = answer_.route;
        if (!first.basis && first.start.empty()) return std::nullopt;
        const auto named = [&](bool has_other_basis) {
            return std::string(first.method == Method::paper ? "the paper's method" : "elimination") +
                   (has_other_basis ? " on another basis" : " from another start") +
                   (first.method == Method::paper ? "" : ", in another order of the variables");
        };
        std::string route = named(first.basis.has_value());
        Check check = compare({}, [&] {
            Candidates candidates(problem_, false);
            const auto is_new = [&](const Route& other) { return !same_integrals(other, first); };
            for (const RankedRoute& ranked : race(problem_, candidates, first.method, is_new, pool_)) {
                try {
                    route = named(!same_basis(ranked.route, first));
                    return in_another_order(ranked);
                } catch (const GaveUp&) {
                    continue;
                }
            }
            throw GaveUp("no other one leads to an answer");
        });
        check.route = route;
        return check;
    }

    Check from_the_same_integral() const {
        return compare("elimination in another order of the variables", [&] {
            Answer second = in_another_order({answer_.route});
            if (second.statistics.counts == answer_.statistics.counts && second.zeta == answer_.zeta)
                throw GaveUp("it takes the same steps");
            return second;
        });
    }

private:
    Answer in_another_order(RankedRoute ranked) const {
        ranked.route.other_order = ranked.route.method == Method::automatic && !answer_.route.other_order;
        return follow(problem_, ranked, control_, pool_);
    }

    Check compare(const std::string& route, const std::function<Answer()>& compute_again) const {
        try {
            const Answer second = compute_again();
            if (second.zeta == answer_.zeta) return {route, Check::Outcome::agrees};
            if (second.zeta.named.empty() && answer_.zeta.named.empty())
                return {route, Check::Outcome::disagrees};
            return compare_at_primes(route, answer_, second);
        } catch (const GaveUp& failure) {
            const std::string reason = failure.what();
            return {route, Check::Outcome::undecided,
                    reason.substr(0, std::min(reason.find(". "), reason.find('\n')))};
        }
    }

    const Problem& problem_;
    const Answer& answer_;
    Control& control_;
    ThreadPool& pool_;
};

// It can refute the answer, and cannot confirm it.
Check check_of_parts(const Deduction& deduction, Control& control, ThreadPool& pool, std::uint64_t work) {
    Check check{"the double check of each part", Check::Outcome::undecided,
                "they agree, which says nothing of the theorems"};
    for (std::size_t i = 0; i < deduction.parts.size(); ++i) {
        const Check::Outcome outcome =
            overall_outcome(double_check(deduction.parts[i], deduction.answers[i], control, pool, work));
        if (outcome == Check::Outcome::disagrees)
            return {check.route, outcome, "part " + std::to_string(i + 1)};
        if (outcome == Check::Outcome::undecided)
            check.remark = "no other route finishes part " + std::to_string(i + 1);
    }
    return check;
}

}  // namespace

std::vector<Check> double_check(const Problem& problem, const Answer& answer, Control& control,
                                ThreadPool& pool, std::uint64_t work) {
    const SecondOpinion opinion(problem, answer, control, pool);
    const bool eliminated = answer.route.method == Method::automatic;
    std::vector<Check> checks = {eliminated ? opinion.by_the_paper(work) : opinion.by_elimination()};
    const auto is_open = [&] { return checks.back().outcome == Check::Outcome::undecided; };
    if (is_open() && answer.route.by_theorems) checks.push_back(opinion.without_theorems(work));
    if (is_open() && answer.deduction && !answer.deduction->parts.empty())
        checks.push_back(check_of_parts(*answer.deduction, control, pool, work));
    if (auto check = is_open() ? opinion.from_another_integral() : std::nullopt)
        checks.push_back(std::move(*check));
    if (is_open() && eliminated && !answer.route.by_theorems)
        checks.push_back(opinion.from_the_same_integral());
    if (problem.local) {
        for (Check& check : check_by_enumeration(problem, answer, control))
            checks.push_back(std::move(check));
        if (problem.kind->traits().has_topological_function && problem.prime.is_zero())
            checks.push_back(check_topological_limit(problem, answer, control, pool));
    }
    // A theorem that holds confirms too little to be listed.
    for (const Property& property : properties_of(problem, answer.zeta)) {
        if (property.is_theorem && property.verdict == Verdict::fails)
            checks.push_back({"a theorem", Check::Outcome::disagrees, std::string(property.statement)});
    }
    return checks;
}

Check::Outcome overall_outcome(const std::vector<Check>& checks) {
    for (const Check::Outcome outcome : {Check::Outcome::disagrees, Check::Outcome::agrees}) {
        if (std::ranges::count(checks, outcome, &Check::outcome) > 0) return outcome;
    }
    return Check::Outcome::undecided;
}

std::string to_string(const Check& check) {
    const char* verb = check.outcome == Check::Outcome::agrees      ? " agrees"
                       : check.outcome == Check::Outcome::disagrees ? " DISAGREES"
                                                                    : " decides nothing";
    return check.route + verb + (check.remark.empty() ? "" : ": " + check.remark);
}

}  // namespace topzeta::engine
