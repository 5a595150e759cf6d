// One recorded step in words, with the place in the paper or the manual that justifies it.
#pragma once

#include "io/explain/passage.hpp"
#include "zeta/audit/derivation.hpp"

namespace topzeta::engine {

// Its integral and what is done with it. `branch` holds the step.
Passage step_passage(const RecordedStep& step, const Branch& branch);

// "x1^2 + 1 = 0" for each equation, in variables of the variety's own.
std::vector<std::string> variety_equations(const TorusVariety& variety);

}  // namespace topzeta::engine
