// Rational half-open cones (sections 3.1 and 8.4), held in both descriptions at once.
//
// The paper replaces a half-open cone by a polyhedral model. Here the closure is kept as lines and extreme
// rays, updated by one step of the double description method for each new constraint, and a strict
// constraint marks the face on which it vanishes as removed.
#pragma once

#include <cstdint>
#include <optional>

#include "polyhedra/bits.hpp"
#include "polyhedra/ray_matrix.hpp"

namespace topzeta::engine {

// form >= 0, or form > 0 if strict.
struct Inequality {
    LinearForm form;
    bool strict = false;

    Inequality opposite() const { return {-form, !strict}; }
    friend bool operator==(const Inequality&, const Inequality&) = default;
};

class SparseForm;

class HalfOpenCone {
public:
    explicit HalfOpenCone(std::size_t ambient_dimension = 0);  // the whole space
    static HalfOpenCone orthant(std::size_t ambient_dimension);

    std::size_t ambient_dimension() const { return rays_.columns(); }
    bool is_empty() const { return empty_; }

    // Forms may be shorter than the ambient dimension. An empty cone stays empty.
    void add_inequality(FormView form, bool strict = false) {
        cut(form, strict ? Relation::positive : Relation::nonnegative);
    }
    void add(const Inequality& inequality) { add_inequality(inequality.form, inequality.strict); }
    void add_equation(FormView form) { cut(form, Relation::zero); }
    void intersect(const HalfOpenCone& other);

    // Adds them in an order that keeps the rays few, until there are more than so many. Returns the rest.
    std::vector<Inequality> add_while_small(std::vector<Inequality> inequalities, std::size_t most_rays);

    // The part on which all the forms are positive, unless it is empty. If every inequality of the cone is
    // strict, this is several times faster than adding them one by one.
    std::optional<HalfOpenCone> where_positive(std::span<const FormView> forms) const;

    // Replaces the cone by its product with a line, and returns the new coordinate.
    std::size_t append_coordinate();

    // Intersects with {coordinate = value}, and drops the coordinate: the others move up.
    void substitute(std::size_t coordinate, FormView value);

    // Whether the coordinate occurs only in lower bounds, with coefficient 1.
    bool is_bounded_only_below(std::size_t coordinate) const;

    // Projects along a coordinate that is_bounded_only_below(), which drops those bounds.
    void remove_coordinate(std::size_t coordinate);

    // The rest is for a cone that is not empty.

    std::size_t dimension() const { return ambient_dimension() - equations_.rows(); }
    bool is_nonnegative(FormView form) const;  // on the cone: membership in its dual
    bool is_positive(FormView form) const;     // everywhere on the half-open cone
    bool is_zero(FormView form) const;
    bool implies(FormView form, bool strict) const {
        return strict ? is_positive(form) : is_nonnegative(form);
    }
    bool contains(FormView point) const;
    bool lies_in(const HalfOpenCone& other) const;  // which is not empty either, and in the same space
    LinearForm interior_point() const;              // a lattice point in the relative interior
    HalfOpenCone closure() const;

    // The closure is the span of lines() plus the cone on rays(), which are primitive and extreme.
    const RayMatrix& rays() const { return rays_; }
    const Matrix<Integer>& lines() const { return lines_; }

    // Independent equations of the span; one inequality for each facet of the closure; and one strict
    // inequality for each removed face that lies in no larger removed face.
    const Matrix<Integer>& equations() const { return equations_; }
    const Matrix<Integer>& inequalities() const { return inequalities_; }
    bool is_strict(std::size_t inequality) const { return bits::test(strict_, inequality); }
    const Matrix<std::uint64_t>& incidence() const { return tight_; }
    bool is_tight(std::size_t inequality, std::size_t ray) const {
        return (tight_(ray, inequality / 64) >> (inequality % 64) & 1U) != 0;
    }

    // Removes the faces on which the inequalities with `which(form)` vanish.
    template <class Predicate>
    void make_strict(Predicate&& which) {
        bool changed = false;
        for (std::size_t i = 0; i < inequalities_.rows(); ++i) {
            if (is_strict(i) || !which(inequalities_.row(i))) continue;
            bits::insert(strict_, i);
            changed = true;
        }
        if (changed) drop_redundant();
    }

private:
    enum class Relation { nonnegative, positive, zero };
    struct Sides;
    class OpenCuts;

    void cut(FormView form, Relation relation);
    bool cut_line(const SparseForm& form, Relation relation);
    void cut_across(FormView form, Relation relation, const Sides& sides);
    void restrict_to_face(FormView form, const Sides& sides);
    std::size_t append_inequality(FormView form, bool strict);
    void record_equation(FormView form);
    void drop_redundant();
    void drop_redundant(bits::Set keep, bits::View suspects);
    void keep_inequalities(bits::View keep);
    void remove_rays(std::span<const std::uint32_t> ascending);
    void erase_column(std::size_t coordinate);
    bits::Set all_inequalities() const;
    bool is_removed(bits::View face) const;

    RayMatrix rays_;
    Matrix<Integer> lines_;
    Matrix<Integer> equations_;
    Matrix<Integer> inequalities_;
    Matrix<std::uint64_t> tight_;  // a row of bits for each ray: the inequalities that vanish on it
    bits::Set strict_;             // as wide as such a row
    bool empty_ = false;
};

// One constraint an entry, as "x + y > 2*z".
std::vector<std::string> describe(const HalfOpenCone& cone, std::span<const std::string> names = {});

}  // namespace topzeta::engine
