// The subalgebra zeta function of Fil4, from its brackets.
#include <iostream>

#include <topzeta/topzeta.hpp>

int main() {
    try {
        const auto fil4 = topzeta::Input::lie_ring(5, {{0, 1, {0, 0, 1, 0, 0}},
                                                       {0, 2, {0, 0, 0, 1, 0}},
                                                       {0, 3, {0, 0, 0, 0, 1}},
                                                       {1, 2, {0, 0, 0, 0, 1}}});
        const auto zeta =
            topzeta::compute(topzeta::Kind::subalgebras, fil4, topzeta::Options().time_limit(600));
        std::cout << zeta.text() << '\n';
        std::cout << "The denominator has " << zeta.factors().size() << " distinct factors.\n";
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
