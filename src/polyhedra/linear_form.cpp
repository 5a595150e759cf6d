#include "polyhedra/linear_form.hpp"

#include <algorithm>
#include <bit>

namespace topzeta::engine {
namespace {

std::uint64_t magnitude(std::int64_t value) { return static_cast<std::uint64_t>(value < 0 ? -value : value); }

// Of small entries. It begins with the least of them, which is mostly 1.
std::uint64_t small_content(FormView form) {
    std::uint64_t divisor = UINT64_MAX;  // less one, so that zeros count as large
    for (const Integer& entry : form) divisor = std::min(divisor, magnitude(entry.small()) - 1);
    ++divisor;
    if (divisor <= 1) return divisor;
    if (std::has_single_bit(divisor)) {
        for (const Integer& entry : form) divisor |= static_cast<std::uint64_t>(entry.small());
        return divisor & (0 - divisor);
    }
    for (std::size_t k = 0; k < form.size() && divisor > 1; ++k) {
        for (std::uint64_t rest = magnitude(form[k].small()) % divisor; rest != 0;) {
            divisor %= rest;
            std::swap(divisor, rest);
        }
    }
    return divisor;
}

void make_small_primitive(std::span<Integer> form) {
    const auto divisor = static_cast<std::int64_t>(small_content(form));
    if (divisor <= 1) return;
    if (const int shift = std::countr_zero(static_cast<std::uint64_t>(divisor)); divisor >> shift == 1) {
        for (Integer& entry : form) entry.set_small(entry.small() >> shift);
    } else {
        for (Integer& entry : form) entry.set_small(entry.small() / divisor);
    }
}

}  // namespace

LinearForm coordinate_form(std::size_t dimension, std::size_t index) {
    LinearForm form(dimension);
    form.at(index) = 1;
    return form;
}

LinearForm form_of(std::span<const std::int32_t> exponents) { return {exponents.begin(), exponents.end()}; }

Integer dot(FormView a, FormView b) {
    const std::size_t size = std::min(a.size(), b.size());
    std::size_t k = 0;
    std::int64_t start = 0;
    for (; k < std::min<std::size_t>(size, 32) && Integer::both_fit_bits(a[k], b[k], short_bits); ++k)
        start += a[k].small() * b[k].small();
    Integer sum = Integer::from_small(start);
    for (; k < size; ++k) sum += a[k] * b[k];
    return sum;
}

void add_multiple(LinearForm& target, const Integer& factor, FormView form) {
    if (target.size() < form.size()) target.resize(form.size());
    const std::span<Integer> sum = target;
    std::size_t k = 0;
    if (factor.fits_bits(short_bits)) {
        const std::int64_t x = factor.small();
        for (; k < form.size() && Integer::both_fit_bits(sum[k], form[k], short_bits); ++k)
            sum[k].set_small(sum[k].small() + x * form[k].small());
    }
    for (; k < form.size(); ++k) sum[k] += factor * form[k];
}

LinearForm operator+(LinearForm a, const LinearForm& b) {
    add_multiple(a, 1, b);
    return a;
}

LinearForm operator-(LinearForm a, const LinearForm& b) {
    add_multiple(a, -1, b);
    return a;
}

LinearForm operator-(LinearForm a) {
    for (Integer& entry : a) entry = -entry;
    return a;
}

bool is_zero(FormView form) { return std::ranges::all_of(form, &Integer::is_zero); }

Integer content(FormView form) {
    if (Integer::all_small(form.data(), form.size())) return small_content(form);
    Integer result;
    for (std::size_t k = 0; k < form.size() && !result.is_one(); ++k) {
        if (!form[k].is_zero()) result = gcd(result, form[k]);
    }
    return result;
}

void make_primitive(std::span<Integer> form) {
    if (Integer::all_small(form.data(), form.size())) return make_small_primitive(form);
    const Integer divisor = content(form);
    if (divisor.is_one()) return;
    for (Integer& entry : form) entry /= divisor;
}

void combine(std::span<Integer> target, const Integer& x, FormView a, const Integer& y, FormView b) {
    std::size_t k = 0;
    if (Integer::both_fit_bits(x, y, short_bits)) {
        for (; k < target.size() && target[k].is_small() && Integer::both_fit_bits(a[k], b[k], short_bits);
             ++k)
            target[k].set_small(x.small() * a[k].small() + y.small() * b[k].small());
    }
    for (; k < target.size(); ++k) target[k] = x * a[k] + y * b[k];
    make_primitive(target);
}

std::string to_string(FormView form, std::span<const std::string> names) {
    std::string text;
    for (std::size_t k = 0; k < form.size(); ++k) {
        if (form[k].is_zero()) continue;
        if (!text.empty()) text += form[k].sign() < 0 ? " - " : " + ";
        if (text.empty() && form[k].sign() < 0) text += '-';
        if (!abs(form[k]).is_one()) text += abs(form[k]).to_string() + '*';
        text += k < names.size() ? names[k] : 'w' + std::to_string(k + 1);
    }
    return text.empty() ? "0" : text;
}

}  // namespace topzeta::engine
