// The classes and functions of <topzeta/topzeta.hpp>, on the code that the program runs too.
#include <cmath>

#include "api/computation.hpp"
#include "api/excerpt.hpp"
#include "api/failure.hpp"
#include "api/question.hpp"
#include "io/explain/html.hpp"
#include "io/explain/text.hpp"
#include "io/report/documents.hpp"
#include "io/report/wording.hpp"
#include "jobs/job.hpp"
#include "topzeta/topzeta.hpp"
#include "zeta/audit/double_check.hpp"

// A nested class would be exported with its outer one.
#define TOPZETA_HIDDEN __attribute__((visibility("hidden")))

namespace topzeta {

struct TOPZETA_HIDDEN Input::Data {
    // A matrix and a list of polynomials have the same type, so only the reader tells them apart.
    engine::TextReader reader = nullptr;
    engine::Input input;
    std::optional<std::string> text;  // for the other readers, if they may read it
};

struct TOPZETA_HIDDEN Options::Data {
    engine::RouteOptions route;
    bool local = false;
    std::uint64_t prime = 0;
    bool double_check = false;
    std::string job;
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
    bool confirmed = false;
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

// In the order of Kind. Points are counted on the subject of Igusa's zeta function.
constexpr std::array<std::string_view, 14> topic_names = {
    "subalgebras",      "ideals", "left-ideals",     "right-ideals", "submodules", "subgroups",
    "normal-subgroups", "toric",  "representations", "classes",      "ask",        "igusa",
    "igusa-origin",     "igusa"};

const engine::Topic& topic_of(Kind kind) {
    const auto number = static_cast<std::size_t>(kind);
    if (number >= topic_names.size()) throw engine::InputError("unknown kind of zeta function");
    return engine::topic_named(topic_names.at(number));
}

Polynomial public_terms(const engine::LaurentPolynomial& f) {
    Polynomial terms;
    for (std::size_t i = 0; i < f.size(); ++i)
        terms.push_back({f.coefficient(i).to_string(), {f.exponents(i).begin(), f.exponents(i).end()}});
    return terms;
}

}  // namespace

struct Access {
    // Calls job(computation, settings).
    template <class Job>
    static auto run(const Options& options, const Job& job) {
        const Options::Data& settings = *options.data_;
        std::exception_ptr thrown;
        try {
            engine::Computation computation(shielded(settings.limits, thrown), settings.threads);
            auto result = job(computation, settings);
            if (!thrown) return result;
        } catch (...) {
            if (!thrown) throw_public_error();
        }
        std::rethrow_exception(thrown);
    }

    static engine::Input subject(Kind kind, const Input& input) {
        const Input::Data& data = *input.data_;
        const engine::TextReader reader = topic_of(kind).read;
        if (reader == data.reader) return data.input;
        if (!data.text) throw engine::InputError("the input was made for another kind of zeta function");
        return reader(*data.text, engine::Purpose::unknown);
    }

    static engine::Question question(Kind kind, const Input& input, bool local) {
        if (kind == Kind::points) throw engine::InputError("points are neither enumerated nor explained");
        return engine::pose(subject(kind, input), topic_of(kind), local);
    }

    static engine::Report answer(engine::Computation& computation, Kind kind, const Input& input,
                                 const Options::Data& settings) {
        engine::Question asked = question(kind, input, settings.local);
        if (settings.prime != 0) asked = engine::at_prime(std::move(asked), settings.prime);
        engine::Report report = settings.job.empty() ? computation.answer(asked, settings.route)
                                                     : answer_in_job(computation, std::move(asked), settings);
        if (settings.double_check) computation.confirm(report);
        return report;
    }

    // What the program prints as warnings on the folder becomes notes.
    static engine::Report answer_in_job(engine::Computation& computation, engine::Question asked,
                                        const Options::Data& settings) {
        engine::jobs::Settings job;
        job.notify = [&](const std::string& warning) { asked.notes.push_back(warning); };
        engine::jobs::prepare(settings.job, {asked.problem, settings.route.method, settings.route.keep_basis},
                              job, computation.control(), computation.pool());
        engine::Answer found =
            engine::jobs::work(settings.job, job, computation.control(), computation.pool());
        return {asked, std::move(found)};
    }

    static engine::Report points(engine::Computation& computation, const Input& input,
                                 const Options::Data& settings) {
        if (settings.prime != 0 || settings.double_check || !settings.job.empty())
            throw engine::InputError("points are counted with no prime, double check or job folder");
        return computation.count_points(subject(Kind::points, input));
    }

    static ZetaFunction publish(const engine::Report& report, const engine::Json& document) {
        const auto data = std::make_shared<ZetaFunction::Data>();
        data->text = report.text();
        data->latex = report.latex();
        data->json = document.text();
        data->variables = report.variables;
        data->numerator = public_terms(report.function.numerator());
        data->denominator = public_terms(report.function.denominator());
        data->constant = report.function.constant().to_string();
        for (const auto& [f, multiplicity] : report.function.factors())
            data->factors.push_back({public_terms(f), multiplicity});
        data->notes = report.question.notes;
        if (report.question.problem.local) {
            data->notes.push_back(engine::validity_text(report));
            if (report.bad_primes.is_bounded() && report.question.problem.prime.is_zero())
                data->excluded_product = report.bad_primes.product().to_string();
        }
        for (const engine::Check& check : report.checks)
            data->notes.push_back("double check: " + engine::to_string(check));
        if (!report.checks.empty()) {
            data->confirmed = engine::overall_outcome(report.checks) == engine::Check::Outcome::agrees;
            if (!data->confirmed)
                data->notes.emplace_back("the answer is NOT confirmed: no independent route finished");
        }
        for (const engine::NamedCount& named : engine::named_counts(report))
            data->notes.push_back(named.name + " is " + named.meaning);
        return ZetaFunction(data);
    }
};

const char* version() noexcept { return TOPZETA_VERSION; }

Input Input::parse(std::string_view text) {
    std::vector<engine::TextReader> tried;
    std::exception_ptr first_refusal;
    try {
        for (const std::string_view name : topic_names) {
            const engine::TextReader reader = engine::topic_named(name).read;
            if (std::ranges::count(tried, reader) > 0) continue;
            tried.push_back(reader);
            try {
                return Input(std::make_shared<const Data>(
                    Data{reader, reader(text, engine::Purpose::unknown), std::string(text)}));
            } catch (const engine::InputError&) {
                if (!first_refusal) first_refusal = std::current_exception();
            }
        }
        std::rethrow_exception(first_refusal);
    } catch (...) {
        throw_public_error();
    }
}

Input Input::parse_for(Kind kind, std::string_view text) {
    try {
        const engine::TextReader reader = topic_of(kind).read;
        return Input(std::make_shared<const Data>(Data{reader, reader(text, engine::Purpose::unknown), {}}));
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

Options& Options::prime(std::uint64_t value) {
    data_->prime = value;
    return *this;
}

Options& Options::double_check(bool value) {
    data_->double_check = value;
    return *this;
}

Options& Options::job(std::string folder) {
    if (folder.find('\0') != std::string::npos)
        throw InputError("the name of the folder has a zero character");
    data_->job = std::move(folder);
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
bool ZetaFunction::confirmed() const noexcept { return data_->confirmed; }

ZetaFunction compute(Kind kind, const Input& input, const Options& options) {
    return Access::run(options, [&](auto& computation, const auto& settings) {
        if (kind == Kind::points) {
            const engine::Report report = Access::points(computation, input, settings);
            return Access::publish(report, engine::points_json(report));
        }
        const engine::Report report = Access::answer(computation, kind, input, settings);
        return Access::publish(report, engine::report_json(report));
    });
}

std::vector<std::string> count(Kind kind, const Input& input, std::uint64_t prime, unsigned up_to,
                               const Options& options) {
    return Access::run(options, [&](auto& computation, const auto& settings) {
        const engine::Counts counts =
            computation.enumerate(Access::question(kind, input, settings.local), prime, up_to);
        if (!counts.proved)
            throw engine::GaveUp("the group and its Lie ring are not proved to agree at this prime");
        std::vector<std::string> numbers;
        for (const engine::Rational& number : counts.numbers) numbers.push_back(number.to_string());
        return numbers;
    });
}

std::string explain(Kind kind, const Input& input, const Options& options, Format format,
                    std::string_view node, std::optional<unsigned> depth) {
    return Access::run(options, [&](auto& computation, const auto& settings) {
        if (format != Format::text && format != Format::html) throw engine::InputError("unknown format");
        if (!settings.job.empty()) throw engine::InputError("a derivation is not kept in a job folder");
        const engine::Excerpt excerpt =
            engine::choose_excerpt(node, depth, format == Format::html, settings.local);
        const engine::Report report = Access::answer(computation, kind, input, settings);
        const engine::Derivation derivation = engine::derive(report.question.problem, report.answer, excerpt,
                                                             computation.control(), computation.pool());
        return format == Format::html ? engine::explanation_html(report, derivation, "topzeta")
                                      : engine::explanation_text(report, derivation);
    });
}

}  // namespace topzeta
