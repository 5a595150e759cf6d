// The program's operator new. It lets the memory limit see each allocation before it is made, where the
// library alone can only look from time to time. And it keeps small blocks for reuse.
#include <array>
#include <cstdlib>
#include <new>
#include <utility>

#include "base/control.hpp"

// A sanitizer has operators of its own, and its memory is beyond any limit.
#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define TOPZETA_SANITIZED
#endif
#endif
#if !defined(TOPZETA_SANITIZED) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

namespace {

// Cones and polynomials are freed and made again in bursts that overflow the few blocks of each size that
// malloc keeps at hand. A thread keeps at most a megabyte here.
constexpr std::size_t size_step = 16;
constexpr std::size_t size_classes = 32;
constexpr unsigned most_spare_blocks = 128;

struct SpareBlocks {
    void* first = nullptr;  // each begins with the address of the next
    unsigned count = 0;
};
thread_local constinit std::array<SpareBlocks, size_classes> spare_blocks;

// malloc has 8 bytes of its own in front of a block, so these sizes waste nothing.
constexpr std::size_t class_of(std::size_t bytes) {
    return bytes < 4096 ? (bytes + 7) / size_step : size_classes;
}
constexpr std::size_t size_of_class(std::size_t number) { return number * size_step + 8; }

}  // namespace

[[gnu::noinline]] void* operator new(std::size_t bytes) {
    if (const std::size_t number = class_of(bytes); number < size_classes) {
        if (SpareBlocks& spare = spare_blocks[number]; spare.count > 0) {
            --spare.count;
            return std::exchange(spare.first, *static_cast<void**>(spare.first));
        }
        bytes = size_of_class(number);
    }
    topzeta::engine::foresee_allocation(bytes);
    void* const block = std::malloc(bytes);
    if (block == nullptr) throw std::bad_alloc();
    return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }

[[gnu::noinline]] void operator delete(void* block, std::size_t bytes) noexcept {
    const std::size_t number = class_of(bytes);
    if (block == nullptr || number >= size_classes || spare_blocks[number].count == most_spare_blocks)
        return std::free(block);
    SpareBlocks& spare = spare_blocks[number];
    *static_cast<void**>(block) = std::exchange(spare.first, block);
    ++spare.count;
}

#endif
