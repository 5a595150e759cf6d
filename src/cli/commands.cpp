#include "cli/commands.hpp"

#include <algorithm>

#include "cli/arguments.hpp"

namespace topzeta::engine {
namespace {

constexpr Option option_table[] = {
    {"--method", "auto|paper", "elimination first (default), or the paper's algorithm alone"},
    {"--local", "", "the local zeta function, in q and t = q^-s"},
    {"--left", "", "left ideals, not two-sided ones"},
    {"--right", "", "right ideals, not two-sided ones"},
    {"--origin", "", "for igusa: integrate only near the origin"},
    {"--prime", "P", "with --local: the factor at the prime P, in t = P^-s"},
    {"--up-to", "N", "with --prime: the numbers of subobjects of index P^0 .. P^N"},
    {"--format", "text|latex|json", "the form of the result (default: text)"},
    {"--keep-basis", "", "compute on the basis of the input"},
    {"--double-check", "", "compute again by an independent route; status 1 if they disagree"},
    {"--html", "FILE", "write the derivation as one page, and print only the answer"},
    {"--node", "NUMBER", "show the derivation from this node on, such as 1.2.3"},
    {"--depth", "N", "show all nodes down to N levels, whatever their number"},
    {"--threads", "N", "use N threads (default: one for each core)"},
    {"--time-limit", "SECONDS", "stop with status 4 after this time"},
    {"--memory-limit", "SIZE", "stop with status 4 at this much memory, such as 500M or 2G"},
    {"--job", "DIR", "keep the work in a folder; the same command resumes it"},
    {"--prepare", "", "only set up the folder of --job, for 'topzeta work'"},
    {"--list", "FILE", "further inputs, one a line; - for standard input"},
    {"--stats", "", "print statistics and invariants on standard error"},
    {"--quiet", "", "print no progress and no notes"},
};

constexpr std::string_view zeta_options =
    "--method --local --format --keep-basis --double-check --threads --time-limit --memory-limit --stats "
    "--job --prepare --quiet";

constexpr Command command_table[] = {
    {"subalgebras", "INPUT", "the zeta function that counts subalgebras",
     "Counts the subrings of finite index, with or without a unit, in a ring with any bilinear product.",
     "subalgebras Fil4\n"
     "subalgebras 'rank 3; [e1,e2] = e3' --local\n"
     "subalgebras 'sl(2)' --local --prime 2\n"
     "subalgebras 'L(5,4)' --local --prime 3 --up-to 4\n"
     "subalgebras 'gl(2)' --method paper --format latex",
     zeta_options, "--prime --up-to", run_zeta},
    {"ideals", "INPUT", "the zeta function that counts ideals",
     "Counts the two-sided ideals of finite index, or the left or right ones.",
     "ideals 'L(6,18)'\n"
     "ideals '(0,0,12,13)' --format json\n"
     "ideals 'basis x y; x*x = x; x*y = y' --left",
     zeta_options, "--prime --up-to --left --right", run_zeta},
    {"submodules", "INPUT", "the zeta function that counts submodules",
     "Counts the sublattices of finite index that the operators, acting on rows, map into themselves.",
     "submodules U4\n"
     "submodules 'rank 2; operator [[0,1],[-1,0]]' --local",
     zeta_options, "--prime --up-to", run_zeta},
    {"subgroups", "INPUT", "the zeta function that counts subgroups",
     "Counts the subgroups of finite index in a finitely generated torsion-free nilpotent group.\n"
     "A nilpotent Lie ring stands for its group.",
     "subgroups 'group a b c; [b,a] = c'\n"
     "subgroups 'generator [[1,1,0],[0,1,0],[0,0,1]]; generator [[1,0,0],[0,1,1],[0,0,1]]'",
     zeta_options, "--prime --up-to", run_zeta},
    {"normal-subgroups", "INPUT", "the zeta function that counts normal subgroups",
     "Counts the normal subgroups of finite index in a finitely generated torsion-free nilpotent group.\n"
     "A nilpotent Lie ring stands for its group.",
     "normal-subgroups 'group a b c; [b,a] = c' --local\n"
     "normal-subgroups Fil4",
     zeta_options, "--prime --up-to", run_zeta},
    {"representations", "INPUT", "the zeta function that counts irreducible representations",
     "Counts the irreducible complex representations of a unipotent group by their dimension, up to\n"
     "twisting by characters. The input is a nilpotent group, or its Lie ring.",
     "representations Fil4\n"
     "representations 'group a b c; [b,a] = c' --local",
     zeta_options, "--prime --up-to", run_zeta},
    {"classes", "INPUT", "the zeta function that counts conjugacy classes",
     "Counts the conjugacy classes of a unipotent group modulo each power of a prime. The input is a\n"
     "nilpotent group, or its Lie ring. The function is always local.",
     "classes Heisenberg\n"
     "classes Fil4 --prime 5 --up-to 2",
     zeta_options, "--prime --up-to", run_zeta},
    {"ask", "INPUT", "the zeta function of the average sizes of kernels",
     "Averages the size of the kernel of a matrix of linear forms modulo each power of a prime. The input\n"
     "is such a matrix, where * is a new variable, a graph, also in graph6, or a hypergraph. The function\n"
     "is always local.",
     "ask '[[a, b, 0], [0, a - 2*c, b]]'\n"
     "ask 'graph 1-2 2-3 3-1'\n"
     "ask 'symmetric graph 1-2 2-3'\n"
     "ask 'hypergraph {1,2} {1,2} {2,3}'",
     zeta_options, "--prime --up-to", run_zeta},
    {"toric", "INPUT", "the zeta function of a toric datum",
     "Integrates over a toric datum. The result is in s for one weight, and in s1, s2, .. for more.",
     "toric 'variables x y; condition x^-1 - y^-1; weight x*y'\n"
     "toric 'variables x y; valuations x > y; weight x; weight y' --local",
     zeta_options, "--prime", run_zeta},
    {"igusa", "INPUT", "Igusa's zeta function of a polynomial or a map",
     "Integrates |f|^s over all integral points, or near the origin. For several polynomials, with commas\n"
     "between them, |f| is the largest of their absolute values. --up-to counts their zeros modulo P^n.",
     "igusa 'y^2 - x^3' --origin\n"
     "igusa '(y^2 - x^3)^2 - 4*x^5*y - x^7' --origin --stats\n"
     "igusa 'x*y, y*z, x*z' --local\n"
     "igusa 'field a^2 - 2; (y - a*x)^2 - x^5'",
     zeta_options, "--prime --up-to --origin", run_zeta},
    {"points", "INPUT", "the number of common zeros of polynomials over F_q",
     "Counts the points in affine space. What is not found to be a polynomial in q is given a name.",
     "points 'a*d - b*c - 1'\n"
     "points 'y^2 - x^3 - x^2'\n"
     "points 'x^2 + y^2 - 1, z^2 - x'",
     "", "--format --time-limit --memory-limit --quiet", run_points},
    {"count", "COMMAND INPUT", "the numbers of subobjects, by enumeration",
     "Enumerates the subobjects of index P^0 .. P^N, and so checks a local zeta function independently.\n"
     "COMMAND is any that gives a zeta function, but toric. A group is counted in\n"
     "its Lie ring, and a prime at which the two may differ is refused. For igusa it counts the zeros\n"
     "modulo P^0 .. P^N.",
     "count subalgebras Fil4 --prime 2 --up-to 3\n"
     "count normal-subgroups 'group a b c; [b,a] = c' --prime 3 --up-to 4",
     "",
     "--prime --up-to --left --right --origin --format --threads --time-limit --memory-limit --stats --quiet",
     run_count},
    {"explain", "COMMAND INPUT", "the derivation, step by step",
     "Shows how COMMAND computes its zeta function: the basis, the integral, each step with what\n"
     "justifies it, each piece's share, and the sum. A large derivation is summarised.",
     "explain subalgebras 'rank 3; [e1,e2] = e3'\n"
     "explain subalgebras Fil4 --method paper --node 1.2 --depth 1\n"
     "explain ideals 'L(3,2)' --local",
     "",
     "--method --local --prime --left --right --origin --keep-basis --double-check --html --node --depth "
     "--threads "
     "--time-limit --memory-limit --stats --quiet",
     run_explain},
    {"show", "INPUT", "how an input is read",
     "Prints the input in the native text, with its rank, kind of product, class, centre and central\n"
     "series. Compare these with your source before you trust a formula.",
     "show '(0,0,12,13,14+23)'\n"
     "show 'group <x,y,z | [x,y]z^-1, [x,z], [y,z]>' --format json",
     "", "--format --quiet", run_show, false},
    {"catalog", "[PATTERN]", "the named examples",
     "Shows the definition of a name, or lists the entries whose name or description has the pattern.\n"
     "In a pattern, * matches anything.",
     "catalog\n"
     "catalog 'L(5,*'\n"
     "catalog 'Fil4 + Z'",
     "", "--format --quiet", run_catalog, false},
    {"work", "DIR", "take a share of a job",
     "Works on the job in a folder, beside any other workers, until it is finished. The command that\n"
     "prepared the folder then prints the answer. Ctrl-C, SIGTERM, SIGHUP and the limits save the work.",
     "submodules U6 --job u6.job --prepare\n"
     "work u6.job --threads 2\n"
     "submodules U6 --job u6.job",
     "", "--threads --time-limit --memory-limit --quiet", run_work},
    {"status", "DIR", "what is done and what is left of a job",
     "Shows the saved state of a job folder, and names its damaged files.",
     "status u6.job\n"
     "status u6.job --format json",
     "", "--format", run_status, false},
    {"batch", "COMMAND [INPUT]...", "many inputs, and a line of JSON for each",
     "Runs COMMAND, such as subalgebras, on each input in turn. The limits hold for each one by itself.\n"
     "A failure is reported in the line of its input, and does not stop the rest.",
     "batch subalgebras 'L(5,4)' 'L(5,5)' Fil4 --time-limit 60\n"
     "batch ideals 'L(4,3)' 'gl(2)' --local --memory-limit 2G",
     "",
     "--list --method --local --prime --left --right --origin --keep-basis --threads --time-limit "
     "--memory-limit "
     "--quiet",
     run_batch},
};

}  // namespace

bool Command::takes(const Option& option) const {
    const auto lists = [&](std::string_view words) {
        return std::ranges::count(split(words, ' '), option.name) > 0;
    };
    return lists(shared_options) || lists(own_options);
}

std::span<const Option> all_options() { return option_table; }
std::span<const Command> all_commands() { return command_table; }

}  // namespace topzeta::engine
