#include "zeta/kinds/lattice_starts.hpp"

namespace topzeta::engine {
namespace {

// 6! states are still few beside the work on an algebra with such a centre.
constexpr std::size_t largest_centre = 6;

// Each costs the race a sample.
constexpr std::size_t most_layers = 2;

std::string name_of_layer(const Layer& layer) {
    return "layer " + std::to_string(layer.begin + 1) + " to " + std::to_string(layer.end);
}

Layer layer_named_by(const Route& route) {
    for (std::size_t end = 2; end <= route.basis.value().algebra.rank(); ++end) {
        for (Layer layer{0, end}; layer.size() > 1; ++layer.begin) {
            if (route.start.ends_with(name_of_layer(layer))) return layer;
        }
    }
    return {};
}

}  // namespace

std::vector<Route> routes_by_start(const Basis& basis, bool local) {
    const LatticeStart widest = widest_start(basis.algebra);
    const bool has_top = !widest.top.empty();
    const bool has_centre = widest.centre.size() > 1 && widest.centre.size() <= largest_centre;
    // For a module, early shears mostly swell the first block, and the top rows had better go first.
    std::vector<Route> routes = {{.basis = basis, .other_order = !local && has_top}};
    if (!local && has_top) routes.push_back({.basis = basis, .start = "rows"});
    if (has_top && has_centre) routes.push_back({.basis = basis, .start = "radical and centre"});
    if (has_top) routes.push_back({.basis = basis, .start = "radical"});
    if (has_centre) routes.push_back({.basis = basis, .start = "centre"});
    const std::vector<Layer> layers = local ? std::vector<Layer>() : symmetric_layers(basis.algebra);
    for (std::size_t i = 0; i < std::min(layers.size(), most_layers); ++i)
        routes.push_back({.basis = basis, .start = (has_top ? "rows and " : "") + name_of_layer(layers[i])});
    // It had the least work for nine of ten hard cases among the ideals in dimension 7.
    for (Route& route : routes) route.is_favoured = route.start.starts_with("rows");
    return routes;
}

// A start is named by what it uses.
LatticeStart start_of(const Route& route) {
    const auto uses = [&](const char* word) { return route.start.find(word) != std::string::npos; };
    LatticeStart start;
    if (uses("radical") || uses("centre")) start = widest_start(route.basis.value().algebra);
    if (!uses("radical")) start.top.clear();
    if (!uses("centre")) start.centre.clear();
    if (uses("layer")) start.layer = layer_named_by(route);
    start.by_rows = uses("rows");
    return start;
}

std::string description_of(const LatticeStart& start) {
    std::string text =
        "Sum over the indices wi, each with a factor 1 - 1/q, and integrate q^-weight; v is the valuation.";
    if (!start.top.empty()) {
        text +=
            " The elements that occur in no image, " + std::to_string(start.top.size()) +
            " in all, come first, and only the lattice in the span of the others has indices and entries. "
            "Two kernel sizes count its extensions, and each share has the zeta function of a free module "
            "on those elements as a factor.";
    }
    if (start.by_rows || start.layer.size() > 0) {
        text +=
            " A lattice has the basis matrix diag(p^w1, p^w2, ..) U, where U is unitriangular with the "
            "entries yij.";
    }
    if (start.by_rows) text += " The bounds on these that the conditions imply are left out.";
    if (start.layer.size() > 0) {
        text +=
            " In the " + name_of_layer(start.layer) +
            " of the basis, the elements are sorted so that their indices are elementary divisors. There is "
            "one integral for each orbit of the automorphisms on these orders, and it lacks the entries "
            "that an automorphism can make 0.";
    }
    if (!start.centre.empty()) {
        text +=
            " The " + std::to_string(start.centre.size()) +
            " central elements come last. Their indices are elementary divisors, the aij are the entries of "
            "the forms that test membership, and there is an integral for each order of the elements.";
    }
    return text;
}

}  // namespace topzeta::engine
