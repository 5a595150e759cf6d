#include "io/report/documents.hpp"

#include "arith/prime_divisors.hpp"
#include "io/report/findings.hpp"
#include "io/report/wording.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

template <class Numbers>
Json numbers_json(const Numbers& numbers) {
    Json list = Json::array();
    for (const auto& n : numbers) list.push(n.to_string());
    return list;
}

Json terms_json(const LaurentPolynomial& f) {
    Json terms = Json::array();
    for (std::size_t i = 0; i < f.size(); ++i) {
        spend(100);
        terms.push(Json::object(
            {{"coefficient", f.coefficient(i).to_string()}, {"exponents", Json::array(f.exponents(i))}}));
    }
    return terms;
}

Json factors_json(const Report& report) {
    Json factors = Json::array();
    for (const auto& [f, multiplicity] : report.function.factors()) {
        factors.push(Json::object({{"text", to_string(f, report.variables)},
                                   {"terms", terms_json(f)},
                                   {"multiplicity", multiplicity}}));
    }
    return factors;
}

Json pole_json(const RealPole& pole) {
    return Json::object({{"value", pole.value.to_string()}, {"order", pole.order}});
}

Json poles_json(const Report& report) {
    const auto poles = real_poles(report);
    if (!poles) return {};
    Json list = Json::array();
    for (const RealPole& pole : *poles) list.push(pole_json(pole));
    return list;
}

Json validity_json(const BadPrimes& bad_primes) {
    const PrimeDivisors divisors = prime_divisors(bad_primes.product());
    return Json::object({{"text", validity_text(bad_primes)},
                         {"bounded", bad_primes.is_bounded()},
                         {"excluded_primes", numbers_json(divisors.primes)},
                         {"excluded_cofactor", divisors.cofactor.to_string()}});
}

Json splitting_json(const Report& report) {
    Json list = Json::array();
    std::size_t number = 0;
    for (const TypeOfPrime& type : types_of_primes(report)) {
        Json degrees = Json::array();
        for (const std::vector<unsigned>& of_one : type.degrees) degrees.push(Json::array(of_one));
        list.push(
            Json::object({{"degrees", degrees},
                          {"indicator", report.has_indicators() ? 'N' + std::to_string(++number) : Json()},
                          {"text", type.text},
                          {"latex", type.latex}}));
    }
    return Json::object({{"polynomials", Json::array(splitting_polynomials(report))}, {"types", list}});
}

// An indicator is left out: a program that counted the points of its equations would get a wrong number.
Json named_counts_json(const Report& report) {
    Json list = Json::array();
    if (report.has_indicators()) return list;
    for (const NamedCount& count : named_counts(report)) {
        list.push(Json::object({{"name", count.name},
                                {"variables", Json::array(count.variables)},
                                {"equations", Json::array(count.equations)},
                                {"meaning", count.meaning}}));
    }
    return list;
}

Json statistics_json(const Report& report) {
    Json object = Json::object({{"method", method_name(report.answer.route.method)}});
    if (!report.answer.route.start.empty()) object.add("start", report.answer.route.start);
    if (report.answer.deduction) object.add("theorems", Json::array(theorem_titles(report)));
    if (const auto basis = basis_texts(report); report.answer.route.basis || !basis.empty())
        object.add("basis", Json::array(basis));
    if (const Field field = basis_field(report)) object.add("field", minimal_polynomial_text(*field));
    const Statistics& statistics = report.answer.statistics;
    for (std::size_t i = 0; i < statistics.counts.size(); ++i)
        object.add(Statistics::names[i], statistics.counts[i]);
    return object.add("most_rays", statistics.most_rays);
}

void add_function(Json& document, const Report& report) {
    document.add("variables", Json::array(report.variables))
        .add("text", report.text())
        .add("latex", report.latex())
        .add("numerator", terms_json(report.function.numerator()))
        .add("denominator", terms_json(report.function.denominator()))
        .add("constant", report.function.constant().to_string())
        .add("factors", factors_json(report));
}

Json question_json(const Question& question) {
    return Json::object(
        {{"schema", json_schema_version},
         {"kind", std::string(question.topic)},
         {"rank",
          std::holds_alternative<Algebra>(question.problem.subject) ? question.problem.rank() : Json()},
         {"notes", Json::array(question.notes)}});
}

}  // namespace

Json report_json(const Report& report) {
    Json document = question_json(report.question);
    document.add("local", report.question.problem.local);
    add_function(document, report);
    document.add("poles", poles_json(report));
    if (report.question.problem.kind->traits().names_largest_pole) {
        const std::vector<RealPole> poles = real_poles(report).value();
        document.add("largest_pole", poles.empty() ? Json() : pole_json(poles.back()));
    }
    if (const Integer& prime = report.question.problem.prime; !prime.is_zero()) {
        document.add("prime", prime.to_string());
    } else if (report.question.problem.local) {
        document.add("validity", validity_json(report.bad_primes))
            .add("named_counts", named_counts_json(report));
    }
    if (!splitting_polynomials(report).empty()) document.add("splitting", splitting_json(report));
    document.add("invariants", invariants_json(report)).add("statistics", statistics_json(report));
    if (!report.checks.empty()) document.add("double_check", double_check_json(report));
    return document;
}

Json points_json(const Report& report) {
    Json document = question_json(report.question);
    add_function(document, report);
    document.add("validity", validity_json(report.bad_primes)).add("named_counts", named_counts_json(report));
    return document;
}

Json counts_json(const Question& question, const Counts& counts) {
    Json document = question_json(question);
    document.add("prime", counts.prime.to_string())
        .add("counts", numbers_json(counts.numbers))
        .add("proved", counts.proved);
    return document;
}

Json catalog_json(const std::vector<CatalogEntry>& entries) {
    Json list = Json::array();
    for (const CatalogEntry& entry : entries) {
        list.push(Json::object({{"name", entry.name},
                                {"rank", entry.rank},
                                {"dimension", catalog_algebra(entry.example).algebra.rank()},
                                {"description", entry.description},
                                {"example", entry.example}}));
    }
    return Json::object({{"schema", json_schema_version}, {"entries", list}});
}

}  // namespace topzeta::engine
