#include "zeta/evaluate/pole_basis.hpp"

#include <bit>

#include "base/control.hpp"

namespace topzeta::engine {
namespace {

// With poles of 30 bits, the new coefficients stay within a word.
constexpr std::int64_t largest_entry = 1 << 20;

// f = (a u + b) f
void multiply_by_linear(std::vector<Integer>& f, std::int64_t a, std::int64_t b) {
    f.emplace_back();
    for (std::size_t i = f.size(); i-- > 0;) f[i] = f[i] * b + (i > 0 ? f[i - 1] * a : 0);
}

// (c u + d)^n f((a u + b)/(c u + d)), by Horner's rule.
std::vector<Integer> transformed(const std::vector<Integer>& f, std::int64_t a, std::int64_t b,
                                 std::int64_t c, std::int64_t d) {
    if (f.empty()) return {};
    std::vector<Integer> result = {f.back()};
    std::vector<Integer> power = {1};
    for (std::size_t k = f.size() - 1; k-- > 0;) {
        spend(result.size() * (5 + f[k].bit_length() / 64));
        multiply_by_linear(result, a, b);
        multiply_by_linear(power, c, d);
        for (std::size_t i = 0; i < result.size(); ++i) result[i] += f[k] * power[i];
    }
    return result;
}

}  // namespace

// A descent by the steps of Euclid's algorithm.
PoleBasis::PoleBasis(std::vector<Pole> poles) : poles_(std::move(poles)) {
    for (Columns before = {}; before != columns_;) {
        before = columns_;
        std::size_t fewest = bits();
        for (const std::size_t k : {0U, 1U}) {
            for (const std::int64_t times : {1, -1, 2, -2}) {
                Columns trial = before;
                for (const std::size_t i : {0U, 1U}) trial[k][i] += times * before[1 - k][i];
                if (std::max(std::abs(trial[k][0]), std::abs(trial[k][1])) > largest_entry) continue;
                if (const std::size_t size = bits_with(trial); size < fewest) {
                    fewest = size;
                    columns_ = trial;
                }
            }
        }
    }
}

std::size_t PoleBasis::bits_with(const Columns& columns) const {
    spend(1 + poles_.size() / 2);
    std::size_t bits = 0;
    for (const auto [slope, constant] : poles_) {
        std::int64_t size = 0;
        for (const auto [top, bottom] : columns) size += std::abs(slope * top + constant * bottom);
        bits += std::bit_width(static_cast<std::uint64_t>(size));
    }
    return bits;
}

std::vector<Integer> PoleBasis::in_u(const std::vector<Integer>& in_s) const {
    const auto [first, second] = columns_;
    return transformed(in_s, first[0], second[0], first[1], second[1]);
}

std::vector<Integer> PoleBasis::in_s(const std::vector<Integer>& in_u) const {
    const auto [first, second] = columns_;
    return transformed(in_u, second[1], -second[0], -first[1], first[0]);
}

}  // namespace topzeta::engine
