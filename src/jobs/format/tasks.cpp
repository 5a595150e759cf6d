// Stored tasks: toric data and states of elimination. Cones are stored by their constraints and polynomials
// unfactored, and the reader works out the rest again.
//
// The writers bind all members of a value by name, so that a new member stops the build here. One that bears
// on the integral must be stored. One that only steers the search may be a hint, or be left out.
#include "jobs/format/values.hpp"

namespace topzeta::engine::jobs {
namespace {

LinearForm read_form(Reader& in, std::size_t dimension) {
    LinearForm form = in.integers();
    require(form.size() <= dimension, "a linear form is too long");
    return form;
}

const char* relation(bool strict) { return strict ? ">" : ">="; }

bool read_strictness(Reader& in) {
    if (in.accept(">")) return true;
    in.expect(">=");
    return false;
}

// Sorted, so that the text does not depend on the order in which the constraints were found.
void write_cone(Writer& out, const HalfOpenCone& cone) {
    out.line("cone").integer(cone.ambient_dimension());
    std::vector<std::pair<std::string_view, LinearForm>> constraints;
    const auto add = [&](std::string_view sign, FormView form) {
        constraints.emplace_back(sign, LinearForm(form.begin(), form.end()));
    };
    if (cone.is_empty()) {
        add(">", {});
    } else {
        for (std::size_t i = 0; i < cone.equations().rows(); ++i) add("=", cone.equations().row(i));
        for (std::size_t i = 0; i < cone.inequalities().rows(); ++i)
            add(relation(cone.is_strict(i)), cone.inequalities().row(i));
    }
    std::sort(constraints.begin(), constraints.end());
    for (const auto& [sign, form] : constraints) out.line("constraint").list(form).word(sign);
}

HalfOpenCone read_cone(Reader& in) {
    HalfOpenCone cone(in.expect("cone").small<std::uint16_t>());
    while (in.accept("constraint")) {
        const LinearForm form = read_form(in, cone.ambient_dimension());
        if (in.accept("=")) {
            cone.add_equation(form);
        } else {
            cone.add_inequality(form, read_strictness(in));
        }
    }
    return cone;
}

void write_weight(Writer& out, const Weight& weight) {
    out.line("weight").list(weight.constant).integer(weight.slopes.size());
    for (const LinearForm& slope : weight.slopes) out.list(slope);
}

Weight read_weight(Reader& in, std::size_t dimension) {
    Weight weight{read_form(in.expect("weight"), dimension), {}};
    for (std::size_t count = in.small(); count > 0; --count)
        weight.slopes.push_back(read_form(in, dimension));
    return weight;
}

void write_prefactor(Writer& out, const Prefactor& prefactor) {
    const auto& [multiplicity, power, bad_primes, prime] = prefactor;
    write(out.line("prefactor").integer(multiplicity).integer(power), bad_primes);
    if (!prime.is_zero()) out.word("at-prime").integer(prime);
}

Prefactor read_prefactor(Reader& in) {
    return {in.expect("prefactor").small<int>(), in.small<int>(), read_bad_primes(in), read_prime(in)};
}

void write_kernel(Writer& out, const Kernel& kernel, const Field& field, PolynomialTable& table) {
    const auto& [entries, row_bounds, column_bounds, slope, constant, is_alternating, is_block] = kernel;
    out.line("kernel").integer(slope).integer(constant);
    if (is_alternating) out.word("alternating");
    if (is_block) out.word("block");
    for (const LinearForm& bound : row_bounds) out.line("row").list(bound);
    for (const LinearForm& bound : column_bounds) out.line("column").list(bound);
    for (std::size_t k = 0; k < entries.entries().size(); ++k) {
        if (const Factored& f = entries.entries()[k]) table.write(out.line("entry").integer(k), f, field);
    }
}

Kernel read_kernel(Reader& in, std::size_t dimension, const std::function<Factored()>& read_entry) {
    Kernel kernel{{}, {}, {}, in.small<int>(), in.small<int>(), in.accept("alternating"), in.accept("block")};
    while (in.accept("row")) kernel.row_bounds.push_back(read_form(in, dimension));
    while (in.accept("column")) kernel.column_bounds.push_back(read_form(in, dimension));
    kernel.entries = Matrix<Factored>(kernel.row_bounds.size(), kernel.column_bounds.size());
    while (in.accept("entry")) {
        const std::size_t k = in.small();
        require(k < kernel.entries.entries().size(), "an entry lies outside its matrix");
        kernel.entries.entries()[k] = read_entry();
    }
    return kernel;
}

void write_state(Writer& out, const State& state, PolynomialTable& table) {
    [[maybe_unused]] const auto& [field, topological, names, coordinates, coordinate_of_variable, cone,
                                  weight, conditions, prefactor, has_index_for_prime, residue_splits, current,
                                  other_order, by_rows, kernels] = state;
    write(out, field);
    write(out, *names);
    for (const auto& [polynomial, is_index] : coordinates) {
        out.line(is_index ? "index" : "atom");
        if (!is_index) table.write(out, polynomial, field);
    }
    write_cone(out, cone);
    write_weight(out, weight);
    for (const auto& [polynomial, bound, strict] : conditions) {
        table.write(out.line("condition"), polynomial, field);
        out.word(relation(strict)).list(bound);
    }
    for (const Kernel& kernel : kernels) write_kernel(out, kernel, field, table);
    write_prefactor(out, prefactor);
    if (has_index_for_prime) out.line("index-for-prime").integer(residue_splits);
}

// Only the valuation of an atom counts, so it may be normalised anew.
void append_atom(State& state, const Factored& f) {
    require(f->is_prime || (f->factors.size() == 1 && f->factors[0].second == 1), "an atom is reducible");
    const Factored atom = f->is_prime ? f : f->factors[0].first;
    if (atom->variable != FactoredPolynomial::none)
        state.coordinate_of_variable[atom->variable] = state.coordinates.size();
    state.coordinates.push_back({atom, false});
}

State read_state(Reader& in, bool topological, PolynomialTable& table) {
    State state;
    state.topological = topological;
    state.field = read_field(in);
    state.names = std::make_shared<const std::vector<std::string>>(read_names(in));
    state.coordinate_of_variable.assign(state.names->size(), State::none);
    const auto read_factored = [&] {
        Factored f = table.read(in, state.field);
        require(f->expanded.variables() == state.names->size(), "a polynomial has the wrong variables");
        return f;
    };
    for (bool index = false; (index = in.accept("index")) || in.accept("atom");) {
        if (index) {
            state.coordinates.push_back({nullptr, true});
        } else {
            append_atom(state, read_factored());
        }
    }
    const std::size_t dimension = state.coordinates.size();
    state.cone = read_cone(in);
    require(state.cone.ambient_dimension() == dimension, "a cone has the wrong dimension");
    state.weight = read_weight(in, dimension);
    while (in.accept("condition")) {
        Factored f = read_factored();
        const bool strict = read_strictness(in);
        state.conditions.push_back({std::move(f), read_form(in, dimension), strict});
    }
    while (in.accept("kernel")) state.kernels.push_back(read_kernel(in, dimension, read_factored));
    state.prefactor = read_prefactor(in);
    state.has_index_for_prime = in.accept("index-for-prime");
    if (state.has_index_for_prime) {
        require(!state.prefactor.prime.is_zero() && !state.weight.slopes.empty(), "a state lacks its prime");
        state.residue_splits = in.small<unsigned>();
    }
    return state;
}

// Calls visit(name, member). A hint that is absent keeps its default, and an unknown one is passed over.
template <class TaskType, class Visit>
void for_each_hint(TaskType& task, Visit&& visit) {
    visit("resumptions", task.resumptions);
    visit("retries", task.retries);
    visit("reduction_depth", task.reduction_depth);
    visit("depth", task.depth);
    visit("by_the_paper", task.by_the_paper);
    visit("newton_maps", task.newton_maps);
    if (auto* state = std::get_if<State>(&task.integral)) {
        visit("current", state->current);
        visit("reverse_ties", state->other_order);
        visit("by_rows", state->by_rows);
    }
}

HalfOpenCone* cone_of(Task& task) {
    if (auto* state = std::get_if<State>(&task.integral)) return &state->cone;
    auto* toric = std::get_if<ToricTask>(&task.integral);
    return toric != nullptr ? &toric->integral.datum.cone : nullptr;
}

bool lies_in(const HalfOpenCone& a, const HalfOpenCone& b) {
    if (a.ambient_dimension() != b.ambient_dimension()) return false;
    return a.is_empty() || (!b.is_empty() && a.lies_in(b));
}

}  // namespace

// A polynomial has other factors over another field.
void PolynomialTable::write(Writer& out, const Factored& f, const Field& field) {
    for (auto [it, end] = by_hash_.equal_range(f->hash); it != end; ++it) {
        const auto& [other, its_field] = known_[it->second];
        if (same(other, f) && same_field(its_field, field)) return void(out.word("same").integer(it->second));
    }
    by_hash_.emplace(f->hash, known_.size());
    known_.emplace_back(f, field);
    jobs::write(out, f->expanded);
}

Factored PolynomialTable::read(Reader& in, const Field& field) {
    if (!in.accept("same"))
        return known_.emplace_back(caches_.over(field).factored(read_polynomial(in, field)), field).first;
    const std::size_t number = in.small();
    require(number < known_.size(), "a polynomial is unknown");
    return known_[number].first;
}

bool same_integral(const Task& a, const Task& b) {
    std::array<Task, 2> tasks = {a, b};
    HalfOpenCone* const first = cone_of(tasks[0]);
    HalfOpenCone* const second = cone_of(tasks[1]);
    if (first != nullptr && second != nullptr && lies_in(*first, *second) && lies_in(*second, *first))
        *second = *first;
    std::array<Writer, 2> texts;
    for (std::size_t i = 0; i < 2; ++i) {
        PolynomialTable table;
        write(texts.at(i), tasks.at(i), table);
    }
    return std::move(texts[0]).sealed() == std::move(texts[1]).sealed();
}

void write(Writer& out, const ToricIntegral& integral) {
    const auto& [datum, weight, names] = integral;
    const auto& [cone, conditions, field, depth, straightenings] = datum;
    write(out, field);
    write(out, names);
    write_cone(out, cone);
    write_weight(out, weight);
    for (const auto& [polynomial, strict] : conditions) {
        write(out.line("condition"), polynomial);
        out.word(relation(strict));
    }
    out.line("reductions").integer(depth);
    if (straightenings > 0) out.line("straightenings").integer(straightenings);
}

ToricIntegral read_toric_integral(Reader& in) {
    ToricIntegral integral;
    ToricDatum& datum = integral.datum;
    datum.field = read_field(in);
    integral.names = read_names(in);
    datum.cone = read_cone(in);
    integral.weight = read_weight(in, datum.variables());
    while (in.accept("condition")) {
        datum.conditions.push_back({read_polynomial(in, datum.field), read_strictness(in)});
        require(datum.conditions.back().polynomial.variables() == datum.variables(),
                "a polynomial has the wrong variables");
    }
    datum.depth = in.expect("reductions").small<unsigned>();
    if (in.accept("straightenings")) datum.straightenings = in.small<unsigned>();
    return integral;
}

void write(Writer& out, const Task& task, PolynomialTable& table) {
    out.line("task").word(task.topological ? "topological" : "local");
    if (const auto* state = std::get_if<State>(&task.integral)) {
        write_state(out.word("state"), *state, table);
    } else if (const auto* cases = std::get_if<Cases>(&task.integral)) {
        out.word("cases").integer(cases->parts.size());
        for (const Task& part : cases->parts) write(out, part, table);
        out.line("end");
    } else {
        const auto& [integral, prefactor] = std::get<ToricTask>(task.integral);
        write(out.word("toric"), integral);
        write_prefactor(out, prefactor);
    }
    for_each_hint(task, [&](const char* name, auto value) {
        const auto number = static_cast<std::uint64_t>(value);
        if (number != State::none) out.line("hint").word(name).integer(number);
    });
}

Task read_task(Reader& in, PolynomialTable& table) {
    Task task;
    task.topological = !in.expect("task").accept("local");
    if (task.topological) in.expect("topological");
    if (in.accept("state")) {
        task.integral = read_state(in, task.topological, table);
    } else if (in.accept("cases")) {
        Cases cases;
        for (std::size_t count = in.small(); count > 0; --count) cases.parts.push_back(read_task(in, table));
        in.expect("end");
        task.integral = std::move(cases);
    } else {
        task.integral = ToricTask{read_toric_integral(in.expect("toric")), read_prefactor(in)};
    }
    while (in.accept("hint")) {
        const std::string_view name = in.word();
        const auto number = in.small<std::uint64_t>();
        for_each_hint(task, [&]<class T>(const char* known, T& value) {
            if (name == known) value = static_cast<T>(number);
        });
    }
    return task;
}

}  // namespace topzeta::engine::jobs
