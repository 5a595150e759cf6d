// One step of the double description method (Motzkin, Raiffa, Thompson and Thrall 1953): cutting a cone by a
// half-space or a hyperplane. The new rays lie on the edges that cross the hyperplane. Edges and redundant
// inequalities are both read off the incidences, without linear algebra.
#include "base/control.hpp"
#include "polyhedra/half_open_cone.hpp"
#include "polyhedra/incidence.hpp"
#include "polyhedra/sparse_form.hpp"

namespace topzeta::engine {
namespace {

// Below this a cut costs little more than choosing it.
constexpr std::size_t rays_for_choice_of_cut = 100;
constexpr std::size_t sampled_rays = 32;

LinearForm negative_of(FormView form) { return -LinearForm(form.begin(), form.end()); }

RayList merged(const RayList& a, const RayList& b) {
    RayList both;
    both.resize_for_overwrite(a.size() + b.size());
    std::ranges::merge(a, b, both.begin());
    return both;
}

}  // namespace

// The values of a form on the rays, and the rays by their signs.
struct HalfOpenCone::Sides {
    [[gnu::flatten]] Sides(const SparseForm& form, const HalfOpenCone& cone) : values(cone.rays_.rows()) {
        for (RayList* list : {&positive, &zero, &negative}) list->resize_for_overwrite(values.size());
        std::size_t above = 0;
        std::size_t below = 0;
        form.all_of_values(cone.rays_, [&, out = values.data()](std::size_t r, Integer value) {
            positive[above] = negative[below] = zero[r - above - below] = static_cast<std::uint32_t>(r);
            above += value > 0 ? 1 : 0;
            below += value < 0 ? 1 : 0;
            std::construct_at(out + r, std::move(value));  // over a zero
            return true;
        });
        positive.resize_for_overwrite(above);
        negative.resize_for_overwrite(below);
        zero.resize_for_overwrite(values.size() - above - below);
    }

    SmallVector<Integer, 256> values;
    RayList positive;
    RayList zero;
    RayList negative;
};

void HalfOpenCone::cut(FormView form, Relation relation) {
    ensure(form.size() <= ambient_dimension(), "a form has too many coordinates");
    if (empty_) return;
    const SparseForm sparse(form);
    if (cut_line(sparse, relation)) return;
    spend(20 + rays_.rows());
    const Sides sides(sparse, *this);
    if (sides.positive.empty()) {
        empty_ = relation == Relation::positive;
        if (!empty_ && !sides.negative.empty()) restrict_to_face(form, sides);
    } else if (sides.negative.empty() && relation == Relation::zero) {
        restrict_to_face(negative_of(form), sides);
    } else if (!sides.negative.empty() ||
               (relation == Relation::positive && !is_removed(intersection_of_rows(tight_, sides.zero)))) {
        cut_across(form, relation, sides);
    }
}

// The deepest cut goes first, as far as a sample of the rays shows it. Many others then cut nothing off.
std::vector<Inequality> HalfOpenCone::add_while_small(std::vector<Inequality> inequalities,
                                                      std::size_t most_rays) {
    std::erase_if(inequalities, [&](const Inequality& a) {
        return !empty_ && cut_line(SparseForm(a.form), a.strict ? Relation::positive : Relation::nonnegative);
    });
    const auto rays_left_by = [&](const Inequality& a) {
        spend(sampled_rays / 2);
        const SparseForm form(a.form);
        std::size_t count = 0;
        for (std::size_t k = 0; k < sampled_rays; ++k)
            count += form(rays_, k * rays_.rows() / sampled_rays) > 0 ? 1 : 0;
        return count;
    };
    for (auto next = inequalities.begin(); next != inequalities.end() && !empty_; ++next) {
        if (rays_.rows() >= rays_for_choice_of_cut && next + 1 != inequalities.end()) {
            std::pair deepest{SIZE_MAX, next};
            for (auto other = next; other != inequalities.end(); ++other)
                deepest = std::min(deepest, {rays_left_by(*other), other});
            std::iter_swap(next, deepest.second);
        }
        if (rays_.rows() > most_rays && !is_nonnegative(next->form)) return {next, inequalities.end()};
        add(*next);
    }
    return {};
}

// If the form is not zero on some line, all else slides along that line into the hyperplane, and half of the
// line becomes a ray.
bool HalfOpenCone::cut_line(const SparseForm& form, Relation relation) {
    std::size_t pivot = lines_.rows();
    Integer height;
    for (std::size_t l = 0; l < lines_.rows(); ++l) {
        const Integer candidate = form(lines_.row(l));
        if (candidate.is_zero() || (!height.is_zero() && abs(candidate) >= abs(height))) continue;
        pivot = l;
        height = candidate;
    }
    if (height.is_zero()) return false;

    LinearForm direction;
    add_multiple(direction, height.sign(), lines_.row(pivot));
    height = abs(height);
    lines_.swap_rows(pivot, lines_.rows() - 1);
    lines_.resize_rows(lines_.rows() - 1);
    spend(20 + lines_.entries().size() / 8 + rays_.rows());
    for (std::size_t l = 0; l < lines_.rows(); ++l) {
        const Integer offset = form(lines_.row(l));
        if (!offset.is_zero()) combine(lines_.row(l), height, lines_.row(l), -offset, direction);
    }
    const std::size_t ray = rays_.rows();
    rays_.resize_rows(ray + 1);
    rays_.set_row(ray, direction);
    for (std::size_t r = 0; r < ray; ++r) {
        const Integer offset = form(rays_, r);
        if (!offset.is_zero()) rays_.combine(r, height, r, -offset, ray);
    }
    if (relation == Relation::zero) {
        rays_.resize_rows(ray);
        record_equation(negative_of(form.dense()));
        return true;
    }
    const std::size_t index = append_inequality(form.dense(), relation == Relation::positive);
    tight_.resize_rows(ray + 1);
    for (std::size_t r = 0; r < ray; ++r) bits::insert(tight_.row(r), index);
    for (std::size_t i = 0; i < index; ++i) bits::insert(tight_.row(ray), i);
    return true;
}

// For a form with a positive ray. A face that meets the open half-space keeps its dimension, and so its
// inequality stays irredundant. Any other face ends up in the hyperplane, where it matters only if it is
// removed and the hyperplane is not. For an equation, the faces that cross the hyperplane are the safe ones.
void HalfOpenCone::cut_across(FormView form, Relation relation, const Sides& sides) {
    const EdgeList edges = edges_between(tight_, inequalities_.rows(), dimension() - lines_.rows(),
                                         sides.positive, sides.negative);
    const bool is_equation = relation == Relation::zero;
    const std::size_t index = is_equation ? 0 : append_inequality(form, relation == Relation::positive);
    spend(40 + rays_.rows() / 2);
    bits::Set safe = union_of_rows(tight_, sides.positive);
    if (!is_equation) bits::insert(safe, index);
    bits::Set keep = safe;
    if (is_equation) bits::intersect(safe, union_of_rows(tight_, sides.negative));
    bits::Set suspects = safe;
    for (std::size_t w = 0; w < keep.size(); ++w) {
        if (relation != Relation::positive) keep[w] |= strict_[w];
        suspects[w] = keep[w] & ~safe[w];
    }

    std::size_t r = rays_.rows();
    rays_.resize_rows(r + edges.size());
    tight_.resize_rows(rays_.rows());
    spend(edges.size() * (2 + ambient_dimension() / (rays_.is_narrow() ? 16 : 2)));
    for (const auto [a, b] : edges) {
        rays_.combine(r, abs(sides.values[b]), a, abs(sides.values[a]), b);
        for (std::size_t w = 0; w < tight_.columns(); ++w) tight_(r, w) = tight_(a, w) & tight_(b, w);
        if (!is_equation) bits::insert(tight_.row(r), index);
        ++r;
    }
    if (is_equation) {
        remove_rays(merged(sides.positive, sides.negative));
        record_equation(negative_of(form));
    } else {
        for (const std::uint32_t on_it : sides.zero) bits::insert(tight_.row(on_it), index);
        remove_rays(sides.negative);
    }
    drop_redundant(std::move(keep), suspects);
}

// For a form that has one sign on the cone.
void HalfOpenCone::restrict_to_face(FormView form, const Sides& sides) {
    empty_ = is_removed(intersection_of_rows(tight_, sides.zero));
    if (empty_) return;
    remove_rays(sides.positive.empty() ? sides.negative : sides.positive);
    record_equation(form);
    drop_redundant();
}

std::size_t HalfOpenCone::append_inequality(FormView form, bool strict) {
    const std::size_t index = inequalities_.rows();
    inequalities_.resize_rows(index + 1);
    std::ranges::copy(form, inequalities_.row(index).begin());
    make_primitive(inequalities_.row(index));
    if (bits::words_for(index + 1) > tight_.columns()) {
        tight_.append_zero_column();
        strict_.push_back(0);
    }
    if (strict) bits::insert(strict_, index);
    return index;
}

// The order of the rays is free, so the gaps are filled from the end.
void HalfOpenCone::remove_rays(std::span<const std::uint32_t> ascending) {
    std::size_t end = rays_.rows();
    for (std::size_t k = ascending.size(); k-- > 0;) {
        rays_.copy_row(ascending[k], --end);
        tight_.swap_rows(ascending[k], end);
    }
    rays_.resize_rows(end);
    tight_.resize_rows(end);
}

bits::Set HalfOpenCone::all_inequalities() const {
    bits::Set all(tight_.columns());
    for (std::size_t i = 0; i < inequalities_.rows(); ++i) bits::insert(all, i);
    return all;
}

void HalfOpenCone::keep_inequalities(bits::View keep) {
    const std::size_t count = inequalities_.rows();
    if (bits::count(keep) == count) return;
    for (std::size_t i = count; i-- > 0;) {
        if (bits::test(keep, i)) continue;
        inequalities_.erase_row(i);
        bits::close_gap(strict_, strict_.size(), i);
        bits::close_gap(tight_.entries(), tight_.columns(), i);
    }
    while (tight_.columns() > std::max<std::size_t>(1, bits::words_for(inequalities_.rows()))) {
        tight_.erase_column(tight_.columns() - 1);
        strict_.pop_back();
    }
}

// The equations are in echelon form: each vanishes at the first nonzero coordinate of those before it.
void HalfOpenCone::record_equation(FormView form) {
    LinearForm rest(form.begin(), form.end());
    rest.resize(ambient_dimension());
    for (std::size_t i = 0; i < equations_.rows(); ++i) {
        const FormView equation = equations_.row(i);
        const auto pivot = static_cast<std::size_t>(std::ranges::find_if_not(equation, &Integer::is_zero) -
                                                    equation.begin());
        if (!rest[pivot].is_zero()) combine(rest, equation[pivot], rest, -rest[pivot], equation);
    }
    make_primitive(rest);
    if (!engine::is_zero(rest)) equations_.append_row(rest);
}

// Inequalities that vanish on the whole cone become equations, and all the others are suspects.
void HalfOpenCone::drop_redundant() {
    bits::Set everywhere = all_inequalities();
    bits::Set keep = everywhere;
    for (std::size_t r = 0; r < rays_.rows(); ++r) bits::intersect(everywhere, tight_.row(r));
    empty_ = is_removed(everywhere);
    if (empty_) return;
    for (std::size_t i = inequalities_.rows(); i-- > 0;) {
        if (!bits::test(everywhere, i)) continue;
        record_equation(inequalities_.row(i));
        bits::erase(keep, i);
    }
    drop_redundant(keep, keep);
}

// Keeps at most `keep`. Its members that are no suspects must be irredundant, and share no face with another.
void HalfOpenCone::drop_redundant(bits::Set keep, bits::View suspects) {
    const std::size_t words = tight_.columns();
    const bits::View sets = tight_.entries();
    // Row i: the inequalities that vanish on the face of suspect i.
    SmallVector<bits::Word, 64> above(inequalities_.rows() * words);
    const auto above_row = [&](std::size_t i) { return bits::View(above.data() + i * words, words); };
    bits::for_each(suspects, [&](std::size_t i) {
        spend(1 + sets.size() / 8);
        for (std::size_t w = 0; w < words; ++w) {
            bits::Word common = keep[w];
            for (std::size_t row = 0; row < sets.size(); row += words)
                common &= sets[row + w] | ((sets[row + i / 64] >> (i % 64) & 1U) - 1);
            above[i * words + w] = common;
        }
    });
    const auto supersedes = [&](std::size_t j, std::size_t i) {
        if (!bits::test(above_row(j), i)) return is_strict(j) || !is_strict(i);  // a larger face
        return is_strict(i) == is_strict(j) ? j < i : is_strict(j);
    };
    bits::for_each(suspects, [&](std::size_t i) {
        bits::for_each(above_row(i), [&](std::size_t j) {
            if (supersedes(j, i)) bits::erase(keep, i);
        });
    });
    keep_inequalities(keep);
}

}  // namespace topzeta::engine
