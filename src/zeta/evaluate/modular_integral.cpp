#include "zeta/evaluate/modular_integral.hpp"

#include "arith/montgomery_field.hpp"
#include "base/control.hpp"
#include "polyhedra/bits.hpp"
#include "zeta/evaluate/inverse_table.hpp"
#include "zeta/evaluate/slots.hpp"

namespace topzeta::engine {
namespace {

// Far more than the poles of the largest known cases need.
constexpr std::size_t inverse_table_bytes = std::size_t{16} << 20U;

// Aligned memory for residues that is neither initialised nor given back when it shrinks.
class LaneBuffer {
public:
    Lanes* data() const { return data_; }

    // Keeps the first `used` entries.
    void reserve(std::size_t used, std::size_t size) {
        if (size <= capacity_) return;
        capacity_ = size + size / 2;
        auto larger = std::make_unique_for_overwrite<Lanes[]>(capacity_ + 1);
        void* aligned = larger.get();
        std::size_t bytes = (capacity_ + 1) * sizeof(Lanes);
        std::align(sizeof(Lanes), capacity_ * sizeof(Lanes), aligned, bytes);
        std::copy_n(data_, used, static_cast<Lanes*>(aligned));
        data_ = static_cast<Lanes*>(aligned);
        memory_ = std::move(larger);
    }

private:
    std::unique_ptr<Lanes[]> memory_;
    Lanes* data_ = nullptr;
    std::size_t capacity_ = 0;
};

// The values of the faces of one layer. Each has a set of slots, and coefficients for those alone.
struct LayerValues {
    std::vector<bits::Word> slots;
    std::vector<std::size_t> begin;
    std::vector<CheckValues> checks;
    LaneBuffer coefficients;
};

// What the descent of one cone needs besides, kept for the next.
struct Scratch {
    LaneBuffer sums;
    LaneBuffer factors;
};

// `Blocks` is the number of blocks of primes, or 0 if it is known only at run time. The loops work on local
// copies of the members, since a store of lanes might change anything else.
template <class Arithmetic, std::size_t Blocks>
class LaneDescent {
public:
    LaneDescent(const Moduli& moduli, InverseTable& table, const Slots& slots,
                std::span<const AffineFunction> on_rays, Scratch& scratch)
        : moduli_(moduli),
          primes_(moduli.blocks.data()),
          blocks_(moduli.blocks.size()),
          table_(table),
          slots_(slots),
          on_rays_(on_rays),
          words_(bits::words_for(slots.pole_of_slot.size())),
          rays_(on_rays.size()),
          factors_(scratch.factors) {
        scratch.sums.reserve(0, (slots.pole_of_slot.size() + 4) * blocks_);
        std::fill_n(scratch.sums.data(), 3 * blocks_, Lanes());
        zero_ = scratch.sums.data();
        residues_ = scratch.sums.data() + blocks_;
        sums_ = scratch.sums.data() + 4 * blocks_;
        terms_.assign(slots.pole_of_slot.size(), zero_);
    }

    // Leaves the value of the cone in `below`.
    void run(const Descent& descent, const Integer& multiplicity, LayerValues& below, LayerValues& above) {
        start(multiplicity, below);
        for (const DescentLayer& layer : descent) {
            above.slots.assign(layer.faces.size() * words_, 0);
            above.begin.assign(1, 0);
            above.checks.resize(layer.faces.size());
            for (std::size_t face = 0; face < layer.faces.size(); ++face) {
                const std::span<bits::Word> set(above.slots.data() + face * words_, words_);
                const auto bases = layer.bases_of(face);
                for (const DescentLayer::Base& base : bases)
                    add_base(base, &base == bases.data(), below, set);
                const std::uint32_t apex = layer.faces[face].apex;
                const Ray& ray = prepared(apex);
                above.checks[face] = at_checks(bases, below, ray);
                const std::size_t begin = above.begin.back();
                const std::size_t most = (bits::count(set) + 1) * blocks_;
                spend(5 + most / 4);
                above.coefficients.reserve(begin, begin + most);
                above.begin.push_back(begin + divide(apex, set, above.coefficients.data() + begin));
            }
            std::swap(below, above);
        }
    }

private:
    struct Ray {
        const CheckValues* checks = nullptr;
        const Lanes* slope = nullptr;
        std::size_t row = 0;  // in factor_ends_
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

    void add_base(const DescentLayer::Base& base, bool is_first, const LayerValues& below,
                  std::span<bits::Word> set) {
        if (!base.height.fits_bits(32)) throw UnsuitablePrime();
        const bits::View slots(below.slots.data() + base.face * words_, words_);
        for (std::size_t w = 0; w < set.size(); ++w) set[w] |= slots[w];
        const std::size_t blocks = Blocks == 0 ? blocks_ : Blocks;
        const LanePrimes* const primes = primes_;
        const Lanes** const terms = terms_.data();
        Lanes* const sums = sums_;
        const Lanes* source = below.coefficients.data() + below.begin[base.face];
        const Lanes* const height = base.height.is_one() ? nullptr : table_.value_of(base.height.small());
        if (is_first && height == nullptr)
            return bits::for_each(
                slots, [&](std::size_t slot) { terms[slot] = std::exchange(source, source + blocks); });
        bits::for_each(slots, [&](std::size_t slot) {
            Lanes* const sum = sums + slot * blocks;
            const Lanes* const before = std::exchange(terms[slot], sum);
#pragma GCC unroll 4
            for (std::size_t b = 0; b < blocks; ++b) {
                if (height == nullptr) {
                    Arithmetic::add(sum[b], before[b], source[b], primes[b]);
                } else {
                    Lanes term;
                    Arithmetic::multiply(term, source[b], height[b], primes[b]);
                    Arithmetic::add(sum[b], before[b], term, primes[b]);
                }
            }
            source += blocks;
        });
    }

    // The heights are below 2^32, and so is their number.
    CheckValues at_checks(std::span<const DescentLayer::Base> bases, const LayerValues& below,
                          const Ray& ray) {
        CheckValues result;
        for (std::size_t i = 0; i < check_count; ++i) {
            DoubleWord sum = 0;
            for (const auto& [face, height] : bases)
                sum += DoubleWord{below.checks[face][i]} * static_cast<std::uint64_t>(height.small());
            const MontgomeryField& field = table_.check_field(i);
            result[i] = field.canonical(field.reduce(DoubleWord{field.reduce(sum)} * (*ray.checks)[i]));
        }
        return result;
    }

    // Writes terms_ / c(ray) to `out`, clears terms_, and returns the number of entries written.
    std::size_t divide(std::size_t apex, std::span<bits::Word> set, Lanes* const out) {
        const std::uint32_t pole = slots_.pole_of_ray[apex];
        if (pole != 0) raise_order(pole, set);
        factors_.reserve(factors_used_, factors_used_ + slots_.poles.size() * blocks_);
        const std::size_t blocks = Blocks == 0 ? blocks_ : Blocks;
        const LanePrimes* const primes = primes_;
        const std::uint32_t* const pole_of_slot = slots_.pole_of_slot.data();
        const std::uint32_t* const simple_slot = slots_.simple_slot.data();
        std::size_t* const factor_end = factor_ends_.data() + rays_[apex].row;
        const Lanes* const factors = factors_.data();
        const Lanes** const terms = terms_.data();
        const Lanes* const zero = zero_;
        Lanes* const residues = residues_;
        Lanes* next = out;
        Lanes* simple = nullptr;
        std::uint32_t previous = pole;
        bits::for_each(set, [&](std::size_t slot) {
            const Lanes* source = std::exchange(terms[slot], zero);
            const std::uint32_t other = pole_of_slot[slot];
            if (factor_end[other] == 0) factor_end[other] = add_factor(apex, other);
            const Lanes* const factor = factors + (factor_end[other] - blocks);
            if (other == previous && other != pole && pole != 0)
                source = with_carry(source, next - blocks, apex);
            Lanes* const total = residues + (other != pole && slot == simple_slot[other] ? 0 : blocks);
#pragma GCC unroll 4
            for (std::size_t b = 0; b < blocks; ++b) {
                Arithmetic::multiply(next[b], source[b], factor[b], primes[b]);
                Arithmetic::add(total[b], total[b], next[b], primes[b]);
            }
            simple = other == pole ? next : simple;
            previous = other;
            next += blocks;
        });
        for (std::size_t b = 0; b < blocks; ++b) {
            if (pole != 0) Arithmetic::subtract(simple[b], simple[b], residues[b], primes[b]);
            Arithmetic::clear(residues[b]);
        }
        return static_cast<std::size_t>(next - out);
    }

    // term - slope * higher, where that is the quotient's coefficient of the next higher order.
    const Lanes* with_carry(const Lanes* term, const Lanes* higher, std::size_t apex) {
        Lanes* const result = residues_ + 2 * blocks_;
        const Lanes* const slope = rays_[apex].slope;
        for (std::size_t b = 0; b < (Blocks == 0 ? blocks_ : Blocks); ++b) {
            Arithmetic::multiply(result[b], higher[b], slope[b], primes_[b]);
            Arithmetic::subtract(result[b], term[b], result[b], primes_[b]);
        }
        return result;
    }

    // Divides the constant term, and the terms at the pole r, by s - r.
    void raise_order(std::uint32_t pole, std::span<bits::Word> set) {
        std::size_t slot = slots_.simple_slot[pole];
        const Lanes* lower = std::exchange(terms_[0], zero_);
        for (; slots_.pole_of_slot[slot] == pole && bits::test(set, slot); --slot)
            std::swap(lower, terms_[slot]);
        ensure(slots_.pole_of_slot[slot] == pole, "a pole has a higher order than it has rays");
        terms_[slot] = lower;
        bits::insert(set, slot);
        bits::erase(set, 0);
    }

    const Ray& prepared(std::size_t apex) {
        Ray& ray = rays_[apex];
        if (ray.checks != nullptr) return ray;
        const std::int64_t slope = on_rays_[apex].slope.small();
        ray = {&table_.inverse_at_checks(slope, on_rays_[apex].constant.small()), table_.value_of(slope),
               factor_ends_.size()};
        factor_ends_.resize(ray.row + slots_.poles.size());
        return ray;
    }

    // Stores 1 / c(ray) at another pole, or else one over its leading coefficient, and returns where it ends.
    std::size_t add_factor(std::size_t apex, std::uint32_t pole) {
        const std::int64_t slope = on_rays_[apex].slope.small();
        const std::int64_t constant = on_rays_[apex].constant.small();
        const Pole& p = slots_.poles[pole];
        const bool is_leading = slope == 0 || pole == slots_.pole_of_ray[apex];
        const std::int64_t leading = slope != 0 ? slope : constant;
        const std::int64_t denominator = is_leading ? leading : constant * p.slope - slope * p.constant;
        const Lanes* const numerator =
            table_.value_of((is_leading ? 1 : p.slope) * (denominator < 0 ? -1 : 1));
        const Lanes* const inverse = table_.inverse_of(std::abs(denominator));
        Lanes* const factor = factors_.data() + factors_used_;
#pragma GCC unroll 4
        for (std::size_t b = 0; b < (Blocks == 0 ? blocks_ : Blocks); ++b)
            Arithmetic::multiply(factor[b], numerator[b], inverse[b], primes_[b]);
        return factors_used_ += blocks_;
    }

    const Moduli& moduli_;
    const LanePrimes* const primes_;
    const std::size_t blocks_;
    InverseTable& table_;
    const Slots& slots_;
    const std::span<const AffineFunction> on_rays_;
    const std::size_t words_;
    const Lanes* zero_;
    Lanes* residues_;  // their sum, then room for a sum that is not needed, and for with_carry()
    Lanes* sums_;      // room for every slot
    std::vector<const Lanes*> terms_;  // by slot: the sum over the bases of one face, wherever it lies
    std::vector<Ray> rays_;
    SmallVector<std::size_t, 1024> factor_ends_;  // in factors_, by ray and pole; 0 until it is needed
    std::size_t factors_used_ = 0;
    LaneBuffer& factors_;
};

template <std::size_t Blocks, class... Arguments>
TOPZETA_AVX2 __attribute__((flatten)) void run_with_avx2(const Descent& descent, const Integer& multiplicity,
                                                         LayerValues& below, LayerValues& above,
                                                         Arguments&... arguments) {
    LaneDescent<Avx2Lanes, Blocks>(arguments...).run(descent, multiplicity, below, above);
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
    Scratch scratch = {};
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
    auto& [table, below, above, scratch] = *memory_;
    try {
        const Slots slots(descent, on_rays);
        // Problems that take seconds or minutes mostly have three blocks.
        if (!vectorised_) {
            LaneDescent<PortableLanes, 0>(moduli_, table, slots, on_rays, scratch)
                .run(descent, multiplicity, below, above);
        } else if (moduli_.blocks.size() == 3) {
            run_with_avx2<3>(descent, multiplicity, below, above, moduli_, table, slots, on_rays, scratch);
        } else {
            run_with_avx2<0>(descent, multiplicity, below, above, moduli_, table, slots, on_rays, scratch);
        }
        return unpack(below, slots, moduli_.blocks.size());
    } catch (const UnsuitablePrime&) {
        return std::nullopt;
    }
}

}  // namespace topzeta::engine
