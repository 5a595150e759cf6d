// Many steps of the double description method at once, for a cone that is open in its span and stays so.
//
// Each generator carries its values on all the forms. So a form without a positive ray shows at once that
// nothing is left, and the next cut can be the one that leaves the fewest rays, after which many others cut
// nothing off.
#include <numeric>

#include "base/control.hpp"
#include "polyhedra/half_open_cone.hpp"
#include "polyhedra/incidence.hpp"
#include "polyhedra/slack_table.hpp"

namespace topzeta::engine {

// The table holds the lines, and then the rays. Each facet has a bit of one word, which is free again once
// the facet is cut off.
class HalfOpenCone::OpenCuts {
public:
    enum class Outcome { cone, empty, too_large };

    OpenCuts(const HalfOpenCone& cone, std::span<const FormView> forms)
        : cone_(cone),
          forms_(forms),
          table_(cone.lines_, cone.rays_, forms),
          rows_(table_.rows()),
          lines_(cone.lines_.rows()),
          tight_(cone.tight_),
          facets_(cone.all_inequalities()[0]) {
        spend(30 + (cone.ambient_dimension() + cone.rays_.rows()) * (4 + forms.size() / 8));
        for (std::size_t i = 0; i < cone.inequalities_.rows(); ++i)
            form_of_facet_[i] = cone.inequalities_.row(i);
    }

    Outcome run() {
        SmallVector<std::uint32_t, 64> pending;
        for (std::uint32_t i = 0; i < forms_.size(); ++i) {
            if (is_too_large()) return Outcome::too_large;
            if (!cut_line(i)) pending.push_back(i);
        }
        while (!is_too_large()) {
            std::size_t kept = 0;
            std::size_t best = 0;
            int fewest = INT16_MAX + 1;
            SmallVector<SlackTable::Signs, 16> signs;
            for (std::size_t first = 0; !pending.empty() && first <= pending.back(); first += 8)
                signs.push_back(table_.count_signs(first, lines_));
            spend(5 + pending.size() / 4 + signs.size() * tight_.rows() / 12);
            for (const std::uint32_t i : pending) {
                const int positive = signs[i / 8].positive[i % 8];
                if (positive == 0) return Outcome::empty;
                const bool cuts = signs[i / 8].negative[i % 8] != 0;
                const int left = cuts ? positive : INT16_MAX + 1;
                best = left < fewest ? i : best;
                fewest = std::min(fewest, left);
                pending[kept] = i;
                kept += cuts ? 1 : 0;
            }
            if (kept == 0) return Outcome::cone;
            pending.resize(kept);
            cut_across(best);
        }
        return Outcome::too_large;
    }

    HalfOpenCone result() && {
        const std::size_t n = cone_.ambient_dimension();
        spend(30 + rows_.rows());
        HalfOpenCone cone;
        cone.lines_ = table_.vectors(0, lines_).matrix();
        cone.rays_ = table_.vectors(lines_, tight_.rows());
        cone.equations_ = cone_.equations_;
        cone.inequalities_ = Matrix<Integer>(0, n);
        cone.inequalities_.reserve_rows(static_cast<std::size_t>(std::popcount(facets_)));
        cone.tight_ = std::move(tight_);
        for (std::size_t bit = 0; bit < 64 && facets_ >> bit != 0; ++bit) {
            if ((facets_ >> bit & 1U) != 0) {
                cone.append_inequality(form_of_facet_[bit], true);
            } else {
                bits::close_gap(cone.tight_.entries(), 1, cone.inequalities_.rows());
            }
        }
        return cone;
    }

private:
    bool is_too_large() const { return table_.is_too_large() || facets_ == ~bits::Word{0}; }

    bits::Word add_facet(std::size_t form) {
        const auto bit = static_cast<std::size_t>(std::countr_one(facets_));
        form_of_facet_[bit] = forms_[form];
        facets_ |= bits::Word{1} << bit;
        return bits::Word{1} << bit;
    }

    // As HalfOpenCone::cut_line().
    bool cut_line(std::size_t form) {
        std::size_t pivot = 0;
        int height = 0;
        for (std::size_t l = 0; l < lines_; ++l) {
            const int candidate = std::abs(table_.value(l, form));
            if (candidate == 0 || (height != 0 && candidate >= height)) continue;
            pivot = l;
            height = candidate;
        }
        if (height == 0) return false;
        spend(5 + rows_.rows());
        const std::size_t last = rows_.rows();
        rows_.resize_rows(last + 1);
        rows_.copy_row(last, pivot);
        if (table_.value(last, form) < 0) rows_.negate_row(last);
        rows_.copy_row(pivot, --lines_);
        rows_.copy_row(lines_, last);
        rows_.resize_rows(last);
        for (std::size_t row = 0; row < last && !table_.is_too_large(); ++row) {
            const int offset = table_.value(row, form);
            if (offset != 0 && row != lines_) rows_.combine(row, height, row, -offset, lines_);
        }
        const bits::Word others = facets_;
        const bits::Word bit = add_facet(form);
        tight_.resize_rows(tight_.rows() + 1);
        const std::span<bits::Word> sets = tight_.entries();
        for (std::size_t r = sets.size() - 1; r > 0; --r) sets[r] = sets[r - 1] | bit;
        sets[0] = others;
        return true;
    }

    // As HalfOpenCone::cut_across(): a facet stays if it has a positive ray.
    void cut_across(std::size_t form) {
        const std::size_t count = tight_.rows();
        RayList positive;
        RayList negative;
        positive.resize_for_overwrite(count);
        negative.resize_for_overwrite(count);
        std::size_t above = 0;
        std::size_t below = 0;
        for (std::uint32_t r = 0; r < count; ++r) {
            const int value = table_.value(lines_ + r, form);
            positive[above] = negative[below] = r;
            above += value > 0 ? 1 : 0;
            below += value < 0 ? 1 : 0;
        }
        positive.resize_for_overwrite(above);
        negative.resize_for_overwrite(below);
        const EdgeList edges = edges_between(tight_, static_cast<std::size_t>(std::bit_width(facets_)),
                                             cone_.dimension() - lines_, positive, negative);
        spend(10 + count / 2 + 2 * edges.size());
        const bits::Word staying = facets_ = union_of_rows(tight_, positive)[0];
        const bits::Word bit = add_facet(form);

        std::size_t end = count;
        rows_.resize_rows(lines_ + count + edges.size());
        tight_.resize_rows(count + edges.size());
        bits::Word* const sets = tight_.entries().data();
        for (const auto [a, b] : edges) {
            rows_.combine(lines_ + end, std::abs(table_.value(lines_ + b, form)), lines_ + a,
                          std::abs(table_.value(lines_ + a, form)), lines_ + b);
            if (table_.is_too_large()) return;
            sets[end++] = (sets[a] & sets[b]) | bit;
        }

        for (std::size_t r = 0; r < count; ++r)
            sets[r] = (sets[r] & staying) | (table_.value(lines_ + r, form) == 0 ? bit : 0);
        for (std::size_t k = below; k-- > 0;) {
            rows_.copy_row(lines_ + negative[k], lines_ + --end);
            sets[negative[k]] = sets[end];
        }
        rows_.resize_rows(lines_ + end);
        tight_.resize_rows(end);
    }

    const HalfOpenCone& cone_;
    std::span<const FormView> forms_;
    SlackTable table_;
    RayMatrix& rows_;
    std::size_t lines_;
    Matrix<bits::Word> tight_;
    bits::Word facets_;
    std::array<FormView, 64> form_of_facet_;
};

std::optional<HalfOpenCone> HalfOpenCone::where_positive(std::span<const FormView> forms) const {
    if (empty_) return std::nullopt;
    if (tight_.columns() == 1 && bits::count(strict_) == inequalities_.rows()) {
        OpenCuts cuts(*this, forms);
        const OpenCuts::Outcome outcome = cuts.run();
        if (outcome == OpenCuts::Outcome::empty) return std::nullopt;
        if (outcome == OpenCuts::Outcome::cone) return std::move(cuts).result();
    }
    HalfOpenCone cone = *this;
    for (const FormView form : forms) cone.add_inequality(form, true);
    return cone.is_empty() ? std::nullopt : std::optional(std::move(cone));
}

}  // namespace topzeta::engine
