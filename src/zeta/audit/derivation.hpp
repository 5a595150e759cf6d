// The record of a computation, for `explain`: the main loop runs again on the route that gave the answer, and
// an observer keeps a bounded part of its tree.
#pragma once

#include "zeta/search/driver.hpp"
#include "zeta/search/node.hpp"

namespace topzeta::engine {

struct RecordedStep {
    Task task;  // simplified; as it came, if nothing is left of it
    Node::Kind kind = Node::Kind::nothing;
    std::optional<Move> move;           // of an inner node: the one that succeeded
    std::size_t abandoned_moves = 0;    // tried before it
    std::size_t parts = 0;              // that the move made
    bool adds_coordinate = false;       // among reductions, this marks a change of variables
    std::vector<std::size_t> culprits;  // of a toric step
};

struct RecordedCharacteristic {
    TorusVariety variety;
    Integer value;
    EulerMethod method;
};

// A node as the reader sees it: a run of steps, of which only the last may split the integral.
struct Branch {
    Task as_split;  // before it was simplified, which may hide what tells it from the other parts
    std::vector<RecordedStep> steps;
    std::vector<Branch> parts;  // those of the last step: all of them, or none if they were not recorded

    // If the last step is an end.
    std::vector<RecordedCharacteristic> characteristics;
    std::vector<TopologicalPiece> topological_pieces;
    std::vector<LocalPiece> local_pieces;

    LocalZeta share;  // of the answer, in the same form; the shares of the parts add up to it
    Statistics statistics;

    bool is_summarised() const { return parts.size() < steps.back().parts; }
};

// The parts that lead from the root to a branch, counted from 0. The text "1.3.2" stands for {2, 1}.
using BranchPath = std::vector<std::size_t>;
std::string branch_name(const BranchPath& path);
BranchPath parse_branch_name(std::string_view name);  // throws InputError

// Which part of the tree to record.
struct Excerpt {
    BranchPath top;
    std::optional<std::size_t> depth;  // so many levels below it, whatever their size
    std::size_t whole_up_to = 0;  // without a depth: all of it, if it has at most so many steps and cones
    std::size_t summary = 0;      // and otherwise at most so many branches below the top
};

struct Derivation {
    Task start;  // the root of the whole tree
    BranchPath path;
    Branch top;
};

// `answer` comes from compute(). Throws InputError if the tree has no such branch.
Derivation derive(const Problem& problem, const Answer& answer, const Excerpt& excerpt, Control& control,
                  ThreadPool& pool);

}  // namespace topzeta::engine
