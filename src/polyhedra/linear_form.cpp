#include "polyhedra/linear_form.hpp"

#include <algorithm>

namespace topzeta::engine {

LinearForm coordinate_form(std::size_t dimension, std::size_t index) {
    LinearForm form(dimension);
    form.at(index) = 1;
    return form;
}

LinearForm form_of(std::span<const std::int32_t> exponents) { return {exponents.begin(), exponents.end()}; }

Integer dot(FormView a, FormView b) {
    Integer sum;
    for (std::size_t k = 0; k < std::min(a.size(), b.size()); ++k) {
        if (!a[k].is_zero()) sum += a[k] * b[k];
    }
    return sum;
}

void add_multiple(LinearForm& target, const Integer& factor, FormView form) {
    if (target.size() < form.size()) target.resize(form.size());
    for (std::size_t k = 0; k < form.size(); ++k) {
        if (!form[k].is_zero()) target[k] += factor * form[k];
    }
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
    if (std::ranges::any_of(form, [](const Integer& entry) { return entry.is_one() || entry == -1; }))
        return 1;
    Integer result;
    for (std::size_t k = 0; k < form.size() && !result.is_one(); ++k) {
        if (!form[k].is_zero()) result = gcd(result, form[k]);
    }
    return result;
}

void make_primitive(std::span<Integer> form) {
    const Integer divisor = content(form);
    if (divisor <= 1) return;
    for (Integer& entry : form) entry /= divisor;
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
