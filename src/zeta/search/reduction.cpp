#include "zeta/search/reduction.hpp"

namespace topzeta::engine {

Answer deduce(const Reduction& reduction, std::vector<Answer> answers, ThreadPool& pool) {
    auto [zeta, splitting, bad_primes] = reduction.combine(answers, pool);
    Answer answer{std::move(zeta), std::move(bad_primes), {.by_theorems = true}, {}};
    for (const Answer& part : answers) {
        answer.bad_primes.merge(part.bad_primes);
        answer.statistics.add(part.statistics);
    }
    answer.deduction = std::make_shared<const Deduction>(
        Deduction{reduction.theorems, reduction.parts, std::move(answers), std::move(splitting)});
    return answer;
}

}  // namespace topzeta::engine
