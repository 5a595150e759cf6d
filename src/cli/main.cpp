// The program topzeta: it runs one command, and turns a failure into a message and an exit status.
#include "api/failure.hpp"
#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "cli/help.hpp"
#include "cli/signals.hpp"
#include "topzeta/version.h"

namespace topzeta::engine {
namespace {

void dispatch(const Arguments& arguments) {
    const Command* command = arguments.command();
    if (arguments.wants_help())
        return print_result(command == nullptr ? general_help() : command_help(*command));
    if (arguments.wants_version()) return print_result("topzeta " TOPZETA_VERSION "\n");
    command->run(arguments);
}

const char* label_of(Status status) {
    if (status == Status::gave_up) return "gave up";
    return status == Status::limit_reached || status == Status::interrupted ? "stopped" : "error";
}

Status run_program(int argc, char** argv) {
    install_handlers();
    try {
        dispatch(Arguments({argv + std::min(argc, 1), argv + argc}));
        return Status::answered;
    } catch (...) {
        const Failure failure = current_failure();
        print_remark(label_of(failure.status), failure.message());
        return failure.status;
    }
}

}  // namespace
}  // namespace topzeta::engine

int main(int argc, char** argv) { return static_cast<int>(topzeta::engine::run_program(argc, argv)); }
