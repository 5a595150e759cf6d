#include "arith/lanes.hpp"

#include "arith/prime_field.hpp"

namespace topzeta::engine {

LanePrimes LanePrimes::below(std::uint32_t bound) {
    LanePrimes result{};
    for (std::size_t i = 0; i < lane_count; ++i) {
        const std::uint32_t p = bound = static_cast<std::uint32_t>(previous_prime(bound));
        std::uint32_t inverse = p;  // right modulo 8, and Newton's step doubles the number of right bits
        for (int step = 0; step < 4; ++step) inverse *= 2 - p * inverse;
        result.prime.lane[i] = p;
        result.inverse.lane[i] = inverse;
        result.square.lane[i] = static_cast<std::uint32_t>((DoubleWord{1} << 64U) % p);
    }
    return result;
}

Lanes LanePrimes::encode(const Integer& value) const {
    Lanes x{};
    for (std::size_t i = 0; i < lane_count; ++i)
        x.lane[i] = static_cast<std::uint32_t>(value.residue(prime.lane[i]));
    PortableLanes::multiply(x, x, square, *this);
    return x;
}

Lanes LanePrimes::decode(const Lanes& x) const {
    Lanes result{};
    result.lane.fill(1);
    PortableLanes::multiply(result, result, x, *this);
    return result;
}

std::optional<Lanes> LanePrimes::encode_inverse(const Integer& value) const {
    Lanes x{};
    for (std::size_t i = 0; i < lane_count; ++i) {
        const PrimeField field(prime.lane[i]);
        const std::uint64_t residue = field.reduce(value);
        if (residue == 0) return std::nullopt;
        x.lane[i] = static_cast<std::uint32_t>(field.inverse(residue));
    }
    PortableLanes::multiply(x, x, square, *this);
    return x;
}

}  // namespace topzeta::engine
