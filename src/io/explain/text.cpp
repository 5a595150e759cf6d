#include "io/explain/text.hpp"

#include "io/explain/narrator.hpp"
#include "io/explain/part.hpp"
#include "io/explain/step.hpp"
#include "io/report/printable.hpp"

namespace topzeta::engine {
namespace {

constexpr std::size_t explanation_width = 100;
constexpr std::size_t explanation_label_width = 19;

// Appends the items to `line`, with spaces between them, and starts a new line where the next does not fit.
std::string filled_lines(std::string line, const std::vector<std::string>& items) {
    const std::size_t indent = line.size();
    std::string text;
    for (const std::string& item : items) {
        if (line.size() > indent && line.size() + 1 + item.size() > explanation_width)
            text += std::exchange(line, std::string(indent, ' ')) + '\n';
        line += (line.size() > indent ? " " : "") + item;
    }
    return text + line + '\n';
}

std::string fact_text(const Fact& fact) {
    std::string margin = "    " + fact.label + ' ';
    margin.resize(std::max(explanation_label_width, margin.size()), ' ');
    std::vector<std::string> items = fact.items;
    if (fact.form == Fact::Form::formulas) {
        for (std::size_t i = 0; i + 1 < items.size(); ++i) items[i] += ',';
        return filled_lines(margin, items);
    }
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const std::string number =
            fact.form == Fact::Form::numbered ? '(' + std::to_string(i + 1) + ") " : "";
        text += std::exchange(margin, std::string(margin.size(), ' ')) + number + items[i] + '\n';
    }
    return text;
}

std::string prose_text(const Passage& passage) {
    std::vector<std::string> words(1);
    for (const char c : passage.prose) {
        if (c == ' ') {
            words.emplace_back();
        } else {
            words.back() += c;
        }
    }
    if (!passage.source.empty()) words.push_back('[' + passage.source + ']');
    return filled_lines("    ", words);
}

std::string facts_text(const std::vector<Fact>& facts) {
    std::string text;
    for (const Fact& fact : facts) text += fact_text(fact);
    return text;
}

void append_branch_text(std::string& text, const Narrator& narrator, const Branch& branch, BranchPath& path) {
    for (const RecordedStep& step : branch.steps) {
        const Passage passage = step_passage(step, branch);
        text += "  " + passage.title + '\n' + prose_text(passage) + facts_text(passage.facts);
    }
    text += facts_text(narrator.outcome(branch, path));
    for (std::size_t i = 0; i < branch.parts.size(); ++i) {
        path.push_back(i);
        text += "\nNode " + branch_name(path) + '\n' + fact_text(case_of_part(branch, i));
        append_branch_text(text, narrator, branch.parts[i], path);
        path.pop_back();
    }
}

}  // namespace

std::string explanation_text(const Report& report, const Derivation& derivation) {
    const Narrator narrator(report, derivation);
    std::string text = narrator.title() + '\n' + Narrator::provenance() + '\n';
    const auto append = [&](const Passage& passage) {
        text += '\n' + passage.title + '\n' + prose_text(passage) + facts_text(passage.facts);
    };
    if (report.answer.route.by_theorems) {
        for (const Passage& passage : narrator.deduction()) append(passage);
        return printable(text);
    }
    if (report.answer.route.basis) append(narrator.basis());
    append(narrator.integral());
    append(narrator.guide());
    BranchPath path = derivation.path;
    text += "\nNode " + branch_name(path) + '\n';
    append_branch_text(text, narrator, derivation.top, path);
    append(narrator.sum());
    return printable(text);
}

}  // namespace topzeta::engine
