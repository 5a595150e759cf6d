#include "zeta/evaluate/local_rows.hpp"

#include "poly/interpolation.hpp"

namespace topzeta::engine {
namespace {

// The coefficient of one power of t.
struct NumeratorRow {
    std::vector<std::uint64_t> samples;  // at the values of q, until it is settled
    std::int64_t lowest = 0;             // then it is q^lowest * run(q)
    ModularPolynomial run;
};

class RowSearch {
public:
    RowSearch(ClearedCircuit& circuit, ThreadPool& pool)
        : circuit_(circuit),
          pool_(pool),
          field_(circuit.field()),
          ring_(field_),
          q_range_(circuit.exponents(q_axis)),
          t_range_(circuit.exponents(t_axis)),
          rows_(static_cast<std::size_t>(t_range_.end - t_range_.begin)),
          t_values_(circuit.random_values(rows_.size())) {}

    LaurentPolynomial run() && {
        for (last_ = rows_.size(); first_ < last_;) {
            if (std::ssize(q_values_) > q_range_.end - q_range_.begin) throw UnluckyChoice();
            sample_rows();
            while (first_ < last_ && settle(rows_[first_])) ++first_;
            while (first_ < last_ && settle(rows_[last_ - 1])) --last_;
        }
        PolynomialBuilder numerator(2);
        for (std::int64_t j = t_range_.begin; const NumeratorRow& row : rows_) {
            for (std::int64_t i = row.lowest; const std::uint64_t c : row.run)
                numerator.add(Monomial{checked_exponent(i++), checked_exponent(j)}, c);
            ++j;
        }
        return numerator.build();
    }

private:
    // The values at q of the rows that are not settled.
    ModularPolynomial open_rows_at(std::uint64_t q, std::size_t tasks) const {
        ModularPolynomial settled;
        for (const NumeratorRow& row : rows_) {
            settled.push_back(
                field_.multiply(ring_.evaluate(row.run, q), signed_power(field_, q, row.lowest)));
        }
        const auto values = circuit_.values_along(t_axis, {t_values_.data(), last_ - first_}, q, tasks);
        Interpolation line(field_);
        for (std::size_t i = 0; i < values.size(); ++i) {
            const std::uint64_t t = t_values_[i];
            const std::uint64_t all = field_.multiply(values[i], signed_power(field_, t, -t_range_.begin));
            const std::uint64_t open = field_.subtract(all, ring_.evaluate(settled, t));
            line.add(t, field_.multiply(open, signed_power(field_, t, -static_cast<std::int64_t>(first_))));
        }
        ModularPolynomial result = line.polynomial();
        result.resize(values.size());
        return result;
    }

    void sample_rows() {
        constexpr std::size_t values_at_once = 4;  // few enough to waste little on the last rows
        const std::vector<std::uint64_t> fresh = circuit_.random_values(values_at_once);
        std::vector<ModularPolynomial> columns(fresh.size());
        const std::size_t tasks = (pool_.size() + fresh.size() - 1) / fresh.size();
        pool_.for_each(fresh.size(), [&](std::size_t i) { columns[i] = open_rows_at(fresh[i], tasks); });
        for (std::size_t i = 0; i < fresh.size(); ++i) {
            for (std::size_t j = first_; j < last_; ++j) rows_[j].samples.push_back(columns[i][j - first_]);
            std::uint64_t product = signed_power(field_, fresh[i], q_range_.begin);
            for (std::size_t k = 0; k < q_values_.size(); ++k) {
                const std::uint64_t difference = field_.subtract(q_values_[k], fresh[i]);
                divisors_[k] = field_.multiply(divisors_[k], difference);
                product = field_.multiply(product, field_.negate(difference));
            }
            q_values_.push_back(fresh[i]);
            divisors_.push_back(product);
        }
    }

    // A row is a run of fewer powers than there are samples if, for some `lowest`, the divided difference of
    // row / q^lowest over all the samples vanishes.
    bool settle(NumeratorRow& row) const {
        std::vector<std::uint64_t> terms;
        std::vector<std::uint64_t> inverses;
        for (std::size_t k = 0; k < q_values_.size(); ++k) {
            terms.push_back(field_.multiply(row.samples[k], field_.inverse(divisors_[k])));
            inverses.push_back(field_.inverse(q_values_[k]));
        }
        for (std::int64_t lowest = q_range_.begin; lowest < q_range_.end; ++lowest) {
            spend(terms.size());
            std::uint64_t sum = 0;
            for (std::size_t k = 0; k < terms.size(); ++k) {
                sum = field_.add(sum, terms[k]);
                terms[k] = field_.multiply(terms[k], inverses[k]);
            }
            if (sum != 0) continue;
            Interpolation run(field_);
            for (std::size_t k = 0; k < terms.size(); ++k)
                run.add(q_values_[k],
                        field_.multiply(row.samples[k], signed_power(field_, inverses[k], lowest)));
            row = {{}, lowest, run.polynomial()};
            return true;
        }
        return false;
    }

    ClearedCircuit& circuit_;
    ThreadPool& pool_;
    PrimeField field_;
    ModularRing ring_;
    ExponentRange q_range_;
    ExponentRange t_range_;
    std::vector<NumeratorRow> rows_;
    std::size_t first_ = 0;  // the rows first_ .. last_ - 1 are not settled
    std::size_t last_ = 0;
    std::vector<std::uint64_t> t_values_;
    std::vector<std::uint64_t> q_values_;
    std::vector<std::uint64_t>
        divisors_;  // q^q_range_.begin times the differences from the other values of q
};

}  // namespace

LaurentPolynomial interpolate_rows(ClearedCircuit& circuit, ThreadPool& pool) {
    return RowSearch(circuit, pool).run();
}

}  // namespace topzeta::engine
