// The root record, which stands for the whole problem: how it begins, and what follows when it ends. The
// routes come in the same order as in zeta/compute.hpp.
#pragma once

#include "jobs/format/record.hpp"
#include "jobs/header.hpp"

namespace topzeta::engine::jobs {

class Rounds {
public:
    Rounds(const Header& header, Control& control, ThreadPool& pool, Notify notify);

    Record first();

    // A root that is summed gets its answer, or begins again with more primes. One that has failed begins
    // again on the next route, if there is one.
    void settle(Record& root);

private:
    std::optional<RankedRoute> route(std::size_t number);
    Record begin(Round round, std::uint64_t number, std::size_t blocks, double work) const;

    const Header& header_;
    Control& control_;
    ThreadPool& pool_;
    Notify notify_;
    std::vector<RankedRoute> routes_;
    std::vector<Method> methods_left_;  // that have not raced, the next one last
};

// From a root that is answered.
Answer answer_of(const Record& root);

}  // namespace topzeta::engine::jobs
