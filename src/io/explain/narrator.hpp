// The parts of an explanation that surround its steps: the basis, the integral, the shares and their sum.
#pragma once

#include "io/explain/passage.hpp"
#include "io/report/report.hpp"
#include "zeta/audit/derivation.hpp"

namespace topzeta::engine {

class Narrator {
public:
    Narrator(const Report& report, const Derivation& derivation);  // which must outlive it

    std::string title() const;  // "The topological zeta function of the ideals"

    static std::string provenance();  // "Computed by topzeta 0.1.0."
    std::string legend() const;       // to the invariants and conjectures

    // The whole explanation of an answer by theorems, for which the rest is of no use.
    std::vector<Passage> deduction() const;

    Passage basis() const;  // for a route that has one
    Passage integral() const;
    Passage guide() const;  // to reading the tree

    // What follows the steps of a branch: its parts and its share.
    std::vector<Fact> outcome(const Branch& branch, const BranchPath& path) const;

    Passage sum() const;

private:
    std::vector<Fact> function_facts(const char* label, const LocalZeta& function) const;
    void name_varieties(const Branch& branch);

    const Report& report_;
    const Derivation& derivation_;
    std::vector<TorusVariety> varieties_;  // N1, N2, ..: those of the answer, then those that cancel in it
};

// "14 steps, 6 cones"
std::string size_text(const Statistics& statistics);

}  // namespace topzeta::engine
