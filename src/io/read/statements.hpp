// The syntax of the native format, and of presentations <x, y, z | [x,y] = z>, which are read as the same
// statements.
#pragma once

#include <deque>

#include "io/read/scope.hpp"

namespace topzeta::engine {

struct Statement {
    std::string keyword;  // empty for a relation; a relator has only one side
    Place place;
    std::vector<Expression> parts;          // the arguments, or the sides of a chain
    std::vector<const Token*> comparisons;  // between the sides of a chain
};

struct Statements {
    std::vector<Statement> list;
    std::deque<std::string> implied_names;  // of "x1, ..., x5": the trees point into them
    bool has_angle_brackets = false;

    // The statement with a keyword that may occur once, or null.
    const Statement* find(std::string_view keyword) const;
    bool has(std::string_view keyword) const;

    // Refuses the first statement whose keyword is not listed. `object` is what the statements define.
    void allow_only(std::initializer_list<std::string_view> keywords, const std::string& object) const;

    // A scope with the field, if one is stated, and the names that the keyword declares.
    Scope scope(std::string_view declaration) const;

    // The names in the relations that `known` lacks, in the order of the text or of sort_if_indexed().
    std::vector<const Expression*> undeclared_names(const Scope& known) const;
};

bool is_keyword(std::string_view word);
std::string suggest_keyword(std::string_view word);  // as did_you_mean()

Statements parse_statements(TokenCursor& in);

[[noreturn]] void refuse_second_algebra(Place place);

// Without a declaration, az or bc would pass for a name of its own. Refuses those that may be products.
void refuse_run_together(const Statements& statements, std::span<const Expression* const> names);

// The stem and the index of a name like e12; nothing for another name.
std::optional<std::pair<std::string_view, std::size_t>> indexed_name(std::string_view name);

// Sorts names by their index, if all are like e1, e2, .. with one stem.
void sort_if_indexed(std::vector<const Expression*>& names);

// The note that a number of names was inferred, with the first gap in their indices.
std::string inference_note(const std::vector<std::string>& names, const std::string& quantity,
                           const std::string& advice);

}  // namespace topzeta::engine
