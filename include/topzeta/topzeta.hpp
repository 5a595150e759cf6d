// topzeta: exact zeta functions of groups, algebras and modules. This header needs C++17.
//
//     const auto zeta = topzeta::compute(topzeta::Kind::subalgebras, topzeta::Input::parse("Fil4"));
//     std::cout << zeta.text() << '\n';
//
// The library has no global state, and never prints, exits or handles a signal. Any number of computations
// may run at once, and const objects may be shared between threads. Numbers of unbounded size are decimal
// strings, which mpz_set_str() and mpq_set_str() read. Indices count from 0. See docs/embedding.md.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "topzeta/version.h"

namespace topzeta {

// Of the library that is loaded; TOPZETA_VERSION is that of the header.
TOPZETA_API const char* version() noexcept;

// ---- Errors

// Every failure is an Error, but for std::bad_alloc and what a callback throws. One of no subclass is a fault
// of the library.
class TOPZETA_API Error : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

// The input or an option is malformed, or makes no sense.
class TOPZETA_API InputError : public Error {
public:
    explicit InputError(const std::string& message, std::size_t line = 0, std::size_t column = 0)
        : Error(message), line_(line), column_(column) {}

    // The place in a text, from 1; 0 if there is no one place.
    std::size_t line() const noexcept { return line_; }
    std::size_t column() const noexcept { return column_; }

private:
    std::size_t line_;
    std::size_t column_;
};

// The input is valid, but the method cannot finish it. The message shows the piece that is left.
class TOPZETA_API GaveUp : public Error {
    using Error::Error;
};

// The time limit or the memory limit was reached, or memory ran out.
class TOPZETA_API LimitReached : public Error {
    using Error::Error;
};

class TOPZETA_API Cancelled : public Error {
    using Error::Error;
};

// ---- Input

enum class Kind {
    subalgebras,
    ideals,
    left_ideals,
    right_ideals,
    submodules,
    subgroups,
    normal_subgroups,
    toric,
    representations,
    classes,       // always local
    ask,           // of a matrix of linear forms, a graph or a hypergraph; always local
    igusa,         // of polynomials
    igusa_origin,  // the same near the origin
    points         // no zeta function, but the number of common zeros of polynomials over F_q
};

// An integer, or a rational number of any size such as "-3/4".
struct Coefficient {
    // NOLINTBEGIN(google-explicit-constructor): tables of coefficients are written as plain lists
    template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
    Coefficient(Integer value) : text(std::to_string(value)) {}
    template <class Text, std::enable_if_t<std::is_convertible_v<Text, std::string>, int> = 0>
    Coefficient(Text value) : text(std::move(value)) {}
    // NOLINTEND(google-explicit-constructor)

    std::string text;
};

// A list of rows. It acts on row vectors from the right.
using Matrix = std::vector<std::vector<Coefficient>>;

// The product or bracket of e_left and e_right is the sum of value[k] e_k.
struct Product {
    std::size_t left = 0;
    std::size_t right = 0;
    std::vector<Coefficient> value;
};

// [g_left, g_right] = g_left^-1 g_right^-1 g_left g_right is the product of the g_k^exponents[k], in order.
struct Commutator {
    std::size_t left = 0;
    std::size_t right = 0;
    std::vector<Coefficient> exponents;
};

// A coefficient times a monomial, with one exponent for each variable.
struct Term {
    std::string coefficient;
    std::vector<int> exponents;
};
using Polynomial = std::vector<Term>;

// The sum of coefficients[k] * valuation(x_k) is >= 0, or > 0 if strict.
struct Inequality {
    std::vector<Coefficient> coefficients;
    bool strict = false;
};

// A ring, module, group or toric datum, a matrix of linear forms, or polynomials. Copies are cheap. Each
// factory throws InputError.
class TOPZETA_API Input {
public:
    // Any text that the program takes for some kind, or a name from the catalogue. No file is opened. The
    // kind of a computation decides what it means: "a; 0" is a column for Kind::ask, and two polynomials for
    // Kind::igusa.
    static Input parse(std::string_view text);

    // The same, for the kinds that have the same sort of subject as this one. Its errors speak of that sort,
    // while those of parse() take the text for an algebra.
    static Input parse_for(Kind kind, std::string_view text);

    // Products not stated are zero. Only subobjects count that are invariant under the operators, and
    // homogeneous for the consecutive blocks of the basis that have these sizes.
    static Input ring(std::size_t rank, const std::vector<Product>& products,
                      const std::vector<Matrix>& operators = {}, const std::vector<std::size_t>& blocks = {});

    // The same, where each bracket also sets its opposite.
    static Input lie_ring(std::size_t rank, const std::vector<Product>& brackets,
                          const std::vector<Matrix>& operators = {},
                          const std::vector<std::size_t>& blocks = {});

    static Input module(std::size_t rank, const std::vector<Matrix>& operators);

    // A torsion-free nilpotent group, by a polycyclic presentation. Pairs not stated commute.
    static Input group(std::size_t generators, const std::vector<Commutator>& commutators);

    // The group that some unipotent matrices generate.
    static Input matrix_group(const std::vector<Matrix>& generators);

    // The points of a torus whose valuations are >= 0 and satisfy the inequalities, and at which the Laurent
    // polynomials `conditions` are integral. Each weight is the exponent vector of a monomial.
    static Input toric(std::size_t variables, const std::vector<Inequality>& inequalities,
                       const std::vector<Polynomial>& conditions,
                       const std::vector<std::vector<int>>& weights);

private:
    friend struct Access;
    struct Data;
    explicit Input(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
    std::shared_ptr<const Data> data_;
};

// ---- Options

enum class Method {
    automatic,  // elimination, with the steps of the paper where it stops
    paper       // the algorithm of arXiv:1409.5044 alone
};

// Only the library makes these, and it may add members at the end.
struct Progress {
    const char* stage;               // in words
    std::uint64_t pieces;            // that the stage has finished
    std::optional<double> fraction;  // of the stage that is done, where it can be estimated
    double seconds;                  // since the start
};

// The setters can be chained: Options().local(true).time_limit(60). A bad value is an InputError.
class TOPZETA_API Options {
public:
    Options();
    Options(const Options& other);
    Options& operator=(const Options& other);
    ~Options();

    Options& method(Method value);
    Options& local(bool value);                  // the local zeta function, in q and t = q^-s
    Options& keep_basis(bool value);             // search for no better basis
    Options& threads(unsigned count);            // with the caller's; 0, the default, is one for each core
    Options& time_limit(double seconds);         // 0 is none
    Options& memory_limit(std::uint64_t bytes);  // on the resident memory of the whole process; 0 is none

    // The local function at this one prime, in t = prime^-s; 0, the default, is none. It needs local(true).
    Options& prime(std::uint64_t value);

    // Computes again by independent routes. A disagreement is an Error; see also ZetaFunction::confirmed().
    Options& double_check(bool value);

    // Keeps the work in this folder, where a later call or the program resumes or shares it; "" is none.
    Options& job(std::string folder);

    // The callbacks run on any thread of the computation, one call at a time, and must not call the library.
    // An exception from one of them ends the computation, and reaches its caller.
    Options& on_progress(std::function<void(const Progress&)> callback);  // about ten times a second
    Options& cancel_when(std::function<bool()> predicate);                // very often: keep it cheap

private:
    friend struct Access;
    struct Data;
    std::unique_ptr<Data> data_;
};

// ---- Results

struct Factor {
    Polynomial polynomial;
    unsigned multiplicity = 1;
};

// A rational function over Q, in lowest terms. Copies are cheap, and references live as long as one of them.
class TOPZETA_API ZetaFunction {
public:
    // One line each, as the program prints them.
    const std::string& text() const noexcept;
    const std::string& latex() const noexcept;
    const std::string& json() const noexcept;

    // s, or s1, s2, ..; for a local function q and t, or q, t1, t2, .., and then any named counts N1, N2, ..
    // The factor at a prime has no q, and a number of points has no t.
    const std::vector<std::string>& variables() const noexcept;

    // With integer coefficients. The denominator is constant() times the product of the irreducible
    // factors().
    const Polynomial& numerator() const noexcept;
    const Polynomial& denominator() const noexcept;
    const std::string& constant() const noexcept;
    const std::vector<Factor>& factors() const noexcept;

    // What a user should be told: how the input was read and, for a local function, the primes for which it
    // is valid and the meaning of each named count.
    const std::vector<std::string>& notes() const noexcept;

    // A local function holds at every prime that does not divide this number. Nothing if it is only known to
    // hold at almost all primes, is not local, or is the factor at one prime.
    const std::optional<std::string>& excluded_product() const noexcept;

    // Whether a double check was asked for, and an independent route finished. The notes name the routes.
    bool confirmed() const noexcept;

private:
    friend struct Access;
    struct Data;
    explicit ZetaFunction(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
    std::shared_ptr<const Data> data_;
};

TOPZETA_API ZetaFunction compute(Kind kind, const Input& input, const Options& options = Options());

// The numbers of subobjects of index prime^0 .. prime^up_to, by enumeration: an independent check of a local
// function. A group is counted in its Lie ring, and a prime at which the two may differ is an InputError.
// Of the options, only threads, limits and callbacks apply.
TOPZETA_API std::vector<std::string> count(Kind kind, const Input& input, std::uint64_t prime, unsigned up_to,
                                           const Options& options = Options());

enum class Format {
    text,
    html  // one page that needs no other file
};

// The derivation of what compute() gives, from the given node of its tree down to so many levels below it.
// Without a depth, a large tree is summarised. It takes no job folder. See docs/explain.md.
TOPZETA_API std::string explain(Kind kind, const Input& input, const Options& options = Options(),
                                Format format = Format::text, std::string_view node = "1",
                                std::optional<unsigned> depth = std::nullopt);

}  // namespace topzeta
