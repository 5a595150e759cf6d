// GAP's tables of structure constants, and the collectors of its package polycyclic.
#include "algebra/catalog/catalog.hpp"
#include "algebra/structure.hpp"
#include "base/suggestion.hpp"
#include "io/read/limits.hpp"
#include "io/read/script.hpp"

namespace topzeta::engine {
namespace {

void require_rational_zero(const Expression& zero) {
    const bool is_multiple = zero.is(Expression::Kind::product) && zero.parts.size() == 2 &&
                             zero.parts[0].text == "0" && zero.parts[1].text == "1";
    if (zero.text != "0" && !is_multiple)
        refuse(zero.place, "expected the zero of the rationals, 0: the characteristic must be 0");
}

// The additive orders of the generators, in the package LieRing.
void require_no_torsion(const Expression& moduli, std::size_t rank) {
    for (const Expression& modulus : items_of(moduli, rank, "a list of moduli")) {
        if (modulus.text != "0")
            refuse(modulus.place,
                   "a ring with torsion is no lattice: each modulus must be 0, as in characteristic 0");
    }
}

void set_coefficient(std::vector<std::optional<Number>>& value, std::size_t index, const Number& c,
                     Place place) {
    if (value[index]) {
        refuse(place, "the position " + std::to_string(index + 1) +
                          " occurs twice, which GAP rejects; the order is [coefficient, index, coefficient, "
                          "index, ...]");
    }
    value[index] = c;
}

std::vector<Number> with_zeros(const std::vector<std::optional<Number>>& value) {
    std::vector<Number> result;
    result.reserve(value.size());
    for (const auto& c : value) result.push_back(c.value_or(0));
    return result;
}

const std::vector<Expression>& alternating_list(const Expression& list, const std::string& what) {
    if (items_of(list, what).size() % 2 != 0)
        refuse(list.place, "expected " + what + ", but the length of this list is odd");
    return list.parts;
}

// A list or a range of indices, counted from 0.
std::vector<std::size_t> index_list(const Expression& list, std::size_t rank) {
    std::vector<std::size_t> indices;
    if (list.is(Expression::Kind::range)) {
        const std::size_t last = count_value(list.parts[1], rank, "an index");
        for (std::size_t k = count_value(list.parts[0], rank, "an index"); k <= last; ++k)
            indices.push_back(k - 1);
        return indices;
    }
    for (const Expression& index : items_of(list, "a list of indices"))
        indices.push_back(count_value(index, rank, "an index") - 1);
    return indices;
}

std::vector<Number> printed_entry(const Expression& entry, std::size_t rank) {
    const std::vector<Expression>& lists = items_of(entry, 2, "a pair [indices, coefficients]");
    const std::vector<std::size_t> indices = index_list(lists[0], rank);
    const std::vector<Number> coefficients = coordinates_of(lists[1], indices.size());
    std::vector<std::optional<Number>> value(rank);
    for (std::size_t k = 0; k < indices.size(); ++k)
        set_coefficient(value, indices[k], coefficients[k], entry.place);
    return with_zeros(value);
}

void set_table_entry(ProductTable& table, const Expression& call, Symmetry symmetry) {
    const std::size_t i = count_value(call.parts[1], table.rank(), "an index") - 1;
    const std::size_t j = count_value(call.parts[2], table.rank(), "an index") - 1;
    const std::vector<Expression>& terms = alternating_list(call.parts[3], "[coefficient, index, ...]");
    std::vector<std::optional<Number>> value(table.rank());
    for (std::size_t k = 0; k < terms.size(); k += 2) {
        set_coefficient(value, count_value(terms[k + 1], table.rank(), "the index after a coefficient") - 1,
                        Scope().number(terms[k]), terms[k + 1].place);
    }
    table.set(i, j, with_zeros(value), symmetry, call.place);
}

GroupWord collector_word(const Expression& list, std::size_t generators) {
    const std::vector<Expression>& items = alternating_list(list, "[generator, exponent, ...]");
    GroupWord word;
    for (std::size_t k = 0; k < items.size(); k += 2) {
        append(word, {{count_value(items[k], generators, "a generator") - 1,
                       integer_value(items[k + 1], "an exponent")}});
    }
    return word;
}

// -i stands for the inverse of generator i.
GroupWord signed_generator(const Expression& number, std::size_t generators) {
    const bool inverted = number.is(Expression::Kind::negative);
    return {
        {count_value(inverted ? number.parts[0] : number, generators, "a generator") - 1, inverted ? -1 : 1}};
}

// The relative orders and powers of a collector, which are set by separate calls.
struct CollectorPowers {
    std::map<std::size_t, GroupRelation> relations;

    void set(const Expression& call, bool is_order, std::size_t generators) {
        const std::size_t g = count_value(call.parts[1], generators, "a generator") - 1;
        GroupRelation& relation = relations[g];
        relation.line = call.place.line;
        relation.column = call.place.column;
        GroupWord& side = is_order ? relation.left : relation.right;
        if (!side.empty()) refuse(call.place, "this is set a second time; keep one of the two");
        append(side, is_order ? GroupWord{{g, integer_value(call.parts[2], "a relative order")}}
                              : collector_word(call.parts[2], generators));
    }

    void add_to(Presentation& presentation) const {
        for (const auto& [g, relation] : relations) {
            if (!relation.left.empty()) presentation.relations.push_back(relation);
            if (relation.left.empty() && !relation.right.empty()) {
                throw InputError("this power has no exponent; add SetRelativeOrder", relation.line,
                                 relation.column);
            }
        }
    }
};

}  // namespace

const Expression& table_argument(const Expression& call, std::size_t rank) {
    const auto& arguments = arguments_of(call, 2, max_tokens, "AlgebraByStructureConstants(Rationals, T)");
    if (call.text.ends_with("RingByStructureConstants")) {
        require_no_torsion(arguments[0], rank);
    } else {
        require_characteristic_zero(arguments[0]);
    }
    for (const Expression& name : std::span(arguments).subspan(2)) {
        if (!name.is(Expression::Kind::string) && !name.is(Expression::Kind::list))
            refuse(name.place, "expected names for the basis, or nothing");
    }
    return arguments[1];
}

Input read_gap_table(std::span<const ScriptCommand> script) {
    const auto& arguments = arguments_of(script[0].value, 2, 3, "EmptySCTable(3, 0, \"antisymmetric\")");
    ProductTable table(count_value(arguments[0], max_rank, "the rank"));
    require_rational_zero(arguments[1]);
    Symmetry symmetry = Symmetry::none;
    if (arguments.size() == 3) {
        if (arguments[2].text != "symmetric" && arguments[2].text != "antisymmetric")
            refuse(arguments[2].place, "expected \"symmetric\" or \"antisymmetric\"");
        symmetry = arguments[2].text == "symmetric" ? Symmetry::commutative : Symmetry::anticommutative;
    }
    const Expression* constructor = nullptr;
    for (const ScriptCommand& command : script.subspan(1)) {
        const Expression& call = command.value;
        if (call.text == "SetEntrySCTable") {
            require_object(arguments_of(call, 4, 4, "SetEntrySCTable(T, i, j, [coefficient, index, ...])")[0],
                           script[0]);
            if (constructor != nullptr)
                refuse(
                    call.place,
                    "GAP has already copied the table, so this entry cannot reach the algebra; move it up");
            set_table_entry(table, call, symmetry);
        } else if (call.text.ends_with("ByStructureConstants") && is_constructor(call.text)) {
            require_object(table_argument(call, table.rank()), script[0]);
            if (constructor == nullptr || call.text.starts_with("Lie")) constructor = &call;
        } else {
            refuse_command(call);
        }
    }
    Input input = std::move(table).finish();
    if (constructor != nullptr && constructor->text.starts_with("Lie") &&
        !is_anticommutative(std::get<Algebra>(input.value))) {
        refuse(constructor->place,
               "the table of this Lie algebra is not antisymmetric; pass \"antisymmetric\" to EmptySCTable");
    }
    return input;
}

Input read_printed_gap_table(const Expression& list) {
    const std::vector<Expression>& rows = items_of(list, "a table of structure constants");
    if (rows.size() < 3 || rows.size() > max_rank + 2) {
        refuse(list.place, "a table of GAP has from 1 to the limit of " + std::to_string(max_rank) +
                               " rows, then the symmetry flag and the zero");
    }
    const std::size_t rank = rows.size() - 2;
    const std::int64_t flag = integer_value(rows[rank], -1, 1, "the symmetry flag");
    require_rational_zero(rows.back());
    const Symmetry symmetry = flag == 0   ? Symmetry::none
                              : flag == 1 ? Symmetry::commutative
                                          : Symmetry::anticommutative;
    ProductTable table(rank);
    for (std::size_t i = 0; i < rank; ++i) {
        const std::vector<Expression>& row = items_of(rows[i], rank, "a row of the table");
        for (std::size_t j = 0; j < rank; ++j)
            table.set(i, j, printed_entry(row[j], rank), symmetry, row[j].place);
    }
    return std::move(table).finish();
}

Input read_gap_collector(std::span<const ScriptCommand> script) {
    const std::size_t n = count_value(arguments_of(script[0].value, 1, 1, "FromTheLeftCollector(3)")[0],
                                      max_rank, "the number of generators");
    Presentation presentation;
    for (std::size_t i = 1; i <= n; ++i) presentation.names.push_back('g' + std::to_string(i));
    CollectorPowers powers;
    for (const ScriptCommand& command : script.subspan(1)) {
        const Expression& call = command.value;
        const std::string name(call.text.substr(0, call.text.size() - (call.text.ends_with("NC") ? 2 : 0)));
        if (name == "SetConjugate" || name == "SetCommutator") {
            require_object(arguments_of(call, 4, 4, name + "(c, j, i, [generator, exponent, ...])")[0],
                           script[0]);
            const GroupWord x = signed_generator(call.parts[1], n);
            const GroupWord y = signed_generator(call.parts[2], n);
            if (x[0].generator <= y[0].generator)
                refuse(call.parts[1].place, name + "(c, j, i, ..) needs j > i");
            presentation.relations.push_back({name == "SetConjugate" ? conjugate(x, y) : commutator(x, y),
                                              collector_word(call.parts[3], n), call.place.line,
                                              call.place.column});
        } else if (name == "SetRelativeOrder" || name == "SetPower") {
            require_object(arguments_of(call, 3, 3, name + "(c, i, ..)")[0], script[0]);
            powers.set(call, name == "SetRelativeOrder", n);
        } else if (name == "PcpGroupByCollector") {
            require_object(arguments_of(call, 1, 1, "PcpGroupByCollector(c)")[0], script[0]);
        } else {
            refuse_command(call);
        }
    }
    powers.add_to(presentation);
    return group_input(presentation);
}

}  // namespace topzeta::engine
