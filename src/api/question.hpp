// From an input and the name of a zeta function to a problem for the engine.
#pragma once

#include "io/read/input.hpp"
#include "io/report/report.hpp"

namespace topzeta::engine {

// What a user can ask for. Several topics may share a kind: subgroups are the subalgebras of a Lie ring.
struct Topic {
    std::string_view name;  // in JSON
    std::string_view noun;  // completes "the zeta function of the"
    std::string_view kind;
    TextReader read;
    Purpose purpose;

    // Throws InputError if the input has no such zeta function. It may add notes and bad primes.
    void (*admit)(const Input& input, Question& question);
};

const Topic& topic_named(std::string_view name);  // throws InputError

// A kind that has no topological function is always local.
Question pose(Input input, const Topic& topic, bool local);

}  // namespace topzeta::engine
