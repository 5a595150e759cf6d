"""Graphs and hypergraphs from values, as text. There the vertices count from 1."""
import operator
from collections.abc import Mapping
from typing import Any

from ._errors import InputError
from ._values import members, number, rows

# Beyond what the library reads. It keeps a mistyped multiplicity from filling the memory.
_MOST_HYPEREDGES = 10_000


def _zeros_and_ones(matrix: Any, what: str) -> list[list[bool]]:
    entries = [[number(entry) for entry in row] for row in rows(matrix)]
    if not entries or any(len(row) != len(entries[0]) or not set(row) <= {"0", "1"} for row in entries):
        raise InputError(f"{what} has rows of one length, and only the entries 0 and 1")
    return [[entry == "1" for entry in row] for row in entries]


def graph_text(graph: Any, symmetric: bool) -> str:
    """Of a graph of Sage, or of an adjacency matrix."""
    if hasattr(graph, "adjacency_matrix"):
        if graph.is_directed():
            raise InputError("the graph is directed")
        graph = graph.adjacency_matrix(vertices=list(graph))
    matrix = _zeros_and_ones(graph, "an adjacency matrix")
    if matrix != [list(column) for column in zip(*matrix)]:
        raise InputError("an adjacency matrix is symmetric")
    edges = "".join(f" {i + 1}-{j + 1}" for i, row in enumerate(matrix) for j in range(i, len(row)) if row[j])
    return f"{'symmetric ' if symmetric else ''}graph{edges}\nvertices {len(matrix)}"


def _hypergraph_text(vertices: int, hyperedges: list[list[int]]) -> str:
    groups = "".join(" {" + ",".join(str(v + 1) for v in hyperedge) + "}" for hyperedge in hyperedges)
    return f"hypergraph{groups}\nvertices {vertices}"


def hypergraph_from_incidences(incidences: Any) -> str:
    """The matrix has a row for each vertex."""
    matrix = _zeros_and_ones(incidences, "an incidence matrix")
    return _hypergraph_text(len(matrix), [[v for v, is_in in enumerate(column) if is_in] for column in zip(*matrix)])


def hypergraph_from_multiplicities(vertices: int, multiplicities: Mapping[Any, int]) -> str:
    """Each key lists the vertices of a hyperedge, counted from 0."""
    hyperedges: list[list[int]] = []
    for key, multiplicity in multiplicities.items():
        hyperedge = [operator.index(v) for v in members(list(key) if isinstance(key, frozenset) else key,
                                                        "a tuple of vertices, such as (0,) or (0, 1)")]
        if not all(0 <= v < vertices for v in hyperedge) or len(set(hyperedge)) < len(hyperedge):
            raise InputError(f"the hyperedge {key} needs distinct vertices from 0 to {vertices - 1}")
        if not 0 <= operator.index(multiplicity) <= _MOST_HYPEREDGES - len(hyperedges):
            raise InputError(f"the multiplicity {multiplicity} is negative, or too large")
        hyperedges += [hyperedge] * operator.index(multiplicity)
    return _hypergraph_text(operator.index(vertices), hyperedges)
