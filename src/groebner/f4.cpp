// Faugère's F4 (1999): reduce all S-polynomials of one degree at once, as the rows of a sparse matrix that
// also holds every multiple of a basis element that the reduction needs.
#include <deque>
#include <set>

#include "groebner/dense_row.hpp"
#include "groebner/partial_basis.hpp"
#include "groebner/rational_row.hpp"

namespace topzeta::engine {
namespace {

template <class Coefficients, class Dense>
class MacaulayMatrix {
public:
    using Polynomial = OrderedPolynomial<Coefficients>;
    using Element = typename Coefficients::Element;

    explicit MacaulayMatrix(PartialBasis<Coefficients>& basis) : basis_(basis) {}

    // f must outlive the matrix.
    void add_row(const Polynomial& f) { pending_.push_back(row_of(f, MonomialTable::one)); }

    // The multiple of a basis element with this leading monomial: the pivot of its column if it is the first.
    void add_multiple(std::size_t element, MonomialId leading) {
        const Polynomial& f = basis_.elements[element];
        Row row = row_of(f, basis_.monomials.quotient(leading, f.leading()));
        if (Row& pivot = pivots_[row.columns[0]]; pivot.columns.empty()) {
            pivot = std::move(row);
        } else {
            pending_.push_back(std::move(row));
        }
    }

    // The rows of the reduced echelon form whose leading monomials are new, in descending order of these.
    std::vector<Polynomial> new_rows() {
        prepare();
        std::ranges::stable_sort(pending_, {}, [](const Row& row) {
            return std::pair(-std::int64_t{row.columns[0]}, row.columns.size());
        });
        std::vector<std::uint32_t> leading;
        for (const Row& row : pending_) {
            Row rest = reduced(row, row.columns[0]);
            if (rest.columns.empty()) continue;
            make_monic(values_.back(), basis_.field);
            leading.push_back(rest.columns[0]);
            pivots_[leading.back()] = std::move(rest);
        }
        std::ranges::sort(leading);
        std::vector<Polynomial> result(leading.size());
        for (std::size_t i = leading.size(); i-- > 0;) {
            pivots_[leading[i]] = reduced(pivots_[leading[i]], leading[i] + 1);
            result[i] = polynomial_of(pivots_[leading[i]]);
        }
        return result;
    }

    // The rows from add_row(), with all terms but the first reduced by the basis.
    std::vector<Polynomial> reduced_tails() {
        prepare();
        std::vector<Polynomial> result;
        for (const Row& row : pending_) result.push_back(polynomial_of(reduced(row, row.columns[0] + 1)));
        return result;
    }

private:
    struct Row {
        std::vector<std::uint32_t> columns;
        std::span<const Element> values;
    };
    static constexpr std::uint32_t no_column = UINT32_MAX;

    Row row_of(const Polynomial& f, MonomialId shift) {
        spend(10 + 3 * f.size());
        Row row{{}, f.coefficients};
        row.columns.reserve(f.size());
        for (const MonomialId m : f.monomials)
            row.columns.push_back(column(basis_.monomials.product(shift, m)));
        return row;
    }

    std::uint32_t column(MonomialId m) {
        if (m >= column_of_.size()) column_of_.resize(2 * basis_.monomials.size(), no_column);
        if (column_of_[m] == no_column) {
            column_of_[m] = static_cast<std::uint32_t>(monomial_of_.size());
            monomial_of_.push_back(m);
            pivots_.emplace_back();
        }
        return column_of_[m];
    }

    Polynomial polynomial_of(const Row& row) const {
        Polynomial f{{}, {row.values.begin(), row.values.end()}};
        for (const std::uint32_t c : row.columns) f.monomials.push_back(monomial_of_[c]);
        return f;
    }

    // Symbolic preprocessing: a pivot for each monomial that the basis can reduce. The loop adds columns.
    void prepare() {
        for (std::size_t c = 0; c < monomial_of_.size(); ++c) {
            if (!pivots_[c].columns.empty()) continue;
            if (const auto element = basis_.pairs.reducer(monomial_of_[c]))
                add_multiple(*element, monomial_of_[c]);
        }
        sort_columns();
        dense_.emplace(basis_.field, monomial_of_.size());
    }

    void sort_columns() {
        spend(20 * monomial_of_.size());
        std::ranges::sort(monomial_of_,
                          [&](MonomialId a, MonomialId b) { return basis_.monomials.less(b, a); });
        std::vector<std::uint32_t> place(monomial_of_.size());
        std::vector<Row> sorted(monomial_of_.size());
        for (std::uint32_t c = 0; c < place.size(); ++c) {
            place[column_of_[monomial_of_[c]]] = c;
            sorted[c] = std::move(pivots_[column_of_[monomial_of_[c]]]);
        }
        pivots_ = std::move(sorted);
        for (std::vector<Row>* rows : {&pivots_, &pending_}) {
            for (Row& row : *rows) {
                for (std::uint32_t& c : row.columns) c = place[c];
            }
        }
    }

    // Clears the pivot columns from `start` on. The values of the result are values_.back().
    Row reduced(const Row& row, std::uint32_t start) {
        spend(10 + monomial_of_.size() / 8);
        Dense& dense = *dense_;
        dense.load(row.columns, row.values);
        std::vector<std::uint32_t> columns;
        std::vector<Element>& values = values_.emplace_back();
        for (std::uint32_t c = row.columns[0]; c < monomial_of_.size(); ++c) {
            if (dense.is_zero(c)) continue;
            if (const Row& pivot = pivots_[c]; c >= start && !pivot.columns.empty()) {
                dense.eliminate(pivot.columns, pivot.values);
            } else {
                columns.push_back(c);
                values.push_back(dense.take(c));
            }
        }
        return {std::move(columns), values};
    }

    PartialBasis<Coefficients>& basis_;
    std::vector<std::uint32_t> column_of_;  // before the columns are sorted
    std::vector<MonomialId> monomial_of_;
    std::vector<Row> pivots_;  // for each column: a monic row that starts there, or an empty one
    std::vector<Row> pending_;
    std::deque<std::vector<Element>> values_;  // of the rows that reduced() has made
    std::optional<Dense> dense_;
};

// Descending order keeps a new leading monomial from being a multiple of an earlier one. With the degree for
// the sugar, pairs are taken by degree, which profits at once when a degree falls.
template <class Coefficients, class Dense>
void insert_new_rows(PartialBasis<Coefficients>& basis, MacaulayMatrix<Coefficients, Dense>& matrix) {
    for (auto& f : matrix.new_rows()) {
        const std::int64_t degree = basis.total_degree(f);
        basis.insert(std::move(f), degree);
    }
}

template <class Dense, class Coefficients>
GroebnerBasis run_f4(std::span<const LaurentPolynomial> generators, const PolynomialRing& ring,
                     Coefficients field) {
    PartialBasis basis(ring, field);
    std::deque<OrderedPolynomial<Coefficients>> input;
    MacaulayMatrix<Coefficients, Dense> first(basis);
    for (const LaurentPolynomial& f : generators) {
        if (input.emplace_back(basis.ordered(f)).size() > 0) first.add_row(input.back());
    }
    insert_new_rows(basis, first);

    while (!basis.pairs.empty()) {
        std::set<std::pair<std::size_t, MonomialId>> halves;
        for (const CriticalPair& pair : basis.pairs.take_least_sugar()) {
            halves.insert({{pair.first, pair.lcm}, {pair.second, pair.lcm}});
        }
        MacaulayMatrix<Coefficients, Dense> matrix(basis);
        for (const auto& [element, leading] : halves) matrix.add_multiple(element, leading);
        insert_new_rows(basis, matrix);
    }

    MacaulayMatrix<Coefficients, Dense> last(basis);
    for (const std::size_t element : basis.pairs.minimal_elements()) last.add_row(basis.elements[element]);
    return basis.exported(last.reduced_tails());
}

}  // namespace

GroebnerBasis f4(std::span<const LaurentPolynomial> generators, const PolynomialRing& ring,
                 BadPrimes* bad_primes) {
    if (ring.characteristic != 0)
        return run_f4<DenseRow<ModularCoefficients>>(generators, ring,
                                                     ModularCoefficients(ring.characteristic));
    if (std::ranges::any_of(generators, [](const LaurentPolynomial& f) { return f.field() != nullptr; }))
        return run_f4<DenseRow<ExactCoefficients>>(generators, ring, ExactCoefficients(bad_primes));
    return run_f4<RationalRow>(generators, ring, ExactCoefficients(bad_primes));
}

}  // namespace topzeta::engine
