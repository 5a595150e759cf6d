#include "api/failure.hpp"

#include <new>
#include <system_error>

#include "base/error.hpp"

namespace topzeta::engine {

std::string Failure::message() const {
    return line == 0 ? cause
                     : "line " + std::to_string(line) + ", column " + std::to_string(column) + ": " + cause;
}

Failure current_failure() {
    try {
        throw;
    } catch (const InputError& error) {
        return {Status::bad_input, error.what(), error.line(), error.column()};
    } catch (const GaveUp& error) {
        return {Status::gave_up, error.what()};
    } catch (const LimitReached& error) {
        return {Status::limit_reached, error.what()};
    } catch (const std::bad_alloc&) {
        return {Status::limit_reached, "out of memory"};  // short enough to need no allocation
    } catch (const Cancelled& error) {
        return {Status::interrupted, error.what()};
    } catch (const std::system_error& error) {
        return {Status::internal_error, error.what()};
    } catch (const std::exception& error) {
        return {Status::internal_error, std::string("internal error: ") + error.what()};
    } catch (...) {
        return {Status::internal_error, "internal error"};
    }
}

}  // namespace topzeta::engine
