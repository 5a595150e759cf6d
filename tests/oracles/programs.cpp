#include "oracles/programs.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <numeric>
#include <sstream>

#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"
#include "poly/operations.hpp"
#include "polyhedra/face_descent.hpp"
#include "polyhedra/mixed_volume.hpp"
#include "polyhedra/triangulation.hpp"

namespace topzeta::engine::oracles {
namespace {

// Runs a command that reads job.in and writes job.out, in a folder of its own.
std::string run(const std::string& command, const std::string& input) {
    std::string name = (std::filesystem::temp_directory_path() / "topzeta-oracle-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make a temporary folder");
    const std::filesystem::path folder = name;
    std::ofstream(folder / "job.in") << input;
    const int status = std::system(("cd '" + name + "' && " + command).c_str());
    std::ostringstream output;
    output << std::ifstream(folder / "job.out").rdbuf();
    std::filesystem::remove_all(folder);
    if (status != 0) throw std::runtime_error("this command failed: " + command);
    return output.str();
}

Rational read_rational(std::istream& in) {
    std::string word;
    in >> word;
    const std::size_t slash = word.find('/');
    const auto numerator = Integer::parse(word.substr(0, slash));
    const auto denominator = Integer::parse(slash == std::string::npos ? "1" : word.substr(slash + 1));
    if (!numerator || !denominator) throw std::runtime_error("expected a number, not '" + word + "'");
    return {*numerator, *denominator};
}

HalfOpenCone cone_of(const ConeInput& input) {
    HalfOpenCone cone = HalfOpenCone::orthant(input.dimension);
    for (const LinearForm& form : input.equations) cone.add_equation(form);
    for (const LinearForm& form : input.inequalities) cone.add_inequality(form);
    return cone;
}

// With a common multiple m of the degrees of the rays, 1 / degree is an integer over m: sums stay integral.
struct RayWeights {
    explicit RayWeights(const HalfOpenCone& cone) {
        const LinearForm ones(cone.ambient_dimension(), 1);
        for (std::size_t i = 0; i < cone.rays().rows(); ++i) {
            multiple = lcm(multiple, degrees.emplace_back(dot(cone.rays().vector(i), ones)));
        }
        for (const Integer& degree : degrees) weights.push_back(multiple / degree);
    }

    Integer multiple = 1;
    std::vector<Integer> degrees;
    std::vector<Integer> weights;
};

// Of the lattice points in the span. The multiplicity of Normaliz is the integral times this number.
Integer least_degree(const ConeInput& input) {
    Matrix<Integer> equations(0, input.dimension);
    for (const LinearForm& form : input.equations) equations.append_row(form);
    return content(
        row_times(LinearForm(input.dimension, 1), transpose(integer_kernel(transpose(equations)))));
}

void write_forms(std::ostream& out, const char* type, const std::vector<LinearForm>& forms) {
    out << type << ' ' << forms.size() << '\n';
    for (const LinearForm& form : forms) {
        for (const Integer& entry : form) out << entry << ' ';
        out << '\n';
    }
}

// "X1,X2,X3".
std::string variable_list(std::size_t variables) {
    std::string text = "X1";
    for (std::size_t k = 2; k <= variables; ++k) text += ",X" + std::to_string(k);
    return text;
}

std::string polynomial_list(const std::vector<LaurentPolynomial>& system) {
    std::string text;
    for (const LaurentPolynomial& f : system) text += (text.empty() ? "" : ",") + to_string(f);
    return text;
}

// The number of terms, then for each its coefficient and its exponents.
LaurentPolynomial read_polynomial(std::istream& in, const PolynomialRing& ring) {
    PolynomialBuilder builder(ring.variables);
    for (Integer terms = read_rational(in).numerator(); terms > 0; terms -= 1) {
        const Rational c = read_rational(in);
        Monomial monomial(ring.variables);
        for (Exponent& e : monomial) in >> e;
        builder.add(monomial, ring.characteristic == 0 ? c : c.numerator().residue(ring.characteristic));
    }
    return builder.build();
}

}  // namespace

ConeInput random_cone(Random& random, std::size_t dimension, std::size_t inequalities,
                      std::size_t equations) {
    ConeInput input{dimension, {}, {}};
    while (input.inequalities.size() < inequalities || input.equations.size() < equations) {
        LinearForm form(dimension);
        for (int step = 0; step < 4; ++step) form[random.below(dimension)] += random.below(2) == 0 ? 1 : -1;
        if (input.inequalities.size() < inequalities) form[random.below(dimension)] += 1;
        const Integer sum = std::accumulate(form.begin(), form.end(), Integer());
        if (input.inequalities.size() < inequalities && sum.is_one()) input.inequalities.push_back(form);
        if (sum.is_zero() && !is_zero(form)) input.equations.push_back(form);
    }
    return input;
}

Rational volume_by_triangulation(const ConeInput& input) {
    const HalfOpenCone cone = cone_of(input);
    const RayWeights rays(cone);
    std::map<Integer, Integer>
        sums;  // by the product of the degrees, which spares most additions of fractions
    triangulate(cone, [&](const SimplicialCone& simplex) {
        Integer product = 1;
        for (const std::size_t ray : simplex.rays) product *= rays.degrees[ray];
        sums[product] += simplex.multiplicity;
    });
    const Integer denominator = pow(rays.multiple, cone.dimension());
    Integer numerator;
    for (const auto& [product, sum] : sums) numerator += denominator / product * sum;
    return {numerator, denominator};
}

Rational volume_by_descent(const ConeInput& input) {
    const HalfOpenCone cone = cone_of(input);
    const RayWeights rays(cone);
    const auto times_weight = [&](const Integer& x, std::size_t ray) { return x * rays.weights[ray]; };
    return {evaluate_descent(descend(cone), Integer(1), std::multiplies<>(), times_weight),
            pow(rays.multiple, cone.dimension())};
}

Rational volume_by_normaliz(const ConeInput& input) {
    std::ostringstream job;
    job << "amb_space " << input.dimension << '\n';
    write_forms(job, "inequalities", input.inequalities);
    write_forms(job, "equations", input.equations);
    job << "nonnegative\ntotal_degree\nNoGradingDenom\nMultiplicity\n";
    const std::string output = run("normaliz -x=1 job", job.str());
    const std::string label = "\nmultiplicity = ";
    std::istringstream value(output.substr(output.find(label) + label.size()));
    return read_rational(value) / least_degree(input);
}

std::vector<LaurentPolynomial> sorted_polynomials(GroebnerBasis basis) {
    std::ranges::sort(basis.polynomials);
    return std::move(basis.polynomials);
}

std::vector<LaurentPolynomial> basis_by_singular(const std::vector<LaurentPolynomial>& system,
                                                 const PolynomialRing& ring) {
    std::ostringstream job;
    job << "ring r = " << ring.characteristic << ", (" << variable_list(ring.variables) << "), (";
    if (ring.eliminated > 0) job << "a(1:" << ring.eliminated << "), ";
    job << "dp); option(redSB); option(redTail);\n"
        << "ideal g = simplify(std(ideal(" << polynomial_list(system) << ")), 3);\n"
        << "int i; poly f; size(g);\n"
        << "for (i = 1; i <= size(g); i++) {\n"
        << "  size(g[i]);\n"
        << "  for (f = g[i]; f != 0; f = f - lead(f)) { leadcoef(f); leadexp(f); }\n"
        << "}\nquit;\n";
    std::string output = run("Singular -q --no-rc <job.in >job.out", job.str());
    std::ranges::replace(output, ',', ' ');
    std::istringstream in(output);
    std::vector<LaurentPolynomial> basis(static_cast<std::size_t>(read_rational(in).numerator().small()));
    for (LaurentPolynomial& f : basis) f = read_polynomial(in, ring);
    std::ranges::sort(basis);
    return basis;
}

Integer mixed_volume_by_homotopy(const std::vector<LaurentPolynomial>& system) {
    std::vector<Polytope> polytopes;
    polytopes.reserve(system.size());
    for (const LaurentPolynomial& f : system) polytopes.push_back(newton_polytope(f));
    return mixed_volume(polytopes);
}

Integer mixed_volume_by_gfan(const std::vector<LaurentPolynomial>& system) {
    const std::string job = "Q[" + variable_list(system.size()) + "]{" + polynomial_list(system) + "}\n";
    std::istringstream output(run("gfan _mixedvolume -j1 <job.in >job.out 2>/dev/null", job));
    return read_rational(output).numerator();
}

}  // namespace topzeta::engine::oracles
