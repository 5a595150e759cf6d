// The command `show`: how an input was read. The invariants are comments, so that the text reads back.
#include "algebra/structure.hpp"
#include "cli/console.hpp"
#include "cli/settings.hpp"
#include "cli/source.hpp"
#include "io/read/linear_forms.hpp"
#include "io/read/native_text.hpp"
#include "io/read/polynomials.hpp"
#include "io/read/scope.hpp"
#include "io/read/summary.hpp"
#include "io/report/documents.hpp"
#include "io/report/wording.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

constexpr std::uint64_t invariant_work =
    200'000'000;  // some seconds for each; enough for sparse tables of rank 100

struct Invariant {
    std::string_view label, member;
    std::string text;
    Json value;
};

Invariant series_invariant(std::string_view label, std::string_view member,
                           const std::optional<std::vector<std::size_t>>& ranks) {
    if (!ranks) return {label, member, "too large to compute", {}};
    std::string text = "ranks";
    for (const std::size_t rank : *ranks) text += ' ' + std::to_string(rank);
    return {label, member, text, Json::array(*ranks)};
}

Invariant centre_invariant(const Algebra& ring) {
    const auto basis = within_budget(invariant_work, [&] { return centre(ring); });
    if (!basis) return {"centre", "centre", "too large to compute", {}};
    std::vector<std::string> elements;
    std::string text = "rank " + std::to_string(basis->rows());
    for (std::size_t i = 0; i < basis->rows(); ++i) {
        elements.push_back(combination_text(basis->row(i), readable_names(ring)));
        text += (i == 0 ? ", spanned by " : ", ") + elements.back();
    }
    return {"centre", "centre", text, Json::array(elements)};
}

std::vector<Invariant> invariants_of(const Algebra& ring) {
    const RingSummary summary = summary_of(ring, invariant_work);
    const auto upper_ranks = within_budget(invariant_work, [&] {
        std::vector<std::size_t> ranks{0};
        for (const Matrix<Number>& term : upper_central_series(ring)) ranks.push_back(term.rows());
        return ranks;
    });
    const std::optional<std::size_t> c = summary.nilpotency_class;
    return {{"rank", "rank", std::to_string(ring.rank()), ring.rank()},
            {"product", "product", summary.product, summary.product},
            {"class", "class",
             c                             ? std::to_string(*c)
             : summary.lower_central_ranks ? "not nilpotent"
                                           : "too large to compute",
             c ? Json(*c) : Json()},
            centre_invariant(ring),
            series_invariant("lower central series", "lower_central_series", summary.lower_central_ranks),
            series_invariant("upper central series", "upper_central_series", upper_ranks)};
}

// What the commands make of an input whose meaning depends on them, where that is something else.
std::vector<std::string> other_readings(const Input& input) {
    std::vector<std::string> readings;
    for (const auto& [purpose, commands] : {std::pair{Purpose::ring, "subalgebras and ideals"},
                                            {Purpose::module, "submodules"},
                                            {Purpose::group, "subgroups and normal-subgroups"}}) {
        if (!input.depends_on_purpose) break;
        try {
            const std::string text = subject_text(for_purpose(input, purpose));
            if (text != subject_text(input))
                readings.push_back("for " + std::string(commands) + " it is " + text);
        } catch (const InputError&) {
            readings.push_back("for " + std::string(commands) + " it is refused");
        }
    }
    return readings;
}

struct Reading {
    Input input;
    std::string subject;
    std::string definition;
};

std::string polynomials_text(const PolynomialMatrix& map) {
    std::string text = map.field ? "field " + minimal_polynomial_text(*map.field) + '\n' : "";
    if (!map.names.empty()) text += "variables " + joined(map.names, " ") + '\n';
    for (const LaurentPolynomial& f : map.entries.entries()) text += to_string(f, map.names) + '\n';
    return text;
}

std::optional<Reading> reading_by(TextReader read, const std::string& text, const std::string& subject,
                                  std::string (*write)(const PolynomialMatrix&)) {
    try {
        Input input = read(text, Purpose::unknown);
        std::string definition = write(std::get<PolynomialMatrix>(input.value));
        return Reading{std::move(input), subject, std::move(definition)};
    } catch (const InputError&) {
        return std::nullopt;
    }
}

// A lone word is a mistyped name rather than a graph in graph6 or a variable.
Reading reading_of(const Source& source) {
    try {
        Input input = read_source(source);
        const auto* ring = std::get_if<Algebra>(&input.value);
        std::string definition =
            ring != nullptr ? native_text(*ring) : native_text(std::get<ToricIntegral>(input.value));
        std::string subject = subject_text(input);
        return {std::move(input), std::move(subject), std::move(definition)};
    } catch (const InputError&) {
        if (source.text.find_first_of(" \n[*^+-") == std::string::npos) throw;
        auto other = reading_by(read_linear_forms, source.text, "a matrix of linear forms, for ask",
                                linear_forms_text);
        if (!other)
            other = reading_by(read_polynomials, source.text, "polynomials, for igusa and points",
                               polynomials_text);
        if (!other) throw;
        return std::move(*other);
    }
}

}  // namespace

void run_show(const Arguments& arguments) {
    if (arguments.value("--format") == "latex")
        arguments.refuse_value("--format", "text or json with 'show'");
    Control control;
    const auto [input, subject, definition] = reading_of(load_source(arguments.operands()[0], control));
    std::vector<std::string> notes = input.notes;
    std::erase(notes, "read as " + subject);
    if (input.is_group) notes.emplace_back("the definition is that of the Lie ring of the group");
    std::ranges::move(other_readings(input), std::back_inserter(notes));
    for (const std::string& note : notes) print_note(arguments, note);

    const auto* ring = std::get_if<Algebra>(&input.value);
    std::string text = "# " + subject + '\n' + definition;
    Json document = Json::object({{"schema", json_schema_version},
                                  {"subject", subject},
                                  {"notes", Json::array(notes)},
                                  {"definition", definition}});
    for (const Invariant& invariant : ring != nullptr ? invariants_of(*ring) : std::vector<Invariant>()) {
        text.append("# ").append(invariant.label).append(": ").append(invariant.text) += '\n';
        document.add(invariant.member, invariant.value);
    }
    print_result(arguments.value("--format") == "json" ? document.text() + '\n' : text);
}

}  // namespace topzeta::engine
