#include "base/memory.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

#if defined(__APPLE__)
#include <mach/mach.h>
#elif defined(__GLIBC__)
#include <malloc.h>
#endif

namespace topzeta::engine {
namespace {

// The second number of the file counts the resident pages. 0 if there is no such file.
std::uint64_t resident_pages() {
    const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
    if (file < 0) return 0;
    std::array<char, 128> text{};
    const bool is_read = read(file, text.data(), text.size() - 1) > 0;
    close(file);
    char* rest = nullptr;
    return is_read && std::strtoull(text.data(), &rest, 10) > 0 ? std::strtoull(rest, nullptr, 10) : 0;
}

}  // namespace

std::uint64_t resident_bytes() {
    if (const std::uint64_t pages = resident_pages(); pages > 0)
        return pages * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
#if defined(__APPLE__)
    mach_task_basic_info info{};
    mach_msg_type_number_t count = MACH_TASK_BASIC_INFO_COUNT;
    task_info(mach_task_self(), MACH_TASK_BASIC_INFO, reinterpret_cast<task_info_t>(&info), &count);
    return info.resident_size;
#elif defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
    const struct mallinfo2 heap = mallinfo2();
    return heap.arena + heap.hblkhd;
#else
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<std::uint64_t>(usage.ru_maxrss) * 1024;
#endif
}

}  // namespace topzeta::engine
