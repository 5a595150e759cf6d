#include "zeta/eliminate/syzygies.hpp"

#include <numeric>

#include "arith/word_echelon.hpp"
#include "base/control.hpp"
#include "base/key_numbering.hpp"
#include "base/random.hpp"
#include "zeta/eliminate/simplify_state.hpp"
#include "zeta/eliminate/sketch.hpp"

namespace topzeta::engine {
namespace {

// On hard states of rank 7, three times as many monomials, longer products or larger denominators found few
// further relations, and took more time than those saved.
constexpr std::size_t further_monomials = 100;
constexpr std::size_t longest_product = 9;
constexpr std::uint64_t largest_denominator = 1;

// These only bound the work on a swollen state.
constexpr std::size_t longest_target = 300;
constexpr std::size_t most_products = 100;

// What is known of the valuation of 1, of a condition, of an atom, or of a product of two of these.
struct KnownBound {
    LaurentPolynomial polynomial;
    LinearForm bound = {};
    bool strict = false;
    std::size_t atom = State::none;  // its coordinate
    std::array<std::size_t, 2> factors = {State::none, State::none};
    Sketch sketch_of_bound = {};
    std::vector<Sketch> terms = {};
    std::vector<std::uint32_t> residues = {};
    bool is_outdated = false;

    bool has_factor(std::size_t source) const { return factors[0] == source || factors[1] == source; }
};

struct Multiple {
    std::size_t source;
    Sketch monomial = {};
};

class SyzygySearch {
public:
    SyzygySearch(State& state, PolynomialCache& cache) : state_(state), cache_(cache), sketcher_(state) {
        add({LaurentPolynomial::constant(state.coordinate_of_variable.size(), 1)});
        for (const auto& [f, bound, strict] : state.conditions) add({f->expanded, bound, strict});
        for (std::size_t c = 0; c < state.coordinates.size(); ++c) {
            if (state.is_atom(c) && !state.is_variable(c))
                add({state.coordinates[c].polynomial->expanded, coordinate_form(c + 1, c), false, c});
        }
        targets_.resize(sources_.size() - 1);
        std::iota(targets_.begin(), targets_.end(), 1);
        for (const std::size_t i : targets_) {
            for (std::size_t j = 1; j <= i && sources_.size() < targets_.size() + most_products; ++j)
                add_product(i, j);
        }
        std::ranges::stable_sort(targets_, std::greater(), [&](std::size_t i) { return size_of(i); });
    }

    bool run() && {
        bool changed = false;
        for (const std::size_t target : targets_) {
            const auto simpler = size_of(target) <= longest_target ? simpler_than(target) : std::nullopt;
            if (!simpler) continue;
            const Monomial one(simpler->variables());
            const Monomial content = simpler->is_zero() ? one : simpler->monomial_content();
            const Factored f = cache_.factored(simpler->times_term(monomial_quotient(one, content)));
            const LinearForm of_content = state_.valuation_of_monomial(content);
            if (const std::size_t atom = sources_[target].atom; atom != State::none) {
                replace_atom(state_, atom, f, of_content);
                return true;
            }
            Condition& condition = state_.conditions[target - 1];
            condition = {f, condition.bound - of_content, condition.strict};
            for (KnownBound& source : sources_)
                source.is_outdated = source.is_outdated || source.has_factor(target);
            sources_[target].is_outdated = changed = true;
        }
        return changed;
    }

private:
    const LaurentPolynomial& polynomial(std::size_t source) const { return sources_[source].polynomial; }
    std::size_t size_of(std::size_t source) const { return polynomial(source).size(); }
    bool serves(std::size_t source, std::size_t target) const {
        return !sources_[source].is_outdated && !sources_[source].has_factor(target);
    }

    void add(KnownBound source) {
        const LaurentPolynomial& f = source.polynomial;
        spend(20 + 5 * f.size());
        source.sketch_of_bound = sketcher_.of_form(source.bound);
        source.terms.reserve(f.size());
        source.residues.reserve(f.size());
        for (std::size_t t = 0; t < f.size(); ++t) {
            source.terms.push_back(sketcher_.of_monomial(f.exponents(t)));
            source.residues.push_back(WordEchelon::residue(f.coefficient(t).rational()));
        }
        sources_.push_back(std::move(source));
    }

    void add_product(std::size_t i, std::size_t j) {
        if (size_of(i) * size_of(j) > longest_product) return;
        const KnownBound& a = sources_[i];
        const KnownBound& b = sources_[j];
        add({a.polynomial * b.polynomial, a.bound + b.bound, a.strict || b.strict, State::none, {i, j}});
    }

    // The one test on which the result rests. A multiple of the target itself must leave it times a unit.
    bool is_negligible(const Multiple& multiple, std::size_t target) const {
        const KnownBound& known = sources_[multiple.source];
        const KnownBound& wanted = sources_[target];
        LinearForm excess = known.bound - wanted.bound;
        sketcher_.add_valuation(excess, multiple.monomial);
        const bool must_exceed = wanted.strict || wanted.atom != State::none;
        return state_.cone.implies(excess, multiple.source == target || (must_exceed && !known.strict));
    }

    void add_columns(const Multiple& multiple) {
        for (const Sketch& term : sources_[multiple.source].terms) {
            if (columns_.insert(multiple.monomial.hash + term.hash))
                monomials_.push_back(multiple.monomial + term);
        }
    }

    // False if a monomial has no column.
    bool write_row(const Multiple& multiple, std::uint32_t first_column = 0) {
        const KnownBound& source = sources_[multiple.source];
        row_.clear();
        for (std::size_t t = 0; t < source.terms.size(); ++t) {
            const auto column = columns_.find(multiple.monomial.hash + source.terms[t].hash);
            if (!column) return false;
            if (source.residues[t] != 0) row_.push_back({first_column + *column, source.residues[t]});
        }
        spend(2 + 2 * row_.size());
        std::ranges::sort(row_, std::greater(), &WordEchelon::Entry::column);
        return true;
    }

    // Adds the negligible multiples of a source that contain a monomial. Returns whether one was independent.
    bool add_multiples(std::size_t s, Sketch monomial, std::size_t target) {
        const Sketch excess = monomial + sources_[s].sketch_of_bound - sources_[target].sketch_of_bound;
        const std::size_t rank = negligible_.rank();
        spend(1 + size_of(s) / 8);
        for (const Sketch& term : sources_[s].terms) {
            if (!(excess - term).may_be_nonnegative()) continue;
            const Multiple multiple{s, monomial - term};
            if ((s > 0 && multiple.monomial.degree_of_denominator() > largest_denominator) ||
                !tried_.insert(hash_combine(multiple.monomial.hash, s)) || !is_negligible(multiple, target))
                continue;
            add_columns(multiple);
            if (write_row(multiple) && negligible_.add(row_)) multiples_.push_back(multiple);
        }
        return negligible_.rank() > rank;
    }

    // The monomials of the target are the first columns, so the others are eliminated before them.
    void fill_matrix(std::size_t target) {
        columns_.clear();
        tried_.clear();
        monomials_.clear();
        multiples_.clear();
        negligible_.reset(0);
        add_columns({target});
        for (std::size_t k = 0; k < std::min(monomials_.size(), size_of(target) + further_monomials); ++k) {
            if (add_multiples(0, monomials_[k], target)) continue;
            for (std::size_t s = 1; s < sources_.size() && !tried_.is_full(); ++s) {
                if (serves(s, target)) add_multiples(s, monomials_[k], target);
            }
        }
    }

    // A multiple that equals the target up to a constant and negligible ones, and adds fewer than `terms` to
    // the state. The remainder of the target is in row_.
    std::optional<Multiple> equivalent_multiple(std::size_t target, std::size_t terms) {
        with_target_ = negligible_;
        with_target_.add(row_);
        std::optional<Multiple> best;
        for (std::size_t s = 0; s < sources_.size(); ++s) {
            const std::size_t price = s == 0 || sources_[s].atom != State::none ? 0 : size_of(s);
            if (s == target || !serves(s, target) || price >= terms) continue;
            spend(monomials_.size());
            for (const Sketch& monomial : monomials_) {
                const Multiple multiple{s, monomial - sources_[s].terms[0]};
                const auto lies_in = [&](WordEchelon& span) {
                    return write_row(multiple) && span.spans(row_);
                };
                if (!lies_in(with_target_) || lies_in(negligible_)) continue;
                best = multiple;
                terms = price;
                break;
            }
        }
        return best;
    }

    // The elimination once more, with a column for each multiple that records its factor. Whatever the
    // factors are, the result may stand for the target.
    std::optional<LaurentPolynomial> exact_remainder(std::size_t target,
                                                     const std::optional<Multiple>& other) {
        const auto tags = static_cast<std::uint32_t>(multiples_.size() + 1);
        negligible_.reset(tags);
        for (std::uint32_t tag = 1; tag < tags; ++tag) {
            write_row(multiples_[tag - 1], tags);
            row_.push_back({tag, 1});
            negligible_.add(row_);
        }
        if (other && write_row(*other, tags)) negligible_.add(row_);
        write_row({target}, tags);
        row_.push_back({0, 1});
        negligible_.reduce(row_);
        LaurentPolynomial result = polynomial(target);
        for (const auto [tag, value] : row_) {
            if (tag == 0 || tag >= tags) continue;
            const std::optional<Rational> factor = WordEchelon::fraction(value, row_.back().value);
            if (!factor) return std::nullopt;
            const auto& [source, monomial] = multiples_[tag - 1];
            result += polynomial(source).times_term(sketcher_.monomial_of(monomial), *factor);
        }
        return result;
    }

    std::optional<LaurentPolynomial> simpler_than(std::size_t target) {
        fill_matrix(target);
        if (multiples_.empty() || !write_row({target})) return std::nullopt;
        negligible_.reduce(row_);
        const std::size_t terms = row_.size();
        const bool is_shorter = terms < size_of(target);
        // An atom gains even from a condition of its own length, which then becomes an inequality.
        const std::size_t bonus = !is_shorter && sources_[target].atom != State::none ? 1 : 0;
        const auto other = terms > 1 ? equivalent_multiple(target, terms + bonus) : std::nullopt;
        if (!other && !is_shorter) return std::nullopt;
        auto result = exact_remainder(target, other);
        return result && result->size() == (other ? size_of(other->source) : terms) ? result : std::nullopt;
    }

    State& state_;
    PolynomialCache& cache_;
    Sketcher sketcher_;
    std::vector<KnownBound> sources_;   // 1, the conditions, the atoms, and the products
    std::vector<std::size_t> targets_;  // the longest first

    // The matrix of one target.
    KeyNumbering columns_;
    KeyNumbering tried_;
    std::vector<Sketch> monomials_;    // by column
    std::vector<Multiple> multiples_;  // by row
    WordEchelon negligible_;
    WordEchelon with_target_;
    WordEchelon::Row row_;
};

}  // namespace

bool shorten_by_syzygies(State& state, PolynomialCache& cache) {
    return state.topological && !state.field && state.kernels.empty() &&
           state.variable_count() <= Sketch::most_variables && SyzygySearch(state, cache).run();
}

}  // namespace topzeta::engine
