// The functions of <topzeta/topzeta.h>, on the C++ interface.
#include <atomic>

#include "topzeta/topzeta.h"
#include "topzeta/topzeta.hpp"

struct topzeta_options {
    topzeta::Options options;
    std::atomic<bool> cancelled = false;
};

struct topzeta_result {
    int status = TOPZETA_OK;
    std::string message;
    std::size_t line = 0;
    std::size_t column = 0;
    std::optional<topzeta::ZetaFunction> zeta;
    std::string notes;
    std::string text;  // of a result that is no function
};

namespace {

static_assert(static_cast<int>(topzeta::Kind::toric) == TOPZETA_TORIC);
static_assert(static_cast<int>(topzeta::Kind::points) == TOPZETA_POINTS);
static_assert(static_cast<int>(topzeta::Format::html) == TOPZETA_FORMAT_HTML);
static_assert(static_cast<int>(topzeta::Method::paper) == TOPZETA_METHOD_PAPER);

// Of the exception that is being handled.
int current_status() noexcept {
    try {
        throw;
    } catch (const topzeta::InputError&) {
        return TOPZETA_BAD_INPUT;
    } catch (const topzeta::GaveUp&) {
        return TOPZETA_GAVE_UP;
    } catch (const topzeta::LimitReached&) {
        return TOPZETA_LIMIT_REACHED;
    } catch (const std::bad_alloc&) {
        return TOPZETA_LIMIT_REACHED;
    } catch (const topzeta::Cancelled&) {
        return TOPZETA_CANCELLED;
    } catch (...) {
        return TOPZETA_INTERNAL_ERROR;
    }
}

template <class Change>
int change_options(topzeta_options* handle, const Change& change) noexcept {
    if (handle == nullptr) return TOPZETA_BAD_INPUT;
    try {
        change(handle->options);
        return TOPZETA_OK;
    } catch (...) {
        return current_status();
    }
}

// Calls fill(result, kind, input, options), and puts a failure into the result.
template <class Fill>
topzeta_result* new_result(int kind_number, const char* text, const topzeta_options* handle,
                           const Fill& fill) noexcept {
    try {
        auto result = std::make_unique<topzeta_result>();
        try {
            if (text == nullptr) throw topzeta::InputError("the input is NULL");
            const auto kind = static_cast<topzeta::Kind>(kind_number);
            fill(*result, kind, topzeta::Input::parse_for(kind, text),
                 handle == nullptr ? topzeta::Options() : handle->options);
        } catch (const std::exception& error) {
            *result = {};
            result->status = current_status();
            result->message = error.what();
            if (const auto* bad_input = dynamic_cast<const topzeta::InputError*>(&error)) {
                result->line = bad_input->line();
                result->column = bad_input->column();
            }
        }
        return result.release();
    } catch (...) {
        return nullptr;
    }
}

const topzeta::ZetaFunction* zeta_in(const topzeta_result* result) {
    return result != nullptr && result->zeta ? &*result->zeta : nullptr;
}

const topzeta_polynomial* as_handle(const topzeta::Polynomial& polynomial) {
    return reinterpret_cast<const topzeta_polynomial*>(&polynomial);
}

const topzeta::Polynomial& terms_behind(const topzeta_polynomial* handle) {
    return *reinterpret_cast<const topzeta::Polynomial*>(handle);
}

}  // namespace

const char* topzeta_version() { return topzeta::version(); }

topzeta_options* topzeta_options_new() {
    try {
        auto handle = std::make_unique<topzeta_options>();
        handle->options.cancel_when([flag = &handle->cancelled] { return flag->load(); });
        return handle.release();
    } catch (...) {
        return nullptr;
    }
}

void topzeta_options_free(topzeta_options* options) { delete options; }

int topzeta_options_method(topzeta_options* options, int method) {
    return change_options(options,
                          [&](auto& target) { target.method(static_cast<topzeta::Method>(method)); });
}

int topzeta_options_local(topzeta_options* options, int local) {
    return change_options(options, [&](auto& target) { target.local(local != 0); });
}

int topzeta_options_keep_basis(topzeta_options* options, int keep) {
    return change_options(options, [&](auto& target) { target.keep_basis(keep != 0); });
}

int topzeta_options_threads(topzeta_options* options, unsigned count) {
    return change_options(options, [&](auto& target) { target.threads(count); });
}

int topzeta_options_time_limit(topzeta_options* options, double seconds) {
    return change_options(options, [&](auto& target) { target.time_limit(seconds); });
}

int topzeta_options_memory_limit(topzeta_options* options, uint64_t bytes) {
    return change_options(options, [&](auto& target) { target.memory_limit(bytes); });
}

int topzeta_options_prime(topzeta_options* options, uint64_t prime) {
    return change_options(options, [&](auto& target) { target.prime(prime); });
}

int topzeta_options_double_check(topzeta_options* options, int check) {
    return change_options(options, [&](auto& target) { target.double_check(check != 0); });
}

int topzeta_options_job(topzeta_options* options, const char* folder) {
    return change_options(options, [&](auto& target) { target.job(folder == nullptr ? "" : folder); });
}

int topzeta_options_progress(topzeta_options* options, topzeta_progress callback, void* context) {
    const auto relay = [=](const topzeta::Progress& now) {
        if (callback != nullptr)
            callback(context, now.stage, now.pieces, now.fraction.value_or(-1), now.seconds);
    };
    return change_options(options, [&](auto& target) { target.on_progress(relay); });
}

void topzeta_cancel(topzeta_options* options) {
    if (options != nullptr) options->cancelled = true;
}

topzeta_result* topzeta_compute(int kind, const char* input, const topzeta_options* options) {
    return new_result(kind, input, options,
                      [&](auto& result, auto asked, const auto& parsed, const auto& settings) {
                          result.zeta = topzeta::compute(asked, parsed, settings);
                          for (const std::string& note : result.zeta->notes()) result.notes += note + '\n';
                      });
}

topzeta_result* topzeta_count(int kind, const char* input, uint64_t prime, unsigned up_to,
                              const topzeta_options* options) {
    return new_result(kind, input, options,
                      [&](auto& result, auto asked, const auto& parsed, const auto& settings) {
                          for (const std::string& n : topzeta::count(asked, parsed, prime, up_to, settings))
                              result.text += (result.text.empty() ? "" : " ") + n;
                      });
}

topzeta_result* topzeta_explain(int kind, const char* input, int format, const char* node, int depth,
                                const topzeta_options* options) {
    return new_result(
        kind, input, options, [&](auto& result, auto asked, const auto& parsed, const auto& settings) {
            result.text = topzeta::explain(asked, parsed, settings, static_cast<topzeta::Format>(format),
                                           node == nullptr ? "1" : node,
                                           depth < 0 ? std::nullopt : std::optional<unsigned>(depth));
        });
}

void topzeta_result_free(topzeta_result* result) { delete result; }

int topzeta_result_status(const topzeta_result* result) {
    return result == nullptr ? TOPZETA_LIMIT_REACHED : result->status;
}

const char* topzeta_result_string(const topzeta_result* result, int which) {
    if (result == nullptr) return which == TOPZETA_MESSAGE ? "out of memory" : "";
    const topzeta::ZetaFunction* zeta = zeta_in(result);
    switch (which) {
        case TOPZETA_TEXT:
            return zeta == nullptr ? result->text.c_str() : zeta->text().c_str();
        case TOPZETA_LATEX:
            return zeta == nullptr ? "" : zeta->latex().c_str();
        case TOPZETA_JSON:
            return zeta == nullptr ? "" : zeta->json().c_str();
        case TOPZETA_MESSAGE:
            return result->message.c_str();
        case TOPZETA_NOTES:
            return result->notes.c_str();
        case TOPZETA_CONSTANT:
            return zeta == nullptr ? "" : zeta->constant().c_str();
        default:
            return "";
    }
}

int topzeta_result_confirmed(const topzeta_result* result) {
    return zeta_in(result) != nullptr && result->zeta->confirmed() ? 1 : 0;
}

size_t topzeta_result_line(const topzeta_result* result) { return result == nullptr ? 0 : result->line; }
size_t topzeta_result_column(const topzeta_result* result) { return result == nullptr ? 0 : result->column; }

size_t topzeta_result_variables(const topzeta_result* result) {
    return zeta_in(result) == nullptr ? 0 : result->zeta->variables().size();
}

const char* topzeta_result_variable(const topzeta_result* result, size_t variable) {
    return variable < topzeta_result_variables(result) ? result->zeta->variables()[variable].c_str()
                                                       : nullptr;
}

const topzeta_polynomial* topzeta_result_numerator(const topzeta_result* result) {
    return zeta_in(result) == nullptr ? nullptr : as_handle(result->zeta->numerator());
}

const topzeta_polynomial* topzeta_result_denominator(const topzeta_result* result) {
    return zeta_in(result) == nullptr ? nullptr : as_handle(result->zeta->denominator());
}

size_t topzeta_result_factors(const topzeta_result* result) {
    return zeta_in(result) == nullptr ? 0 : result->zeta->factors().size();
}

const topzeta_polynomial* topzeta_result_factor(const topzeta_result* result, size_t factor) {
    return factor < topzeta_result_factors(result) ? as_handle(result->zeta->factors()[factor].polynomial)
                                                   : nullptr;
}

unsigned topzeta_result_multiplicity(const topzeta_result* result, size_t factor) {
    return factor < topzeta_result_factors(result) ? result->zeta->factors()[factor].multiplicity : 0;
}

size_t topzeta_polynomial_terms(const topzeta_polynomial* polynomial) {
    return polynomial == nullptr ? 0 : terms_behind(polynomial).size();
}

const char* topzeta_polynomial_coefficient(const topzeta_polynomial* polynomial, size_t term) {
    return term < topzeta_polynomial_terms(polynomial) ? terms_behind(polynomial)[term].coefficient.c_str()
                                                       : nullptr;
}

int topzeta_polynomial_exponent(const topzeta_polynomial* polynomial, size_t term, size_t variable) {
    if (term >= topzeta_polynomial_terms(polynomial)) return 0;
    const std::vector<int>& exponents = terms_behind(polynomial)[term].exponents;
    return variable < exponents.size() ? exponents[variable] : 0;
}
