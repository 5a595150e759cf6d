// Groups by their relations: the native format, and the text of GAP's PrintPcpPresentation.
#include "algebra/group/malcev.hpp"
#include "algebra/group/relators.hpp"
#include "base/control.hpp"
#include "io/read/limits.hpp"
#include "io/read/readers.hpp"

namespace topzeta::engine {
namespace {

bool has_names(const Expression& expression) {
    return expression.is(Expression::Kind::name) || std::ranges::any_of(expression.parts, has_names);
}

bool is_conjugate(const Expression& expression) {
    return expression.is(Expression::Kind::power) && has_names(expression.parts[1]);
}

// [a,b], or Magma's (a,b).
bool is_commutator(const Expression& expression) {
    return (expression.is(Expression::Kind::list) || expression.is(Expression::Kind::tuple)) &&
           expression.parts.size() > 1;
}

bool is_word(const Expression& expression) {
    using Sort = Expression::Kind;
    if (expression.is(Sort::power)) return is_word(expression.parts[0]);
    if (expression.is(Sort::name) || expression.text == "1") return true;
    return (expression.is(Sort::product) || expression.is(Sort::reciprocal) || is_commutator(expression)) &&
           std::ranges::all_of(expression.parts, is_word);
}

GroupWord word_of(const Expression& expression, const Scope& scope);

GroupWord power_word(const Expression& expression, const Scope& scope) {
    const GroupWord base = word_of(expression.parts[0], scope);
    const Expression& exponent = expression.parts[1];
    if (is_conjugate(exponent))
        refuse(exponent.place, "a^b^c is ambiguous; state one conjugate in each relation");
    if (has_names(exponent)) return conjugate(base, word_of(exponent, scope));
    GroupWord result;
    if (base.size() == 1) {
        append(result, {{base[0].generator, base[0].exponent * integer_value(exponent, "an exponent")}});
        return result;
    }
    const std::int64_t n = integer_value(exponent, -max_exponent, max_exponent, "the exponent of a word");
    const GroupWord factor = n < 0 ? inverse(base) : base;
    for (std::int64_t i = 0; i < std::abs(n); ++i) append(result, factor);
    return result;
}

GroupWord word_of(const Expression& expression, const Scope& scope) {
    using Sort = Expression::Kind;
    const bool is_identity = expression.text == "1" || expression.text == "id";
    if (is_identity && !scope.is_variable(expression)) return {};
    if (expression.is(Sort::name)) return {{scope.index_of(expression), 1}};
    if (expression.is(Sort::power)) return power_word(expression, scope);
    if (expression.is(Sort::reciprocal)) return inverse(word_of(expression.parts[0], scope));
    if (!expression.is(Sort::product) && !is_commutator(expression)) {
        refuse(expression.place, "a group is written multiplicatively: expected a word such as b*c^-2, or 1");
    }
    GroupWord word = word_of(expression.parts[0], scope);
    for (const Expression& part : std::span(expression.parts).subspan(1)) {
        if (is_commutator(expression)) {
            word = commutator(word, word_of(part, scope));
        } else {
            append(word, word_of(part, scope));
        }
    }
    return word;
}

// In a chain every side equals the last, except that c = [b,a] is read backwards.
void add_relations(Presentation& presentation, Statement& chain, const Scope& scope) {
    const auto is_left_side = [](const Expression& side) {
        return is_commutator(side) || is_conjugate(side);
    };
    if (chain.parts.size() == 1) chain.parts.push_back({Expression::Kind::number, chain.place, "1", {}});
    if (is_left_side(chain.parts.back())) {
        if (is_left_side(chain.parts[0]))
            refuse(chain.parts.back().place,
                   "a chain of commutators must end with their value, a word in the generators");
        std::swap(chain.parts[0], chain.parts.back());
    }
    for (Expression& side : chain.parts) {
        if (side.text != "id") scope.separate_names(side);
    }
    const GroupWord value = word_of(chain.parts.back(), scope);
    for (const Expression& side : std::span(chain.parts).first(chain.parts.size() - 1)) {
        const GroupWord left = word_of(side, scope);
        if (left.empty() && value.empty()) continue;
        spend(sizeof(Syllable) * value.size());
        presentation.relations.push_back({left, value, side.place.line, side.place.column});
    }
}

void add_central(Presentation& presentation, const Statement& statement, const Scope& scope) {
    for (const Expression& name : statement.parts) {
        const GroupWord z = word_of(name, scope);
        for (std::size_t g = 0; g < scope.names().size(); ++g) {
            if (z.empty() || g == z[0].generator) continue;
            presentation.relations.push_back(
                {commutator(z, {{g, 1}}), {}, name.place.line, name.place.column});
        }
    }
}

}  // namespace

bool may_be_group_presentation(const Statements& statements) {
    return statements.has_angle_brackets &&
           std::ranges::all_of(statements.list, [](const Statement& statement) {
               return is_one_of(statement.keyword, {"", "basis", "central"}) &&
                      std::ranges::all_of(statement.parts, is_word);
           });
}

// Without the keyword, a group shows itself by what no ring has, or by GAP's powers of g1, g2, ..
bool is_group_presentation(const Statements& statements) {
    if (statements.has("group")) return true;
    bool has_group_relation = false;
    bool only_gap_powers = true;
    for (const Statement& statement : statements.list) {
        if (!statement.keyword.empty()) only_gap_powers = false;
        if (statement.keyword == "central" || statement.keyword == "basis") continue;
        if (!statement.keyword.empty()) return false;
        const Expression& left = statement.parts[0];
        has_group_relation = has_group_relation || is_conjugate(left) ||
                             (statements.has_angle_brackets && statement.parts.back().text == "1");
        const auto base = indexed_name(left.is(Expression::Kind::power) ? left.parts[0].text : "");
        only_gap_powers = only_gap_powers && base && base->first == "g";
    }
    return has_group_relation || only_gap_powers;
}

Input read_group_presentation(Statements& statements, UnstatedPairs unstated) {
    const std::string_view declaration = statements.has("group") ? "group" : "basis";
    statements.allow_only({"", declaration, "central"}, "a group presentation");
    Scope scope = statements.scope(declaration);
    std::vector<std::string> notes;
    if (scope.names().empty()) {
        Scope identity;
        identity.declare("id", {});
        const std::vector<const Expression*> names = statements.undeclared_names(identity);
        refuse_run_together(statements, names);
        for (const Expression* name : names) scope.declare(name->text, name->place);
        notes.push_back(inference_note(scope.names(), "the generator count",
                                       "A free abelian factor leaves no trace in the relations: list all "
                                       "generators after 'group' if there is one."));
    }
    Presentation presentation{scope.names(), {}};
    for (Statement& statement : statements.list) {
        if (statement.keyword.empty()) add_relations(presentation, statement, scope);
        if (statement.keyword == "central") add_central(presentation, statement, scope);
    }
    bring_to_polycyclic_form(presentation);
    if (const auto pair = unstated_pair(presentation); pair && unstated == UnstatedPairs::are_free) {
        refuse(statements.list[0].place,
               "no relation says how " + scope.names()[pair->first] + " and " + scope.names()[pair->second] +
                   " commute, and a finitely presented group of Magma or GAP assumes nothing; add one");
    }
    Input input = group_input(presentation);
    input.notes = std::move(notes);
    return input;
}

Input group_input(const Presentation& presentation) {
    GroupLieRing lie = lie_ring_of(presentation);
    return {std::move(lie.ring), true, lie.bad_primes, {}};
}

}  // namespace topzeta::engine
