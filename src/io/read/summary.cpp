#include "io/read/summary.hpp"

#include "algebra/structure.hpp"
#include "base/control.hpp"

namespace topzeta::engine {
namespace {

constexpr std::uint64_t note_work = 2'000'000;  // a few hundredths of a second; enough for rank 30

std::string product_of(const Algebra& ring, std::uint64_t work) {
    if (std::ranges::all_of(ring.products.entries(), &Number::is_zero)) return "zero";
    if (is_anticommutative(ring))
        return within_budget(work, [&] { return is_lie(ring); }).value_or(false) ? "Lie" : "anticommutative";
    const bool commutes = is_commutative(ring);
    const std::optional<bool> associates = within_budget(work, [&] { return is_associative(ring); });
    if (!associates) return commutes ? "commutative" : "noncommutative";
    return std::string(commutes ? "commutative " : "") + (*associates ? "associative" : "nonassociative");
}

std::string quantity(std::size_t count, const std::string& noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string ring_text(const Algebra& ring, bool is_group) {
    const RingSummary summary = summary_of(ring, note_work);
    const bool is_zero = summary.product == "zero";
    const bool has_class = summary.nilpotency_class && !is_zero;
    std::string text = is_group ? (is_zero ? "free abelian group" : "nilpotent group")
                       : is_zero && !ring.operators.empty() ? "module"
                       : is_zero                            ? "abelian Lie ring"
                                 : (has_class ? "nilpotent " : "") + summary.product + " ring";
    text.insert(0, text[0] == 'a' ? "an " : "a ");
    text += (is_group ? " of Hirsch length " : " of rank ") + std::to_string(ring.rank());
    if (has_class) text += " and class " + std::to_string(summary.nilpotency_class.value_or(0));
    if (ring.field) text += " over a field of degree " + std::to_string(ring.field->degree());
    if (!ring.operators.empty()) text += ", with " + quantity(ring.operators.size(), "operator");
    if (ring.blocks.size() > 1) text += ", in " + quantity(ring.blocks.size(), "block");
    return text;
}

}  // namespace

RingSummary summary_of(const Algebra& ring, std::uint64_t work) {
    RingSummary summary{product_of(ring, work), {}, {}};
    if (summary.product == "zero") return {summary.product, {{ring.rank(), 0}}, 1};
    if (const auto series = within_budget(work, [&] { return lower_central_series(ring); })) {
        summary.lower_central_ranks.emplace();
        for (const Matrix<Number>& term : *series) summary.lower_central_ranks->push_back(term.rows());
        if (series->back().rows() == 0) summary.nilpotency_class = series->size() - 1;
    }
    return summary;
}

std::string subject_text(const Input& input) {
    if (const auto* ring = std::get_if<Algebra>(&input.value)) return ring_text(*ring, input.is_group);
    const auto& integral = std::get<ToricIntegral>(input.value);
    return "a toric datum with " + quantity(integral.names.size(), "variable") + ", " +
           quantity(integral.datum.conditions.size(), "condition") + " and " +
           quantity(integral.weight.slopes.size(), "weight");
}

}  // namespace topzeta::engine
