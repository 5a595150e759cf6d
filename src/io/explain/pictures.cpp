#include "io/explain/pictures.hpp"

#include <cmath>

#include "arith/linear_algebra.hpp"
#include "io/read/scope.hpp"
#include "polyhedra/newton_polytope.hpp"

namespace topzeta::engine {
namespace {

constexpr std::size_t largest_drawn_dimension = 3;
constexpr std::size_t most_labelled_points = 8;
constexpr Pixel picture_margin = {36, 24};  // room for the labels

// The images of the axes. The third is oblique, at a slope that no short lattice vector has.
constexpr std::array<Pixel, largest_drawn_dimension> axis_images = {{{1, 0}, {0, -1}, {-0.47, 0.36}}};

// The rows of `points` on the page; the first is the origin of the space that they span.
class Sketch {
public:
    Sketch(const Matrix<Integer>& points, bool as_directions) : points_(points) {
        Matrix<Integer> differences = points;
        for (std::size_t i = 0; i < points.rows(); ++i)
            add_row_multiple(differences.row(i), Integer(-1), points.row(0));
        picture_.axes = reduced_echelon_form(to_numbers(differences)).pivots;
        if (!is_drawable()) return;
        for (std::size_t i = 0; i < points.rows(); ++i)
            pixels_.push_back(project(differences.row(i), as_directions));
        fit();
    }

    bool is_drawable() const {
        return !picture_.axes.empty() && picture_.axes.size() <= largest_drawn_dimension;
    }

    // The convex polygon with these corners, in any order; for two corners, the segment.
    void polygon(std::string_view style, std::vector<std::size_t> corners) {
        const Pixel centre = mean(corners);
        std::ranges::sort(corners, {}, [&](std::size_t i) {
            return std::atan2(pixels_[i].y - centre.y, pixels_[i].x - centre.x);
        });
        std::string commands;
        for (const std::size_t i : corners)
            commands += (commands.empty() ? 'M' : ' ') + path_point(pixels_[i]);
        picture_.shapes += svg_path(style, commands);
    }

    void dot(std::string_view style, std::size_t i) { picture_.shapes += svg_dot(style, pixels_[i], 3); }

    void label(std::size_t i) {
        std::vector<std::string> entries;
        for (const std::size_t axis : picture_.axes) entries.push_back(points_(i, axis).to_string());
        const double shift = pixels_[i].y <= picture_size.y / 2 + 1 ? -8 : 17;
        picture_.shapes += svg_label({pixels_[i].x, pixels_[i].y + shift}, '(' + joined(entries, ",") + ')');
    }

    Picture take() { return std::move(picture_); }

private:
    Pixel project(FormView point, bool to_unit_length) const {
        Pixel image;
        double square = 0;
        for (std::size_t k = 0; k < picture_.axes.size(); ++k) {
            const Integer& entry = point[picture_.axes[k]];
            const double value =
                entry.is_small() ? static_cast<double>(entry.small()) : entry.sign() * 0x1p62;
            image = {image.x + value * axis_images.at(k).x, image.y + value * axis_images.at(k).y};
            square += value * value;
        }
        const double length = to_unit_length && square > 0 ? std::sqrt(square) : 1;
        return {image.x / length, image.y / length};
    }

    void fit() {
        const auto x = std::ranges::minmax(pixels_, {}, &Pixel::x);
        const auto y = std::ranges::minmax(pixels_, {}, &Pixel::y);
        const double scale = 1 / std::max((x.max.x - x.min.x) / (picture_size.x - 2 * picture_margin.x),
                                          (y.max.y - y.min.y) / (picture_size.y - 2 * picture_margin.y));
        for (Pixel& p : pixels_) {
            p = {picture_size.x / 2 + scale * (p.x - (x.min.x + x.max.x) / 2),
                 picture_size.y / 2 + scale * (p.y - (y.min.y + y.max.y) / 2)};
        }
    }

    Pixel mean(const std::vector<std::size_t>& corners) const {
        Pixel sum;
        for (const std::size_t i : corners) sum = {sum.x + pixels_[i].x, sum.y + pixels_[i].y};
        return {sum.x / static_cast<double>(corners.size()), sum.y / static_cast<double>(corners.size())};
    }

    const Matrix<Integer>& points_;
    std::vector<Pixel> pixels_;
    Picture picture_;
};

// The origin, the rays, and both directions of each line.
Matrix<Integer> origin_and_generators(const HalfOpenCone& cone) {
    Matrix<Integer> points(1, cone.ambient_dimension());
    for (const Matrix<Integer>& rows : {cone.rays().matrix(), cone.lines(), Integer(-1) * cone.lines()}) {
        for (std::size_t i = 0; i < rows.rows(); ++i) points.append_row(rows.row(i));
    }
    return points;
}

bool lie_on_a_facet(const HalfOpenCone& cone, FormView a, FormView b) {
    for (std::size_t i = 0; i < cone.inequalities().rows(); ++i) {
        const FormView form = cone.inequalities().row(i);
        if (dot(form, a).is_zero() && dot(form, b).is_zero()) return true;
    }
    return false;
}

}  // namespace

std::optional<Picture> cone_picture(const HalfOpenCone& cone) {
    if (cone.is_empty() || cone.dimension() == 0 || cone.dimension() > largest_drawn_dimension)
        return std::nullopt;
    const Matrix<Integer> points = origin_and_generators(cone);
    Sketch sketch(points, true);
    for (std::size_t i = 1; i < points.rows(); ++i) {
        for (std::size_t j = 1; j < i; ++j) {
            LinearForm between(points.row(i).begin(), points.row(i).end());
            add_multiple(between, 1, points.row(j));
            if (!is_zero(between) &&
                (cone.dimension() == 2 || lie_on_a_facet(cone, points.row(i), points.row(j))))
                sketch.polygon(cone.contains(between) ? "face" : "face out", {0, i, j});
        }
    }
    for (std::size_t i = 1; i < points.rows(); ++i) {
        sketch.polygon(cone.contains(points.row(i)) ? "edge" : "edge out", {0, i});
        if (points.rows() <= most_labelled_points + 1) sketch.label(i);
    }
    sketch.dot(cone.contains(points.row(0)) ? "dot" : "dot out", 0);
    return sketch.take();
}

std::optional<Picture> newton_picture(const LaurentPolynomial& f) {
    if (f.size() < 2) return std::nullopt;
    Matrix<Integer> exponents(0, f.variables());
    for (std::size_t i = 0; i < f.size(); ++i) exponents.append_row(form_of(f.exponents(i)));
    if (!Sketch(exponents, false).is_drawable()) return std::nullopt;
    const Polytope polytope(exponents);
    Sketch sketch(polytope.vertices(), false);
    for (const PolytopeFace& face : polytope.faces()) {
        if (face.dimension == 2) sketch.polygon("face", face.vertices);
        if (face.dimension == 1) sketch.polygon("edge", face.vertices);
        if (face.dimension > 0) continue;
        sketch.dot("dot", face.vertices[0]);
        if (polytope.vertices().rows() <= most_labelled_points) sketch.label(face.vertices[0]);
    }
    return sketch.take();
}

}  // namespace topzeta::engine
