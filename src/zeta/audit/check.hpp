// One comparison of an answer with an independent computation.
#pragma once

#include <string>

namespace topzeta::engine {

struct Check {
    enum class Outcome { agrees, disagrees, undecided };

    std::string route;  // as a noun phrase: "the paper's method"
    Outcome outcome = Outcome::undecided;
    std::string remark = {};  // why it is undecided, or where it disagrees
};

}  // namespace topzeta::engine
