// The command `catalog`: the definition of one name, or a list of names.
#include "cli/console.hpp"
#include "cli/settings.hpp"
#include "io/read/native_text.hpp"
#include "io/report/documents.hpp"

namespace topzeta::engine {
namespace {

std::string catalog_table(const std::vector<CatalogEntry>& entries) {
    std::size_t name_width = 0;
    std::size_t rank_width = 0;
    for (const CatalogEntry& entry : entries) {
        name_width = std::max(name_width, entry.name.size());
        rank_width = std::max(rank_width, entry.rank.size());
    }
    std::string table;
    for (const CatalogEntry& entry : entries) {
        table += entry.name + std::string(name_width - entry.name.size(), ' ') + "  rank " + entry.rank +
                 std::string(rank_width - entry.rank.size(), ' ') + "  " + entry.description + '\n';
    }
    return table;
}

std::string catalog_definition(const std::string& name, const Arguments& arguments) {
    const NamedAlgebra named = catalog_algebra(name);
    for (const std::string& note : named.notes) print_note(arguments, note);
    std::string text = native_text(named.algebra);
    if (arguments.value("--format") != "json") return text;
    const Json document = Json::object({{"schema", json_schema_version},
                                        {"name", name},
                                        {"rank", named.algebra.rank()},
                                        {"dimension", named.algebra.rank()},
                                        {"notes", Json::array(named.notes)},
                                        {"definition", text}});
    return document.text() + '\n';
}

}  // namespace

void run_catalog(const Arguments& arguments) {
    if (arguments.value("--format") == "latex")
        arguments.refuse_value("--format", "text or json with 'catalog'");
    const std::string pattern = arguments.operands().empty() ? "" : arguments.operands()[0];
    const std::vector<CatalogEntry> entries = catalog_entries(pattern);
    try {
        if (!pattern.empty()) return print_result(catalog_definition(pattern, arguments));
    } catch (const InputError&) {
        if (entries.empty()) throw;  // neither a name nor a pattern
    }
    print_result(arguments.value("--format") == "json" ? catalog_json(entries).text() + '\n'
                                                       : catalog_table(entries));
}

}  // namespace topzeta::engine
