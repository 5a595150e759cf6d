// The arguments of Algebra in Rossmann's package Zeta, and its table as a bare list. Indices count from 0.
#include "algebra/group/campbell_hausdorff.hpp"
#include "base/suggestion.hpp"
#include "io/read/script.hpp"

namespace topzeta::engine {
namespace {

// list[i][j] holds the coordinates of e_i e_j.
Input read_nested_list(const Expression& list) {
    const std::size_t rank = items_of(list, "a d x d x d list of constants").size();
    if (rank == 0 || rank > max_rank)
        refuse(list.place, "the rank must lie between 1 and the limit of " + std::to_string(max_rank));
    ProductTable table(rank);
    for (std::size_t i = 0; i < rank; ++i) {
        const std::vector<Expression>& row = items_of(list.parts[i], rank, "a row of a d x d x d list");
        for (std::size_t j = 0; j < rank; ++j)
            table.set(i, j, coordinates_of(row[j], rank), Symmetry::none, row[j].place);
    }
    return std::move(table).finish();
}

// {(i, j): vector}
Input read_sparse_table(const Expression& dictionary, std::size_t rank) {
    if (rank == 0) refuse(dictionary.place, "a table that is a dictionary needs rank=");
    ProductTable table(rank);
    for (std::size_t k = 0; k < dictionary.parts.size(); k += 2) {
        const std::vector<Expression>& pair = items_of(dictionary.parts[k], 2, "a key such as (0,1)");
        const auto index = [&](const Expression& i) {
            return static_cast<std::size_t>(
                integer_value(i, 0, static_cast<std::int64_t>(rank) - 1, "an index"));
        };
        table.set(index(pair[0]), index(pair[1]), coordinates_of(dictionary.parts[k + 1], rank),
                  Symmetry::none, pair[0].place);
    }
    return std::move(table).finish();
}

// On a simple basis, the entry k or -k says that e_i e_j is e_k or -e_k, counted from 1. For a bilinear form,
// e_i e_j is the entry times one further basis vector.
Input read_product_matrix(const Expression& expression, bool is_bilinear) {
    const Matrix<Number> matrix = Scope().square_matrix(expression);
    const std::size_t n = matrix.rows();
    if (is_bilinear && n == max_rank)
        refuse(expression.place, "the rank exceeds the limit of " + std::to_string(max_rank));
    ProductTable table(is_bilinear ? n + 1 : n);
    const auto most = static_cast<std::int64_t>(n);
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = 0; j < n; ++j) {
            const Expression& entry = expression.parts[i].parts[j];
            std::vector<Number> value(table.rank());
            if (is_bilinear) {
                value[n] = matrix(i, j);
            } else if (const std::int64_t k = integer_value(entry, -most, most, "an entry"); k != 0) {
                value[static_cast<std::size_t>(std::abs(k)) - 1] = k < 0 ? -1 : 1;
            }
            table.set(i, j, std::move(value), Symmetry::none, entry.place);
        }
    }
    return std::move(table).finish();
}

class ZetaKeywords {
public:
    explicit ZetaKeywords(const Expression& call) {
        for (const Expression& argument : call.parts) {
            const bool is_option = argument.is(Expression::Kind::option);
            const std::string_view name = is_option ? argument.text : "table";
            const Expression& value = is_option ? argument.parts[0] : argument;
            if (!is_one_of(name, {"table", "rank", "operators", "blocks", "descr", "matrix", "simple_basis",
                                  "bilinear", "matrix_basis", "product"}))
                refuse(argument.place, "Zeta's Algebra has no keyword " + in_quotes(name));
            if (value.is(Expression::Kind::name) && is_one_of(value.text, {"None", "False"})) continue;
            if (is_one_of(name, {"simple_basis", "bilinear"}) && value.text != "True")
                refuse(value.place, "expected True or False");
            if (!unused_.emplace(name, &value).second)
                refuse(argument.place,
                       in_quotes(name) + " is given twice; all arguments but the table need their keyword");
        }
        take("descr");
    }

    // The value, or null.
    const Expression* take(std::string_view name) {
        const auto node = unused_.extract(name);
        return node ? node.mapped() : nullptr;
    }

    void require_all_taken() const {
        if (unused_.empty()) return;
        const auto& [name, value] = *unused_.begin();
        refuse(value->place, in_quotes(name) + " does not go with the other arguments of Zeta's Algebra");
    }

private:
    std::map<std::string_view, const Expression*> unused_;
};

Input read_zeta_product(ZetaKeywords& keywords, std::size_t rank, Place place, Purpose purpose) {
    if (const Expression* table = keywords.take("table"))
        return table->is(Expression::Kind::dictionary) ? read_sparse_table(*table, rank)
                                                       : read_nested_list(*table);
    if (const Expression* matrix = keywords.take("matrix")) {
        const bool is_bilinear = keywords.take("bilinear") != nullptr;
        if (!is_bilinear && keywords.take("simple_basis") == nullptr)
            refuse(matrix->place, "this matrix needs simple_basis=True or bilinear=True");
        return read_product_matrix(*matrix, is_bilinear);
    }
    if (const Expression* basis = keywords.take("matrix_basis")) {
        const Expression* product = keywords.take("product");
        const std::string kind = product == nullptr ? "" : lower_case(product->text);
        if (items_of(*basis, "a list of matrices").empty() || (kind != "lie" && kind != "associative"))
            refuse(basis->place, "expected matrices, and product='Lie' or product='associative'");
        return matrix_algebra_input(basis->parts, Scope(),
                                    kind == "lie" ? MatrixProduct::commutator : MatrixProduct::associative,
                                    Closure::spanned, purpose);
    }
    if (rank == 0) refuse(place, "expected a d x d x d list of constants, or rank=");
    return ProductTable(rank).finish();
}

bool is_list_of(const Expression& list, std::size_t depth) {
    const bool is_list = list.is(Expression::Kind::list) || list.is(Expression::Kind::tuple);
    return depth == 0 || (is_list && !list.parts.empty() && is_list_of(list.parts[0], depth - 1));
}

Input read_operators(std::span<const Expression> matrices) {
    Input input = ProductTable(Scope().square_matrix(matrices[0]).rows()).finish();
    if (matrices.size() > max_rank * max_rank) refuse(matrices[0].place, "the matrices exceed the limit");
    for (const Expression& matrix : matrices) add_operator(std::get<Algebra>(input.value), matrix, Scope());
    return input;
}

}  // namespace

std::vector<Number> coordinates_of(const Expression& list, std::size_t rank) {
    std::vector<Number> coordinates;
    if (list.is(Expression::Kind::range)) {  // GAP prints some lists so
        const Integer first = integer_value(list.parts[0], "the start of a range");
        if (integer_value(list.parts[1], "the end of a range") - first + 1 != rank)
            refuse(list.place, "expected " + std::to_string(rank) + " entries");
        for (std::size_t k = 0; k < rank; ++k) coordinates.emplace_back(first + k);
        return coordinates;
    }
    for (const Expression& entry : items_of(list, rank, "a list of coefficients"))
        coordinates.push_back(Scope().number(entry));
    return coordinates;
}

// Submodules ignore a table, and no table of a nilpotent ring consists of unipotent matrices.
Input read_bare_list(const Expression& list, Purpose purpose) {
    if (!is_list_of(list, 2)) return read_nested_list(list);
    const std::span<const Expression> matrices =
        is_list_of(list, 3) ? std::span(list.parts) : std::span(&list, 1);
    const bool may_be_table = is_list_of(list, 3) && matrices.size() == matrices[0].parts.size();
    Input input;
    if (purpose == Purpose::module || (purpose == Purpose::unknown && !may_be_table)) {
        input = read_operators(matrices);
    } else if (purpose == Purpose::group &&
               (!may_be_table || unipotent_logarithm(Scope().square_matrix(matrices[0])))) {
        input = matrix_group_input(matrices);
    } else if (may_be_table) {
        input = read_nested_list(list);
    } else {
        refuse(list.place,
               "these matrices are no d x d x d table; write 'lie algebra generated by' or 'associative "
               "algebra generated "
               "by' before them, or 'operator' before each");
    }
    input.depends_on_purpose = true;
    return input;
}

Input read_zeta_algebra(const Expression& call, Purpose purpose) {
    ZetaKeywords keywords(call);
    const Expression* stated = keywords.take("rank");
    const Expression* operators = keywords.take("operators");
    const Expression* blocks = keywords.take("blocks");
    const std::size_t rank = stated != nullptr ? count_value(*stated, max_rank, "the rank") : 0;
    Input input =
        read_zeta_product(keywords, rank, call.place, operators != nullptr ? Purpose::ring : purpose);
    keywords.require_all_taken();
    auto& algebra = std::get<Algebra>(input.value);
    if (stated != nullptr && rank != algebra.rank())
        refuse(stated->place,
               "the table has rank " + std::to_string(algebra.rank()) + "; the two must agree");
    if (operators != nullptr) {
        for (const Expression& matrix : items_of(*operators, "a list of matrices"))
            add_operator(algebra, matrix, Scope());
    }
    if (blocks != nullptr) set_blocks(algebra, items_of(*blocks, "a list of sizes"), blocks->place);
    return input;
}

}  // namespace topzeta::engine
