// Times volumes, Gröbner bases and mixed volumes beside Normaliz, Singular and gfan on the same inputs,
// checks that the answers agree, and prints a Markdown table:
//
//     cmake -S . -B build -DTOPZETA_BENCHMARKS=ON && cmake --build build --target bench_kernels
//
// Times are CPU seconds of one run on one thread. Those of the other programs include starting them and
// printing the answer; the first row of each kernel shows what starting costs.
#include <sys/resource.h>

#include <functional>
#include <iomanip>
#include <iostream>

#include "oracles/programs.hpp"
#include "support/polynomial_systems.hpp"

namespace topzeta::engine::oracles {
namespace {

using System = std::vector<LaurentPolynomial>;

double cpu_seconds(int who) {
    rusage usage{};
    getrusage(who, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

template <class Answer>
struct Contender {
    std::string name;
    std::function<Answer()> run;
};

// One row for each of our methods.
template <class Answer>
void compare(const std::string& kernel, const std::string& input, const std::vector<Contender<Answer>>& ours,
             const Contender<Answer>& theirs) {
    const double before = cpu_seconds(RUSAGE_CHILDREN);
    const Answer expected = theirs.run();
    const double their_time = cpu_seconds(RUSAGE_CHILDREN) - before;
    for (const Contender<Answer>& method : ours) {
        const double start = cpu_seconds(RUSAGE_SELF);
        if (method.run() != expected) throw std::runtime_error(theirs.name + " disagrees on " + input);
        const double our_time = cpu_seconds(RUSAGE_SELF) - start;
        std::cout << "| " << kernel << " | " << input << " | " << method.name << " | " << our_time << " | "
                  << theirs.name << " | " << their_time << " | " << our_time / their_time << " |\n"
                  << std::flush;
    }
}

void time_volume(std::size_t dimension, std::size_t inequalities, bool also_triangulate) {
    Random random(dimension);
    const ConeInput cone = random_cone(random, dimension, inequalities, 0);
    std::vector<Contender<Rational>> ours{{"face descent", [&] { return volume_by_descent(cone); }}};
    if (also_triangulate) ours.push_back({"triangulation", [&] { return volume_by_triangulation(cone); }});
    compare(
        "volume",
        "orthant of dimension " + std::to_string(dimension) + ", " + std::to_string(inequalities) + " cuts",
        ours, {"Normaliz", [&] { return volume_by_normaliz(cone); }});
}

void time_basis(const std::string& name, const System& system, std::uint64_t p, bool also_buchberger) {
    const PolynomialRing ring{system[0].variables(), p};
    std::vector<Contender<System>> ours{{"F4", [&] { return sorted_polynomials(f4(system, ring)); }}};
    if (also_buchberger)
        ours.push_back({"Buchberger", [&] { return sorted_polynomials(buchberger(system, ring)); }});
    compare("Gröbner basis", name + (p == 0 ? " over Q" : " modulo " + std::to_string(p)), ours,
            {"Singular", [&] { return basis_by_singular(system, ring); }});
}

void time_mixed_volume(const std::string& name, const System& system) {
    compare<Integer>("mixed volume", name, {{"homotopy", [&] { return mixed_volume_by_homotopy(system); }}},
                     {"gfan", [&] { return mixed_volume_by_gfan(system); }});
}

void time_kernels() {
    std::cout << std::fixed << std::setprecision(3)
              << "| kernel | input | method | seconds | other program | seconds | ratio |\n"
              << "| --- | --- | --- | ---: | --- | ---: | ---: |\n";
    time_volume(3, 1, false);
    time_volume(10, 10, true);
    time_volume(12, 10, true);
    time_volume(15, 12, false);

    Random random(1);
    time_basis("cyclic 3", cyclic_system(3), 32003, false);
    time_basis("cyclic 6", cyclic_system(6), 0, false);
    time_basis("cyclic 6", cyclic_system(6), 32003, true);
    time_basis("cyclic 7", cyclic_system(7), 32003, false);
    time_basis("6 multilinear polynomials of 6 terms", random_system(random, {6, 6, 6, 1, 9}), 32003, false);

    time_mixed_volume("cyclic 3", cyclic_system(3));
    time_mixed_volume("cyclic 6", cyclic_system(6));
    time_mixed_volume("cyclic 7", cyclic_system(7));
    time_mixed_volume("cyclic 9", cyclic_system(9));
    time_mixed_volume("5 polynomials of 6 terms", random_system(random, {5, 5, 6, 3}));
}

}  // namespace
}  // namespace topzeta::engine::oracles

int main() {
    try {
        topzeta::engine::oracles::time_kernels();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
