#include "zeta/audit/double_check.hpp"

#include "zeta/audit/local_checks.hpp"

namespace topzeta::engine {
namespace {

bool same_tables(const Route& a, const Route& b) {
    return !a.basis || !b.basis ||
           (same_field(a.basis->algebra.field, b.basis->algebra.field) &&
            a.basis->algebra.products == b.basis->algebra.products &&
            a.basis->algebra.operators == b.basis->algebra.operators);
}

class SecondOpinion {
public:
    SecondOpinion(const Problem& problem, const Answer& answer, Control& control, ThreadPool& pool)
        : problem_(problem), answer_(answer), control_(control), pool_(pool) {}

    Check by_elimination() const {
        return compare("elimination",
                       [&] { return compute(problem_, only(Method::automatic), control_, pool_); });
    }

    // A budget binds one thread only.
    Check by_the_paper(std::uint64_t work) const {
        return compare("the paper's method", [&] {
            ThreadPool alone(control_, 1);
            auto second =
                within_budget(work, [&] { return compute(problem_, only(Method::paper), control_, alone); });
            if (!second) throw GaveUp("it is not affordable");
            return std::move(*second);
        });
    }

    Check on_another_basis() const {
        const Method method = answer_.route.method;
        const char* route = method == Method::paper
                                ? "the paper's method on another basis"
                                : "elimination on another basis, in another order of the variables";
        return compare(route, [&] {
            const auto is_new = [&](const Route& other) { return !same_tables(other, answer_.route); };
            for (const RankedRoute& ranked : race(problem_, {method, false, is_new}, pool_)) {
                try {
                    return in_another_order(ranked.route.basis);
                } catch (const GaveUp&) {
                    continue;
                }
            }
            throw GaveUp("no other basis leads to an answer");
        });
    }

    Check on_the_same_basis() const {
        return compare("elimination in another order of the variables", [&] {
            Answer second = in_another_order(answer_.route.basis);
            if (second.statistics.counts == answer_.statistics.counts && second.zeta == answer_.zeta)
                throw GaveUp("it takes the same steps");
            return second;
        });
    }

private:
    static RouteOptions only(Method method) {
        return {method, false, [method](const Route& route) { return route.method == method; }};
    }

    Answer in_another_order(const std::optional<Basis>& basis) const {
        const Route& first = answer_.route;
        const auto admits = [&](const Route& route) {
            return route.method == first.method &&
                   (first.method == Method::paper || route.reverse_ties != first.reverse_ties);
        };
        const Problem rewritten = basis ? Problem{CountingProblem{basis->algebra}, problem_.local} : problem_;
        Answer second = compute(rewritten, {first.method, true, admits}, control_, pool_);
        if (basis) second.bad_primes.merge(basis->bad_primes);
        return second;
    }

    Check compare(const char* route, const std::function<Answer()>& compute_again) const {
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

}  // namespace

std::vector<Check> double_check(const Problem& problem, const Answer& answer, Control& control,
                                ThreadPool& pool, std::uint64_t work) {
    const SecondOpinion opinion(problem, answer, control, pool);
    const bool eliminated = answer.route.method == Method::automatic;
    std::vector<Check> checks = {eliminated ? opinion.by_the_paper(work) : opinion.by_elimination()};
    const auto is_open = [&] { return checks.back().outcome == Check::Outcome::undecided; };
    if (is_open() && answer.route.basis) checks.push_back(opinion.on_another_basis());
    if (is_open() && eliminated) checks.push_back(opinion.on_the_same_basis());
    if (problem.local) {
        for (Check& check : check_by_enumeration(problem, answer, control))
            checks.push_back(std::move(check));
        checks.push_back(check_topological_limit(problem, answer, control, pool));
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
