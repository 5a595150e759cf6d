#include "zeta/evaluate/check_values.hpp"

#include "base/control.hpp"

namespace topzeta::engine {

CheckValues integral_at_checks(const Descent& descent, std::span<const AffineFunction> on_rays,
                               const Integer& multiplicity, const Moduli& moduli, InverseTable& table) {
    const std::array fields{table.check_field(0), table.check_field(1), table.check_field(2),
                            table.check_field(3)};
    static_assert(fields.size() == check_count);
    SmallVector<CheckValues, 128> inverses;
    inverses.resize_for_overwrite(on_rays.size());
    SmallVector<bool, 128> is_apex(on_rays.size());
    std::size_t widest = 1;
    for (const DescentLayer& layer : descent) {
        widest = std::max(widest, layer.faces.size());
        for (const DescentLayer::Face& face : layer.faces) is_apex[face.apex] = true;
    }
    for (std::size_t r = 0; r < on_rays.size(); ++r) {
        if (is_apex[r]) inverses[r] = table.inverse_at_checks(on_rays[r]);
    }

    SmallVector<CheckValues, 256> memory(2 * widest);
    CheckValues* const values = memory.data();
    CheckValues* const sums = values + widest;
    for (std::size_t i = 0; i < check_count; ++i) values[0][i] = moduli.check_fields[i].reduce(multiplicity);
    for (const DescentLayer& layer : descent) {
        spend(5 + 2 * layer.bases.size());
        for (const auto& [face, owner, height] : layer.bases) {
            CheckValues term = values[face];
            for (std::size_t i = 0; !height.is_one() && i < check_count; ++i)
                term[i] = moduli.check_fields[i].multiply(term[i], moduli.check_fields[i].reduce(height));
#pragma GCC unroll 4
            for (std::size_t i = 0; i < check_count; ++i)
                sums[owner][i] = fields[i].canonical(sums[owner][i] + term[i]);
        }
        for (std::size_t face = 0; face < layer.faces.size(); ++face) {
            const CheckValues& inverse = inverses[layer.faces[face].apex];
#pragma GCC unroll 4
            for (std::size_t i = 0; i < check_count; ++i) {
                const DoubleWord product = DoubleWord{std::exchange(sums[face][i], 0)} * inverse[i];
                values[face][i] = fields[i].canonical(fields[i].reduce(product));
            }
        }
    }
    return values[0];
}

}  // namespace topzeta::engine
