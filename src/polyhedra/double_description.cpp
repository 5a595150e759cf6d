// One step of the double description method (Motzkin, Raiffa, Thompson and Thrall 1953): cutting a cone by a
// half-space. The new rays lie on the edges that cross the hyperplane. Edges and redundant inequalities are
// both read off the incidences, without linear algebra.
#include "base/control.hpp"
#include "polyhedra/bits.hpp"
#include "polyhedra/half_open_cone.hpp"
#include "polyhedra/sparse_form.hpp"

namespace topzeta::engine {
namespace {

// target = the primitive vector along x * a + y * b. The target may be a.
void combine_rays(std::span<Integer> target, const Integer& x, FormView a, const Integer& y, FormView b) {
    if (x.is_one() && y.is_one()) {
        for (std::size_t k = 0; k < target.size(); ++k) target[k] = a[k] + b[k];
    } else {
        for (std::size_t k = 0; k < target.size(); ++k) target[k] = x * a[k] + y * b[k];
    }
    make_primitive(target);
}

// The edges between rays of opposite signs. Two rays span an edge if no third ray lies on all the
// inequalities that they share; in a pointed cone of dimension d they then share at least d - 2. That is also
// enough if one of them lies on only d - 1. `Words` is the width of the sets, or 0 if it is known only at run
// time.
template <std::size_t Words>
std::vector<std::pair<std::size_t, std::size_t>> crossing_edges(const Matrix<bits::Word>& tight,
                                                                const std::vector<Integer>& values,
                                                                std::size_t dimension) {
    const std::size_t words = Words == 0 ? tight.columns() : Words;
    const auto set_at = [&](const bits::Word* sets, std::size_t i) {
        return bits::View(sets + i * words, words);
    };
    const bits::Word* const all = tight.entries().data();
    std::vector<std::uint32_t> from;
    std::vector<std::uint32_t> to;
    for (std::uint32_t r = 0; r < values.size(); ++r) {
        if (!values[r].is_zero()) (values[r].sign() > 0 ? from : to).push_back(r);
    }
    if (from.size() > to.size()) std::swap(from, to);
    std::vector<std::pair<std::size_t, std::size_t>> edges;
    std::vector<std::uint32_t> partners(to.size());
    std::vector<bits::Word> near((values.size() + 1) * words);  // the sets of the rays near the one at hand
    std::vector<bits::Word> shared(words);
    for (const std::uint32_t a : from) {
        const bits::View of_a = set_at(all, a);
        const auto is_near = [&](std::size_t b) {
            return bits::count_common(of_a, set_at(all, b)) + 2 >= dimension;
        };
        std::size_t candidates = 0;
        for (const std::uint32_t b : to) {
            partners[candidates] = b;
            candidates += static_cast<std::size_t>(is_near(b));
        }
        spend(to.size() / 16 + 1);
        std::size_t count = 0;
        for (const std::uint32_t b : std::span(partners).first(candidates)) {
            if (bits::count(of_a) < dimension || bits::count(set_at(all, b)) < dimension) {
                edges.emplace_back(a, b);
                continue;
            }
            if (count == 0) {
                for (std::size_t r = 0; r < values.size(); ++r) {
                    std::ranges::copy(set_at(all, r), near.data() + count * words);
                    count += static_cast<std::size_t>(is_near(r));
                }
                spend(values.size() / 16 + count * candidates / 64);
            }
            for (std::size_t w = 0; w < words; ++w) shared[w] = of_a[w] & set_at(all, b)[w];
            std::size_t on_face = 0;  // the two rays themselves are among them
            for (std::size_t j = 0; j < count && on_face <= 2; ++j)
                on_face += static_cast<std::size_t>(
                    bits::is_subset(set_at(shared.data(), 0), set_at(near.data(), j)));
            if (on_face == 2) edges.emplace_back(a, b);
        }
    }
    return edges;
}

}  // namespace

void HalfOpenCone::add_inequality(FormView form, bool strict) {
    ensure(form.size() <= ambient_dimension(), "a form has too many coordinates");
    if (empty_ || cut_line(form, strict)) return;
    const SparseForm value(form);
    std::vector<Integer> values(rays_.rows());
    bool positive = false;
    bool negative = false;
    spend(10 + values.size() / 2);
    for (std::size_t r = 0; r < values.size(); ++r) {
        values[r] = value(rays_.row(r));
        positive = positive || values[r].sign() > 0;
        negative = negative || values[r].sign() < 0;
    }
    if (!negative && !strict) return;
    if (!positive && strict) {
        empty_ = true;
        return;
    }
    cut_rays(form, strict, values);
    drop_redundant();
}

void HalfOpenCone::add_equation(FormView form) {
    add_inequality(form);
    add_inequality(-LinearForm(form.begin(), form.end()));
}

void HalfOpenCone::append_inequality(FormView form, bool strict) {
    const std::size_t index = inequalities_.rows();
    inequalities_.resize_rows(index + 1);
    std::ranges::copy(form, inequalities_.row(index).begin());
    make_primitive(inequalities_.row(index));
    strict_.push_back(strict ? 1 : 0);
    if (bits::words_for(index + 1) > tight_.columns()) tight_.append_zero_column();
}

// If the form is not zero on some line, that line becomes a ray, and all else slides along it into the
// hyperplane.
bool HalfOpenCone::cut_line(FormView form, bool strict) {
    const SparseForm value(form);
    std::size_t pivot = lines_.rows();
    Integer height;
    for (std::size_t l = 0; l < lines_.rows(); ++l) {
        const Integer candidate = value(lines_.row(l));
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
    for (Matrix<Integer>* vectors : {&lines_, &rays_}) {
        spend(10 + vectors->entries().size() / 8);
        for (std::size_t i = 0; i < vectors->rows(); ++i) {
            const Integer offset = value(vectors->row(i));
            if (!offset.is_zero()) combine_rays(vectors->row(i), height, vectors->row(i), -offset, direction);
        }
    }
    const std::size_t index = inequalities_.rows();
    const std::size_t ray = rays_.rows();
    append_inequality(form, strict);
    rays_.append_row(direction);
    tight_.resize_rows(ray + 1);
    for (std::size_t r = 0; r < ray; ++r) bits::insert(tight_.row(r), index);
    for (std::size_t i = 0; i < index; ++i) bits::insert(tight_.row(ray), i);
    return true;
}

void HalfOpenCone::cut_rays(FormView form, bool strict, const std::vector<Integer>& values) {
    const auto find_edges = tight_.columns() == 1 ? crossing_edges<1> : crossing_edges<0>;
    const auto edges = find_edges(tight_, values, dimension() - lines_.rows());

    const std::size_t index = inequalities_.rows();
    append_inequality(form, strict);
    rays_.resize_rows(values.size() + edges.size());
    tight_.resize_rows(rays_.rows());
    std::vector<std::uint8_t> keep(rays_.rows(), 1);
    for (std::size_t e = 0; e < edges.size(); ++e) {
        spend(2 + ambient_dimension() / 4);
        const auto [a, b] = edges[e];
        const std::size_t r = values.size() + e;
        combine_rays(rays_.row(r), abs(values[b]), rays_.row(a), abs(values[a]), rays_.row(b));
        for (std::size_t w = 0; w < tight_.columns(); ++w) tight_(r, w) = tight_(a, w) & tight_(b, w);
        bits::insert(tight_.row(r), index);
    }
    for (std::size_t r = 0; r < values.size(); ++r) {
        if (values[r].is_zero()) bits::insert(tight_.row(r), index);
        if (values[r].sign() < 0) keep[r] = 0;
    }
    keep_rays(keep);
}

// The order of the rays is free, so the gaps are filled from the end.
void HalfOpenCone::keep_rays(const std::vector<std::uint8_t>& keep) {
    std::size_t end = keep.size();
    for (std::size_t r = 0; r < end; ++r) {
        if (keep[r] != 0) continue;
        while (--end > r && keep[end] == 0) {
        }
        rays_.swap_rows(r, end);
        tight_.swap_rows(r, end);
    }
    rays_.resize_rows(end);
    tight_.resize_rows(end);
}

void HalfOpenCone::keep_inequalities(const std::vector<std::uint8_t>& keep) {
    inequalities_.keep_rows(keep);
    for (std::size_t i = keep.size(); i-- > 0;) {
        if (keep[i] != 0) continue;
        strict_.erase(strict_.begin() + static_cast<std::ptrdiff_t>(i));
        const bits::Word below = (bits::Word{1} << (i % 64)) - 1;
        for (std::size_t r = 0; r < tight_.rows(); ++r) {
            const std::span<bits::Word> set = tight_.row(r);
            set[i / 64] = (set[i / 64] & below) | (set[i / 64] >> 1U & ~below);
            for (std::size_t w = i / 64 + 1; w < set.size(); ++w) {
                set[w - 1] |= set[w] << 63U;
                set[w] >>= 1U;
            }
        }
    }
    while (tight_.columns() > std::max<std::size_t>(1, bits::words_for(strict_.size()))) {
        tight_.erase_column(tight_.columns() - 1);
    }
}

// The equations are in echelon form: each vanishes at the first nonzero coordinate of those before it.
void HalfOpenCone::record_equation(FormView form) {
    LinearForm rest(form.begin(), form.end());
    for (std::size_t i = 0; i < equations_.rows(); ++i) {
        const FormView equation = equations_.row(i);
        const auto pivot = static_cast<std::size_t>(std::ranges::find_if_not(equation, &Integer::is_zero) -
                                                    equation.begin());
        if (!rest[pivot].is_zero()) combine_rays(rest, equation[pivot], rest, -rest[pivot], equation);
    }
    if (!engine::is_zero(rest)) equations_.append_row(rest);
}

void HalfOpenCone::drop_redundant() {
    const std::size_t count = inequalities_.rows();
    // Row i: the inequalities that vanish on the face of inequality i. The last row: on the whole cone.
    Matrix<bits::Word> above(count + 1, tight_.columns());
    std::ranges::fill(above.entries(), ~bits::Word{0});
    spend(10 + rays_.rows() * count / 16);
    for (std::size_t w = 0; w < tight_.columns(); ++w) {
        for (std::size_t r = 0; r < rays_.rows(); ++r) above(count, w) &= tight_(r, w);
        for (std::size_t i = 0; i < count; ++i) {
            bits::Word common = ~bits::Word{0};
            const bits::Word least = above(count, w) | (i / 64 == w ? bits::Word{1} << (i % 64) : 0);
            for (std::size_t r = 0; r < rays_.rows() && common != least; ++r)
                common &= tight_(r, w) | (bits::Word{is_tight(i, r)} - 1);
            above(i, w) = common;
        }
    }
    const bits::View everywhere = above.row(count);
    empty_ = is_removed(everywhere);
    if (empty_) return;

    const auto supersedes = [&](std::size_t j, std::size_t i) {
        if (j >= count || j == i || bits::test(everywhere, j)) return false;
        if (!bits::test(above.row(j), i)) return is_strict(j) || !is_strict(i);  // a larger face
        return is_strict(i) == is_strict(j) ? j < i : is_strict(j);
    };
    std::vector<std::uint8_t> keep(count, 1);
    for (std::size_t i = count; i-- > 0;) {
        if (bits::test(everywhere, i)) {
            record_equation(inequalities_.row(i));
            keep[i] = 0;
        } else {
            bits::for_each(above.row(i), [&](std::size_t j) {
                if (supersedes(j, i)) keep[i] = 0;
            });
        }
    }
    keep_inequalities(keep);
}

}  // namespace topzeta::engine
