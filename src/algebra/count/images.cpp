// Multiples of y by units give the same images, so the first coordinate of y that is a unit is taken to be 1.
// The others are chosen one digit at a time. Modulo p^n the elementary divisors below p^n are known, and no
// later digit changes them. So a branch ends when they are as many as the rank can be.
#include "algebra/count/images.hpp"

#include <climits>

#include "algebra/count/count.hpp"
#include "arith/prime_field.hpp"

namespace topzeta::engine::counting {
namespace {

using Word = std::uint64_t;

constexpr Word largest_modulus = Word{1} << 62U;

// At a microsecond each, a thousand cores would need three hours.
constexpr Word most_points = 10'000'000'000'000;

// An exact rank costs about as much as this many ranks modulo a word.
constexpr Word cost_of_exact_rank = 16;

// Beyond about a minute, the proof of a rank is not tried.
constexpr Word most_exact_ranks = 2'000'000;

// Enough tasks for the first digit to keep any machine busy. A task for a later one must outweigh its lock.
constexpr Word most_tasks = 4096;
constexpr Word least_points_in_later_task = 64;

// a b + c d
Word combine(Word a, Word b, Word c, Word d, Word modulus) {
    if (modulus >> 31U == 0) return (a * b + c * d) % modulus;
    return static_cast<Word>((DoubleWord{a} * b + DoubleWord{c} * d) % modulus);
}

struct Image {
    unsigned size = 0;  // as an exponent of the prime
    unsigned rank = 0;  // the number of elementary divisors that are not 0

    friend auto operator<=>(const Image&, const Image&) = default;
};

// Modulo prime^level, which is `modulus`. Units serve as pivots; when none is left, all is divided by the
// prime.
Image image_of(Matrix<Word>& a, Word prime, unsigned level, Word modulus) {
    Image image;
    for (; level > 0; --level, modulus /= prime) {
        for (std::size_t j = 0; j < a.columns() && image.rank < a.rows(); ++j) {
            std::size_t pivot = image.rank;
            while (pivot < a.rows() && (a(pivot, j) == 0 || a(pivot, j) % prime == 0)) ++pivot;
            if (pivot == a.rows()) continue;
            a.swap_rows(pivot, image.rank);
            const auto row = a.row(image.rank++);
            image.size += level;
            spend(a.entries().size() / 2);
            for (std::size_t i = image.rank; i < a.rows(); ++i) {
                if (a(i, j) == 0) continue;
                const Word factor = modulus - a(i, j);
                for (std::size_t k = level == 1 ? j : 0; k < a.columns(); ++k)
                    a(i, k) = combine(row[j], a(i, k), factor, row[k], modulus);
            }
        }
        if (level == 1 || image.rank == a.rows()) break;
        for (Word& entry : a.entries().subspan(image.rank * a.columns())) entry /= prime;
    }
    return image;
}

class PointTree {
public:
    PointTree(const std::vector<Tensor>& matrices, Word prime, unsigned up_to, unsigned largest,
              ThreadPool& pool, Control& control)
        : variables_(matrices[0].variables()),
          prime_(prime),
          up_to_(up_to),
          largest_(largest),
          pool_(pool),
          control_(control),
          tallies_(pool.size()) {
        while (powers_.size() <= up_to && powers_.back() <= largest_modulus / prime)
            powers_.push_back(powers_.back() * prime);
        const Integer avoidable = up_to == 1 ? 0 : pow(Integer(prime), (variables_ - 1) * up_to);
        const Integer effort = std::clamp<Integer>(avoidable / cost_of_exact_rank, 1, most_exact_ranks);
        for (const Tensor& tensor : matrices) {
            Form& form =
                forms_.emplace_back(Form{tensor.rows, tensor.columns, rank_bound(tensor, effort), {}});
            for (std::size_t k = 0; k < variables_; ++k) {
                for (std::size_t i = 0; i < tensor.layers.columns(); ++i) {
                    if (const Word c = tensor.layers(k, i).residue(powers_.back()); c != 0)
                        form.terms.push_back({i, k, c});
                }
            }
        }
    }

    std::vector<std::map<ImageSizes, Integer>> count() {
        for (std::size_t unit = 0; unit < variables_; ++unit) {
            std::vector<Word> point(variables_);
            point[unit] = 1;
            extend(point, unit, 1);
        }
        std::vector<std::map<ImageSizes, Integer>> counts(up_to_ + 1);
        const Integer p = prime_;
        for (const Tally& tally : tallies_) {
            for (const auto& [node, number] : tally) {
                const auto& [level, images] = node;
                Integer points = Integer(number) * (p - 1) * pow(p, level - 1);
                for (unsigned n = level; n <= (is_settled(images) ? up_to_ : level); ++n) {
                    spend(points.bit_length());
                    ImageSizes sizes;
                    sizes.reserve(images.size());
                    for (const Image& image : images) sizes.push_back(image.size + (n - level) * image.rank);
                    if (sizes[0] <= largest_) counts[n][sizes] += points;
                    points *= pow(p, variables_);
                }
            }
        }
        return counts;
    }

private:
    struct Term {
        std::size_t entry, variable;
        Word coefficient;
    };
    struct Form {
        std::size_t rows, columns, rank_bound;
        std::vector<Term> terms;
    };
    using Node = std::pair<unsigned, std::vector<Image>>;  // with its level
    using Tally = std::map<Node, Word>;

    bool is_settled(const std::vector<Image>& images) const {
        return std::ranges::equal(images, forms_, {}, &Image::rank, &Form::rank_bound);
    }

    // Visits each choice of the digit number `level` of the coordinates other than `unit`.
    void extend(const std::vector<Word>& known, std::size_t unit, unsigned level) {
        if (level >= powers_.size())
            throw GaveUp("counting this far needs matrices modulo more than 2^62; lower --up-to");
        const std::size_t first = level == 1 ? unit + 1 : 0;
        const Integer all = pow(Integer(prime_), level == 1 ? variables_ - first : variables_ - 1);
        const auto choices = static_cast<Word>(all.small());
        const Word length = std::max(choices / most_tasks, level == 1 ? 1 : least_points_in_later_task);
        pool_.for_each((choices + length - 1) / length, [&](std::size_t task) {
            const Word end = std::min(choices, (task + 1) * length);
            std::vector<Word> point = known;
            std::vector<Matrix<Word>> values;
            values.reserve(forms_.size());
            for (const Form& form : forms_) values.emplace_back(form.rows, form.columns);
            Node node{level, std::vector<Image>(forms_.size())};
            for (Word choice = task * length; choice < end; ++choice) {
                Word digits = choice;
                for (std::size_t k = first; k < variables_; ++k) {
                    if (k == unit) continue;
                    point[k] = known[k] + digits % prime_ * powers_[level - 1];
                    digits /= prime_;
                }
                if (visit(point, values, node)) extend(point, unit, level + 1);
            }
            control_.count_pieces(end - task * length);
            if (level == 1) control_.advance(static_cast<double>(end - task * length) / first_digits());
        });
    }

    double first_digits() const {
        double points = 0;
        for (std::size_t k = 0; k < variables_; ++k) points = points * static_cast<double>(prime_) + 1;
        return points;
    }

    // Tallies the point, and says whether its next digits are needed.
    bool visit(const std::vector<Word>& point, std::vector<Matrix<Word>>& values, Node& node) {
        auto& [level, images] = node;
        for (std::size_t f = 0; f < forms_.size(); ++f) {
            spend(forms_[f].terms.size() + variables_);
            const auto entries = values[f].entries();
            std::ranges::fill(entries, 0);
            for (const auto& [i, k, c] : forms_[f].terms)
                entries[i] = combine(1, entries[i], c % powers_[level], point[k], powers_[level]);
            images[f] = image_of(values[f], prime_, level, powers_[level]);
            if (images[0].size > largest_) return false;
        }
        ++tallies_[ThreadPool::thread_number()][node];
        return level < up_to_ && !is_settled(images) && images[0].rank <= largest_ - images[0].size;
    }

    std::size_t variables_;
    Word prime_;
    unsigned up_to_;
    unsigned largest_;
    ThreadPool& pool_;
    Control& control_;
    std::vector<Tally> tallies_;  // one for each thread
    std::vector<Word> powers_{1};
    std::vector<Form> forms_;
};

}  // namespace

void check_modulus(const Field& field, const Integer& prime, unsigned up_to) {
    if (prime >= largest_modulus) throw InputError("this kind is counted at primes below 2^62 only");
    if (prime < 2 || !is_prime(static_cast<Word>(prime.small())))
        throw InputError(prime.to_string() + " is not a prime");
    if (field) throw InputError("counting needs rational coefficients, but the input declares a field");
    if (up_to > largest_counted_exponent) {
        throw InputError("counting goes up to the exponent " + std::to_string(largest_counted_exponent) +
                         " at most");
    }
}

void check_points(std::size_t variables, const Integer& prime, unsigned up_to) {
    if (up_to == 0 || variables == 0 || pow(prime, variables - 1) <= most_points) return;
    throw InputError("counting would visit more than " + prime.to_string() + "^" +
                     std::to_string(variables - 1) +
                     " matrices, beyond the limit of 10^13; choose a smaller prime or a smaller input");
}

std::vector<std::map<ImageSizes, Integer>> count_images(const std::vector<Tensor>& matrices,
                                                        const Integer& prime, unsigned up_to,
                                                        unsigned largest, ThreadPool& pool,
                                                        Control& control) {
    control.begin_stage("counting");
    check_points(matrices[0].variables(), prime, up_to);
    if (up_to == 0 || matrices[0].variables() == 0)
        return std::vector<std::map<ImageSizes, Integer>>(up_to + 1);
    return PointTree(matrices, static_cast<Word>(prime.small()), up_to, largest, pool, control).count();
}

Tensor cheapest_side(Tensor tensor) {
    tensor = with_independent_lines(with_independent_layers(std::move(tensor)));
    while (tensor.variables() > std::min(tensor.rows, tensor.columns)) tensor = rotated(tensor);
    return tensor;
}

// The image of M(p y) modulo p^n is as large as that of M(y) modulo p^(n - 1).
std::vector<Rational> mean_inverse_images(const Tensor& tensor, const Integer& prime, unsigned up_to,
                                          ThreadPool& pool, Control& control) {
    const auto counts = count_images({tensor}, prime, up_to, UINT_MAX, pool, control);
    std::vector<Rational> means{1};
    Rational sum = 1;
    for (unsigned n = 1; n <= up_to; ++n) {
        for (const auto& [sizes, points] : counts[n]) {
            spend(points.bit_length());
            sum += Rational(points, pow(prime, sizes[0]));
        }
        means.push_back(sum / pow(prime, n * tensor.variables()));
    }
    return means;
}

}  // namespace topzeta::engine::counting
