// A derivation as plain text.
#pragma once

#include "io/report/report.hpp"
#include "zeta/audit/derivation.hpp"

namespace topzeta::engine {

// The nodes stand in depth-first order. A formula is never broken, so that it can be copied.
std::string explanation_text(const Report& report, const Derivation& derivation);

}  // namespace topzeta::engine
