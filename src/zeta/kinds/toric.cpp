#include "zeta/kinds/toric.hpp"

#include "zeta/kinds/subobjects.hpp"

namespace topzeta::engine {
namespace {

class ToricKind : public Kind {
public:
    ToricKind() : Kind({"toric", ""}) {}

    std::vector<Task::Integral> first_integrals(const Problem& problem, const Route& /*route*/,
                                                PolynomialCaches& /*caches*/) const override {
        return {ToricTask{std::get<ToricIntegral>(problem.subject), {}}};
    }

    Account account(const Problem& /*problem*/, const Route& /*route*/) const override {
        return {
            "Integrate q^-weight over the points whose coordinates lie in the cone and that satisfy the "
            "conditions; v is the valuation. That is the local zeta function.",
            "section 3.2 of the paper"};
    }

    // None applies, but programs may rely on finding them in the report.
    std::vector<Property> properties(const Problem& problem, const LocalZeta& /*zeta*/) const override {
        return problem.local || problem.weights() > 1 ? std::vector<Property>() : subobject_conjectures();
    }
};

}  // namespace

const Kind& toric_kind() {
    static const ToricKind kind;
    return kind;
}

}  // namespace topzeta::engine
