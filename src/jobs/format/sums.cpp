// Stored sums and answers. Residues are plain, and stand beside their primes.
#include "jobs/format/values.hpp"

namespace topzeta::engine::jobs {
namespace {

static_assert(check_count == 4 && lane_count == 8, "stored sums have four checks and blocks of eight primes");

void write_fractions(Writer& out, const PartialFractions& sum, const Moduli& moduli) {
    out.line("checks").list(sum.checks);
    const std::size_t blocks = moduli.blocks.size();
    for (const auto& [pole, terms] : sum.by_pole()) {
        out.line("pole").integer(pole.slope).integer(pole.constant).integer(terms.size() / blocks);
        for (std::size_t i = 0; i < terms.size(); ++i)
            out.list(moduli.blocks[i % blocks].decode(terms[i]).lane);
    }
}

Lanes read_lanes(Reader& in, const LanePrimes& primes) {
    const std::vector<Integer> residues = in.integers();
    require(residues.size() == lane_count, "a block of residues has the wrong length");
    Lanes x{};
    for (std::size_t i = 0; i < lane_count; ++i) {
        x.lane[i] = Reader::narrow<std::uint32_t>(residues[i]);
        require(x.lane[i] < primes.prime.lane[i], "a residue is out of range");
    }
    PortableLanes::multiply(x, x, primes.square, primes);
    return x;
}

CheckValues read_check_values(Reader& in) {
    const std::vector<Integer> list = in.integers();
    require(list.size() == check_count, "there are not four checks");
    CheckValues values{};
    for (std::size_t i = 0; i < check_count; ++i) values[i] = Reader::narrow<std::uint64_t>(list[i]);
    return values;
}

PartialFractions read_fractions(Reader& in, const Moduli& moduli) {
    PartialFractions sum;
    sum.checks = read_check_values(in.expect("checks"));
    while (in.accept("pole")) {
        const Pole pole{in.small<std::int32_t>(), in.small<std::int32_t>()};
        const std::size_t highest = in.small();
        for (std::size_t order = 1; order <= highest; ++order) {
            std::vector<Lanes> coefficient;
            for (const LanePrimes& primes : moduli.blocks) coefficient.push_back(read_lanes(in, primes));
            sum.add_term(pole, order, coefficient.data(), moduli);
        }
    }
    return sum;
}

void write_statistics(Writer& out, const Statistics& statistics) {
    for (std::size_t i = 0; i < Statistics::counters; ++i) {
        if (statistics.counts[i] > 0)
            out.line("count").word(Statistics::names[i]).integer(statistics.counts[i]);
    }
    out.line("count").word("most_rays").integer(statistics.most_rays);
}

// A counter that this release does not keep is passed over.
Statistics read_statistics(Reader& in) {
    Statistics statistics;
    while (in.accept("count")) {
        const std::string_view name = in.word();
        const auto value = in.small<std::uint64_t>();
        if (name == "most_rays") statistics.most_rays = value;
        for (std::size_t i = 0; i < Statistics::counters; ++i) {
            if (name == Statistics::names[i]) statistics.counts[i] = value;
        }
    }
    return statistics;
}

}  // namespace

void write(Writer& out, const Moduli& moduli) {
    std::vector<std::uint64_t> primes;
    primes.reserve(check_count);
    for (const PrimeField& field : moduli.check_fields) primes.push_back(field.prime());
    out.line("moduli").integer(moduli.blocks.size()).list(primes).list(moduli.check_points);
}

Moduli read_moduli(Reader& in) {
    Moduli moduli(in.expect("moduli").small<std::uint16_t>());
    require(!moduli.blocks.empty(), "there are no primes");
    moduli.check_fields.clear();
    for (const std::uint64_t p : read_check_values(in)) {
        require(is_prime(p), "a modulus is no prime");
        moduli.check_fields.emplace_back(p);
    }
    moduli.check_points = read_check_values(in);
    return moduli;
}

void write(Writer& out, const Tally& tally, const Moduli& moduli) {
    const auto& [topological, local, bad_primes, statistics] = tally;  // a new member stops the build
    const auto& [modular, exact] = topological;
    write_fractions(out, modular, moduli);
    if (!exact.is_zero()) write(out.line("exact"), exact);
    out.line("local").string(local.save());
    write(out, bad_primes);
    write_statistics(out, statistics);
}

Tally read_tally(Reader& in, const Moduli& moduli, std::size_t weights) {
    Tally tally(weights);
    tally.topological.modular = read_fractions(in, moduli);
    if (in.accept("exact")) tally.topological.exact = read_function(in);
    try {
        tally.local.merge(LocalSum::load(in.expect("local").string()));
    } catch (const InputError& error) {
        throw Damaged(error.what());
    }
    tally.bad_primes = read_bad_primes(in);
    tally.statistics = read_statistics(in);
    return tally;
}

void write(Writer& out, const LocalZeta& zeta) {
    write(out, zeta.uniform);
    for (const auto& [variety, function] : zeta.named) {
        out.line("variety").integer(variety.variables);
        for (const LaurentPolynomial& f : variety.equations) {
            write(out.line("equation"), f.field());
            write(out, f);
        }
        for (const std::vector<unsigned>& degrees : variety.degrees) out.line("degrees").list(degrees);
        write(out, function);
    }
}

LocalZeta read_zeta(Reader& in) {
    LocalZeta zeta{read_function(in), {}};
    while (in.accept("variety")) {
        TorusVariety variety{in.small(), {}};
        while (in.accept("equation")) {
            const Field field = read_field(in);
            variety.equations.push_back(read_polynomial(in, field));
        }
        while (in.accept("degrees")) {
            std::vector<unsigned>& degrees = variety.degrees.emplace_back();
            for (const Integer& n : in.integers()) degrees.push_back(Reader::narrow<std::uint8_t>(n));
        }
        require(variety.degrees.empty() || variety.degrees.size() == variety.equations.size(),
                "a splitting type does not fit its polynomials");
        zeta.named.emplace_back(std::move(variety), read_function(in));
    }
    return zeta;
}

}  // namespace topzeta::engine::jobs
