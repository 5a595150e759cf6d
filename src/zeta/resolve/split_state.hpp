// A state on plane curves, pulled back to the strata of their resolution.
//
// On a stratum every valuation is a linear form in at most two new indices. So a leaf is the preimage of the
// cone and the conditions under a linear map. Its coordinates are the old indices, the v(u), and the new
// indices.
#pragma once

#include <array>

#include "euler/curves/stratum.hpp"
#include "zeta/resolve/torus_quotient.hpp"

namespace topzeta::engine {

// A leaf before its cone is built.
struct LeafDraft {
    enum class Relation { equal, at_least, above };
    struct Constraint {
        LinearForm form;
        Relation relation;
    };

    std::size_t new_indices = 0;
    std::vector<Constraint> constraints;  // in the same order for all strata
    Weight weight;
    PlaneWeight from = {1, 0};  // the sides of the sector, for two new indices
    PlaneWeight to = {0, 1};
};

class SplitState {
public:
    SplitState(const State& state, const TorusQuotient& quotient);

    LeafDraft draft_on(const curves::Stratum& stratum) const;

    // Nothing if it is empty, or too thin to add to a topological function.
    std::optional<HalfOpenCone> cone_of(const LeafDraft& draft);

private:
    // A form on the state, in two parts: on the indices and v(u), and on the valuations of a stratum.
    struct Form {
        LinearForm free;
        LinearForm resolved;

        void add(const Integer& factor, const Form& other);
        void write_on(const curves::Stratum& stratum, LinearForm& form) const;
    };

    Form zero() const;
    Form of_monomial(FormView exponents) const;
    Form of_prime(const Factored& prime) const;
    Form split(FormView form) const;
    void split_constraints(const State& state);
    std::optional<HalfOpenCone> constrained(const HalfOpenCone& cone, std::span<const LinearForm> positive,
                                            std::span<const LeafDraft::Constraint> constraints) const;

    const TorusQuotient& quotient_;
    bool topological_;
    std::size_t indices_;
    std::size_t free_;
    std::vector<Form> of_coordinate_;
    // The constraints that no stratum changes, with 0, 1 and 2 new indices. The first is nothing if they
    // leave nothing.
    std::array<std::optional<HalfOpenCone>, 3> base_cones_;
    std::vector<std::pair<Form, LeafDraft::Relation>> constraints_;  // the others
    Form constant_;
    std::vector<Form> slopes_;
};

// The form that is positive less than half a turn ahead of the weight.
inline LinearForm ahead_of(PlaneWeight weight) { return {-weight.q, weight.p}; }

}  // namespace topzeta::engine
