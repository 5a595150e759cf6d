// The integral of a task, as facts: its cone, its polynomials and its weight.
#pragma once

#include "io/explain/passage.hpp"
#include "zeta/integral/task.hpp"

namespace topzeta::engine {

// What a state and a toric datum have in common.
struct IntegralView {
    explicit IntegralView(const Task& task);  // which must outlive the view

    const HalfOpenCone* cone = nullptr;
    const Weight* weight = nullptr;
    int multiplicity = 1;  // the integral is multiplied by this and by q^power_of_q
    int power_of_q = 0;
    Field field;
    std::vector<std::string> variables;    // of the polynomials
    std::vector<std::string> coordinates;  // of the cone
    std::vector<std::string> meanings;     // of the coordinates: "v(x - y)" for an index that stands for that

    struct Requirement {
        const LaurentPolynomial* polynomial;
        LinearForm bound;  // on its valuation, from below
        bool strict;
    };
    std::vector<Requirement> conditions;
};

// "v(x - y) >= w3 - w1"
std::string requirement_text(const IntegralView::Requirement& requirement,
                             std::span<const std::string> variables,
                             std::span<const std::string> coordinates);

std::vector<Fact> integral_facts(const Task& task);

// "(w1 + w2)*s + w1 - w2"
// Without the slope that is the valuation of the task's prime.
Weight weight_proper(Weight weight, const Task& task);

std::string weight_text(const Weight& weight, std::span<const std::string> coordinates);

// "c(1, 0, 1) = 2*s - 2" for each ray.
std::vector<std::string> weights_on_rays(const HalfOpenCone& cone, const Weight& weight);

}  // namespace topzeta::engine
