#include "euler/torus_geometry.hpp"

#include "euler/canonical_form.hpp"
#include "euler/euler_characteristic.hpp"
#include "euler/open_system.hpp"
#include "euler/point_counter.hpp"
#include "euler/regularity.hpp"

namespace topzeta::engine {
namespace {

// The primes at which regularity is not proved; nothing for a variety that is not regular.
using RegularityProof = std::optional<BadPrimes>;

RegularityProof prove_regular(const TorusVariety& variety, const Field& field, bool track_primes,
                              VarietyCache<RegularityProof>& cache) {
    BadPrimes scaling;
    const TorusVariety form = canonical_form(variety, scaling);
    RegularityProof proof = cache.find_or_compute(form, field, [&]() -> RegularityProof {
        BadPrimes primes;
        if (!has_regular_equations(form, track_primes ? &primes : nullptr)) return std::nullopt;
        return primes;
    });
    if (proof) proof->merge(scaling);
    return proof;
}

}  // namespace

struct TorusGeometry::Caches {
    // A question is looked up as it is asked, which spares the canonical form, and then by that form.
    template <class Answer>
    struct TwoLevelCache {
        VarietyCache<Answer> asked;
        VarietyCache<Answer> canonical;

        void clear() {
            asked.clear();
            canonical.clear();
        }
    };

    TwoLevelCache<RegularityProof> regularity;
    TwoLevelCache<RegularityProof> regularity_with_primes;
    TwoLevelCache<Characteristic> characteristics;
    TwoLevelCache<ProvedCount> counts;
};

TorusGeometry::TorusGeometry() : caches_(std::make_unique<Caches>()) {}

TorusGeometry::~TorusGeometry() = default;

bool TorusGeometry::is_regular(const TorusVariety& variety, const Field& field, BadPrimes* bad_primes) {
    if (const std::optional<Number> coefficient = term_equation(variety)) {
        if (bad_primes) bad_primes->require_unit(*coefficient);
        return true;
    }
    if (is_plainly_regular(variety)) return true;
    auto& cache = bad_primes ? caches_->regularity_with_primes : caches_->regularity;
    const RegularityProof proof = cache.asked.find_or_compute(variety, field, [&] {
        return prove_regular(variety, field, bad_primes != nullptr, cache.canonical);
    });
    if (proof && bad_primes) bad_primes->merge(*proof);
    return proof.has_value();
}

Integer TorusGeometry::euler_characteristic(const TorusVariety& variety, const Field& field) {
    auto& cache = caches_->characteristics;
    const auto compute = [&] { return compute_characteristic(variety, field, cache.canonical); };
    return cache.asked.find_or_compute(variety, field, compute).value;
}

// With a cache of its own, so that the answer does not depend on what was asked before.
EulerMethod TorusGeometry::euler_method(const TorusVariety& variety, const Field& field) {
    VarietyCache<Characteristic> cache;
    switch (compute_characteristic(variety, field, cache).method) {
        case Characteristic::Method::empty:
            return {"empty variety", "6.6"};
        case Characteristic::Method::torus_factor:
            return {"torus factor", "6.3"};
        case Characteristic::Method::decomposition:
            return {"decomposition", "6.6"};
        case Characteristic::Method::khovanskii:
            return {"Bernstein-Khovanskii-Kushnirenko formula", "6.6"};
        case Characteristic::Method::critical_points:
            break;
    }
    return {"critical points (Huh's theorem)", "6.6"};
}

PointCount TorusGeometry::point_count(const TorusVariety& variety, const Field& field,
                                      BadPrimes& bad_primes) {
    auto& cache = caches_->counts;
    ProvedCount proved = cache.asked.find_or_compute(
        variety, field, [&] { return count_points(variety, field, cache.canonical); });
    bad_primes.merge(proved.bad_primes);
    return std::move(proved.count);
}

void TorusGeometry::clear() {
    caches_->regularity.clear();
    caches_->regularity_with_primes.clear();
    caches_->characteristics.clear();
    caches_->counts.clear();
}

}  // namespace topzeta::engine
