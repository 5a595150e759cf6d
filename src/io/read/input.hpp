// The one entry to the readers. docs/input.md describes the forms, docs/catalog.md the names.
#pragma once

#include <string_view>
#include <variant>

#include "algebra/catalog/catalog.hpp"
#include "arith/bad_primes.hpp"
#include "zeta/integral/subject.hpp"

namespace topzeta::engine {

// Longer input is refused, so a caller need not load more than one byte beyond this.
inline constexpr std::size_t max_input_bytes = std::size_t{4} << 20U;

struct Input {
    Subject value;
    bool is_group = false;            // then the Algebra is a Lie ring of the group
    BadPrimes bad_primes;             // where the Algebra may fail to stand for a group or a ring of matrices
    std::vector<std::string> notes;   // what the user should know: an inferred rank, a broken Jacobi identity
    bool is_native = false;           // whether the text needed no translation
    bool depends_on_purpose = false;  // whether its meaning depends on a purpose that was not known
    std::string text = {};            // kept only if it does
};

// Reads any supported form, or a catalogue name. Throws InputError with the cause, the mend and the place.
Input read_input(std::string_view bytes, Purpose purpose = Purpose::unknown);

using TextReader = Input (*)(std::string_view bytes, Purpose purpose);

// The input as it is read once the purpose is known. Throws InputError if it is ambiguous for that purpose.
Input for_purpose(Input input, Purpose purpose);

// Whether the text is a mere word or path rather than a definition. If read_input() refuses such a text, a
// mistyped file name is as likely as a mistyped catalogue name.
bool looks_like_name(std::string_view text);

}  // namespace topzeta::engine
