// Choosing a move by samples of the subtrees. The price of a variable sees one step ahead, and a poor choice
// near the root can multiply the work below it.
#include "zeta/search/estimate.hpp"
#include "zeta/search/node.hpp"

namespace topzeta::engine {
namespace {

// About a tenth of a second. Below it, the first samples would cost as much as the subtree.
constexpr double least_work = 3e6;

// The samples double until they have cost this share of the work expected.
constexpr double sampling_share = 0.02;
constexpr std::size_t smallest_sample = 4;
constexpr std::size_t largest_sample = 64;

// Samples are often wrong by a factor of 2, and the order by price is mostly right.
constexpr double handicap_of_later_moves = 1.5;
constexpr double hopeless_ratio = 10;

struct Contender {
    Move move;
    double handicap = 1;
    double total = 0;  // of its estimates, each times its population

    double score() const { return total * handicap; }
};

}  // namespace

bool Node::deserves_look_ahead() const { return task_.expected_work >= least_work; }

void Node::look_ahead(Workspace& workspace) {
    std::vector<Contender> field;
    for (Move& move : std::exchange(moves_, {}))
        field.push_back({std::move(move), field.empty() ? 1 : handicap_of_later_moves});
    auto running = field.end();
    double cost = 0;
    double sampled = 0;
    for (std::size_t population = smallest_sample; population <= largest_sample; population *= 2) {
        sampled += static_cast<double>(population);
        for (auto contender = field.begin(); contender != running; ++contender) {
            const Estimate sample =
                estimate(apply(contender->move, workspace), workspace, population, task_.depth + population);
            contender->total += sample.work * static_cast<double>(population);
            cost += sample.sampling_work;
            if (field[0].total < least_work * sampled && population == smallest_sample)
                running = contender + 1;
        }
        std::ranges::stable_sort(field.begin(), running, {}, &Contender::score);
        while ((running - 1)->score() > hopeless_ratio * field[0].score()) --running;
        if (running == field.begin() + 1 || cost > sampling_share * field[0].total / sampled) break;
    }
    task_.expected_work = std::min(field[0].total / sampled, most_expected_work);
    for (Contender& contender : field) moves_.push_back(std::move(contender.move));
}

}  // namespace topzeta::engine
