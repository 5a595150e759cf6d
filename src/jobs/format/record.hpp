// A record: all that is known about one named task. It is an identity,
//
//     task = sums + tasks that are left + tasks that were handed to other records,
//
// which holds whoever wrote it and whenever. So no clash of workers, lost file or old version can make the
// total wrong: at worst some work is done twice.
#pragma once

#include "jobs/format/values.hpp"

namespace topzeta::engine::jobs {

// A node of the tree of tasks that is not finished. It is pending, split or handed over.
struct Branch {
    explicit Branch(Task value) : task(std::move(value)) {}

    Task task;                  // kept after a split, for backing up
    unsigned failed_moves = 0;  // of its Node
    std::string failure;        // why the last of them failed
    std::optional<Tally> sum;   // once split: task = sum + children
    std::vector<std::shared_ptr<Branch>> children;
    std::string handed_to;  // the name of a record

    // Measurements, which steer the work and never touch the answer.
    std::uint64_t work_done = 0;  // for the sum, in the units of spend()
    std::uint64_t estimate = 0;   // of the work that the task takes
    std::uint64_t samples = 0;    // behind the estimate; without any it is a share of the parent's
    std::uint64_t path = 0;       // the microseconds of the steps above it

    // Not stored.
    Branch* parent = nullptr;
    std::uint64_t created = 0;  // at so much work of its record
    bool dropped = false;       // an ancestor has backed up
};

// What a record has cost, with the records that it took in, and with abandoned attempts.
struct Effort {
    std::uint64_t work = 0;
    std::uint64_t microseconds = 0;  // of all threads
    std::uint64_t steps = 0;         // the moves, as Statistics counts them
    std::uint64_t cones = 0;
    std::uint64_t shares = 0;        // tasks handed over
    std::uint64_t longest_step = 0;  // in microseconds; it cannot be saved halfway, or shared
    std::uint64_t longest_path = 0;  // likewise, of steps that depend on each other

    void add(const Effort& other);
};

// The short first section of a record, from which workers choose what to do.
struct Summary {
    // An open record has pending tasks; a waiting one has only tasks that are handed over.
    enum class State { open, waiting, summed, failed, answered };

    State state = State::open;
    std::vector<std::string> handed_over;
    std::uint64_t pending = 0;
    std::uint64_t work_left = 0;  // estimated, for the pending tasks
    std::uint64_t round = 1;
    Effort effort;
};

struct Record {
    std::string name;
    Moduli moduli;
    std::shared_ptr<Branch> top;
    bool failed = false;  // the top has no move left
    Effort effort = {};
    std::uint64_t round_number = 1;
    std::optional<Round> round = {};       // in the root record
    std::optional<LocalZeta> answer = {};  // likewise
};

constexpr const char* root_name = "root";

Summary summarise(const Record& record);

// `job` is the checksum of the problem. A reader throws Damaged if the text has another, or another name.
std::string record_text(const Record& record, std::string_view job);
Summary read_summary(std::string_view text, std::string_view name, std::string_view job);
Record read_record(std::string_view text, std::string_view name, std::string_view job, std::size_t weights);

}  // namespace topzeta::engine::jobs
