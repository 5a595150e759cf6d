// What a list of statements declares, and what must be inferred from it.
#include <charconv>
#include <set>

#include "base/suggestion.hpp"
#include "io/read/statements.hpp"

namespace topzeta::engine {

const Statement* Statements::find(std::string_view keyword) const {
    const Statement* found = nullptr;
    for (const Statement& statement : list) {
        if (statement.keyword != keyword) continue;
        if (found != nullptr) {
            refuse(statement.place, in_quotes(keyword) + " is already stated in line " +
                                        std::to_string(found->place.line) +
                                        "; keep one of the two, and give one algebra at a time");
        }
        found = &statement;
    }
    return found;
}

bool Statements::has(std::string_view keyword) const {
    return std::ranges::find(list, keyword, &Statement::keyword) != list.end();
}

void Statements::allow_only(std::initializer_list<std::string_view> keywords,
                            const std::string& object) const {
    for (const Statement& statement : list) {
        if (is_one_of(statement.keyword, keywords)) continue;
        refuse(statement.place, (statement.keyword.empty() ? "a relation" : in_quotes(statement.keyword)) +
                                    " has no meaning for " + object);
    }
}

Scope Statements::scope(std::string_view declaration) const {
    Scope result;
    if (const Statement* field = find("field")) result.declare_field(field->parts[0]);
    if (const Statement* names = find(declaration)) {
        for (const Expression& name : names->parts) result.declare(name.text, name.place);
    }
    return result;
}

std::vector<const Expression*> Statements::undeclared_names(const Scope& known) const {
    std::vector<const Expression*> all;
    for (const Statement& statement : list) {
        if (!statement.keyword.empty() && statement.keyword != "central") continue;
        for (const Expression& side : statement.parts) collect_names(side, all);
    }
    std::vector<const Expression*> names;
    std::set<std::string_view> seen;
    for (const Expression* name : all) {
        if (known.knows(name->text) || !seen.insert(name->text).second) continue;
        if (is_keyword(name->text)) refuse(name->place, in_quotes(name->text) + " is a keyword, not a name");
        names.push_back(name);
    }
    sort_if_indexed(names);
    return names;
}

void sort_if_indexed(std::vector<const Expression*>& names) {
    const auto parts = [](const Expression* name) {
        return indexed_name(name->text).value_or(std::pair("", 0));
    };
    const auto has_first_stem = [&](const Expression* name) {
        return !parts(name).first.empty() && parts(name).first == parts(names[0]).first;
    };
    if (std::ranges::all_of(names, has_first_stem)) std::ranges::sort(names, {}, parts);
}

std::optional<std::pair<std::string_view, std::size_t>> indexed_name(std::string_view name) {
    const std::size_t start = name.find_last_not_of("0123456789") + 1;
    std::uint32_t index = 0;
    const auto parsed = std::from_chars(name.data() + start, name.data() + name.size(), index);
    if (start == 0 || parsed.ec != std::errc() || (name[start] == '0' && start + 1 < name.size()))
        return std::nullopt;
    return std::pair(name.substr(0, start), std::size_t{index});
}

std::string inference_note(const std::vector<std::string>& names, const std::string& quantity,
                           const std::string& advice) {
    std::string gap;
    for (const std::string& name : names) {
        const auto indexed = indexed_name(name);
        if (!indexed || indexed->second < 2 || !gap.empty()) continue;
        const std::string before = std::string(indexed->first) + std::to_string(indexed->second - 1);
        if (std::ranges::find(names, before) == names.end())
            gap = " (" + before + " does not, and is not counted)";
    }
    return quantity + " " + std::to_string(names.size()) +
           " was inferred from the names that occur: " + joined(names) + gap + ". " + advice;
}

}  // namespace topzeta::engine
