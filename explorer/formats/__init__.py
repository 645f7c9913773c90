"""Read graph files as people save them, and write them. docs/formats.md is the reference.

`reading` unpacks a file (`archives`), decodes it (`source`), recognizes its format (`detection`)
and calls one reader, which returns a `draft` of each graph. Formats made of lines are split by
numpy (`rows`, `interning`), so a large file makes no Python object for each edge.
"""

from explorer.formats.catalog import FORMATS
from explorer.formats.errors import FormatError
from explorer.formats.reading import Imported, read_graph, read_graphs
from explorer.formats.spreadsheet import write_csv
from explorer.formats.writing import (
    WRITERS,
    Writer,
    format_for_filename,
    losses,
    write_decomposition,
    write_graph,
)

__all__ = [
    "FORMATS",
    "WRITERS",
    "FormatError",
    "Imported",
    "Writer",
    "format_for_filename",
    "losses",
    "read_graph",
    "read_graphs",
    "write_csv",
    "write_decomposition",
    "write_graph",
]
