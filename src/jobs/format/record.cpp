#include "jobs/format/record.hpp"

namespace topzeta::engine::jobs {
namespace {

constexpr std::array<std::string_view, 5> state_names = {"open", "waiting", "summed", "failed", "answered"};

// Calls visit(name, value) for the numbers of a summary. They are stored by name, so more can follow.
template <class SummaryType, class Visit>
void for_each_measure(SummaryType& summary, Visit&& visit) {
    visit("round", summary.round);
    visit("pending", summary.pending);
    visit("work_left", summary.work_left);
    visit("work", summary.effort.work);
    visit("microseconds", summary.effort.microseconds);
    visit("steps", summary.effort.steps);
    visit("cones", summary.effort.cones);
    visit("shares", summary.effort.shares);
    visit("longest_step", summary.effort.longest_step);
    visit("longest_path", summary.effort.longest_path);
}

void count_leaves(const Branch& branch, Summary& summary) {
    if (!branch.handed_to.empty()) {
        summary.handed_over.push_back(branch.handed_to);
    } else if (!branch.sum) {
        ++summary.pending;
        summary.work_left += branch.estimate;
    }
    for (const auto& child : branch.children) count_leaves(*child, summary);
}

void write_branch(Writer& out, const Branch& branch, const Moduli& moduli, PolynomialTable& table) {
    out.line("branch").integer(branch.failed_moves).string(branch.failure);
    out.integer(branch.work_done).integer(branch.estimate).integer(branch.samples).integer(branch.path);
    write(out, branch.task, table);
    if (!branch.handed_to.empty()) out.line("handed-to").word(branch.handed_to);
    if (!branch.sum) return;
    write(out.line("split").integer(branch.children.size()), *branch.sum, moduli);
    for (const auto& child : branch.children) write_branch(out, *child, moduli, table);
}

std::shared_ptr<Branch> read_branch(Reader& in, const Moduli& moduli, std::size_t weights,
                                    PolynomialTable& table) {
    auto branch = std::make_shared<Branch>(Task());
    branch->failed_moves = in.expect("branch").small<unsigned>();
    branch->failure = in.string();
    for (std::uint64_t* value : {&branch->work_done, &branch->estimate, &branch->samples, &branch->path})
        *value = in.small<std::uint64_t>();
    branch->task = read_task(in, table);
    if (in.accept("handed-to")) {
        branch->handed_to = in.word();
    } else if (in.accept("split")) {
        const std::size_t children = in.small();
        branch->sum = read_tally(in, moduli, weights);
        while (branch->children.size() < children)
            branch->children.emplace_back(read_branch(in, moduli, weights, table))->parent = branch.get();
    }
    return branch;
}

Record read_body(Reader& in, std::string_view name, const Summary& summary, std::size_t weights) {
    Record record{std::string(name), read_moduli(in), nullptr, summary.state == Summary::State::failed,
                  summary.effort,    summary.round};
    if (name == root_name) {
        const std::size_t failed_routes = in.expect("route").small();
        std::string first_failure = in.string();
        record.round = Round{read_route(in), failed_routes, std::move(first_failure)};
    }
    PolynomialTable table;
    record.top = read_branch(in, record.moduli, weights, table);
    if (in.accept("answer")) record.answer = read_zeta(in);
    in.expect_end();
    require(summarise(record).state == summary.state, "its summary is wrong");
    return record;
}

}  // namespace

void Effort::add(const Effort& other) {
    work += other.work;
    microseconds += other.microseconds;
    steps += other.steps;
    cones += other.cones;
    shares += other.shares;
    longest_step = std::max(longest_step, other.longest_step);
    longest_path = std::max(longest_path, other.longest_path);
}

Summary summarise(const Record& record) {
    using enum Summary::State;
    Summary summary;
    summary.round = record.round_number;
    summary.effort = record.effort;
    if (!record.failed) count_leaves(*record.top, summary);
    summary.state = record.failed                 ? failed
                    : record.answer               ? answered
                    : summary.pending > 0         ? open
                    : summary.handed_over.empty() ? summed
                                                  : waiting;
    return summary;
}

std::string record_text(const Record& record, std::string_view job) {
    const Summary summary = summarise(record);
    Writer head;
    head.line("topzeta-record").integer(format_version).line("job").word(job).line("name").word(record.name);
    head.line("state").word(state_names.at(static_cast<std::size_t>(summary.state)));
    for (const std::string& name : summary.handed_over) head.line("handed-over").word(name);
    for_each_measure(summary, [&](const char* name, std::uint64_t value) {
        head.line("measure").word(name).integer(value);
    });
    const std::string first = std::move(head).sealed();

    Writer body;
    write(body.line("follows").word(checksum(first)), record.moduli);
    if (record.round) {
        body.line("route").integer(record.round->failed_routes).string(record.round->first_failure);
        write(body, record.round->route);
    }
    PolynomialTable table;
    write_branch(body, *record.top, record.moduli, table);
    if (record.answer) write(body.line("answer"), *record.answer);
    return first + std::move(body).sealed();
}

Summary read_summary(std::string_view text, std::string_view name, std::string_view job) {
    Reader in(unseal(text));
    require(is_known_format(in.expect("topzeta-record").integer()), "its format is unknown");
    require(in.expect("job").word() == job, "it belongs to another job");
    require(in.expect("name").word() == name, "it belongs to another task");
    const auto* state = std::ranges::find(state_names, in.expect("state").word());
    require(state != state_names.end(), "its state is unknown");
    Summary summary;
    summary.state = static_cast<Summary::State>(state - state_names.begin());
    while (in.accept("handed-over")) summary.handed_over.emplace_back(in.word());
    while (in.accept("measure")) {
        const std::string_view key = in.word();
        const auto number = in.small<std::uint64_t>();
        for_each_measure(summary, [&](const char* known, std::uint64_t& value) {
            if (key == known) value = number;
        });
    }
    in.expect_end();
    return summary;
}

Record read_record(std::string_view text, std::string_view name, std::string_view job, std::size_t weights) {
    const Summary summary = read_summary(text, name, job);
    std::string_view rest = text;
    unseal(rest);
    const std::string first = checksum(text.substr(0, text.size() - rest.size()));
    Reader in(unseal(rest));
    require(rest.empty() && in.expect("follows").word() == first, "its sections do not belong together");

    // It is as it was written, so doing its work again would only write the same.
    try {
        return read_body(in, name, summary, weights);
    } catch (const Damaged& fault) {
        throw InternalError("the intact record '" + std::string(name) + "' cannot be read: " + fault.what());
    }
}

}  // namespace topzeta::engine::jobs
