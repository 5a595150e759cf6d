// The parts of the reader of names. compound_names.cpp puts them together.
#pragma once

#include <optional>

#include "algebra/catalog/catalog.hpp"

namespace topzeta::engine {

inline constexpr char cross_sign = '\x01';  // stands for all spellings of ×, of which " x " is one

// One entry of the catalogue, or a member of a family. Nothing if the text is no such name.
std::optional<NamedAlgebra> find_name(std::string_view text, Purpose purpose);

// Z[x]/(f), x*Z[x]/x^n and Z[sqrt(d)]. Nothing if the text does not start like one of them.
std::optional<Algebra> find_quotient(std::string_view name);

bool is_power_of_integers(std::string_view text);  // Z or Z^n

[[noreturn]] void refuse_unknown_name(std::string_view text);
[[noreturn]] void refuse_ambiguous(std::string_view text, const std::string& one, const std::string& other);

std::size_t size_parameter(const Rational& number);  // from 1 to max_rank
std::string without_fonts(std::string_view name);    // and with Z for ZZ
void replace_all(std::string& text, std::string_view from, std::string_view to);

}  // namespace topzeta::engine
