// The program's operator new. It lets the memory limit see each allocation before it is made, where the
// library alone can only look from time to time. And it keeps small blocks for reuse.
#include <algorithm>
#include <array>
#include <bit>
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
// malloc keeps at hand. A thread keeps at most four megabytes here.
constexpr std::size_t size_step = 16;
constexpr std::size_t small_classes = 32;
constexpr std::size_t size_classes = small_classes + 24;
constexpr std::size_t most_spare_bytes = 65536;  // of one class

struct SpareBlocks {
    void* first = nullptr;  // each begins with the address of the next
    std::size_t bytes = 0;
};
thread_local constinit std::array<SpareBlocks, size_classes> spare_blocks;

// malloc has 8 bytes of its own in front of a block, so the small sizes waste nothing. Then come four sizes
// for each power of two.
constexpr std::size_t size_of_class(std::size_t number) {
    return number < small_classes ? number * size_step + 8 : (5 + number % 4) << (number / 4 - 1);
}
constexpr std::size_t class_of(std::size_t bytes) {
    if (bytes <= size_of_class(small_classes - 1)) return (bytes + 7) / size_step;
    const std::size_t top = std::max<std::size_t>(bytes - 1, 512);
    const auto shift = static_cast<std::size_t>(std::bit_width(top)) - 3;
    return 4 * shift + (top >> shift);
}

constexpr bool classes_fit_their_sizes() {
    for (std::size_t number = 0; number < size_classes; ++number) {
        const std::size_t size = size_of_class(number);
        if (class_of(size) != number || class_of(size + 1) != number + 1) return false;
    }
    return true;
}
static_assert(classes_fit_their_sizes());

void* take(SpareBlocks& spare) { return std::exchange(spare.first, *static_cast<void**>(spare.first)); }

// A worker starts new threads for each task. The lists are left looking full, for what is freed afterwards.
void free_spare_blocks_when_the_thread_ends() {
    struct Guard {
        ~Guard() {
            for (SpareBlocks& spare : spare_blocks) {
                while (spare.first != nullptr) std::free(take(spare));
                spare.bytes = most_spare_bytes;
            }
        }
    };
    thread_local const Guard guard;
}

}  // namespace

[[gnu::noinline]] void* operator new(std::size_t bytes) {
    if (const std::size_t number = class_of(bytes); number < size_classes) {
        if (SpareBlocks& spare = spare_blocks[number]; spare.first != nullptr) {
            spare.bytes -= size_of_class(number);
            return take(spare);
        }
        free_spare_blocks_when_the_thread_ends();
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
    if (block == nullptr || number >= size_classes || spare_blocks[number].bytes >= most_spare_bytes)
        return std::free(block);
    SpareBlocks& spare = spare_blocks[number];
    *static_cast<void**>(block) = std::exchange(spare.first, block);
    spare.bytes += size_of_class(number);
}

#endif
