#include "io/read/token.hpp"

#include "base/error.hpp"
#include "base/suggestion.hpp"

namespace topzeta::engine {

void refuse(Place place, const std::string& cause) { throw InputError(cause, place.line, place.column); }

std::string Token::description() const {
    if (kind == Kind::end) return "the end of the input";
    return kind == Kind::line_break ? "the end of the line" : in_quotes(text);
}

bool is_greek_letter(std::string_view name) {
    return is_one_of(
        name, {"alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda",
               "mu",    "nu",   "xi",    "rho",   "sigma",   "tau",  "phi", "chi",   "psi",   "omega"});
}

std::string_view stem_of(std::string_view name) {
    std::string_view stem = name.substr(0, name.find_first_of("0123456789_'"));
    for (const std::string_view accent :
         {"star", "dagger", "under", "plus", "minus", "bar", "tilde", "hat", "check", "dot", "vec"}) {
        if (stem.size() > accent.size() && stem.ends_with(accent)) stem.remove_suffix(accent.size());
    }
    return stem;
}

const Token& TokenCursor::next() {
    const Token& token = peek();
    if (!at_end()) ++position_;
    return token;
}

bool TokenCursor::accept(std::string_view word) {
    if (!peek().is(word)) return false;
    next();
    return true;
}

const Token& TokenCursor::expect(std::string_view word) {
    if (!peek().is(word)) expected(in_quotes(word));
    return next();
}

const Token& TokenCursor::expect(Token::Kind kind, const std::string& what) {
    if (!at(kind)) expected(what);
    return next();
}

bool TokenCursor::skip_breaks(std::initializer_list<std::string_view> symbols) {
    const std::size_t start = position_;
    while (at(Token::Kind::line_break) || peek().is_any(symbols)) next();
    return position_ != start;
}

void TokenCursor::expected(const std::string& what) const {
    if (at(Token::Kind::decimal)) {
        refuse(peek().place,
               "a decimal may be rounded; write an exact fraction, such as 1/2 for 0.5, or * for a product");
    }
    refuse(peek().place, "expected " + what + ", but found " + peek().description());
}

}  // namespace topzeta::engine
