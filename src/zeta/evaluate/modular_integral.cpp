#include "zeta/evaluate/modular_integral.hpp"

#include "base/control.hpp"
#include "polyhedra/bits.hpp"
#include "zeta/evaluate/inverse_table.hpp"
#include "zeta/evaluate/slots.hpp"

namespace topzeta::engine {
namespace {

// Far more than the poles of the largest known cases need.
constexpr std::size_t inverse_table_bytes = std::size_t{16} << 20U;

// Memory for residues that is neither initialised nor given back when it shrinks.
class LaneBuffer {
public:
    Lanes* data() const { return data_.get(); }

    // Keeps the first `used` entries.
    void reserve(std::size_t used, std::size_t size) {
        if (size <= capacity_) return;
        capacity_ = size + size / 2;
        auto larger = std::make_unique_for_overwrite<Lanes[]>(capacity_);
        std::copy_n(data_.get(), used, larger.get());
        data_ = std::move(larger);
    }

private:
    std::unique_ptr<Lanes[]> data_;
    std::size_t capacity_ = 0;
};

// The values of the faces of one layer. Each has a set of slots, and coefficients for those alone.
struct LayerValues {
    std::vector<bits::Word> slots;
    std::vector<std::size_t> begin;
    std::vector<CheckValues> checks;
    LaneBuffer coefficients;
};

template <class Arithmetic>
class LaneDescent {
public:
    LaneDescent(const Moduli& moduli, InverseTable& table, const Slots& slots,
                std::span<const AffineFunction> on_rays)
        : moduli_(moduli),
          primes_(moduli.blocks.data()),
          blocks_(moduli.blocks.size()),
          table_(table),
          slots_(slots),
          on_rays_(on_rays),
          words_(bits::words_for(slots.pole_of_slot.size())),
          sum_(slots.pole_of_slot.size() * blocks_),
          scratch_(2 * blocks_),
          rays_(on_rays.size()),
          gaps_of_pole_(slots.poles.size()) {}

    // Leaves the value of the cone in `below`.
    void run(const Descent& descent, const Integer& multiplicity, LayerValues& below, LayerValues& above) {
        start(multiplicity, below);
        for (const DescentLayer& layer : descent) {
            above.slots.assign(layer.faces.size() * words_, 0);
            above.begin.assign(1, 0);
            above.checks.assign(layer.faces.size(), {});
            for (std::size_t face = 0; face < layer.faces.size(); ++face) {
                const std::span<bits::Word> set(above.slots.data() + face * words_, words_);
                for (const DescentLayer::Base& base : layer.bases_of(face))
                    add_base(base, below, set, above.checks[face]);
                const std::size_t begin = above.begin.back();
                const std::size_t most = (bits::count(set) + 1) * blocks_;
                spend(5 + most / 4);
                above.coefficients.reserve(begin, begin + most);
                above.begin.push_back(begin + divide(layer.faces[face].apex, set, above.checks[face],
                                                     above.coefficients.data() + begin));
            }
            std::swap(below, above);
        }
    }

private:
    struct Ray {
        const Lanes* scale = nullptr;  // 1 / slope, or 1 / constant if the slope is 0; null if that is 1
        const CheckValues* checks = nullptr;
    };

    void start(const Integer& multiplicity, LayerValues& origin) {
        origin.slots.assign(words_, 0);
        origin.slots[0] = 1;
        origin.begin.assign(1, 0);
        origin.checks.resize(1);
        origin.coefficients.reserve(0, blocks_);
        for (std::size_t b = 0; b < blocks_; ++b)
            origin.coefficients.data()[b] = primes_[b].encode(multiplicity);
        for (std::size_t i = 0; i < check_count; ++i)
            origin.checks[0][i] = moduli_.check_fields[i].reduce(multiplicity);
    }

    void add_base(const DescentLayer::Base& base, const LayerValues& below, std::span<bits::Word> set,
                  CheckValues& checks) {
        if (!base.height.is_small()) throw UnsuitablePrime();
        const Lanes* height = base.height.is_one() ? nullptr : table_.value_of(base.height.small());
        const bits::View slots(below.slots.data() + base.face * words_, words_);
        const Lanes* source = below.coefficients.data() + below.begin[base.face];
        for (std::size_t w = 0; w < words_; ++w) set[w] |= slots[w];
        bits::for_each(slots, [&](std::size_t slot) {
            Lanes* target = sum_.data() + slot * blocks_;
            for (std::size_t b = 0; b < blocks_; ++b) {
                Lanes term = *source++;
                if (height != nullptr) Arithmetic::multiply(term, term, height[b], primes_[b]);
                Arithmetic::add(target[b], target[b], term, primes_[b]);
            }
        });
        for (std::size_t i = 0; i < check_count; ++i) {
            const PrimeField& field = moduli_.check_fields[i];
            const auto value = below.checks[base.face][i];
            checks[i] = field.add(
                checks[i], height == nullptr ? value : field.multiply(value, field.reduce(base.height)));
        }
    }

    // Writes sum_ / c(ray) to `out`, clears sum_, and returns the number of entries written.
    std::size_t divide(std::size_t apex, std::span<bits::Word> set, CheckValues& checks, Lanes* const out) {
        const Ray& ray = prepared(apex);
        for (std::size_t i = 0; i < check_count; ++i)
            checks[i] = moduli_.check_fields[i].multiply(checks[i], (*ray.checks)[i]);
        const std::uint32_t pole = slots_.pole_of_ray[apex];
        if (pole != 0) raise_order(pole, set);
        Lanes* next = out;
        Lanes* simple = nullptr;
        Lanes* const residues = scratch_.data();
        const Lanes* const zero = scratch_.data() + blocks_;
        std::uint32_t previous = 0;
        bits::for_each(set, [&](std::size_t slot) {
            Lanes* const source = sum_.data() + slot * blocks_;
            const std::uint32_t other = slots_.pole_of_slot[slot];
            const Lanes* const gap = pole == 0 || other == pole ? nullptr : inverse_gap(other, pole);
            const Lanes* const higher = gap != nullptr && other == previous ? next - blocks_ : zero;
            const bool is_simple = slot == slots_.simple_slot[other];
            for (std::size_t b = 0; b < blocks_; ++b) {
                Lanes term = std::exchange(source[b], Lanes());
                if (ray.scale != nullptr) Arithmetic::multiply(term, term, ray.scale[b], primes_[b]);
                if (gap != nullptr) {
                    Arithmetic::subtract(term, term, higher[b], primes_[b]);
                    Arithmetic::multiply(term, term, gap[b], primes_[b]);
                    if (is_simple) Arithmetic::add(residues[b], residues[b], term, primes_[b]);
                }
                next[b] = term;
            }
            if (other == pole) simple = next;
            previous = other;
            next += blocks_;
        });
        for (std::size_t b = 0; pole != 0 && b < blocks_; ++b) {
            Arithmetic::subtract(simple[b], simple[b], std::exchange(residues[b], Lanes()), primes_[b]);
        }
        return static_cast<std::size_t>(next - out);
    }

    // Divides the constant term of sum_, and its terms at the pole r, by s - r.
    void raise_order(std::uint32_t pole, std::span<bits::Word> set) {
        const std::size_t simple = slots_.simple_slot[pole];
        std::size_t top = simple;
        while (slots_.pole_of_slot[top] == pole && bits::test(set, top)) --top;
        ensure(slots_.pole_of_slot[top] == pole, "a pole has a higher order than it has rays");
        bits::insert(set, top);
        set[0] &= ~bits::Word{1};
        for (std::size_t i = top * blocks_; i < simple * blocks_; ++i) sum_[i] = sum_[i + blocks_];
        for (std::size_t b = 0; b < blocks_; ++b)
            sum_[simple * blocks_ + b] = std::exchange(sum_[b], Lanes());
    }

    const Ray& prepared(std::size_t apex) {
        Ray& ray = rays_[apex];
        if (ray.checks != nullptr) return ray;
        const std::int64_t slope = on_rays_[apex].slope.small();
        const std::int64_t constant = on_rays_[apex].constant.small();
        if (const std::int64_t leading = slope != 0 ? slope : constant; leading != 1)
            ray.scale = table_.inverse_of(leading);
        ray.checks = &table_.inverse_at_checks(slope, constant);
        gaps_of_pole_[slots_.pole_of_ray[apex]].resize(slots_.poles.size());
        return ray;
    }

    // 1 / (p - r)
    const Lanes* inverse_gap(std::uint32_t p, std::uint32_t r) {
        std::uint32_t& entry = gaps_of_pole_[r][p];
        if (entry == 0) [[unlikely]] {
            const Pole& x = slots_.poles[p];
            const Pole& y = slots_.poles[r];
            const Lanes* numerator = table_.value_of(x.slope * y.slope);
            const Lanes* inverse = table_.inverse_of(x.slope * y.constant - y.slope * x.constant);
            for (std::size_t b = 0; b < blocks_; ++b)
                Arithmetic::multiply(gaps_.emplace_back(), numerator[b], inverse[b], primes_[b]);
            entry = static_cast<std::uint32_t>(gaps_.size() / blocks_);
        }
        return gaps_.data() + (entry - 1) * blocks_;
    }

    const Moduli& moduli_;
    const LanePrimes* const primes_;
    const std::size_t blocks_;
    InverseTable& table_;
    const Slots& slots_;
    const std::span<const AffineFunction> on_rays_;
    const std::size_t words_;
    std::vector<Lanes> sum_;      // over the bases of one face, with room for every slot
    std::vector<Lanes> scratch_;  // the sum of the residues, then zeros
    std::vector<Ray> rays_;
    std::vector<std::vector<std::uint32_t>> gaps_of_pole_;  // positions in gaps_, from 1
    std::vector<Lanes> gaps_;
};

TOPZETA_AVX2 __attribute__((flatten)) void run_with_avx2(LaneDescent<Avx2Lanes>&& lanes,
                                                         const Descent& descent, const Integer& multiplicity,
                                                         LayerValues& below, LayerValues& above) {
    lanes.run(descent, multiplicity, below, above);
}

PartialFractions unpack(const LayerValues& top, const Slots& slots, std::size_t blocks) {
    PartialFractions result;
    result.checks = top.checks[0];
    const Lanes* source = top.coefficients.data();
    bits::for_each(top.slots, [&](std::size_t slot) {
        const std::uint32_t pole = slots.pole_of_slot[slot];
        const std::size_t position = (slots.simple_slot[pole] - slot) * blocks;
        std::vector<Lanes>& terms =
            result.terms.try_emplace(result.terms.end(), slots.poles[pole], position + blocks)->second;
        std::copy_n(source, blocks, terms.data() + position);
        source += blocks;
    });
    return result;
}

}  // namespace

struct ModularIntegrator::Memory {
    InverseTable table;
    LayerValues below = {};
    LayerValues above = {};
};

ModularIntegrator::ModularIntegrator(const Moduli& moduli, bool vectorised)
    : moduli_(moduli), vectorised_(vectorised) {}
ModularIntegrator::ModularIntegrator(ModularIntegrator&&) noexcept = default;
ModularIntegrator::~ModularIntegrator() = default;

void ModularIntegrator::clear() { memory_.reset(); }

std::optional<PartialFractions> ModularIntegrator::integrate(const Descent& descent,
                                                             std::span<const AffineFunction> on_rays,
                                                             const Integer& multiplicity) {
    if (!memory_ || memory_->table.bytes() > inverse_table_bytes)
        memory_ = std::make_unique<Memory>(Memory{InverseTable(moduli_)});
    auto& [table, below, above] = *memory_;
    try {
        const Slots slots(descent, on_rays);
        if (vectorised_) {
            run_with_avx2({moduli_, table, slots, on_rays}, descent, multiplicity, below, above);
        } else {
            LaneDescent<PortableLanes>(moduli_, table, slots, on_rays)
                .run(descent, multiplicity, below, above);
        }
        return unpack(below, slots, moduli_.blocks.size());
    } catch (const UnsuitablePrime&) {
        return std::nullopt;
    }
}

}  // namespace topzeta::engine
