// The row of a Macaulay matrix that F4 is reducing. It is zero between reductions.
#pragma once

#include <vector>

#include "groebner/coefficients.hpp"

namespace topzeta::engine {

template <class Coefficients>
class DenseRow {
public:
    using Element = typename Coefficients::Element;
    using Columns = std::span<const std::uint32_t>;

    DenseRow(const Coefficients& field, std::size_t size) : field_(field), entries_(size) {}

    void load(Columns columns, std::span<const Element> values) {
        for (std::size_t i = 0; i < columns.size(); ++i) entries_[columns[i]] = values[i];
    }
    bool is_zero(std::uint32_t column) const { return field_.is_zero(entries_[column]); }
    Element take(std::uint32_t column) { return std::exchange(entries_[column], Element()); }

    // Clears the first entry with a multiple of a monic row that starts there.
    void eliminate(Columns columns, std::span<const Element> values) {
        field_.subtract_multiple(entries_, take(columns[0]), columns.subspan(1), values.subspan(1));
    }

private:
    const Coefficients& field_;
    std::vector<Element> entries_;
};

}  // namespace topzeta::engine
