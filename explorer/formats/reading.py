"""From the bytes of a file to its graphs: unpack, decode, recognize, read."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from algorithms.errors import InvalidInput, unknown
from explorer.formats.adjacency import read_adjacency, read_sif
from explorer.formats.archives import is_zip, unpack
from explorer.formats.brackets import looks_bracketed, read_brackets
from explorer.formats.catalog import FORMATS, hinted_format, plain_name
from explorer.formats.chains import read_chains
from explorer.formats.detection import detect
from explorer.formats.dot import read_dot
from explorer.formats.draft import Draft
from explorer.formats.errors import FormatError, counted
from explorer.formats.gml import read_gml
from explorer.formats.graph6 import read_graph6
from explorer.formats.json_graphs import read_json
from explorer.formats.lone_words import refuse_lone_word
from explorer.formats.markup import read_xml
from explorer.formats.numbered import read_dimacs, read_matrix_market, read_metis
from explorer.formats.pajek import read_pajek
from explorer.formats.source import Source, decode
from explorer.formats.tables import read_table
from explorer.formats.workbooks import read_workbook
from sample_graphs.drawn import DrawnGraph

__all__ = ["Imported", "read_graph", "read_graphs"]


@dataclass(frozen=True)
class Imported:
    """One graph of a file, with plain sentences on what was dropped, merged or assumed.

    Its labels are distinct strings. It is number `index`, from 0, of the file's `count` graphs.
    """

    drawn: DrawnGraph
    format: str
    notes: tuple[str, ...] = ()
    loops_dropped: int = 0
    index: int = 0
    count: int = 1


def read_graph(
    data: bytes,
    name: str = "",
    format: str | None = None,
    index: int = 0,
    *,
    encoding: str | None = None,
) -> Imported:
    """Read one graph of a file, or raise `FormatError`.

    The format is recognized from the content, with the file's `name` as a hint, unless `format`
    gives one of `FORMATS`. `encoding` overrides the recognized text encoding in the same way.

    >>> imported = read_graph(b"a-b, b-c, c-c")
    >>> imported.format, imported.drawn.graph.labels, imported.notes
    ('typed', ('a', 'b', 'c'), ('Dropped 1 loop.',))
    """
    file = _open(data, name, format, encoding)
    if not 0 <= index < len(file.drafts):
        held = f"the file holds {counted(len(file.drafts), 'graph')}, numbered from 0"
        raise InvalidInput(f"there is no graph with the index {index}: {held}")
    return file.imported(index)


def read_graphs(
    data: bytes, name: str = "", format: str | None = None, *, encoding: str | None = None
) -> Iterator[Imported]:
    """Read each graph of a file in turn. Lines of graph6 are decoded only as they are asked for.

    >>> [imported.drawn.graph.m for imported in read_graphs(b"CF\\nC~\\n")]
    [3, 6]
    """
    file = _open(data, name, format, encoding)
    return map(file.imported, range(len(file.drafts)))


@dataclass(frozen=True)
class _File:
    drafts: Sequence[Draft]
    stem: str
    format: str
    notes: tuple[str, ...]

    def imported(self, index: int) -> Imported:
        draft, count = self.drafts[index], len(self.drafts)
        if count == 1:
            name = self.stem or draft.title
        else:
            name = f"{self.stem} {draft.title or f'#{index}'}".strip()
        drawn = DrawnGraph(draft.graph, draft.positions, name)
        notes = (*self.notes, *draft.notes)
        return Imported(drawn, draft.format or self.format, notes, draft.loops, index, count)


def _read_typed(source: Source, format: str) -> list[Draft]:
    bracketed = source.sample and looks_bracketed(source)
    return [read_brackets(source) if bracketed else read_chains(source)]


_READERS: Mapping[str, Callable[[Source, str], Sequence[Draft]]] = {
    **{id: read_table for id in FORMATS if id.startswith(("edgelist", "csv"))},
    "adjlist": read_adjacency,
    "typed": _read_typed,
    "gml": read_gml,
    "graphml": read_xml,
    "gexf": read_xml,
    "pajek": read_pajek,
    "dimacs": read_dimacs,
    "pace": read_dimacs,
    "metis": read_metis,
    "mtx": read_matrix_market,
    "mtx-two-mode": read_matrix_market,
    "graph6": read_graph6,
    "sparse6": read_graph6,
    "dot": read_dot,
    "sif": read_sif,
    "node-link-json": read_json,
    "cytoscape-json": read_json,
}


def _open(data: bytes, name: str, format: str | None, encoding: str | None) -> _File:
    if format is not None and (format := format.lower()) not in FORMATS:
        raise unknown("format", format, FORMATS)
    data, name, notes = unpack(data, name)
    if is_zip(data):
        format = format or "xlsx"
        if format not in ("xlsx", "adjlist") and _READERS[format] is not read_table:
            raise FormatError(f"this is an Excel workbook, not {FORMATS[format]}")
        drafts = read_workbook(data, format)
    elif format == "xlsx":
        raise FormatError("this is not an Excel workbook, which is a zip archive of sheets")
    else:
        source = decode(data, encoding, hinted_format(name))
        del data
        if format is None:
            refuse_lone_word(source)
            format = detect(source)
        drafts = _READERS[format](source, format)
        notes += source.notes
    if not len(drafts):
        raise FormatError("the file holds no graph")
    return _File(drafts, plain_name(name).stem.strip("-") if name else "", format, tuple(notes))
