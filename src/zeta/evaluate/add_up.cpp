#include "zeta/evaluate/add_up.hpp"

#include "zeta/evaluate/topological_sum.hpp"

namespace topzeta::engine {

RationalFunction add_up(std::span<const TopologicalPiece> pieces, std::size_t variables) {
    for (std::size_t blocks = 1;; blocks *= 2) {
        const Moduli moduli(blocks);
        ModularIntegrator integrator(moduli);
        TopologicalSum sum;
        for (const TopologicalPiece& piece : pieces) sum.add(piece, integrator);
        if (auto function = sum.value(variables, moduli)) return std::move(*function);
    }
}

}  // namespace topzeta::engine
