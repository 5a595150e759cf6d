// The program's operator new. It lets the memory limit see each allocation before it is made, where the
// library alone can only look from time to time.
#include <cstdlib>
#include <new>

#include "base/control.hpp"

// A sanitizer has operators of its own, and its memory is beyond any limit.
#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define TOPZETA_SANITIZED
#endif
#endif
#if !defined(TOPZETA_SANITIZED) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

[[gnu::noinline]] void* operator new(std::size_t bytes) {
    topzeta::engine::foresee_allocation(bytes);
    void* const block = std::malloc(bytes == 0 ? 1 : bytes);
    if (block == nullptr) throw std::bad_alloc();
    return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t /*bytes*/) noexcept { std::free(block); }

#endif
