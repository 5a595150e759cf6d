// A derivation as one page that needs no other file and no network.
//
// The page holds its formulas as text, and its script typesets those of a node when the node opens. So it
// stays small, opens at once, and can be read without the script.
#pragma once

#include "io/report/report.hpp"
#include "zeta/audit/derivation.hpp"

namespace topzeta::engine {

// `subject` names the input in the heading, and may be any text.
std::string explanation_html(const Report& report, const Derivation& derivation, std::string_view subject);

}  // namespace topzeta::engine
