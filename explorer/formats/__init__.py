"""Read and write graph files."""

from explorer.formats.reading import FORMATS, FormatError, Imported, read_graph, read_graphs

__all__ = ["FORMATS", "FormatError", "Imported", "read_graph", "read_graphs"]
