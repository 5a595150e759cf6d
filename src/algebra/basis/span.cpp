#include "algebra/basis/span.hpp"

#include "base/control.hpp"

namespace topzeta::engine::basis_search {
namespace {

// The cost of one multiplication and addition of small rationals, in the units of spend().
constexpr std::uint64_t work_per_entry = 6;

SparseRow::const_iterator first_from(const SparseRow& row, std::size_t index) {
    return std::ranges::lower_bound(row, index, {}, &Entry::index);
}

}  // namespace

SparseRow subtract_multiple(SparseRow row, const Number& factor, const SparseRow& other) {
    spend(row.size() + work_per_entry * other.size());
    SparseRow result;
    result.reserve(row.size() + other.size());
    auto next = row.begin();
    for (const auto& [index, value] : other) {
        while (next != row.end() && next->index < index) result.push_back(std::move(*next++));
        Number sum = -factor * value;
        if (next != row.end() && next->index == index) sum += next++->value;
        if (!sum.is_zero()) result.push_back({index, std::move(sum)});
    }
    std::move(next, row.end(), std::back_inserter(result));
    return result;
}

Number entry_at(const SparseRow& row, std::size_t index) {
    const auto entry = first_from(row, index);
    return entry != row.end() && entry->index == index ? entry->value : 0;
}

SparseRow collect(std::vector<Entry> entries) {
    spend(work_per_entry * entries.size());
    std::ranges::sort(entries, {}, &Entry::index);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < entries.size();) {
        Entry sum = std::move(entries[i]);
        for (++i; i < entries.size() && entries[i].index == sum.index; ++i) sum.value += entries[i].value;
        if (!sum.value.is_zero()) entries[kept++] = std::move(sum);
    }
    entries.resize(kept);
    return entries;
}

SparseRow combine(const SparseRow& coefficients, const std::vector<SparseRow>& rows) {
    SparseRow sum;
    for (const auto& [index, value] : coefficients)
        sum = subtract_multiple(std::move(sum), -value, rows[index]);
    return sum;
}

SparseRow flatten(const Matrix<Number>& a) {
    spend(a.entries().size() / 4);
    SparseRow row;
    for (std::size_t i = 0; i < a.entries().size(); ++i) {
        if (!a.entries()[i].is_zero()) row.push_back({i, a.entries()[i]});
    }
    return row;
}

Matrix<Number> square_matrix(const SparseRow& a, std::size_t size) {
    spend(size * size / 2);
    Matrix<Number> result(size, size);
    for (const auto& [index, value] : a) result.entries()[index] = value;
    return result;
}

SparseRow matrix_product(const SparseRow& a, const SparseRow& b, std::size_t size) {
    spend(a.size());
    std::vector<Entry> terms;
    for (const auto& [index, value] : a) {
        const std::size_t middle = index % size;
        const std::size_t start = middle * size;
        for (auto entry = first_from(b, start); entry != b.end() && entry->index < start + size; ++entry) {
            terms.push_back({index - middle + entry->index - start, value * entry->value});
        }
    }
    return collect(std::move(terms));
}

bool Span::insert(const SparseRow& row) {
    SparseRow rest = remainder(row);
    if (rest.empty()) return false;
    const std::size_t pivot = rest.front().index;
    if (!rest.front().value.is_one()) {
        const Number factor = rest.front().value.inverse();
        for (Entry& entry : rest) entry.value *= factor;
    }
    spend(rows_.size());
    for (auto& [own_pivot, other] : rows_) {
        if (own_pivot > pivot) break;
        const Number factor = entry_at(other, pivot);
        if (!factor.is_zero()) other = subtract_multiple(std::move(other), factor, rest);
    }
    rows_.emplace(pivot, std::move(rest));
    return true;
}

SparseRow Span::remainder(const SparseRow& row) const {
    spend(2 * row.size());
    SparseRow rest = row;
    // No row of the span changes the entry at another's pivot.
    for (const auto& [index, value] : row) {
        const auto found = rows_.find(index);
        if (found != rows_.end()) rest = subtract_multiple(std::move(rest), value, found->second);
    }
    return rest;
}

std::vector<SparseRow> Span::solutions(const std::vector<std::size_t>& unknowns) const {
    std::map<std::size_t, SparseRow> by_free_unknown;
    for (const auto& [pivot, row] : rows_) {
        for (std::size_t i = 1; i < row.size(); ++i)
            by_free_unknown[row[i].index].push_back({pivot, -row[i].value});
    }
    std::vector<SparseRow> result;
    for (const std::size_t unknown : unknowns) {
        if (rows_.contains(unknown)) continue;
        result.push_back(std::move(by_free_unknown[unknown]));
        result.back().push_back({unknown, 1});
    }
    return result;
}

}  // namespace topzeta::engine::basis_search
