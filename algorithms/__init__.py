"""Exact algorithms for small induced subgraphs, graph classes and potential maximal cliques.

Each function takes a networkx graph, a scipy sparse matrix or a `Graph`, never changes it, and
answers in the caller's vertices. `verify` checks the answers independently.
"""

from algorithms import verify
from algorithms.api import census, find, methods, occurrences
from algorithms.errors import GaveUp, InvalidInput
from algorithms.events import Progress
from algorithms.graph import Graph, as_graph
from algorithms.patterns import PATTERNS
from algorithms.result import Result

__all__ = [
    "PATTERNS",
    "GaveUp",
    "Graph",
    "InvalidInput",
    "Progress",
    "Result",
    "as_graph",
    "census",
    "find",
    "methods",
    "occurrences",
    "verify",
]
