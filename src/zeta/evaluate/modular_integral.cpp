#include "zeta/evaluate/modular_integral.hpp"

#include "base/control.hpp"
#include "zeta/evaluate/check_values.hpp"
#include "zeta/evaluate/slots.hpp"

namespace topzeta::engine {
namespace {

// Blocks go through the descent together, up to this many, and as long as they need no more lanes than this.
constexpr std::size_t most_blocks_together = 4;
constexpr std::size_t most_lanes_together = 32768;

// Aligned memory for residues that is neither initialised nor given back when it shrinks.
class LaneBuffer {
public:
    Lanes* reserve(std::size_t size) {
        if (size <= capacity_) return data_;
        capacity_ = 0;
        memory_.reset();
        memory_ = std::make_unique_for_overwrite<Lanes[]>(size + size / 4 + 1);
        capacity_ = size + size / 4;
        void* aligned = memory_.get();
        std::size_t bytes = (capacity_ + 1) * sizeof(Lanes);
        return data_ =
                   static_cast<Lanes*>(std::align(sizeof(Lanes), capacity_ * sizeof(Lanes), aligned, bytes));
    }

private:
    std::unique_ptr<Lanes[]> memory_;
    Lanes* data_ = nullptr;
    std::size_t capacity_ = 0;
};

// One cone, for some blocks of primes.
struct LanePass {
    const Descent& descent;
    const Slots& slots;
    const Integer& multiplicity;
    InverseTable& table;
    const Moduli& moduli;
    std::size_t first_block;
    Lanes* memory;  // lanes_for_a_block() for each block
    Lanes* result;  // for each slot of the cone, all blocks
};

// Those of LaneDescent: zero, sums, slopes, factors and two layers.
std::size_t lanes_for_a_block(const Slots& slots) {
    return 1 + slots.list.size() + slots.apexes.size() + bits::count(slots.of_apex) +
           slots.most_in_two_layers;
}

// `Words` is the width of the sets of slots, or 0 if it is known only at run time. The value of a face is one
// coefficient for each of its slots, and a coefficient is `Blocks` lanes.
template <class Arithmetic, std::size_t Blocks, std::size_t Words>
class LaneDescent {
public:
    explicit LaneDescent(const LanePass& pass)
        : pass_(pass),
          slots_(pass.slots.list.data()),
          count_(pass.slots.list.size()),
          width_(pass.slots.words),
          first_simple_(pass.slots.first_simple),
          higher_(pass.slots.of_higher_order.data()),
          zero_(pass.memory),
          sums_(pass.memory + Blocks),
          slopes_(sums_ + count_ * Blocks),
          factors_(slopes_ + pass.slots.apexes.size() * Blocks) {
        std::copy_n(&pass.moduli.blocks[pass.first_block], Blocks, primes_.begin());
        std::fill_n(pass.memory, Blocks, Lanes());
    }

    // The layers lie at the two ends of their memory in turn.
    void run() {
        const Slots& slots = pass_.slots;
        std::vector<const Lanes*> terms(count_, zero_);
        terms_ = terms.data();
        SmallVector<std::uint32_t, 2048> places;
        places.resize_for_overwrite(slots.apexes.size() * (count_ - first_simple_));
        Lanes* const bottom = find_factors(places.data());
        Lanes* const top = bottom + slots.most_in_two_layers * Blocks;
        encode(bottom, pass_.multiplicity);
        std::vector<const Lanes*> below{bottom};
        std::vector<const Lanes*> above;
        const bits::Word* sets_below = slots.of_face.data();
        bool at_top = true;
        for (const DescentLayer& layer : pass_.descent) {
            const bits::Word* const sets = sets_below + below.size() * words();
            const std::size_t used = bits::count({sets, layer.faces.size() * words()});
            spend(4 * layer.faces.size() + used * (Blocks + 1) / 4);
            Lanes* out = at_top ? top - used * Blocks : bottom;
            above.resize(layer.faces.size());
            const DescentLayer::Base* base = layer.bases.data();
            for (std::size_t face = 0; face < layer.faces.size(); ++face) {
                const DescentLayer::Base* const end = layer.bases.data() + layer.faces[face].end;
                if (base->height.is_one()) {
                    take_base(set(sets_below, base->face), below[base->face]);
                    ++base;
                }
                for (; base != end; ++base)
                    add_base(set(sets_below, base->face), below[base->face], base->height);
                above[face] = out;
                const std::size_t apex = slots.apex_of_ray[layer.faces[face].apex];
                out = divide(set(sets, face), apex, places.data() + apex * (count_ - first_simple_), out);
            }
            below.swap(above);
            sets_below = sets;
            at_top = !at_top;
        }
        const std::size_t size = bits::count(set(sets_below, 0));
        for (std::size_t k = 0; k < size; ++k)
            std::copy_n(below[0] + k * Blocks, Blocks,
                        pass_.result + k * pass_.moduli.blocks.size() + pass_.first_block);
    }

private:
    using Coefficient = std::array<Lanes, Blocks>;

    std::size_t words() const { return Words == 0 ? width_ : Words; }
    bits::View set(const bits::Word* sets, std::size_t i) const { return {sets + i * words(), words()}; }

    template <class Operation>
    void each_block(Operation&& operation) const {
#pragma GCC unroll 4
        for (std::size_t b = 0; b < Blocks; ++b) operation(b, primes_[b]);
    }

    void encode(Lanes* out, const Integer& value) const {
        each_block([&](std::size_t b, const LanePrimes& m) {
            if (value.fits_bits(30)) {
                Arithmetic::spread(out[b], static_cast<std::int32_t>(value.small()), m);
                Arithmetic::multiply(out[b], out[b], m.square, m);
            } else {
                out[b] = pass_.moduli.blocks[pass_.first_block + b].encode(value);
            }
        });
    }

    // For each apex, stores 1 / c at the poles of its faces, but one over the leading coefficient at its own
    // pole or if c is constant. Notes their places by apex and simple slot, and returns where they end.
    Lanes* find_factors(std::uint32_t* places) const {
        Lanes* out = factors_;
        for (std::size_t apex = 0; apex < pass_.slots.apexes.size();
             ++apex, places += count_ - first_simple_) {
            const std::int64_t slope = pass_.slots.apexes[apex].weight.slope;
            const std::int64_t constant = pass_.slots.apexes[apex].weight.constant;
            encode(slopes_ + apex * Blocks, slope);
            const bits::View slots = set(pass_.slots.of_apex.data(), apex);
            const auto simple_slots = [&](std::size_t w) { return slots[w] & ~higher_[w]; };
            bits::for_each(words(), simple_slots, [&](std::size_t slot) {
                const Pole& p = slots_[slot].pole;
                std::int64_t numerator = p.slope;
                std::int64_t denominator = constant * p.slope - slope * p.constant;
                if (slope == 0 || denominator == 0) {
                    numerator = 1;
                    denominator = slope != 0 ? slope : constant;
                }
                const auto signed_numerator =
                    static_cast<std::int32_t>(denominator < 0 ? -numerator : numerator);
                const Lanes* const inverse =
                    pass_.table.inverse_of(static_cast<std::uint64_t>(std::abs(denominator))) +
                    pass_.first_block;
                each_block([&](std::size_t b, const LanePrimes& m) {
                    Lanes plain;
                    Arithmetic::spread(plain, signed_numerator, m);
                    Arithmetic::multiply(out[b], plain, inverse[b], m);
                });
                places[slot - first_simple_] = static_cast<std::uint32_t>(out - factors_);
                out += Blocks;
            });
        }
        spend(static_cast<std::size_t>(out - factors_) / 3);
        return out;
    }

    // For the first base of a face, if its height is 1.
    void take_base(bits::View slots, const Lanes* source) const {
        bits::for_each(slots,
                       [&](std::size_t slot) { terms_[slot] = std::exchange(source, source + Blocks); });
    }

    void add_base(bits::View slots, const Lanes* source, const Integer& height) const {
        const auto add_each = [&](auto&& add) {
            bits::for_each(slots, [&](std::size_t slot) {
                Lanes* const sum = sums_ + slot * Blocks;
                const Lanes* const before = std::exchange(terms_[slot], sum);
                each_block([&](std::size_t b, const LanePrimes& m) { add(sum[b], before[b], b, m); });
                source += Blocks;
            });
        };
        if (height.is_one()) {
            return add_each([&](Lanes& sum, const Lanes& before, std::size_t b, const LanePrimes& m) {
                Arithmetic::add(sum, before, source[b], m);
            });
        }
        Coefficient factor;
        encode(factor.data(), height);
        add_each([&](Lanes& sum, const Lanes& before, std::size_t b, const LanePrimes& m) {
            Lanes term;
            Arithmetic::multiply(term, source[b], factor[b], m);
            Arithmetic::add(sum, before, term, m);
        });
    }

    // Writes terms_ / c(apex) to `out`, clears terms_, and returns where the value ends.
    Lanes* divide(bits::View slots, std::size_t apex, const std::uint32_t* places, Lanes* out) const {
        const auto scale = [&](Lanes* target, std::size_t slot, std::size_t simple) {
            const Lanes* const source = std::exchange(terms_[slot], zero_);
            const Lanes* const factor = factors_ + places[simple - first_simple_];
            each_block([&](std::size_t b, const LanePrimes& m) {
                Arithmetic::multiply(target[b], source[b], factor[b], m);
            });
        };
        const std::size_t own = pass_.slots.apexes[apex].slot;
        if (own == count_ - 1) {
            bits::for_each(slots, [&](std::size_t slot) {
                scale(std::exchange(out, out + Blocks), slot, slots_[slot].simple);
            });
            return out;
        }
        if (terms_[own] != zero_ || terms_[count_ - 1] != zero_) raise_orders(own);
        const auto higher_slots = [&](std::size_t w) { return slots[w] & higher_[w]; };
        bits::for_each(words(), higher_slots, [&](std::size_t slot) {
            scale(out, slot, slots_[slot].simple);
            if (slots_[slot].simple != own) carry(out, slots_[slot].lower, apex);
            out += Blocks;
        });

        // The simple terms at the other poles leave their sum, with the opposite sign, at the own pole.
        Coefficient residue;
        if (terms_[own] != zero_) {
            scale(residue.data(), own, own);
        } else {
            each_block([&](std::size_t b, const LanePrimes&) { Arithmetic::clear(residue[b]); });
        }
        std::size_t before_own = 0;
        std::size_t count = 0;
        const auto other_slots = [&](std::size_t w) {
            return slots[w] & ~higher_[w] & ~(bits::Word{w == own / 64} << (own % 64));
        };
        bits::for_each(words(), other_slots, [&](std::size_t slot) {
            Lanes* const target = out + (count + (slot > own ? 1 : 0)) * Blocks;
            const Lanes* const source = std::exchange(terms_[slot], zero_);
            const Lanes* const factor = factors_ + places[slot - first_simple_];
            each_block([&](std::size_t b, const LanePrimes& m) {
                Lanes quotient;
                Arithmetic::multiply(quotient, source[b], factor[b], m);
                Arithmetic::copy(target[b], quotient);
                Arithmetic::subtract(residue[b], residue[b], quotient, m);
            });
            ++count;
            before_own += slot < own ? 1 : 0;
        });
        each_block([&](std::size_t b, const LanePrimes&) {
            Arithmetic::copy(out[before_own * Blocks + b], residue[b]);
        });
        return out + (count + 1) * Blocks;
    }

    // Divides the constant term, and the terms at the pole r, by s - r.
    void raise_orders(std::size_t slot) const {
        const Lanes* lower = std::exchange(terms_[count_ - 1], zero_);
        for (; terms_[slot] != zero_; slot = slots_[slot].higher) std::swap(lower, terms_[slot]);
        terms_[slot] = lower;
    }

    // Takes slope * quotient from the term of the next lower order.
    void carry(const Lanes* quotient, std::size_t lower, std::size_t apex) const {
        Lanes* const sum = sums_ + lower * Blocks;
        const Lanes* const before = std::exchange(terms_[lower], sum);
        each_block([&](std::size_t b, const LanePrimes& m) {
            Lanes product;
            Arithmetic::multiply(product, quotient[b], slopes_[apex * Blocks + b], m);
            Arithmetic::subtract(sum[b], before[b], product, m);
        });
    }

    const LanePass& pass_;
    const Slots::Slot* slots_;
    std::size_t count_;  // of the slots
    std::size_t width_;
    std::size_t first_simple_;
    const bits::Word* higher_;
    const Lanes* zero_;
    Lanes* sums_;    // room for every slot
    Lanes* slopes_;  // of each apex
    Lanes* factors_;
    const Lanes** terms_ = nullptr;  // by slot: the sum over the bases of one face, or zero_
    std::array<LanePrimes, Blocks> primes_;
};

template <std::size_t Blocks, std::size_t Words>
TOPZETA_AVX2 __attribute__((flatten)) void run_with_avx2(const LanePass& pass) {
    LaneDescent<Avx2Lanes, Blocks, Words>(pass).run();
}

template <std::size_t Blocks = most_blocks_together>
void run_together(const LanePass& pass, std::size_t blocks) {
    if constexpr (Blocks > 1) {
        if (blocks < Blocks) return run_together<Blocks - 1>(pass, blocks);
    }
    if (pass.slots.words > 2) return run_with_avx2<Blocks, 0>(pass);
    pass.slots.words == 1 ? run_with_avx2<Blocks, 1>(pass) : run_with_avx2<Blocks, 2>(pass);
}

}  // namespace

struct ModularIntegrator::Memory {
    InverseTable table;
    Slots slots = {};
    LaneBuffer lanes = {};
};

ModularIntegrator::ModularIntegrator(const Moduli& moduli, bool vectorised)
    : moduli_(moduli), vectorised_(vectorised) {}
ModularIntegrator::ModularIntegrator(ModularIntegrator&&) noexcept = default;
ModularIntegrator::~ModularIntegrator() = default;

void ModularIntegrator::clear() { memory_.reset(); }

bool ModularIntegrator::integrate(const Descent& descent, std::span<const AffineFunction> on_rays,
                                  const Integer& multiplicity, PartialFractions& sum) {
    if (!memory_) memory_ = std::make_unique<Memory>(Memory{InverseTable(moduli_)});
    InverseTable& table = memory_->table;
    Slots& slots = memory_->slots;
    slots.lay_out(descent, on_rays);
    const std::size_t blocks = moduli_.blocks.size();
    const std::size_t lanes = lanes_for_a_block(slots);
    if (lanes > UINT32_MAX) throw GaveUp("a cone has more than 2^32 partial fractions");
    const std::size_t together =
        vectorised_ ? std::clamp<std::size_t>(most_lanes_together / lanes, 1, most_blocks_together) : 1;
    Lanes* const result = memory_->lanes.reserve(slots.list.size() * blocks + lanes * together);
    try {
        LanePass pass{descent, slots, multiplicity, table, moduli_, 0, result + slots.list.size() * blocks,
                      result};
        for (; pass.first_block < blocks; pass.first_block += together) {
            if (vectorised_) {
                run_together(pass, std::min(together, blocks - pass.first_block));
            } else {
                LaneDescent<PortableLanes, 1, 0>(pass).run();
            }
        }
        sum.add_checks(integral_at_checks(descent, on_rays, multiplicity, moduli_, table), moduli_);
    } catch (const UnsuitablePrime&) {
        return false;
    }
    const Lanes* coefficient = result;
    bits::for_each(bits::View(slots.of_face).last(slots.words), [&](std::size_t slot) {
        sum.add_term(slots.list[slot].pole, slots.list[slot].order, coefficient, moduli_);
        coefficient += blocks;
    });
    return true;
}

}  // namespace topzeta::engine
