// The classes and functions of <topzeta/topzeta.hpp>, on the code that the program runs too.
#include <cmath>

#include "api/computation.hpp"
#include "api/failure.hpp"
#include "api/question.hpp"
#include "io/report/documents.hpp"
#include "io/report/wording.hpp"
#include "topzeta/topzeta.hpp"

// A nested class would be exported with its outer one.
#define TOPZETA_HIDDEN __attribute__((visibility("hidden")))

namespace topzeta {

struct TOPZETA_HIDDEN Input::Data {
    engine::Input input;
};

struct TOPZETA_HIDDEN Options::Data {
    engine::RouteOptions route;
    bool local = false;
    unsigned threads = 0;
    engine::Limits limits;
};

struct TOPZETA_HIDDEN ZetaFunction::Data {
    std::string text, latex, json;
    std::vector<std::string> variables;
    Polynomial numerator, denominator;
    std::string constant;
    std::vector<Factor> factors;
    std::vector<std::string> notes;
    std::optional<std::string> excluded_product;
};

namespace {

// Throws the public counterpart of the exception that is being handled.
[[noreturn]] void throw_public_error() {
    const engine::Failure failure = engine::current_failure();
    switch (failure.status) {
        case engine::Status::bad_input:
            throw InputError(failure.message(), failure.line, failure.column);
        case engine::Status::gave_up:
            throw GaveUp(failure.message());
        case engine::Status::limit_reached:
            throw LimitReached(failure.message());
        case engine::Status::interrupted:
            throw Cancelled("the computation was cancelled");
        default:
            throw Error(failure.message());
    }
}

// The same limits, but an exception from a callback is put aside and cancels the computation in all threads.
// The Control makes one call at a time, so `thrown` needs no lock.
engine::Limits shielded(const engine::Limits& limits, std::exception_ptr& thrown) {
    const auto attempt = [&thrown](const auto& call) {
        try {
            if (!thrown) call();
        } catch (...) {
            thrown = std::current_exception();
        }
    };
    engine::Limits result = limits;
    result.cancelled = [&, attempt] {
        bool cancelled = false;
        if (limits.cancelled) attempt([&] { cancelled = limits.cancelled(); });
        return cancelled || thrown;
    };
    if (limits.progress)
        result.progress = [&, attempt](const engine::Progress& now) {
            attempt([&] { limits.progress(now); });
        };
    return result;
}

const engine::Topic& topic_of(Kind kind) {
    constexpr std::array<std::string_view, 8> names = {"subalgebras",      "ideals",     "left-ideals",
                                                       "right-ideals",     "submodules", "subgroups",
                                                       "normal-subgroups", "toric"};
    const auto number = static_cast<std::size_t>(kind);
    if (number >= names.size()) throw engine::InputError("unknown kind of subobject");
    return engine::topic_named(names.at(number));
}

Polynomial public_terms(const engine::LaurentPolynomial& f) {
    Polynomial terms;
    for (std::size_t i = 0; i < f.size(); ++i)
        terms.push_back({f.coefficient(i).to_string(), {f.exponents(i).begin(), f.exponents(i).end()}});
    return terms;
}

}  // namespace

struct Access {
    // Calls job(computation, question, route options).
    template <class Job>
    static auto run(Kind kind, const Input& input, const Options& options, const Job& job) {
        const Options::Data& settings = *options.data_;
        std::exception_ptr thrown;
        try {
            engine::Computation computation(shielded(settings.limits, thrown), settings.threads);
            const engine::Question question =
                engine::pose(input.data_->input, topic_of(kind), settings.local);
            auto result = job(computation, question, settings.route);
            if (!thrown) return result;
        } catch (...) {
            if (!thrown) throw_public_error();
        }
        std::rethrow_exception(thrown);
    }

    static ZetaFunction publish(const engine::Report& report) {
        const auto data = std::make_shared<ZetaFunction::Data>();
        data->text = report.text();
        data->latex = report.latex();
        data->json = engine::report_json(report).text();
        data->variables = report.variables;
        data->numerator = public_terms(report.function.numerator());
        data->denominator = public_terms(report.function.denominator());
        data->constant = report.function.constant().to_string();
        for (const auto& [f, multiplicity] : report.function.factors())
            data->factors.push_back({public_terms(f), multiplicity});
        data->notes = report.question.notes;
        if (report.question.problem.local) {
            data->notes.push_back(engine::validity_text(report.bad_primes));
            if (report.bad_primes.is_bounded())
                data->excluded_product = report.bad_primes.product().to_string();
        }
        for (const engine::NamedCount& named : engine::named_counts(report))
            data->notes.push_back(named.name + " is " + named.meaning);
        return ZetaFunction(data);
    }
};

const char* version() noexcept { return TOPZETA_VERSION; }

Input Input::parse(std::string_view text) {
    try {
        return Input(std::make_shared<const Data>(Data{engine::read_input(text)}));
    } catch (...) {
        throw_public_error();
    }
}

Options::Options() : data_(std::make_unique<Data>()) {}
Options::Options(const Options& other) : data_(std::make_unique<Data>(*other.data_)) {}
Options::~Options() = default;

Options& Options::operator=(const Options& other) {
    if (this != &other) data_ = std::make_unique<Data>(*other.data_);
    return *this;
}

Options& Options::method(Method value) {
    if (value != Method::automatic && value != Method::paper) throw InputError("unknown method");
    data_->route.method = value == Method::paper ? engine::Method::paper : engine::Method::automatic;
    return *this;
}

Options& Options::local(bool value) {
    data_->local = value;
    return *this;
}

Options& Options::keep_basis(bool value) {
    data_->route.keep_basis = value;
    return *this;
}

Options& Options::threads(unsigned count) {
    if (count > engine::max_threads)
        throw InputError("at most " + std::to_string(engine::max_threads) + " threads can run");
    data_->threads = count;
    return *this;
}

Options& Options::time_limit(double seconds) {
    if (std::isnan(seconds) || seconds < 0) throw InputError("a time limit is positive, or 0 for none");
    data_->limits.seconds = seconds > 0 ? std::optional(seconds) : std::nullopt;
    return *this;
}

Options& Options::memory_limit(std::uint64_t bytes) {
    data_->limits.bytes = bytes > 0 ? std::optional(bytes) : std::nullopt;
    return *this;
}

Options& Options::on_progress(std::function<void(const Progress&)> callback) {
    data_->limits.progress = nullptr;
    if (!callback) return *this;
    data_->limits.progress = [call = std::move(callback)](const engine::Progress& now) {
        call({now.stage, now.pieces, now.fraction, now.seconds});
    };
    return *this;
}

Options& Options::cancel_when(std::function<bool()> predicate) {
    data_->limits.cancelled = std::move(predicate);
    return *this;
}

const std::string& ZetaFunction::text() const noexcept { return data_->text; }
const std::string& ZetaFunction::latex() const noexcept { return data_->latex; }
const std::string& ZetaFunction::json() const noexcept { return data_->json; }
const std::vector<std::string>& ZetaFunction::variables() const noexcept { return data_->variables; }
const Polynomial& ZetaFunction::numerator() const noexcept { return data_->numerator; }
const Polynomial& ZetaFunction::denominator() const noexcept { return data_->denominator; }
const std::string& ZetaFunction::constant() const noexcept { return data_->constant; }
const std::vector<Factor>& ZetaFunction::factors() const noexcept { return data_->factors; }
const std::vector<std::string>& ZetaFunction::notes() const noexcept { return data_->notes; }
const std::optional<std::string>& ZetaFunction::excluded_product() const noexcept {
    return data_->excluded_product;
}

ZetaFunction compute(Kind kind, const Input& input, const Options& options) {
    return Access::run(kind, input, options, [](auto& computation, const auto& question, const auto& route) {
        return Access::publish(computation.answer(question, route));
    });
}

std::vector<std::string> count(Kind kind, const Input& input, std::uint64_t prime, unsigned up_to,
                               const Options& options) {
    return Access::run(kind, input, options, [&](auto& computation, const auto& question, const auto&) {
        const engine::Counts counts = computation.enumerate(question, prime, up_to);
        if (!counts.proved)
            throw engine::GaveUp("the group and its Lie ring are not proved to agree at this prime");
        std::vector<std::string> numbers;
        for (const engine::Rational& number : counts.numbers) numbers.push_back(number.to_string());
        return numbers;
    });
}

}  // namespace topzeta
