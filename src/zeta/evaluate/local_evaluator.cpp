#include "zeta/evaluate/local_evaluator.hpp"

#include <algorithm>
#include <type_traits>

#include "base/control.hpp"
#include "base/error.hpp"

namespace topzeta::engine {
namespace {

template <class T>
void sort_distinct(std::vector<T>& values) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

template <class T>
std::uint32_t position_in(const std::vector<T>& sorted, const T& value) {
    return static_cast<std::uint32_t>(std::lower_bound(sorted.begin(), sorted.end(), value) - sorted.begin());
}

}  // namespace

// The working memory of one thread.
class CircuitEvaluator::Run {
public:
    Run(const CircuitEvaluator& program, const PrimeField& field)
        : program_(program), field_(field), montgomery_(field.prime()), registers_(program.registers_) {
        one_ = constant(1);
    }

    Batch evaluate(const std::array<Batch, 2>& point) {
        for (std::size_t k = 0; k < 2; ++k) tabulate_powers(point[k], program_.exponents_[k], powers_[k]);
        tabulate_poles();
        tabulate_ratios();
        registers_[0] = one_;
        const Circuit::Term* terms = program_.terms_.data();
        const std::span<const Step> steps = program_.steps_;
        constexpr std::size_t steps_between_polls = 1024;
        for (std::size_t done = 0; done < steps.size(); done += steps_between_polls) {
            const auto part = steps.subspan(done, std::min(steps_between_polls, steps.size() - done));
            spend(2 * part.size());
            terms = execute(part, terms, ratios_.data(), registers_.data(), montgomery_);
        }
        Batch result = registers_[steps.empty() ? 0 : steps.back().target];
        for (std::uint64_t& x : result) x = montgomery_.decode(x);
        return result;
    }

private:
    // Most nodes have one or two terms. A fixed count unrolls the inner loop, whose end is hard to predict.
    static const Circuit::Term* execute(std::span<const Step> steps, const Circuit::Term* terms,
                                        const Batch* ratios, Batch* registers, MontgomeryField montgomery) {
        for (const Step& step : steps) {
            const auto add_up = [&](auto count) {
#pragma GCC unroll 8
                for (std::size_t lane = 0; lane < batch_size; ++lane) {
                    DoubleWord sum = 0;
                    for (std::size_t i = 0; i < count; ++i)
                        sum += DoubleWord{ratios[terms[i].ratio][lane]} * registers[terms[i].node][lane];
                    registers[step.target][lane] = montgomery.reduce(sum);
                }
            };
            if (step.terms == 1) {
                add_up(std::integral_constant<std::size_t, 1>());
            } else if (step.terms == 2) {
                add_up(std::integral_constant<std::size_t, 2>());
            } else {
                add_up(step.terms);
            }
            terms += step.terms;
        }
        return terms;
    }

    Batch constant(std::uint64_t value) const {
        Batch result;
        result.fill(montgomery_.encode(value));
        return result;
    }

    Batch inverse(const Batch& value) const {
        Batch x = value;
        for (std::uint64_t& entry : x) {
            if (entry == 0) throw UnluckyChoice();
            entry = montgomery_.encode(field_.inverse(montgomery_.decode(entry)));
        }
        return x;
    }

    void tabulate_powers(const Batch& point, const std::vector<Exponent>& exponents,
                         std::vector<Batch>& powers) const {
        Batch base = point;
        for (std::uint64_t& x : base) x = montgomery_.encode(x);
        powers.clear();
        Batch power = one_;
        std::int64_t reached = 0;
        for (const Exponent exponent : exponents) {
            spend(3);
            Batch square = exponent < reached ? inverse(base) : base;
            for (std::int64_t gap = std::abs(exponent - reached); gap != 0; gap /= 2) {
                if (gap % 2 == 1) power = montgomery_.multiply(power, square);
                if (gap > 1) square = montgomery_.multiply(square, square);
            }
            reached = exponent;
            powers.push_back(power);
        }
    }

    Batch monomial(const std::array<std::uint32_t, 2>& index) const {
        return montgomery_.multiply(powers_[0][index[0]], powers_[1][index[1]]);
    }

    // 1 / (1 - X^ray) for all the rays, from the inverse of their product.
    void tabulate_poles() {
        const std::size_t count = program_.rays_.size();
        spend(6 * count);
        poles_.assign(count + 1, one_);
        binomials_.resize(count);
        Batch product = one_;
        for (std::size_t r = 0; r < count; ++r) {
            binomials_[r] = monomial(program_.indexed_rays_[r]);
            for (std::uint64_t& x : binomials_[r]) x = field_.subtract(one_[0], x);
            poles_[r] = std::exchange(product, montgomery_.multiply(product, binomials_[r]));
        }
        product = inverse(product);
        for (std::size_t r = count; r-- > 0;) {
            poles_[r] = montgomery_.multiply(poles_[r], product);
            product = montgomery_.multiply(product, binomials_[r]);
        }
    }

    void tabulate_ratios() {
        spend(3 * program_.ratios_.size());
        ratios_.clear();
        for (const IndexedRatio& ratio : program_.ratios_) {
            const Batch value = montgomery_.multiply(monomial(ratio.numerator), poles_[ratio.ray]);
            ratios_.push_back(ratio.scalar.is_one()
                                  ? value
                                  : montgomery_.multiply(value, constant(field_.reduce(ratio.scalar))));
        }
    }

    Batch one_{};
    const CircuitEvaluator& program_;
    PrimeField field_;
    MontgomeryField montgomery_;
    std::array<std::vector<Batch>, 2> powers_;
    std::vector<Batch> binomials_;
    std::vector<Batch> poles_;
    std::vector<Batch> ratios_;
    std::vector<Batch> registers_;
};

CircuitEvaluator::CircuitEvaluator(const Circuit& circuit) {
    ensure(circuit.variables == 2, "a circuit is not in q and t");
    index_ratios(circuit);
    assign_registers(circuit);
}

void CircuitEvaluator::index_ratios(const Circuit& circuit) {
    for (const Circuit::Ratio& ratio : circuit.ratios) {
        if (!ratio.ray.empty()) rays_.push_back(ratio.ray);
        for (std::size_t k = 0; k < 2; ++k) exponents_[k].push_back(ratio.numerator[k]);
    }
    sort_distinct(rays_);
    for (std::size_t k = 0; k < 2; ++k) {
        for (const Monomial& ray : rays_) exponents_[k].push_back(ray[k]);
        sort_distinct(exponents_[k]);
    }
    const auto indexed = [&](const Monomial& m) {
        return std::array{position_in(exponents_[0], m[0]), position_in(exponents_[1], m[1])};
    };
    for (const Monomial& ray : rays_) indexed_rays_.push_back(indexed(ray));
    for (const Circuit::Ratio& ratio : circuit.ratios) {
        const auto ray =
            ratio.ray.empty() ? static_cast<std::uint32_t>(rays_.size()) : position_in(rays_, ratio.ray);
        ratios_.push_back({indexed(ratio.numerator), ray, ratio.scalar});
    }
}

// A register is free again after the last use of its node, which keeps the working memory in the cache.
void CircuitEvaluator::assign_registers(const Circuit& circuit) {
    std::vector<std::uint32_t> uses(circuit.nodes());
    for (const Circuit::Term& term : circuit.terms) ++uses[term.node];
    std::vector<std::uint32_t> register_of(circuit.nodes());
    std::vector<std::uint32_t> unused;
    terms_.reserve(circuit.terms.size());
    for (std::size_t node = 1; node < circuit.nodes(); ++node) {
        spend(2);
        for (const Circuit::Term& term : circuit.terms_of(node)) {
            terms_.push_back({term.ratio, register_of[term.node]});
            if (--uses[term.node] == 0) unused.push_back(register_of[term.node]);
        }
        if (unused.empty()) unused.push_back(registers_++);
        register_of[node] = unused.back();
        unused.pop_back();
        steps_.push_back({register_of[node], static_cast<std::uint32_t>(circuit.terms_of(node).size())});
    }
}

std::vector<std::uint64_t> CircuitEvaluator::operator()(const PrimeField& field,
                                                        std::span<const ModularPoint> points) const {
    Run run(*this, field);
    std::vector<std::uint64_t> values;
    for (std::size_t done = 0; done < points.size(); done += batch_size) {
        std::array<Batch, 2> batch{};
        for (std::size_t i = 0; i < batch_size; ++i) {
            for (std::size_t k = 0; k < 2; ++k)
                batch[k][i] = points[std::min(done + i, points.size() - 1)][k];
        }
        const Batch result = run.evaluate(batch);
        values.insert(values.end(), result.begin(), result.end());
    }
    values.resize(points.size());
    return values;
}

}  // namespace topzeta::engine
