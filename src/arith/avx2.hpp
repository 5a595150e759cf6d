// Functions that use AVX2 are compiled beside portable ones, and has_avx2() chooses at run time.
#pragma once

#ifdef __x86_64__
#include <immintrin.h>
#define TOPZETA_AVX2 __attribute__((target("avx2")))
#else
#define TOPZETA_AVX2
#endif

namespace topzeta::engine {

inline bool has_avx2() {
#ifdef __x86_64__
    return __builtin_cpu_supports("avx2");
#else
    return false;
#endif
}

}  // namespace topzeta::engine
