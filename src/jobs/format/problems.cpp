// Stored problems and routes. An algebra is its nonzero constants: the names of its basis do not count.
#include "jobs/format/values.hpp"
#include "zeta/kinds/table.hpp"

namespace topzeta::engine::jobs {
namespace {

void write_entries(Writer& out, const Matrix<Number>& matrix) {
    for (std::size_t i = 0; i < matrix.rows(); ++i) {
        for (std::size_t j = 0; j < matrix.columns(); ++j) {
            if (!matrix(i, j).is_zero())
                out.line("entry").integer(i).integer(j).list(matrix(i, j).coordinates());
        }
    }
}

Matrix<Number> read_entries(Reader& in, std::size_t rows, std::size_t columns, const Field& field) {
    Matrix<Number> matrix(rows, columns);
    while (in.accept("entry")) {
        const std::size_t i = in.small();
        const std::size_t j = in.small();
        require(i < rows && j < columns, "an entry lies outside its matrix");
        matrix(i, j) = read_number(in, field);
    }
    return matrix;
}

void write_algebra(Writer& out, const Algebra& algebra) {
    out.line("algebra").integer(algebra.rank()).list(algebra.blocks);
    write(out, algebra.field);
    write_entries(out.line("products"), algebra.products);
    for (const Matrix<Number>& action : algebra.operators) write_entries(out.line("operator"), action);
}

Algebra read_algebra(Reader& in) {
    const std::size_t rank = in.small<std::uint8_t>();
    Algebra algebra(rank);
    algebra.blocks.clear();
    std::size_t total = 0;
    for (const Integer& size : in.integers())
        total += algebra.blocks.emplace_back(Reader::narrow<std::uint8_t>(size));
    require(total == rank, "the blocks do not add up to the rank");
    algebra.field = read_field(in);
    algebra.products = read_entries(in.expect("products"), rank * rank, rank, algebra.field);
    while (in.accept("operator")) algebra.operators.push_back(read_entries(in, rank, rank, algebra.field));
    return algebra;
}

void write_polynomials(Writer& out, const PolynomialMatrix& matrix) {
    out.line("polynomials").integer(matrix.entries.rows()).integer(matrix.entries.columns());
    write(out, matrix.field);
    write(out, matrix.names);
    for (const LaurentPolynomial& f : matrix.entries.entries()) write(out.line("entry"), f);
}

PolynomialMatrix read_polynomials(Reader& in) {
    const auto rows = in.small<std::uint16_t>();
    const auto columns = in.small<std::uint16_t>();
    PolynomialMatrix matrix{read_field(in), read_names(in), {rows, columns}};
    for (LaurentPolynomial& f : matrix.entries.entries()) {
        f = read_polynomial(in.expect("entry"), matrix.field);
        require(f.variables() == matrix.names.size(), "a polynomial has the wrong variables");
    }
    return matrix;
}

}  // namespace

void write(Writer& out, const Problem& problem) {
    out.line("problem").word(problem.local ? "local" : "topological");
    if (!problem.prime.is_zero()) out.word("at-prime").integer(problem.prime);
    out.word(problem.kind->traits().name);
    if (!problem.parameters.empty()) out.word("parameters").list(problem.parameters);
    if (const auto* algebra = std::get_if<Algebra>(&problem.subject)) return write_algebra(out, *algebra);
    if (const auto* matrix = std::get_if<PolynomialMatrix>(&problem.subject))
        return write_polynomials(out, *matrix);
    write(out, std::get<ToricIntegral>(problem.subject));
}

Problem read_problem(Reader& in) {
    const bool local = in.expect("problem").accept("local");
    if (!local) in.expect("topological");
    const Integer prime = read_prime(in);
    const Kind* kind = find_kind(in.word());
    require(kind != nullptr, "its kind of zeta function is unknown");
    Problem problem{kind, {}, local, prime};
    if (in.accept("parameters")) {
        for (const Integer& n : in.integers()) problem.parameters.push_back(Reader::narrow<std::uint8_t>(n));
    }
    if (in.accept("algebra"))
        problem.subject = read_algebra(in);
    else if (in.accept("polynomials"))
        problem.subject = read_polynomials(in);
    else
        problem.subject = read_toric_integral(in);
    return problem;
}

void write(Writer& out, Method method) {
    out.line("method").word(method == Method::paper ? "paper" : "auto");
}

Method read_method(Reader& in) {
    if (in.expect("method").accept("paper")) return Method::paper;
    in.expect("auto");
    return Method::automatic;
}

void write(Writer& out, const Route& route) {
    write(out, route.method);
    if (route.by_theorems) out.word("by-theorems");
    if (route.other_order) out.word("reverse-ties");
    if (!route.start.empty()) out.word("start").string(route.start);
    if (!route.basis) return;
    write_algebra(out.line("basis"), route.basis->algebra);
    Field field;  // it may be larger than that of either algebra
    for (const Number& entry : route.basis->change.entries()) {
        if (!entry.is_rational()) field = entry.field();
    }
    write(out.line("change"), field);
    write_entries(out, route.basis->change);
    write(out, route.basis->bad_primes);
}

Route read_route(Reader& in) {
    Route route;
    route.method = read_method(in);
    route.by_theorems = in.accept("by-theorems");
    route.other_order = in.accept("reverse-ties");
    if (in.accept("start")) route.start = in.string();
    if (in.accept("basis")) {
        Algebra algebra = read_algebra(in.expect("algebra"));
        const Field field = read_field(in.expect("change"));
        Matrix<Number> change = read_entries(in, algebra.rank(), algebra.rank(), field);
        route.basis = Basis{std::move(change), std::move(algebra), read_bad_primes(in)};
    }
    return route;
}

}  // namespace topzeta::engine::jobs
