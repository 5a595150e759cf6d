#include "algebra/basis/bases_at_prime.hpp"

#include "algebra/basis/certificate.hpp"
#include "arith/linear_algebra.hpp"
#include "arith/valuation.hpp"
#include "base/control.hpp"

namespace topzeta::engine {
namespace {

// Some milliseconds for each basis in a race. Beyond that the given operators serve.
constexpr std::uint64_t work_for_operators = 1'000'000;

struct LeastEntry {
    std::size_t column = 0;
    std::int64_t valuation = INT64_MAX;
};

// Divides a row by a power of the prime, so that the entry which is returned becomes a unit.
LeastEntry divide_by_least_entry(std::span<Number> row, const Integer& prime) {
    LeastEntry least;
    for (std::size_t k = 0; k < row.size(); ++k) {
        if (row[k].is_zero()) continue;
        if (const std::int64_t v = valuation(row[k].rational(), prime); v < least.valuation) least = {k, v};
    }
    for (Number& entry : row) entry *= pow(Number(prime), -least.valuation);
    return least;
}

// The Iwasawa decomposition. The last rows keep their span, which is what makes the conditions short, and a
// row that is independent of them modulo the prime is only scaled.
Matrix<Number> saturated_flag(Matrix<Number> change, const Integer& prime) {
    Matrix<Number> echelon = change;
    std::vector<std::size_t> pivots(change.rows());
    for (std::size_t i = change.rows(); i-- > 0;) {
        divide_by_least_entry(change.row(i), prime);
        std::ranges::copy(change.row(i), echelon.row(i).begin());
        for (std::size_t j = change.rows() - 1; j > i; --j)
            add_row_multiple(echelon.row(i), -echelon(i, pivots[j]) / echelon(j, pivots[j]), echelon.row(j));
        const LeastEntry least = divide_by_least_entry(echelon.row(i), prime);
        pivots[i] = least.column;
        if (least.valuation > 0) std::ranges::copy(echelon.row(i), change.row(i).begin());
    }
    return change;
}

// An echelon basis of the span over Z_P of some matrices. Entries above a pivot are cleared where it divides
// them.
std::vector<Matrix<Number>> echelon_basis(std::vector<Matrix<Number>> maps, const Integer& prime) {
    std::vector<Matrix<Number>> basis;
    const std::size_t entries = maps.at(0).entries().size();
    for (std::size_t k = 0; k < entries && !maps.empty(); ++k) {
        const auto depth = [&](const Matrix<Number>& map) {
            const Number& entry = map.entries()[k];
            return entry.is_zero() ? INT64_MAX : valuation(entry.rational(), prime);
        };
        const Matrix<Number>& least = *std::ranges::min_element(maps, {}, depth);
        const std::int64_t exponent = depth(least);
        if (exponent == INT64_MAX) continue;
        Matrix<Number> pivot = (pow(Number(prime), exponent) / least.entries()[k]) * least;
        for (auto* list : {&maps, &basis}) {
            for (Matrix<Number>& map : *list) {
                if (map.entries()[k].is_zero() || depth(map) < exponent) continue;
                spend(entries);
                map = map - (map.entries()[k] / pivot.entries()[k]) * pivot;
            }
        }
        basis.push_back(std::move(pivot));
    }
    return basis;
}

// Operators with the same invariant lattices over Z_P. Products of the given ones are often multiples of
// single entries, whose conditions are short.
std::vector<Matrix<Number>> sparse_operators(const Algebra& algebra, const Integer& prime) {
    std::vector<Matrix<Number>> span = algebra.operators;
    span.push_back(Matrix<Number>::identity(algebra.rank()));
    span = echelon_basis(std::move(span), prime);
    for (std::size_t rank = 0; rank < span.size(); span = echelon_basis(std::move(span), prime)) {
        rank = span.size();
        for (std::size_t i = 0; i < rank; ++i) {
            for (const Matrix<Number>& action : algebra.operators) span.push_back(span[i] * action);
        }
    }
    std::erase(span, Matrix<Number>::identity(algebra.rank()));
    return span;
}

}  // namespace

BasisSource bases_at_prime(BasisSource source, Algebra problem, const Integer& prime) {
    return [source = std::move(source), problem = std::move(problem), prime]() -> std::optional<Basis> {
        std::optional<Basis> basis = source();
        if (!basis || holds_at(basis->bad_primes, prime) || problem.blocks.size() > 1) return basis;
        Matrix<Number> change = saturated_flag(basis->change, prime);
        Algebra algebra = change_basis(problem, change);
        if (auto sparse = within_budget(work_for_operators, [&] { return sparse_operators(algebra, prime); }))
            algebra.operators = std::move(*sparse);
        for (std::size_t i = 0; i < algebra.rank(); ++i) algebra.names[i] = 'f' + std::to_string(i + 1);
        BadPrimes bad_primes = basis_search::certify(problem, change, algebra);
        return Basis{std::move(change), std::move(algebra), std::move(bad_primes)};
    };
}

}  // namespace topzeta::engine
