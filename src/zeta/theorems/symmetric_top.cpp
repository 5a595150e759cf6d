// Operators that kill their image W, where the automorphisms act on the parts of the top as whole special
// linear groups: the ideals of free rings of class 2, of Grenham's rings, and of their sums. All lattices of
// one type in a part are then alike, and Birkhoff's formula counts the lattices in W.
#include "algebra/basis/subspaces.hpp"
#include "algebra/split/fields.hpp"
#include "arith/linear_algebra.hpp"
#include "zeta/theorems/chains.hpp"
#include "zeta/theorems/functions.hpp"
#include "zeta/theorems/square_zero.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine::theorems {
namespace {

using basis_search::append_rows;
using basis_search::flatten;
using basis_search::Span;
using basis_search::SparseRow;

// Each is a rank to find, and at least one column of the sum.
constexpr std::size_t most_shapes_of_subspaces = 512;

Maps restricted_maps(const Matrix<Number>& rows, const Maps& maps) {
    Maps restrictions;
    for (const Matrix<Number>& map : maps) restrictions.push_back(rows * map);
    return restrictions;
}

// Bases of subspaces such that the span of the maps is the sum of their restrictions to these.
void append_parts_of_top(const Matrix<Number>& rows, const Maps& maps, Maps& parts) {
    Maps transposes;
    for (const Matrix<Number>& map : restricted_maps(rows, maps)) transposes.push_back(transpose(map));
    for (const Matrix<Number>& multiplier : multipliers_of(transposes)) {
        const Maps components = primary_components(transpose(multiplier));
        if (components.size() < 2) continue;
        for (const Matrix<Number>& component : components) append_parts_of_top(component * rows, maps, parts);
        return;
    }
    parts.push_back(rows);
}

// Less its mean eigenvalue on each primary component.
Matrix<Number> without_eigenvalues(const Matrix<Number>& map) {
    Matrix<Number> basis(0, map.rows());
    Matrix<Number> scaled(0, map.rows());
    for (const Matrix<Number>& component : primary_components(map)) {
        append_rows(basis, component);
        append_rows(scaled, trace(restricted_to(component, map)) / component.rows() * component);
    }
    return map - inverse(basis).value() * scaled;
}

// Lifts the maps A of the top to maps B of W such that A n - n B lies in the span of the maps n.
class Lifter {
public:
    explicit Lifter(const Maps& maps) : maps_(maps), c_(maps[0].columns()) {
        for (const Matrix<Number>& map : maps) span_.insert(flatten(map));
        // Each entry of B leaves a tag behind the defects that it makes.
        for (std::size_t unknown = 0; unknown < c_ * c_; ++unknown) {
            SparseRow row =
                defects([&](const Matrix<Number>& map) { return times_matrix_unit(map, unknown); });
            row.push_back({first_tag() + unknown, 1});
            system_.insert(row);
        }
    }

    // Whether 1 + x A is induced by an automorphism for each integral x, at the primes that are not bad.
    bool lifts_to_automorphisms(const Matrix<Number>& a, BadPrimes& bad_primes) const {
        Matrix<Number> b(c_, c_);
        for (const auto& [index, value] :
             system_.remainder(defects([&](const Matrix<Number>& map) { return flatten(a * map); }))) {
            if (index < first_tag()) return false;
            b.entries()[index - first_tag()] = -value;
        }
        b = without_eigenvalues(b);
        if (!defects([&](const Matrix<Number>& map) { return flatten(a * map - map * b); }).empty())
            return false;
        Matrix<Number> term = b;  // of the exponential series
        for (std::size_t k = 2; k <= c_ && !is_zero(term); ++k) {
            require_integral(term, bad_primes);
            term = Number(Rational(1, k)) * term * b;
        }
        return is_zero(term);
    }

private:
    std::size_t first_tag() const { return maps_.size() * maps_[0].entries().size(); }

    // The images of all the maps modulo their span, one after the other.
    SparseRow defects(const std::function<SparseRow(const Matrix<Number>&)>& image_of) const {
        SparseRow row;
        for (std::size_t k = 0; k < maps_.size(); ++k) {
            for (const auto& [index, value] : span_.remainder(image_of(maps_[k])))
                row.push_back({k * maps_[0].entries().size() + index, value});
        }
        return row;
    }

    const Maps& maps_;
    std::size_t c_;
    Span span_;
    Span system_;
};

// The transvections between neighbours generate the special linear group of each part.
bool has_all_transvections(const Column& sizes, const Maps& maps, BadPrimes& bad_primes) {
    const Lifter lifter(maps);
    for (std::size_t end = 0; const std::size_t size : sizes) {
        const std::size_t begin = std::exchange(end, end + size);
        for (std::size_t i = begin; i + 1 < end; ++i) {
            Matrix<Number> up(maps[0].rows(), maps[0].rows());
            up(i, i + 1) = 1;
            if (!lifter.lifts_to_automorphisms(up, bad_primes) ||
                !lifter.lifts_to_automorphisms(transpose(up), bad_primes))
                return false;
        }
    }
    return true;
}

// For subspaces of the parts with the given codimensions: the codimension in W of their images.
std::map<Column, std::size_t> codimensions_of_images(const Column& sizes, const Maps& maps,
                                                     BadPrimes& bad_primes) {
    std::map<Column, std::size_t> codimensions;
    for (Column shape(sizes.size());;) {
        Matrix<Number> images(0, maps[0].columns());
        for (std::size_t part = 0, begin = 0; part < sizes.size(); begin += sizes[part++]) {
            for (std::size_t i = begin + shape[part]; i < begin + sizes[part]; ++i) {
                for (const Matrix<Number>& map : maps) images.append_row(map.row(i));
            }
        }
        codimensions[shape] = images.columns() - require_constant_rank(images, bad_primes);
        if (!next_column(shape, sizes)) return codimensions;
    }
}

// A column has those of the types of the lattices in the parts, and then that of W modulo a lattice.
RationalFunction symmetric_top_function(const Column& sizes,
                                        const std::map<Column, std::size_t>& codimensions, std::size_t top,
                                        const Situation& situation) {
    const auto codimension = [&](const Column& column) {
        return codimensions.at({column.begin(), column.end() - 1});
    };
    Chains chains{sizes, 0, {}};
    chains.bounds.push_back(codimensions.at(sizes));
    chains.weight = [&](const Column& column) -> std::optional<Monomial> {
        const std::size_t n = codimension(column);
        if (column.back() > n) return std::nullopt;
        std::size_t of_q = column.back() * (n - column.back() + top);
        for (std::size_t i = 0; i < sizes.size(); ++i) of_q += column[i] * (sizes[i] - column[i]);
        return Monomial{static_cast<Exponent>(of_q), static_cast<Exponent>(total_size(column))};
    };
    chains.link = [&](const Column& upper, const Column& lower) {
        LaurentPolynomial link =
            gaussian_binomial(codimension(upper) - lower.back(), upper.back() - lower.back());
        for (std::size_t i = 0; i < sizes.size(); ++i)
            link *= gaussian_binomial(sizes[i] - lower[i], upper[i] - lower[i]);
        return link;
    };
    RationalFunction product = geometric_run(situation.local, 0, top);
    for (const std::size_t size : sizes) product = product * reciprocal_run(situation.local, size);
    return product * sum_over_chains(chains, total_size(chains.bounds), situation);
}

}  // namespace

bool by_symmetric_top(Plan& plan, const Algebra& module) {
    BadPrimes bad_primes;
    const std::optional<Maps> on_module = maps_into_image(module, bad_primes);
    if (!on_module) return false;
    const std::size_t d = module.rank();
    Matrix<Number> values(0, d);
    for (const Matrix<Number>& map : *on_module) append_rows(values, transpose(map));
    Matrix<Number> basis = saturated_basis(left_kernel(transpose(values)));  // of what all operators kill
    Maps parts;
    append_parts_of_top(basis_search::complement(Matrix<Number>::identity(d), basis), *on_module, parts);

    Column sizes;
    Matrix<Number> top(0, d);
    std::size_t shapes = 1;
    std::string groups;
    for (const Matrix<Number>& part : parts) {
        append_rows(top, part);
        sizes.push_back(part.rows());
        groups += (groups.empty() ? "SL" : " x SL") + std::to_string(part.rows());
        if ((shapes *= part.rows() + 1) > most_shapes_of_subspaces) return false;
    }
    const Maps maps = restricted_maps(top, *on_module);
    if (!has_all_transvections(sizes, maps, bad_primes)) return false;
    append_rows(basis, top);
    require_constant_rank(basis, bad_primes);
    require_constant_rank(entries_as_rows(maps), bad_primes);
    auto codimensions = codimensions_of_images(sizes, maps, bad_primes);
    if (!plan.accept(bad_primes)) return false;
    plan.cite(
        "Symmetric tops",
        "The operators kill their image W. Modulo what they all kill, the module is a sum of parts on "
        "which its automorphisms induce " +
            groups +
            ". So only the types of the lattices in the parts matter, and Birkhoff's formula counts the "
            "lattices of W above their images.");
    plan.factors.emplace_back([sizes, codimensions = std::move(codimensions),
                               k = d - maps[0].columns()](const Situation& situation) {
        return symmetric_top_function(sizes, codimensions, k, situation);
    });
    return true;
}

}  // namespace topzeta::engine::theorems
