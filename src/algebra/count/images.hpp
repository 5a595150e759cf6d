// How often matrices of linear forms have images of each size modulo the powers of a prime.
#pragma once

#include <map>

#include "algebra/count/tensor.hpp"
#include "base/thread_pool.hpp"

namespace topzeta::engine::counting {

// Throws InputError unless `prime` is one that fits a word, the field is Q, and `up_to` is within the limit.
void check_modulus(const Field& field, const Integer& prime, unsigned up_to);

// Throws InputError if there are too many points modulo the prime to visit them all.
void check_points(std::size_t variables, const Integer& prime, unsigned up_to);

// For each matrix, the exponent of the prime in the size of its image.
using ImageSizes = std::vector<unsigned>;

// Entry n, from 1 to `up_to`, counts the y modulo prime^n that are not 0 modulo the prime, by the images of
// the matrices modulo prime^n. These share their variables. Those y are left out for which the exponent of
// the first matrix exceeds `largest`.
std::vector<std::map<ImageSizes, Integer>> count_images(const std::vector<Tensor>& matrices,
                                                        const Integer& prime, unsigned up_to,
                                                        unsigned largest, ThreadPool& pool, Control& control);

// The same array with the side as its variables that has the fewest independent ones.
Tensor cheapest_side(Tensor tensor);

// Entry n, from 0 to `up_to`, is the mean over all y of 1 / (the size of the image of M(y) modulo prime^n).
// As that is the mean of a character at x M(y) z, it is the same for all three sides.
std::vector<Rational> mean_inverse_images(const Tensor& tensor, const Integer& prime, unsigned up_to,
                                          ThreadPool& pool, Control& control);

}  // namespace topzeta::engine::counting
