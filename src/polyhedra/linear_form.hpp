// Integer vectors, read as linear forms or as lattice points.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "arith/small_vector.hpp"

namespace topzeta::engine {

using LinearForm = IntegerVector;
using FormView = std::span<const Integer>;

// A number in -2^short_bits .. 2^short_bits - 1 is short. A sum of 32 products of such is a small Integer, so
// loops over short vectors need no checks.
constexpr unsigned short_bits = 28;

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

// target = the primitive vector along x * a + y * b, all of one length. The target may be a.
void combine(std::span<Integer> target, const Integer& x, FormView a, const Integer& y, FormView b);

// "x + 2*y". Coordinates beyond `names` are w1, w2, ..
std::string to_string(FormView form, std::span<const std::string> names = {});

}  // namespace topzeta::engine
