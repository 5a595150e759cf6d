// The command `count`: numbers of subobjects by enumeration.
#include "cli/console.hpp"
#include "cli/settings.hpp"
#include "cli/signals.hpp"

namespace topzeta::engine {
namespace {

std::string count_result(const Arguments& arguments) {
    const Topic& topic = topic_of(arguments.operands()[0], arguments);
    if (topic.name == "toric") throw InputError("a toric datum has no subobjects to count");
    const std::optional<Indices> indices = indices_of(arguments);
    if (!indices) throw InputError("count needs --prime and --up-to, as in --prime 3 --up-to 4");
    const Limits limits = limits_of(arguments);
    const Watchdog watchdog(limits.seconds);
    Computation computation(limits, threads_of(arguments));

    const Question question = read_question(arguments.operands()[1], topic, arguments, computation.control());
    const Counts counts = computation.enumerate(question, indices->prime, indices->up_to);
    if (!counts.proved) {
        print_remark("warning", "these numbers are those of the Lie ring, and are not proved for the group");
    } else if (topic.name.ends_with("subgroups")) {
        print_note(arguments,
                   "counted in the Lie ring, which has the same numbers as the group at this prime");
    }
    if (arguments.has("--stats")) print_message(resources_text(computation));
    return formatted(question, counts, arguments);
}

}  // namespace

void run_count(const Arguments& arguments) { print_result(count_result(arguments)); }

}  // namespace topzeta::engine
