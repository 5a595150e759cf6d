// Integer vectors, read as linear forms or as lattice points.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "arith/integer.hpp"

namespace topzeta::engine {

using LinearForm = std::vector<Integer>;
using FormView = std::span<const Integer>;

LinearForm coordinate_form(std::size_t dimension, std::size_t index);
LinearForm form_of(std::span<const std::int32_t> exponents);

// Missing entries count as zero, so a form stays valid when its space gains coordinates.
Integer dot(FormView a, FormView b);
void add_multiple(LinearForm& target, const Integer& factor, FormView form);
LinearForm operator+(LinearForm a, const LinearForm& b);
LinearForm operator-(LinearForm a, const LinearForm& b);
LinearForm operator-(LinearForm a);

bool is_zero(FormView form);
Integer content(FormView form);  // the gcd of the entries
void make_primitive(std::span<Integer> form);

// "x + 2*y". Coordinates beyond `names` are w1, w2, ..
std::string to_string(FormView form, std::span<const std::string> names = {});

}  // namespace topzeta::engine
