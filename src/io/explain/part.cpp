#include "io/explain/part.hpp"

#include "io/explain/integral.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// A part and its whole in one space: that of the whole, followed by the coordinates that the part adds.
class PartAgainstWhole {
public:
    PartAgainstWhole(const IntegralView& whole, const IntegralView& part)
        : whole_(whole), part_(part), names_(whole.coordinates), known_(*whole.cone) {
        // Coordinates are dropped and appended but never reordered, so equal meanings match in order.
        for (const std::string& meaning : part.meanings) {
            std::size_t place = 0;
            while (place < whole.meanings.size() &&
                   (whole.meanings[place] != meaning || std::ranges::count(places_, place) > 0))
                ++place;
            if (place == whole.meanings.size()) {
                place = known_.append_coordinate();
                names_.push_back(meaning);
            }
            places_.push_back(place);
        }
    }

    std::vector<std::string> gains() && {
        HalfOpenCone cone = *part_.cone;
        std::vector<std::string> conditions;
        for (const auto& [polynomial, bound, strict] : part_.conditions) {
            const LaurentPolynomial one = LaurentPolynomial::constant(polynomial->variables(), 1);
            if (*polynomial == one || *polynomial == -one) {
                cone.add_inequality(-bound, strict);
            } else if (polynomial->size() > 0) {
                conditions.push_back(
                    requirement_text({polynomial, placed(bound), strict}, part_.variables, names_));
            }
        }
        add_gains_of(cone);
        std::vector<std::string> seen;
        seen.reserve(whole_.conditions.size());
        for (const IntegralView::Requirement& condition : whole_.conditions)
            seen.push_back(requirement_text(condition, whole_.variables, names_));
        for (const std::string& condition : conditions) {
            if (std::ranges::count(seen, condition) == 0) gains_.push_back(seen.emplace_back(condition));
        }
        return std::move(gains_);
    }

private:
    LinearForm placed(FormView form) const {
        LinearForm result(names_.size());
        for (std::size_t k = 0; k < form.size(); ++k) result[places_[k]] = form[k];
        return result;
    }

    void add_gain(FormView form, const char* relation) {
        LinearForm left(form.size());
        LinearForm right(form.size());
        for (std::size_t k = 0; k < form.size(); ++k) (form[k].sign() > 0 ? left : right)[k] = abs(form[k]);
        gains_.push_back(to_string(left, names_) + relation + to_string(right, names_));
    }

    void add_gains_of(const HalfOpenCone& cone) {
        if (cone.is_empty()) {
            gains_.emplace_back("0 > 0");
            return;
        }
        for (std::size_t i = 0; i < cone.equations().rows(); ++i) {
            const LinearForm form = placed(cone.equations().row(i));
            if (!known_.is_empty() && known_.is_zero(form)) continue;
            add_gain(form, " = ");
            known_.add_equation(form);
        }
        for (std::size_t i = 0; i < cone.inequalities().rows(); ++i) {
            const LinearForm form = placed(cone.inequalities().row(i));
            if (known_.is_empty() || !known_.implies(form, cone.is_strict(i)))
                add_gain(form, cone.is_strict(i) ? " > " : " >= ");
        }
    }

    const IntegralView& whole_;
    const IntegralView& part_;
    std::vector<std::string> names_;
    HalfOpenCone known_;
    std::vector<std::size_t> places_;  // of the coordinates of the part
    std::vector<std::string> gains_;
};

}  // namespace

Fact case_of_part(const Branch& whole, std::size_t part) {
    const Task& before = whole.steps.back().task;
    const Task& after = whole.parts.at(part).as_split;
    if (std::holds_alternative<Cases>(before.integral) || std::holds_alternative<Cases>(after.integral)) {
        return {"case",
                {"integral " + std::to_string(part + 1) + " of " + std::to_string(whole.parts.size())},
                Fact::Form::prose};
    }
    const IntegralView of_whole(before);
    const IntegralView of_part(after);
    const char* label = (of_whole.multiplicity < 0) == (of_part.multiplicity < 0) ? "case" : "less the case";
    std::vector<std::string> gains = PartAgainstWhole(of_whole, of_part).gains();
    if (gains.empty()) return {label, {"no further constraint"}, Fact::Form::prose};
    return {label, std::move(gains)};
}

}  // namespace topzeta::engine
