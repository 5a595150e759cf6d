#include "zeta/eliminate/pencil.hpp"

namespace topzeta::engine {
namespace {

struct Pencil {
    // An atom is a term times g(t), where g has a nonzero constant term.
    struct Member {
        LinearForm excess;       // v(g(t))
        LinearForm at_infinity;  // v(g(t)) - deg(g) v(t)
    };

    const Monomial* monomial;
    LinearForm t;  // its valuation
    std::vector<Member> members = {};
    std::size_t undecided = 0;
};

bool is_decided(const HalfOpenCone& cone, const LinearForm& t, const Pencil::Member& member) {
    return cone.is_zero(member.excess) || cone.is_zero(member.at_infinity) ||
           (cone.is_zero(t) && cone.is_positive(member.excess));
}

std::vector<Pencil> pencils_of(const State& state) {
    std::vector<Pencil> pencils;
    for (std::size_t c = 0; c < state.coordinates.size(); ++c) {
        const Factored& atom = state.coordinates[c].polynomial;
        if (!state.is_atom(c) || atom->line.empty() || state.involves_current(atom)) continue;
        auto pencil =
            std::ranges::find_if(pencils, [&](const Pencil& p) { return *p.monomial == atom->line; });
        if (pencil == pencils.end())
            pencil = pencils.insert(pencil, {&atom->line, state.valuation_of_monomial(atom->line)});
        const auto above_term = [&](std::size_t i) {
            return coordinate_form(c + 1, c) - state.valuation_of_monomial(atom->expanded.exponents(i));
        };
        pencil->members.push_back({above_term(atom->size() - 1), above_term(0)});
        if (!is_decided(state.cone, pencil->t, pencil->members.back())) ++pencil->undecided;
    }
    return pencils;
}

}  // namespace

std::optional<std::vector<State>> split_by_pencil(const State& state, std::size_t least_undecided) {
    if (!state.topological || state.cone.is_empty()) return std::nullopt;
    const std::vector<Pencil> pencils = pencils_of(state);
    const auto pencil = std::ranges::max_element(pencils, {}, &Pencil::undecided);
    if (pencil == pencils.end() || pencil->undecided < least_undecided) return std::nullopt;
    const std::vector<Pencil::Member>& members = pencil->members;
    std::vector<State> parts;

    State large = state;
    for (const Pencil::Member& member : members) large.cone.add_equation(member.at_infinity);
    large.require(-pencil->t, true);
    add_child(parts, std::move(large));

    State rest = state;
    for (std::size_t i = 0; i < members.size() && !rest.cone.is_empty(); ++i) {
        State near = rest;
        near.cone.add_equation(pencil->t);
        for (std::size_t j = i + 1; j < members.size(); ++j) near.cone.add_equation(members[j].excess);
        near.require(members[i].excess, true);
        add_child(parts, std::move(near));
        rest.cone.add_equation(members[i].excess);
    }
    rest.require(pencil->t, false);
    add_child(parts, std::move(rest));
    return parts;
}

}  // namespace topzeta::engine
