// The stored form of the values of the engine. It states what a value means, never how it was found or how it
// lies in memory, so that it outlives every heuristic. The readers throw Damaged.
#pragma once

#include "jobs/format/text.hpp"
#include "zeta/search/driver.hpp"

namespace topzeta::engine::jobs {

// parts.cpp

void write(Writer& out, const Field& field);
void write(Writer& out, const LaurentPolynomial& f);
void write(Writer& out, const RationalFunction& f);
void write(Writer& out, const BadPrimes& primes);
void write(Writer& out, const std::vector<std::string>& names);

Field read_field(Reader& in);
Number read_number(Reader& in, const Field& field);
LaurentPolynomial read_polynomial(Reader& in, const Field& field);
RationalFunction read_function(Reader& in);
BadPrimes read_bad_primes(Reader& in);
Integer read_prime(Reader& in);  // 0 if there is none
std::vector<std::string> read_names(Reader& in);

// tasks.cpp

// The tasks of a record share most of their polynomials. Each is stored once, and later by its number.
class PolynomialTable {
public:
    void write(Writer& out, const Factored& f, const Field& field);
    Factored read(Reader& in, const Field& field);

private:
    std::vector<std::pair<Factored, Field>> known_;
    std::unordered_multimap<std::uint64_t, std::size_t> by_hash_;
    PolynomialCaches caches_;
};

void write(Writer& out, const ToricIntegral& integral);
void write(Writer& out, const Task& task, PolynomialTable& table);

ToricIntegral read_toric_integral(Reader& in);
Task read_task(Reader& in, PolynomialTable& table);

// Whether they agree in all that is stored, but for the way in which a cone is described.
bool same_integral(const Task& a, const Task& b);

// sums.cpp

void write(Writer& out, const Moduli& moduli);
void write(Writer& out, const Tally& tally, const Moduli& moduli);
void write(Writer& out, const LocalZeta& zeta);

Moduli read_moduli(Reader& in);
Tally read_tally(Reader& in, const Moduli& moduli, std::size_t weights);
LocalZeta read_zeta(Reader& in);

// problems.cpp

void write(Writer& out, const Problem& problem);
void write(Writer& out, Method method);
void write(Writer& out, const Route& route);

Problem read_problem(Reader& in);
Method read_method(Reader& in);
Route read_route(Reader& in);

}  // namespace topzeta::engine::jobs
