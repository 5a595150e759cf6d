#include "io/explain/html.hpp"

#include <map>

#include "io/explain/integral.hpp"
#include "io/explain/narrator.hpp"
#include "io/explain/page_assets.hpp"
#include "io/explain/part.hpp"
#include "io/explain/pictures.hpp"
#include "io/explain/pole_plot.hpp"
#include "io/explain/prose.hpp"
#include "io/explain/step.hpp"
#include "io/read/scope.hpp"
#include "io/report/findings.hpp"
#include "zeta/audit/double_check.hpp"

namespace topzeta::engine {
namespace {

// A tree with no more steps than this starts with all its nodes open.
constexpr std::uint64_t most_steps_open = 12;

// An answer of more characters is wider than any screen, and is left to the script, which breaks it into
// lines.
constexpr std::size_t longest_unbroken_answer = 400;

constexpr std::string_view page_head =
    R"(<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">)"
    R"(<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; )"
    R"(script-src 'unsafe-inline'">)";

std::string fact_html(const Fact& fact) {
    std::string items;
    for (const std::string& item : fact.items) {
        const std::string text = escaped(item);
        if (fact.form == Fact::Form::formulas) items += element("code", text) + ' ';
        if (fact.form == Fact::Form::numbered) items += element("li", element("code", text));
        if (fact.form == Fact::Form::quotient) items += element("code class=\"quotient\"", text);
        if (fact.form == Fact::Form::prose) items += element("div", text);
    }
    return element("dt", prose_html(fact.label)) +
           element("dd", fact.form == Fact::Form::numbered ? element("ol", items) : items);
}

// For the summary of a node, so that the closed parts read as a list of cases.
std::string case_html(const Fact& fact) {
    std::vector<std::string> items;
    items.reserve(fact.items.size());
    for (const std::string& item : fact.items)
        items.push_back(fact.form == Fact::Form::prose ? escaped(item) : element("code", escaped(item)));
    return element("span class=\"case\"", escaped(fact.label) + ": " + joined(items));
}

std::string facts_html(const std::vector<Fact>& facts) {
    std::string list;
    for (const Fact& fact : facts) list += fact_html(fact);
    return element("dl", list);
}

std::string passage_html(const Passage& passage, std::string_view heading, const std::string& more = {}) {
    const std::string source =
        passage.source.empty() ? "" : ' ' + element("small", "Source: " + escaped(passage.source) + '.');
    return element("section", element(heading, escaped(passage.title)) +
                                  element("p", prose_html(passage.prose) + source) +
                                  facts_html(passage.facts) + more);
}

class PageWriter {
public:
    PageWriter(const Report& report, const Derivation& derivation)
        : report_(report), derivation_(derivation), narrator_(report, derivation), path_(derivation.path) {}

    std::string page(std::string_view subject) {
        const std::string title = escaped(narrator_.title());
        const std::string main = findings() + (report_.answer.route.by_theorems ? theorems() : integration());
        const std::string header =
            element("header", element("p class=\"subject\"", escaped(subject)) + element("h1", title) +
                                  answer() + element("small", Narrator::provenance()));
        const std::string head = std::string(page_head) + element("title", escaped(subject) + ": " + title) +
                                 element("style", page_style());
        const std::string body =
            header + element("main", main) +
            element(R"(svg class="store" aria-hidden="true")", element("defs", drawings_)) +
            element("script", page_script());
        return "<!DOCTYPE html>\n" +
               element("html lang=\"en\"", element("head", head) + element("body", body)) + '\n';
    }

private:
    std::string theorems() const {
        std::string text;
        for (const Passage& passage : narrator_.deduction()) text += passage_html(passage, "h2");
        return text;
    }

    std::string integration() {
        std::string text = report_.answer.route.basis ? passage_html(narrator_.basis(), "h2") : "";
        text += passage_html(narrator_.integral(), "h2", pictures(derivation_.start));
        text += passage_html(narrator_.guide(), "h2", node(derivation_.top));
        return text + passage_html(narrator_.sum(), "h2");
    }

    std::string answer() const {
        const std::string text = report_.text();
        const std::string typeset = text.size() <= longest_unbroken_answer
                                        ? formula_mathml(report_.function, report_.variables, report_.style())
                                        : "";
        return element(R"(div id="answer" role="group" aria-label="The answer")", typeset) +
               element("details",
                       element("summary", "As text") + element(R"(p id="answer-text")", escaped(text)));
    }

    std::string findings() const {
        std::vector<Fact> facts;
        for (const auto& [name, value] : invariant_lines(report_))
            facts.push_back({name, {value}, Fact::Form::prose});
        for (const Check& check : report_.checks)
            facts.push_back({"double check", {to_string(check)}, Fact::Form::prose});
        if (facts.empty()) return "";
        const bool can_plot = !report_.question.problem.local && report_.function.variables() == 1 &&
                              !report_.function.is_zero();
        return element("section class=\"findings\"",
                       element("h2", can_plot ? "Poles and zeros" : "Findings") +
                           (can_plot ? element("div class=\"plots\"", pole_plots(report_)) : "") +
                           element("p", prose_html(narrator_.legend())) + facts_html(facts));
    }

    std::string node(const Branch& branch, const std::string& which_case = {}) {
        const std::string name = branch_name(path_);
        std::string content;
        std::string last_title;
        for (const RecordedStep& step : branch.steps) {
            const Passage passage = step_passage(step, branch);
            content += passage_html(passage, "h3",
                                    pictures(step.task, step.move && step.move->kind == Move::Kind::balance
                                                            ? step.culprits
                                                            : std::vector<std::size_t>()));
            last_title = passage.title;
        }
        content += element("section class=\"outcome\"", facts_html(narrator_.outcome(branch, path_)));
        for (std::size_t i = 0; i < branch.parts.size(); ++i) {
            path_.push_back(i);
            content += node(branch.parts[i], case_html(case_of_part(branch, i)));
            path_.pop_back();
        }
        const bool open =
            &branch == &derivation_.top || derivation_.top.statistics.steps() <= most_steps_open;
        const std::string summary = element("b", name) + ' ' + escaped(last_title) + ' ' +
                                    element("small", size_text(branch.statistics)) + which_case;
        return element("details id=\"node-" + name + (open ? "\" open" : "\""),
                       element("summary", summary) + content) +
               '\n';
    }

    // A Newton polytope explains a step only if the cone is split by its normal fan.
    std::string pictures(const Task& task, const std::vector<std::size_t>& balanced_conditions = {}) {
        if (std::holds_alternative<Cases>(task.integral)) return "";
        const IntegralView view(task);
        std::string figures = figure(cone_picture(*view.cone), "The cone, with rays in", view.coordinates);
        for (const std::size_t i : balanced_conditions) {
            figures +=
                figure(newton_picture(*view.conditions.at(i).polynomial),
                       "Newton polytope of condition " + std::to_string(i + 1) + ", in", view.variables);
        }
        return figures.empty() ? "" : element("div class=\"pictures\"", figures);
    }

    // Most drawings recur, so each is stored once.
    std::string figure(const std::optional<Picture>& picture, const std::string& caption,
                       const std::vector<std::string>& names) {
        if (!picture) return "";
        const auto [entry, is_new] =
            drawing_ids_.try_emplace(picture->shapes, 'd' + std::to_string(drawing_ids_.size()));
        if (is_new) drawings_ += element("g id=\"" + entry->second + '"', picture->shapes);
        std::vector<std::string> axes;
        for (const std::size_t axis : picture->axes) axes.push_back(names.at(axis));
        return svg_figure(picture_size, element("use href=\"#" + entry->second + '"', ""),
                          caption + ' ' + joined(axes));
    }

    const Report& report_;
    const Derivation& derivation_;
    Narrator narrator_;
    BranchPath path_;
    std::map<std::string, std::string> drawing_ids_;
    std::string drawings_;
};

}  // namespace

std::string explanation_html(const Report& report, const Derivation& derivation, std::string_view subject) {
    return PageWriter(report, derivation).page(subject);
}

}  // namespace topzeta::engine
