#include "zeta/eliminate/schur.hpp"

#include <numeric>

#include "base/control.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

using Line = std::vector<Factored*>;  // its nonzero entries

Line line_of(Kernel& kernel, Reach which, std::size_t number) {
    Line line;
    Matrix<Factored>& m = kernel.entries;
    for (std::size_t k = 0; k < (which == Reach::row ? m.columns() : m.rows()); ++k) {
        Factored& entry = which == Reach::row ? m(number, k) : m(k, number);
        if (entry) line.push_back(&entry);
    }
    return line;
}

void clear(const Line& line) {
    for (Factored* entry : line) *entry = nullptr;
}

// Divides the entries by the factors that they share, and returns the valuation of those. Without this the
// earlier pivots would pile up in them. The factors of a lone entry are left, as they need not become atoms.
LinearForm remove_common_factors(State& state, const Line& entries, std::size_t copies,
                                 PolynomialCache& cache) {
    if (entries.size() <= copies) return {};
    std::optional<LaurentPolynomial> common;
    for_each_prime(*entries[0], [&](const Factored& prime, unsigned least) {
        for (std::size_t k = 1; k < entries.size() && least > 0; ++k) {
            unsigned found = 0;
            for_each_prime(*entries[k], [&](const Factored& other, unsigned multiplicity) {
                if (same(other, prime)) found = multiplicity;
            });
            least = std::min(least, found);
        }
        if (least > 0) common = common ? *common * pow(prime->expanded, least) : pow(prime->expanded, least);
    });
    if (!common) return {};
    for (Factored* entry : entries)
        *entry = cache.factored(divide_exactly((*entry)->expanded, *common).value());
    return state.value(cache.factored(*common));
}

// Computes scale * entry + correction, where a missing entry is 0.
class Complement {
public:
    Complement(const Factored& pivot, PolynomialCache& cache) : pivot_(pivot->expanded), cache_(cache) {}

    // A constant pivot divides the correction; any other multiplies the entry.
    bool scales() const { return !pivot_.is_constant(); }

    LaurentPolynomial product(const Factored& a, const Factored& b) const {
        return a && b ? a->expanded * b->expanded : LaurentPolynomial(pivot_.variables());
    }

    Factored operator()(const Factored& entry, LaurentPolynomial correction) const {
        if (correction.is_zero() && (!entry || !scales())) return entry;
        if (!scales()) correction = correction * pivot_.coefficient(0).inverse();
        if (entry) correction += scales() ? entry->expanded * pivot_ : entry->expanded;
        return correction.is_zero() ? nullptr : cache_.factored(correction);
    }

private:
    LaurentPolynomial pivot_;
    PolynomialCache& cache_;
};

// The entries become the Pfaffians of the rows i, j, k and l.
void pivot_in_pairs(State& state, Kernel& kernel, std::size_t i, std::size_t j, const LinearForm& valuation,
                    PolynomialCache& cache) {
    Matrix<Factored>& m = kernel.entries;
    const Complement combine(m(i, j), cache);
    const auto is_left = [&](std::size_t k) { return k != i && k != j; };
    Line all;
    for (std::size_t k = 0; k < m.rows(); ++k) {
        for (std::size_t l = k + 1; is_left(k) && l < m.rows(); ++l) {
            if (!is_left(l)) continue;
            const Factored entry =
                combine(m(k, l), combine.product(m(i, l), m(j, k)) - combine.product(m(i, k), m(j, l)));
            if (entry != m(k, l)) m(l, k) = entry ? cache.factored(-entry->expanded) : nullptr;
            m(k, l) = entry;
            if (entry) all.insert(all.end(), {&m(k, l), &m(l, k)});
        }
    }
    for (const std::size_t k : {i, j}) {
        clear(line_of(kernel, Reach::row, k));
        clear(line_of(kernel, Reach::column, k));
    }
    if (!combine.scales()) return;
    const LinearForm shift = valuation - remove_common_factors(state, all, 2, cache);
    for (std::size_t k = 0; k < m.rows(); ++k) {
        Line cross = line_of(kernel, Reach::row, k);
        std::ranges::copy(line_of(kernel, Reach::column, k), std::back_inserter(cross));
        const LinearForm common = remove_common_factors(state, cross, 2, cache);
        add_multiple(kernel.row_bounds[k], 1, shift - common);
        add_multiple(kernel.column_bounds[k], -1, common);
    }
}

// Column operations leave the pivot alone in its row.
void pivot_in_row(State& state, Kernel& kernel, std::size_t i, std::size_t j, const LinearForm& valuation,
                  PolynomialCache& cache) {
    Matrix<Factored>& m = kernel.entries;
    const Complement combine(m(i, j), cache);
    m(i, j) = nullptr;
    const bool is_alone_in_column = line_of(kernel, Reach::column, j).empty();
    for (std::size_t l = 0; l < m.columns(); ++l) {
        const Factored head = std::exchange(m(i, l), nullptr);
        if (!head || is_alone_in_column) continue;
        for (std::size_t k = 0; k < m.rows(); ++k) {
            if (m(k, l) || m(k, j)) m(k, l) = combine(m(k, l), -combine.product(head, m(k, j)));
        }
        if (!combine.scales()) continue;
        add_multiple(kernel.column_bounds[l], 1,
                     valuation - remove_common_factors(state, line_of(kernel, Reach::column, l), 1, cache));
    }
}

}  // namespace

void transpose(Kernel& kernel) {
    Matrix<Factored> flipped(kernel.entries.columns(), kernel.entries.rows());
    for (std::size_t i = 0; i < flipped.rows(); ++i) {
        for (std::size_t j = 0; j < flipped.columns(); ++j) flipped(i, j) = std::move(kernel.entries(j, i));
    }
    kernel.entries = std::move(flipped);
    kernel.row_bounds.swap(kernel.column_bounds);
}

void take_pivot(State& state, Kernel& kernel, std::size_t row, std::size_t column, Reach reach,
                PolynomialCache& cache) {
    spend(50 + kernel.entries.entries().size());
    if (reach == Reach::column) {
        transpose(kernel);
        std::swap(row, column);
    }
    const LinearForm valuation = state.value(kernel.entries(row, column));
    const LinearForm defect = kernel.row_bounds[row] + kernel.column_bounds[column] - valuation;
    add_multiple(state.weight.slopes.at(0), kernel.slope, defect);
    add_multiple(state.weight.constant, kernel.constant, defect);
    if (kernel.is_alternating) return pivot_in_pairs(state, kernel, row, column, valuation, cache);
    pivot_in_row(state, kernel, row, column, valuation, cache);
    if (reach == Reach::both) clear(line_of(kernel, Reach::column, column));
    add_multiple(kernel.column_bounds[column], -1, defect);
}

std::vector<Kernel> connected_parts(Kernel kernel) {
    const Matrix<Factored>& m = kernel.entries;
    const std::size_t offset = kernel.is_alternating ? 0 : m.rows();  // of the columns among the lines
    std::vector<std::size_t> part(offset + m.columns());
    std::iota(part.begin(), part.end(), 0);
    for (std::size_t i = 0; i < m.rows(); ++i) {
        for (std::size_t j = 0; j < m.columns(); ++j) {
            if (m(i, j) && part[i] != part[offset + j])
                std::ranges::replace(part, std::size_t{part[offset + j]}, std::size_t{part[i]});
        }
    }
    std::vector<Kernel> parts;
    for (std::size_t name = 0; name < part.size(); ++name) {
        const auto size = static_cast<std::size_t>(std::ranges::count(part, name));
        if (size < 2) continue;
        if (size == part.size()) return {std::move(kernel)};
        Kernel& piece = parts.emplace_back(
            Kernel{{}, {}, {}, kernel.slope, kernel.constant, kernel.is_alternating, kernel.is_block});
        std::vector<std::size_t> columns;
        for (std::size_t j = 0; j < m.columns(); ++j) {
            if (part[offset + j] != name) continue;
            columns.push_back(j);
            piece.column_bounds.push_back(std::move(kernel.column_bounds[j]));
        }
        piece.entries =
            Matrix<Factored>(kernel.is_alternating ? size : size - columns.size(), columns.size());
        for (std::size_t i = 0; i < m.rows(); ++i) {
            if (part[i] != name) continue;
            for (std::size_t k = 0; k < columns.size(); ++k)
                piece.entries(piece.row_bounds.size(), k) = m(i, columns[k]);
            piece.row_bounds.push_back(std::move(kernel.row_bounds[i]));
        }
    }
    return parts;
}

}  // namespace topzeta::engine
