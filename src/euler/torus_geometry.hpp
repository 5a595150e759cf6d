// What the paper's algorithm asks about subvarieties of tori: regularity (section 5.3), Euler characteristics
// (section 6.6) and numbers of points (section 5.5).
#pragma once

#include <memory>
#include <string_view>

#include "arith/bad_primes.hpp"
#include "euler/point_count.hpp"

namespace topzeta::engine {

struct EulerMethod {
    std::string_view name;     // "decomposition"
    std::string_view section;  // of the paper: "6.6"
};

// One for each computation. Thread-safe. Answers are cached by a canonical form of the variety, in bounded
// memory. `field` must contain the coefficients.
class TorusGeometry {
public:
    TorusGeometry();
    TorusGeometry(const TorusGeometry&) = delete;
    TorusGeometry& operator=(const TorusGeometry&) = delete;
    ~TorusGeometry();

    // Whether the rank of the Jacobian matrix is the number of equations at every point of the variety over
    // the algebraic closure; true if there is no point. If so, the same holds modulo every prime that is not
    // added to `bad_primes`.
    bool is_regular(const TorusVariety& variety, const Field& field, BadPrimes* bad_primes = nullptr);

    // Of the complex points. It is 0 if the variety has a torus factor: see without_torus_factor().
    // May give up, but not on a regular variety.
    Integer euler_characteristic(const TorusVariety& variety, const Field& field);

    // The most general method that euler_characteristic() needs for this variety.
    EulerMethod euler_method(const TorusVariety& variety, const Field& field);

    // Holds over every finite extension of the residue field of a prime that is not added to `bad_primes`.
    PointCount point_count(const TorusVariety& variety, const Field& field, BadPrimes& bad_primes);

    // Empties the caches.
    void clear();

private:
    struct Caches;
    std::unique_ptr<Caches> caches_;
};

}  // namespace topzeta::engine
