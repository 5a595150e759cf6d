// The Lie algebra of a polycyclic presentation, built from the bottom of its series upwards.
//
// Let N be the group so far, and exp(M) its rational hull. The next generator g acts on N, hence on M by a
// linear map A that the logarithms of its relations determine. The extension is consistent if and only if A
// is an automorphism, and then nilpotent if and only if A is unipotent. With x = log g it has [y,x] = y log
// A. So no words are collected, and the series need not be central.
#include "algebra/group/malcev.hpp"

#include "algebra/group/campbell_hausdorff.hpp"
#include "algebra/structure.hpp"
#include "arith/linear_algebra.hpp"

namespace topzeta::engine {
namespace {

class MalcevHull {
public:
    MalcevHull(const std::vector<std::string>& names, std::size_t hirsch_length)
        : names_(names),
          lie_(hirsch_length),
          top_(hirsch_length),
          logarithms_(names.size()),
          group_basis_(hirsch_length) {}

    Algebra lie_algebra() && { return std::move(lie_); }

    void extend(const CyclicExtension& step) {
        const Matrix<Number> action = action_of(step);
        require_homomorphism(step, action);
        const auto derivation = unipotent_logarithm(action);
        if (!derivation && rank(action) < action.rows()) {
            fail(step, "the presentation is inconsistent: conjugation by % is not injective");
        }
        if (!derivation)
            fail(step, "the group is not nilpotent: repeated commutators with % never become trivial");
        if (step.order.is_zero()) {
            adjoin_derivation(step.generator, *derivation);
        } else {
            adjoin_root(step, *derivation);
        }
    }

private:
    [[noreturn]] void fail(const CyclicExtension& step, std::string cause) const {
        throw InputError(cause.replace(cause.find('%'), 1, names_[step.generator]), step.line, step.column);
    }

    LieElement unit(std::size_t k) const {
        LieElement x(lie_.rank());
        x[k] = 1;
        return x;
    }

    LieElement logarithm(const GroupWord& word) const {
        LieElement x(lie_.rank());
        for (const auto& [generator, exponent] : word)
            x = group_product(lie_, x, group_power(logarithms_[generator], exponent));
        return x;
    }

    // Extended by the identity on the coordinates that are not yet in use.
    Matrix<Number> action_of(const CyclicExtension& step) const {
        Matrix<Number> elements = Matrix<Number>::identity(lie_.rank());
        elements.resize_rows(top_);
        Matrix<Number> images = elements;
        for (const auto& [element, image] : step.conjugations) {
            elements.append_row(logarithm(element));
            images.append_row(logarithm(image));
        }
        const auto transposed = solve(transpose(elements), transpose(images));
        if (!transposed)
            fail(
                step,
                "the presentation is inconsistent: the relations for conjugation by % contradict each other");
        return transpose(*transposed);
    }

    void require_homomorphism(const CyclicExtension& step, const Matrix<Number>& action) const {
        if (action == Matrix<Number>::identity(lie_.rank())) return;
        for (std::size_t i = top_; i < lie_.rank(); ++i) {
            for (std::size_t j = i + 1; j < lie_.rank(); ++j) {
                if (lie_bracket(lie_, action.row(i), action.row(j)) ==
                    row_times<Number>(lie_.product(i, j), action))
                    continue;
                fail(step,
                     "the presentation is inconsistent: conjugation by % does not preserve the relation "
                     "between " +
                         lie_.names[i] + " and " + lie_.names[j] + "; check the relations among these three");
            }
        }
    }

    void adjoin_derivation(std::size_t generator, const Matrix<Number>& derivation) {
        --top_;
        lie_.names[top_] = names_[generator];
        logarithms_[generator] = group_basis_[top_] = unit(top_);
        for (std::size_t j = top_ + 1; j < lie_.rank(); ++j) {
            for (std::size_t k = top_ + 1; k < lie_.rank(); ++k) {
                lie_.product(j, top_)[k] = derivation(j, k);
                lie_.product(top_, j)[k] = -derivation(j, k);
            }
        }
    }

    // If g^r lies in N, then g maps to the r-th root of that in exp(M). The kernel of this map is the
    // torsion.
    void adjoin_root(const CyclicExtension& step, const Matrix<Number>& derivation) {
        const LieElement root = group_power(logarithm(step.power), Rational(1, step.order));
        for (std::size_t j = top_; j < lie_.rank(); ++j) {
            if (std::ranges::equal(lie_bracket(lie_, unit(j), root), derivation.row(j))) continue;
            fail(step,
                 "the presentation is inconsistent: the power of % and its conjugations act differently on " +
                     lie_.names[j]);
        }
        if (enlarge_group(root) != step.order) {
            fail(step,
                 "the group has torsion, by the power relation of %; pass to the quotient by the torsion "
                 "subgroup");
        }
        logarithms_[step.generator] = root;
    }

    // Adds an element that normalises the group, and returns the index of the old group in the new. On the
    // elements that vanish before it, coordinate k is a homomorphism to Q, so Euclid's algorithm applies.
    Integer enlarge_group(LieElement x) {
        const auto combination = [&](const LieElement& a, const Integer& m, const LieElement& b,
                                     const Integer& n) {
            return group_product(lie_, group_power(a, m), group_power(b, n));
        };
        Integer index = 1;
        for (std::size_t k = top_; k < lie_.rank(); ++k) {
            const LieElement old = group_basis_[k];
            const Rational ratio = (x[k] / old[k]).rational();
            const Bezout bezout = extended_gcd(ratio.numerator(), ratio.denominator());
            group_basis_[k] = combination(x, bezout.x, old, bezout.y);
            x = combination(x, ratio.denominator(), old, -ratio.numerator());
            index *= ratio.denominator();
        }
        return index;
    }

    const std::vector<std::string>& names_;
    Algebra lie_;
    std::size_t top_;                     // M has the coordinates from here on
    std::vector<LieElement> logarithms_;  // of the generators so far
    std::vector<LieElement>
        group_basis_;  // [k] vanishes before coordinate k, and there generates the values of N
};

}  // namespace

GroupLieRing lie_ring_of(const Presentation& presentation) {
    const std::vector<CyclicExtension> series = subnormal_series(presentation);
    const auto is_infinite = [](const CyclicExtension& step) { return step.order.is_zero(); };
    MalcevHull hull(presentation.names, static_cast<std::size_t>(std::ranges::count_if(series, is_infinite)));
    for (auto step = series.rbegin(); step != series.rend(); ++step) hull.extend(*step);
    GroupLieRing result{std::move(hull).lie_algebra(), {}};
    result.bad_primes = lazard_exceptions(result.ring);
    if (result.ring.rank() == 0) throw InputError("the group is trivial");
    // Away from their relative orders, the other generators add nothing.
    for (const CyclicExtension& step : series) {
        if (!is_infinite(step)) result.bad_primes.require_unit(step.order);
    }
    return result;
}

BadPrimes lazard_exceptions(const Algebra& ring) {
    BadPrimes primes;
    const std::size_t terms = lower_central_series(ring).size();  // one more than the class
    for (std::size_t n = 2; n < terms; ++n) primes.require_unit(n);
    for (const Number& constant : ring.products.entries()) primes.require_integral(constant);
    return primes;
}

}  // namespace topzeta::engine
