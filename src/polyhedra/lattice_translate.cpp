#include "polyhedra/lattice_translate.hpp"

#include "base/control.hpp"

namespace topzeta::engine {

LinearForm LatticeTranslate::residue() const {
    LinearForm result;
    result.reserve(numerator.size() + 1);
    for (const Integer& entry : numerator) result.push_back(floor_mod(entry, denominator));
    result.push_back(denominator);
    return result;
}

LinearForm lowest_point(const Matrix<Integer>& basis, FormView form) {
    LinearForm point(basis.columns());
    Integer least = 0;
    for (std::size_t i = 0; i < basis.rows() && !least.is_one(); ++i) {
        const Bezout bezout = extended_gcd(least, dot(form, basis.row(i)));
        if (bezout.gcd == least) continue;
        for (Integer& entry : point) entry *= bezout.x;
        add_multiple(point, bezout.y, basis.row(i));
        least = bezout.gcd;
    }
    return point;
}

TranslateSlice slice_of(const LatticeTranslate& translate, FormView form, FormView step, FormView apex,
                        const Integer& level) {
    spend(20 + 4 * apex.size());
    const Integer& denominator = translate.denominator;
    const Integer steps = level - floor_divide(dot(form, translate.numerator), denominator * dot(form, step));
    LinearForm point = translate.numerator;  // w, over the denominator
    point.resize(apex.size());
    add_multiple(point, steps * denominator, step);
    const Integer height = dot(form, point);
    const Integer apex_height = dot(form, apex);

    TranslateSlice slice{
        {LinearForm(apex.size()), denominator * apex_height}, LinearForm(apex.size()), height.is_zero()};
    LatticeTranslate& base = slice.translate;
    Integer common = base.denominator;
    for (std::size_t k = 0; k < apex.size(); ++k) {
        base.numerator[k] = point[k] * apex_height - height * apex[k];
        slice.offset[k] =
            floor_divide(point[k], denominator) - floor_divide(base.numerator[k], base.denominator);
        if (!common.is_one()) common = gcd(common, base.numerator[k]);
    }
    if (common.is_one()) return slice;
    for (Integer& entry : base.numerator) entry /= common;
    base.denominator /= common;
    return slice;
}

}  // namespace topzeta::engine
