// Every input is read or refused with an InputError, and every algebra survives being written and read again.
#include <cstdint>

#include "io/read/input.hpp"
#include "io/read/native_text.hpp"

namespace {

// The text of a larger algebra, or a longer text, may exceed the limits of the reader.
constexpr std::size_t largest_rewritten_rank = 12;
constexpr std::size_t longest_rewritten_text = 20'000;

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace topzeta::engine;
    Input input;
    try {
        input = read_input({reinterpret_cast<const char*>(data), size}, static_cast<Purpose>(size % 4));
    } catch (const InputError&) {
        return 0;
    }
    const auto* algebra = std::get_if<Algebra>(&input.value);
    if (algebra == nullptr || algebra->rank() > largest_rewritten_rank) return 0;
    const std::string text = native_text(*algebra);
    if (text.size() > longest_rewritten_text) return 0;
    const auto copy = std::get<Algebra>(read_input(text).value);
    ensure(copy.products == algebra->products && copy.operators == algebra->operators &&
               copy.blocks == algebra->blocks,
           "an algebra does not read back");
    return 0;
}
