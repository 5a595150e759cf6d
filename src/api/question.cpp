#include "api/question.hpp"

#include "algebra/group/malcev.hpp"
#include "algebra/structure.hpp"

namespace topzeta::engine {
namespace {

Subobjects subobjects_of(Kind kind) {
    switch (kind) {
        case Kind::ideals:
        case Kind::normal_subgroups:
            return Subobjects::ideals;
        case Kind::left_ideals:
            return Subobjects::left_ideals;
        case Kind::right_ideals:
            return Subobjects::right_ideals;
        case Kind::submodules:
            return Subobjects::submodules;
        default:
            return Subobjects::subalgebras;
    }
}

// Why Lazard's correspondence gives the algebra no group; null if it does.
const char* obstacle_to_group(const Algebra& algebra) {
    if (algebra.field) return "has coefficients in a number field";
    if (!algebra.operators.empty()) return "has operators";
    if (algebra.blocks.size() > 1) return "has blocks";
    if (!is_lie(algebra)) return "is no Lie ring";
    return is_nilpotent(algebra) ? nullptr : "is not nilpotent";
}

void take_as_group(Question& question, const Algebra& algebra) {
    if (const char* obstacle = obstacle_to_group(algebra)) {
        throw InputError(
            std::string("subgroups are counted in a group or a nilpotent Lie ring, but the input ") +
            obstacle + "; ask for its " + (question.kind == Kind::subgroups ? "subalgebras" : "ideals"));
    }
    question.bad_primes.merge(lazard_exceptions(algebra));
    question.notes.emplace_back(
        "the input is a Lie ring; it stands for its group under the Mal'cev correspondence");
}

void take_as_ring(Question& question) {
    if (question.kind == Kind::submodules)
        throw InputError(
            "the input is a group, and has no submodules; ask for subgroups or normal-subgroups");
    question.notes.push_back(std::string("the input is a group; it stands for its Lie ring, whose ") +
                             (question.kind == Kind::subalgebras ? "subalgebras match the subgroups"
                                                                 : "ideals match the normal subgroups") +
                             " at almost all primes");
}

}  // namespace

Question pose(Input input, Kind kind, bool local) {
    const bool asks_for_group = kind == Kind::subgroups || kind == Kind::normal_subgroups;
    input = for_purpose(std::move(input), asks_for_group             ? Purpose::group
                                          : kind == Kind::submodules ? Purpose::module
                                                                     : Purpose::ring);
    Question question{kind, {{}, local}, std::move(input.bad_primes), std::move(input.notes)};
    if (auto* integral = std::get_if<ToricIntegral>(&input.value)) {
        if (kind != Kind::toric)
            throw InputError(std::string("the input is a toric datum, and has no ") + kind_name(kind) +
                             "; ask for toric");
        question.problem.subject = std::move(*integral);
        return question;
    }
    if (kind == Kind::toric) {
        throw InputError(
            std::string("the input is no toric datum, which begins like 'variables x y'; ask for its ") +
            (input.is_group ? "subgroups or normal-subgroups" : "subalgebras, ideals or submodules"));
    }
    Algebra& algebra = std::get<Algebra>(input.value);
    if (asks_for_group && !input.is_group) take_as_group(question, algebra);
    if (!asks_for_group && input.is_group) take_as_ring(question);
    if (kind == Kind::submodules && !std::ranges::all_of(algebra.products.entries(), &Number::is_zero))
        question.notes.emplace_back("submodules respect the operators alone; the products are ignored");
    question.problem.subject = CountingProblem{std::move(algebra), subobjects_of(kind)};
    return question;
}

}  // namespace topzeta::engine
