#include "zeta/toric/regularity.hpp"

namespace topzeta::engine {

bool is_regular(const ToricDatum& datum, std::span<const InitialForm> forms, TorusGeometry& geometry,
                BadPrimes* bad_primes) {
    return forms.empty() || geometry.is_regular(initial_variety(datum, forms), datum.field, bad_primes);
}

std::vector<InitialForm> singular_subset(const ToricDatum& datum, std::vector<InitialForm> forms,
                                         TorusGeometry& geometry) {
    for (std::size_t i = forms.size(); i-- > 0;) {
        std::vector<InitialForm> others = forms;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
        if (!is_regular(datum, others, geometry)) return singular_subset(datum, std::move(others), geometry);
    }
    return forms;
}

}  // namespace topzeta::engine
