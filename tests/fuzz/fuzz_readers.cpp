// Every input is read or refused with an InputError, and every algebra survives being written and read again.
#include <cstdint>

#include "io/read/input.hpp"
#include "io/read/linear_forms.hpp"
#include "io/read/native_text.hpp"
#include "io/read/polynomials.hpp"
#include "poly/operations.hpp"

namespace {

// The text of a larger algebra, or a longer text, may exceed the limits of the reader.
constexpr std::size_t largest_rewritten_rank = 12;
constexpr std::size_t longest_rewritten_text = 20'000;

void fuzz_linear_forms(std::string_view bytes) {
    using namespace topzeta::engine;
    PolynomialMatrix matrix;
    try {
        matrix = std::get<PolynomialMatrix>(read_linear_forms(bytes).value);
    } catch (const InputError&) {
        return;
    }
    const std::string text = linear_forms_text(matrix);
    if (text.size() > longest_rewritten_text) return;
    const auto copy = std::get<PolynomialMatrix>(read_linear_forms(text).value);
    ensure(copy.entries.rows() == matrix.entries.rows() &&
               std::ranges::equal(copy.entries.entries(), matrix.entries.entries(), {},
                                  &LaurentPolynomial::size, &LaurentPolynomial::size),
           "a matrix does not read back");
}

void fuzz_polynomials(std::string_view bytes) {
    using namespace topzeta::engine;
    PolynomialMatrix map;
    try {
        map = std::get<PolynomialMatrix>(read_polynomials(bytes).value);
    } catch (const InputError&) {
        return;
    }
    std::string text = "variables";
    std::vector<std::string> names;
    for (std::size_t k = 0; k < map.names.size(); ++k)
        text += ' ' + names.emplace_back('x' + std::to_string(k));
    for (const LaurentPolynomial& f : map.entries.entries()) text += "; " + to_string(f, names);
    if (map.field || text.size() > longest_rewritten_text) return;
    ensure(std::get<PolynomialMatrix>(read_polynomials(text).value).entries == map.entries,
           "polynomials do not read back");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace topzeta::engine;
    fuzz_linear_forms({reinterpret_cast<const char*>(data), size});
    fuzz_polynomials({reinterpret_cast<const char*>(data), size});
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
