"""Recognize a format by the content. The file's name decides only where the content cannot."""

import re

from explorer.formats.adjacency import has_colons, is_sif
from explorer.formats.brackets import looks_bracketed
from explorer.formats.chains import looks_like_chains
from explorer.formats.edge_tables import SIGNATURE
from explorer.formats.graph6 import is_graph6
from explorer.formats.numbered import is_metis
from explorer.formats.source import Source

__all__ = ["detect"]

_COMMENTS = r"(?:\s++|[#%].*+|//.*+|/\*(?s:.*?)\*/)*+"
_ID = r'(?:"[^"]*+"|[\w.]++)'
_JSON_KEYS = "nodes|links|edges|elements|graphs?|adjacency|source|from|format_version"
_MARKS = {
    "csv": re.compile(f"{SIGNATURE}|Source,Target\n"),
    "mtx": re.compile(r"(?i)\s*%+\s*MatrixMarket"),
    "graph6": re.compile(r"\s*>>(?:graph|sparse|digraph)6<<"),
    "graphml": re.compile(r"(?i)\s*<(?:\?xml|!--|!doctype|html|(?:\w+:)?(?:graphml|gexf)\b)"),
    "pajek": re.compile(rf"(?i){_COMMENTS}\*\s*(?:vertices|network)\b"),
    "dot": re.compile(
        rf"(?i){_COMMENTS}(?:strict\s+)?(?:di)?graph\b{_COMMENTS}{_ID}?{_COMMENTS}\{{"
    ),
    "gml": re.compile(
        rf"(?i){_COMMENTS}(?:\w++\s++{_ID}{_COMMENTS}){{0,9}}?graph\s*+\[\s*+(?:[a-z#\]]|\Z)"
    ),
    "node-link-json": re.compile(
        rf'(?is)(?:\s|//[^\n]*+)*+(?:\[\s*)?\{{\s*(?=").*?"(?:{_JSON_KEYS})"\s*:'
    ),
}
_PROBLEM = re.compile(r"(?i)p\s+(?:(?:edges?|col|tw|cnf)\b.*|[a-z]{2,}(?:\s+\d+){2,3})")
_BY_NAME = {"gml", "graphml", "gexf", "pajek", "dot"}


def detect(source: Source) -> str:
    """Return the id of the reader to use. "csv" stands for every kind of table and edge list."""
    for format, mark in _MARKS.items():
        if mark.match(source.head):
            return format
    lines, hint = source.sample, source.hint
    if not lines:
        return hint or "csv"
    if _is_graph6(lines, hint):
        return "graph6"
    first = next((line for line in lines if not re.match(r"(?i)c\b", line)), "")
    if _PROBLEM.fullmatch(first) or (
        hint in ("dimacs", "pace") and re.match(r"(?i)p\s|e\s|$", first)
    ):
        return "pace" if hint == "pace" or "tw" in first.lower() else "dimacs"
    if hint in ("dimacs", "pace") and first != lines[0]:
        return hint
    if looks_bracketed(source):
        broken_json = hint in ("node-link-json", "cytoscape-json") and not re.search(
            r"[\]}]\s*\Z", source.head
        )
        return "node-link-json" if broken_json else "typed"
    if hint in ("adjlist", "sif") or re.search(r"(?m)^# GMT \w{3} ", source.head):
        return "sif" if hint == "sif" else "adjlist"
    if _is_bare_matrix_market(source):
        return "mtx"
    if hint != "edgelist" and is_metis(source):
        return "metis"
    if hint == "metis" and re.fullmatch(r"\d+(\s+\d+){1,3}", lines[0]):
        return "metis"
    if looks_like_chains(source):
        return "typed"
    if has_colons(source):
        return "adjlist"
    if hint != "csv" and is_sif(source):
        return "sif"
    # A damaged beginning: the reader of the named format will say what is wrong with it.
    if hint in _BY_NAME and re.search(
        r"(?im)[<\[{]|^\s*\*|^\s*(creator|graph|digraph)\b", source.head
    ):
        return hint
    return "csv"


def _is_graph6(lines: list[str], hint: str | None) -> bool:
    lines = [line for line in lines if not line.startswith(">")]
    single = [line for line in lines if not re.search(r"[\s,]", line)]
    if not lines or 2 * len(single) <= len(lines):
        return False
    if hint in ("graph6", "sparse6") or any(is_graph6(line.encode()) for line in single[:3]):
        return True
    # One long word with no sign of an edge in it is a damaged line, or the start of a long one.
    word = re.fullmatch(r"(?![a-z]{1,12}$)[:&]?[?-Z^-z|~][^-–—→↔(:;]*", lines[0])
    return len(lines) == 1 and bool(word)


def _is_bare_matrix_market(source: Source) -> bool:
    """Recognize a size line `n n entries` whose banner was lost."""
    size = re.fullmatch(r"(\d{1,15})\s+(\d{1,15})\s+(\d{1,15})", source.sample[0])
    if not size:
        return False
    widths = {len(line.split()) for line in source.sample[1:]}
    if source.hint == "mtx":
        return True
    entries = source.data.rstrip().count(b"\n") - len(re.findall(r"(?m)^[%#]", source.head))
    return (
        size[1] == size[2] and entries == int(size[3]) > 0 and (widths == {2} or int(size[1]) > 1)
    )
