#include "groebner/rational_row.hpp"

namespace topzeta::engine {
namespace {

// Long numbers cost far more than short ones, and budgets must notice.
std::uint64_t work_of_product(mpz_srcptr a, mpz_srcptr b) { return 2 + mpz_size(a) * mpz_size(b) / 8; }
std::uint64_t work_of_gcd(mpz_srcptr a, mpz_srcptr b) {
    return 15 * (mpz_size(a) + mpz_size(b)) + 8 * work_of_product(a, b);
}

}  // namespace

std::vector<RationalRow::Big> RationalRow::cleared(std::span<const Number> values) {
    std::vector<Big> result(values.size() + 1);
    mpz_ptr const common = result.back().value;
    mpz_set_ui(common, 1);
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i].rational().denominator().copy_to(result[i].value);
        spend(10 + 3 * work_of_product(common, result[i].value));
        if (mpz_divisible_p(common, result[i].value) == 0) mpz_lcm(common, common, result[i].value);
    }
    Big numerator;
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i].rational().numerator().copy_to(numerator.value);
        mpz_divexact(result[i].value, common, result[i].value);
        mpz_mul(result[i].value, result[i].value, numerator.value);
    }
    return result;
}

void RationalRow::load(Columns columns, std::span<const Number> values) {
    const std::vector<Big> row = cleared(values);
    for (std::size_t i = 0; i < columns.size(); ++i) mpz_set(entries_[columns[i]].value, row[i].value);
    mpz_set(denominator_.value, row.back().value);
}

Number RationalRow::take(std::uint32_t column) {
    spend(work_of_gcd(entries_[column].value, denominator_.value));
    const Rational entry(Integer(entries_[column].value), Integer(denominator_.value));
    mpz_set_ui(entries_[column].value, 0);
    return entry;
}

void RationalRow::eliminate(Columns columns, std::span<const Number> values) {
    std::vector<Big>& pivot = pivots_[values.data()];
    if (pivot.empty()) pivot = cleared(values);
    mpz_ptr const first = entries_[columns[0]].value;
    std::uint64_t work = work_of_gcd(first, pivot[0].value);
    mpz_gcd(scale_.value, first, pivot[0].value);
    mpz_divexact(factor_.value, first, scale_.value);
    mpz_divexact(scale_.value, pivot[0].value, scale_.value);
    mpz_set_ui(first, 0);
    if (mpz_cmp_ui(scale_.value, 1) != 0) {
        mpz_mul(denominator_.value, denominator_.value, scale_.value);
        for (Big& entry : std::span(entries_).subspan(columns[0])) {
            if (mpz_sgn(entry.value) == 0) continue;
            work += work_of_product(entry.value, scale_.value);
            mpz_mul(entry.value, entry.value, scale_.value);
        }
    }
    for (std::size_t i = 1; i < columns.size(); ++i) {
        work += work_of_product(factor_.value, pivot[i].value);
        mpz_submul(entries_[columns[i]].value, factor_.value, pivot[i].value);
    }
    spend(work);
}

}  // namespace topzeta::engine
