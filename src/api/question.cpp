#include "api/question.hpp"

#include <numeric>

#include "algebra/group/malcev.hpp"
#include "algebra/structure.hpp"
#include "base/suggestion.hpp"
#include "io/read/linear_forms.hpp"
#include "io/read/polynomials.hpp"
#include "poly/operations.hpp"
#include "zeta/kinds/table.hpp"

namespace topzeta::engine {
namespace {

const Algebra& algebra_in(const Input& input, const Question& question) {
    if (const auto* algebra = std::get_if<Algebra>(&input.value)) return *algebra;
    const std::string has_no = ", and has no " + std::string(question.topic);
    throw InputError(std::holds_alternative<ToricIntegral>(input.value)
                         ? "the input is a toric datum" + has_no + "; ask for toric"
                         : "the input is a matrix or a list of polynomials" + has_no);
}

// Why Lazard's correspondence gives the algebra no group; null if it does.
const char* obstacle_to_group(const Algebra& algebra) {
    if (!algebra.operators.empty()) return "has operators";
    if (algebra.blocks.size() > 1) return "has blocks";
    if (!is_lie(algebra)) return "is no Lie ring";
    return is_nilpotent(algebra) ? nullptr : "is not nilpotent";
}

void admit_group(const Input& input, Question& question) {
    const Algebra& algebra = algebra_in(input, question);
    if (input.is_group) return;
    if (const char* obstacle =
            algebra.field ? "has coefficients in a number field" : obstacle_to_group(algebra)) {
        throw InputError(
            std::string("subgroups are counted in a group or a nilpotent Lie ring, but the input ") +
            obstacle + "; ask for its " + std::string(question.problem.kind->traits().name));
    }
    question.bad_primes.merge(lazard_exceptions(algebra));
    question.notes.emplace_back(
        "the input is a Lie ring; it stands for its group under the Mal'cev correspondence");
}

// Over a number field the group is a group scheme.
void admit_unipotent_group(const Input& input, Question& question) {
    const Algebra& algebra = algebra_in(input, question);
    if (const char* obstacle = obstacle_to_group(algebra)) {
        throw InputError(std::string(question.noun) +
                         " are counted for a group or a nilpotent Lie ring, but the input " + obstacle);
    }
    question.bad_primes.merge(lazard_exceptions(algebra));
}

void admit_linear_forms(const Input& input, Question& /*question*/) {
    const auto* matrix = std::get_if<PolynomialMatrix>(&input.value);
    if (matrix == nullptr) throw InputError("the input is no matrix of linear forms, graph or hypergraph");
    for (const LaurentPolynomial& f : matrix->entries.entries()) {
        for (std::size_t i = 0; i < f.size(); ++i) {
            if (std::accumulate(f.exponents(i).begin(), f.exponents(i).end(), std::int64_t{0}) != 1)
                throw InputError("an entry of the matrix is no linear form");
        }
    }
}

void admit_ring(const Input& input, Question& question) {
    algebra_in(input, question);
    if (!input.is_group) return;
    question.notes.push_back(std::string("the input is a group; it stands for its Lie ring, whose ") +
                             (question.topic == "subalgebras" ? "subalgebras match the subgroups"
                                                              : "ideals match the normal subgroups") +
                             " at almost all primes");
}

void admit_module(const Input& input, Question& question) {
    const Algebra& algebra = algebra_in(input, question);
    if (input.is_group)
        throw InputError(
            "the input is a group, and has no submodules; ask for subgroups or normal-subgroups");
    if (!std::ranges::all_of(algebra.products.entries(), &Number::is_zero))
        question.notes.emplace_back("submodules respect the operators alone; the products are ignored");
}

void admit_toric_datum(const Input& input, Question& /*question*/) {
    if (std::holds_alternative<ToricIntegral>(input.value)) return;
    throw InputError(
        std::string("the input is no toric datum, which begins like 'variables x y'; ask for its ") +
        (input.is_group ? "subgroups or normal-subgroups" : "subalgebras, ideals or submodules"));
}

void admit_polynomials(const Input& input, Question& question) {
    const auto* map = std::get_if<PolynomialMatrix>(&input.value);
    if (map == nullptr) throw InputError("the input is no list of polynomials");
    const auto polynomials = map->entries.entries();
    if (std::ranges::all_of(polynomials, &LaurentPolynomial::is_zero))
        throw InputError("the zero polynomial has no zeta function");
    const std::vector<Number> origin(map->names.size());
    const auto vanishes = [&](const LaurentPolynomial& f) { return evaluate(f, origin).is_zero(); };
    if (question.topic == "igusa-origin" && !std::ranges::all_of(polynomials, vanishes))
        question.notes.emplace_back("the origin is no zero, so the integrand is 1 near it");
}

constexpr Topic topics[] = {
    {"subalgebras", "subalgebras", "subalgebras", read_input, Purpose::ring, admit_ring},
    {"ideals", "ideals", "ideals", read_input, Purpose::ring, admit_ring},
    {"left-ideals", "left ideals", "left-ideals", read_input, Purpose::ring, admit_ring},
    {"right-ideals", "right ideals", "right-ideals", read_input, Purpose::ring, admit_ring},
    {"submodules", "submodules", "submodules", read_input, Purpose::module, admit_module},
    {"subgroups", "subgroups", "subalgebras", read_input, Purpose::group, admit_group},
    {"normal-subgroups", "normal subgroups", "ideals", read_input, Purpose::group, admit_group},
    {"toric", "toric datum", "toric", read_input, Purpose::ring, admit_toric_datum},
    {"representations", "representations", "representations", read_input, Purpose::group,
     admit_unipotent_group},
    {"classes", "conjugacy classes", "classes", read_input, Purpose::group, admit_unipotent_group},
    {"ask", "average sizes of kernels", "ask", read_linear_forms, Purpose::unknown, admit_linear_forms},
    {"igusa", "polynomials", "igusa", read_polynomials, Purpose::ring, admit_polynomials},
    {"igusa-origin", "polynomials at the origin", "igusa-origin", read_polynomials, Purpose::ring,
     admit_polynomials},
};

}  // namespace

const Topic& topic_named(std::string_view name) {
    const auto* found = std::ranges::find(topics, name, &Topic::name);
    if (found == std::end(topics)) throw InputError("there is no zeta function " + in_quotes(name));
    return *found;
}

Question pose(Input input, const Topic& topic, bool local) {
    input = for_purpose(std::move(input), topic.purpose);
    const Kind* kind = find_kind(topic.kind);
    Question question{topic.name,
                      topic.noun,
                      {kind, {}, local || !kind->traits().has_topological_function},
                      input.bad_primes,
                      input.notes};
    topic.admit(input, question);
    question.problem.subject = std::move(input.value);
    return question;
}

}  // namespace topzeta::engine
