"""The formats that can be read, and the file names that hint at them."""

from collections.abc import Mapping
from pathlib import PurePosixPath

__all__ = ["FORMATS", "hinted_format", "plain_name"]

FORMATS: Mapping[str, str] = {
    "edgelist": "Edge list",
    "edgelist-header": "Edge list with a header",
    "edgelist-no-header": "Edge list with no header",
    "edgelist-counted": "Edge list under a line of counts",
    "edgelist-isolated": "Edge list with lone vertices",
    "adjlist": "Adjacency list",
    "typed": "Typed edges",
    "csv": "CSV or TSV of any layout",
    "csv-edges": "Edge table",
    "csv-header": "Edge table with a header",
    "csv-no-header": "Edge table with no header",
    "csv-adjacency": "Adjacency matrix",
    "csv-biadjacency": "Two-mode matrix",
    "xlsx": "Excel workbook",
    "gml": "GML",
    "graphml": "GraphML",
    "gexf": "GEXF",
    "pajek": "Pajek",
    "dimacs": "DIMACS",
    "pace": "PACE .gr",
    "metis": "METIS",
    "mtx": "Matrix Market",
    "mtx-two-mode": "Matrix Market, two-mode",
    "graph6": "graph6",
    "sparse6": "sparse6",
    "dot": "DOT",
    "sif": "SIF",
    "node-link-json": "Node-link JSON",
    "cytoscape-json": "Cytoscape JSON",
}

_SUFFIXES = {
    "edgelist": ".edgelist .edges .el",
    "adjlist": ".adjlist .adj",
    "csv": ".csv .tsv",
    "xlsx": ".xlsx .xlsm",
    "gml": ".gml",
    "graphml": ".graphml",
    "gexf": ".gexf",
    "pajek": ".net .paj",
    "dimacs": ".col .clq .dimacs",
    "pace": ".gr",
    "metis": ".graph .metis",
    "mtx": ".mtx",
    "graph6": ".g6 .graph6 .d6",
    "sparse6": ".s6 .sparse6",
    "dot": ".dot .gv",
    "sif": ".sif",
    "node-link-json": ".json",
    "cytoscape-json": ".cyjs",
}
_HINTS = {suffix: format for format, listed in _SUFFIXES.items() for suffix in listed.split()}
_PACKED = {".gz", ".xz", ".bz2", ".zip", ".tar", ".tgz"}


def plain_name(name: str) -> PurePosixPath:
    """Return a file's name without its folders and its suffixes of compression."""
    path = PurePosixPath(PurePosixPath(name.replace("\\", "/")).name)
    while path.suffix.lower() in _PACKED:
        path = PurePosixPath(path.stem)
    return path


def hinted_format(name: str) -> str | None:
    """Return the format that a file's name suggests, if any."""
    path = plain_name(name)
    konect = "edgelist" if path.name.startswith("out.") else None
    return _HINTS.get(path.suffix.lower(), konect)
