// A kind of zeta function: all that the solver, the driver, job folders and the audit know of it. The kinds
// are in zeta/kinds.
#pragma once

#include "zeta/search/reduction.hpp"

namespace topzeta::engine {

// Each call gives a further route, until there is none. The first is the best guess.
using RouteSource = std::function<std::optional<Route>()>;

// answer = offset + factor * the sum of the first integrals, in the variables of the answer.
struct Formula {
    unsigned power = 0;  // a local sum is first divided by (1 - 1/q)^power
    std::optional<RationalFunction> factor = {};
    std::optional<RationalFunction> offset = {};
};

enum class Verdict { fits, fails, not_applicable };

// Something that is known or conjectured of every answer of a kind.
struct Property {
    std::string_view key;        // for programs: "degree"
    std::string_view statement;  // for readers
    bool is_theorem = false;
    Verdict verdict = Verdict::not_applicable;
};

// For `explain`: what the first integrals of a route have to do with the answer.
struct Account {
    std::string integral;
    std::string source;
    std::string basis = {};  // what the rewritten algebra is good for
};

class Kind {
public:
    struct Traits {
        std::string_view name;     // as job folders store it
        std::string_view counted;  // what count() gives, ending in "p^"; empty if there is no enumeration
        bool has_topological_function = true;
        bool counts_are_integers = true;
        bool races =
            true;  // if not, the routes are tried in their order: a sample would cost as much as the whole
        bool names_largest_pole = false;
    };

    explicit Kind(Traits traits) : traits_(traits) {}
    Kind(const Kind&) = delete;
    Kind& operator=(const Kind&) = delete;
    virtual ~Kind() = default;

    const Traits& traits() const { return traits_; }

    // The bases and starts, for a problem that outlives the source. The driver sets the method, and also
    // tries each in the opposite order. By default there is one route.
    virtual RouteSource routes(const Problem& problem, bool keep_basis) const;

    // Theorems that spare the integrals, or leave only smaller problems. Then they are the first route.
    virtual std::optional<Reduction> reduction(const Problem& /*problem*/) const { return std::nullopt; }

    // States or toric data; either serves both methods.
    virtual std::vector<Task::Integral> first_integrals(const Problem& problem, const Route& route,
                                                        PolynomialCaches& caches) const = 0;

    virtual Formula formula(const Problem& /*problem*/, const Route& /*route*/) const { return {}; }
    virtual Account account(const Problem& problem, const Route& route) const = 0;

    // The rest checks answers.

    // The topological function is the limit of (1 - 1/q)^this times the local one.
    virtual unsigned order_at_one(const Problem& /*problem*/) const { return 0; }

    virtual std::vector<Property> properties(const Problem& /*problem*/, const LocalZeta& /*zeta*/) const {
        return {};
    }

    // Throws InputError if there are no such numbers, as at a prime that divides a denominator.
    virtual void check_countable(const Problem& problem, const Integer& prime, unsigned up_to) const;

    // The numbers for prime^0 .. prime^up_to, by an enumeration that shares no code with the integrals.
    virtual std::vector<Rational> count(const Problem& problem, const Integer& prime, unsigned up_to,
                                        ThreadPool& pool, Control& control) const;

    // The same numbers, from as many coefficients of the local function.
    virtual std::vector<Rational> counts_from_series(const Problem& /*problem*/, const Integer& /*prime*/,
                                                     std::vector<Rational> series) const {
        return series;
    }

private:
    Traits traits_;
};

// Those of the kind. They speak of the general function, so the factor at one prime has none.
std::vector<Property> properties_of(const Problem& problem, const LocalZeta& zeta);

// The given routes, in order.
RouteSource listed_routes(std::vector<Route> routes);

// For each basis in turn, the routes that `starts` gives for it; by default, the one that has no named start.
RouteSource routes_on(BasisSource bases, std::function<std::vector<Route>(const Basis&)> starts = {});

}  // namespace topzeta::engine
