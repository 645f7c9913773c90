"""GraphML and GEXF, streamed through expat, in whatever namespace and with no entities."""

from __future__ import annotations

from dataclasses import dataclass, field
from xml.parsers import expat

from explorer.formats.draft import Builder, Draft, point
from explorer.formats.errors import FormatError, check_graphs, check_nesting, shown
from explorer.formats.source import Source

__all__ = ["read_xml"]


@dataclass(slots=True)
class _Element:
    """An open element. For a node, `facts` gathers what its descendants say about it."""

    tag: str
    attributes: dict[str, str]
    line: int
    text: list[str] = field(default_factory=list)
    facts: dict[str, str] = field(default_factory=dict)
    vertex: int = -1


def read_xml(source: Source, format: str) -> list[Draft]:
    """Read GraphML or GEXF, whichever the root element names."""
    data = source.data.lstrip()  # A pasted file often has a blank line above its declaration.
    reader = _Reader(source.data.count(b"\n", 0, len(source.data) - len(data)))
    try:
        reader.parser.Parse(data, False)
        if reader.path:
            cause = f"the file ends before <{reader.path[-1].tag}> is closed"
            raise FormatError(cause, source.last_line)
        reader.parser.Parse(b"", True)
    except expat.ExpatError as error:
        line = min(error.lineno + reader.skipped, source.last_line)
        raise FormatError(f"the XML is malformed: {expat.ErrorString(error.code)}", line) from None
    if not reader.drafts:
        raise FormatError("the file has no <graph> element", source.last_line)
    return reader.drafts


class _Reader:
    def __init__(self, skipped: int) -> None:
        self.skipped = skipped
        self.path: list[_Element] = []
        self.nodes: list[_Element] = []
        self.keys: dict[str, str] = {}
        self.builder: Builder | None = None
        self.drafts: list[Draft] = []
        self.graphs_open = self.data_open = 0
        self.parser = expat.ParserCreate("utf-8")
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.characters
        self.parser.EntityDeclHandler = self.refuse_entity

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self.skipped

    def refuse_entity(self, name: str, *_: object) -> None:
        cause = f"the XML declares the entity {shown(name)}, and entities can expand without limit"
        raise FormatError(f"{cause}; write its text in place", self.line)

    def note(self, sentence: str) -> None:
        if self.builder and sentence not in self.builder.notes:
            self.builder.notes.append(sentence)

    def characters(self, text: str) -> None:
        if self.path[-1].tag in ("data", "nodelabel", "label.text"):
            self.path[-1].text.append(text)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        attributes = {key.lower(): value for key, value in attributes.items()}
        element = _Element(name.rpartition(":")[2].lower(), attributes, self.line)
        tag, get = element.tag, attributes.get
        if not self.path and tag not in ("graphml", "gexf"):
            kind = "a web page" if tag == "html" else f"XML with the root {shown(name)}"
            raise FormatError(f"this is {kind}, not GraphML or GEXF", element.line)
        self.path.append(element)
        check_nesting(len(self.path), element.line)
        if tag == "data":
            self.data_open += 1
        elif self.nodes and tag in ("position", "geometry", "rectd"):
            self.locate(element)
        elif self.data_open:
            return  # Applications put any markup they like into data.
        elif tag == "key":
            self.keys[get("id", "")] = get("attr.name", get("id", "")).lower()
        elif tag == "graph":
            self.open_graph(element)
        elif tag == "hyperedge":
            raise FormatError("a hyperedge has no place in a simple graph", element.line)
        elif tag in ("node", "edge"):
            self.open_part(element)

    def open_graph(self, element: _Element) -> None:
        self.graphs_open += 1
        if self.graphs_open == 1:
            self.builder = Builder(element.attributes.get("id", ""))
        if element.attributes.get("mode") == "dynamic":
            self.note("Dropped the times: every vertex and edge that ever exists is kept.")
        default = element.attributes.get("edgedefault") or element.attributes.get("defaultedgetype")
        element.facts["direction"] = default or ""

    def open_part(self, element: _Element) -> None:
        get = element.attributes.get
        if self.builder is None:
            raise FormatError(f"<{element.tag}> stands outside any <graph>", element.line)
        if element.tag == "node":
            if self.nodes:
                self.note("Flattened the nested graphs; a group is a vertex beside its members.")
            element.vertex = self.builder.declare(get("id"), element.line)
            self.nodes.append(element)
        else:
            self.builder.join(get("source"), get("target"), element.line)
            graph = next(above for above in reversed(self.path) if above.tag == "graph")
            direction = get("directed") or get("type") or graph.facts["direction"]
            self.builder.directed |= direction.lower() in ("true", "1", "directed")
            self.builder.weighted |= get("weight") is not None

    def locate(self, element: _Element) -> None:
        """Take a GEXF position, whose y grows upward, or the center of a yEd box."""
        get = element.attributes.get
        corner = point(get("x"), get("y"), upward=element.tag == "position")
        width, height = point(get("width"), get("height")) or (0, 0)
        if (
            corner
            and self.builder
            and (center := point(corner[0] + width / 2, corner[1] + height / 2))
        ):
            self.builder.places.setdefault(self.nodes[-1].vertex, center)

    def end(self, _: str) -> None:
        element = self.path.pop()
        self.data_open -= element.tag == "data"
        if self.builder is None:
            return
        text = "".join(element.text)
        if element.tag == "data":
            key = element.attributes.get("key", "")
            name = self.keys.get(key, key.lower())
            self.path[-1].facts[name] = text
            self.builder.weighted |= self.path[-1].tag == "edge" and name in ("weight", "value")
        elif element.tag in ("nodelabel", "label.text") and self.nodes and text.strip():
            self.nodes[-1].facts.setdefault("visible name", " ".join(text.split()))
        elif self.data_open:
            return
        elif element.tag == "node":
            get = self.nodes.pop().facts.get
            label = get("visible name") or element.attributes.get("label") or get("label")
            place = point(get("x"), get("y"), upward=True)  # As Gephi and igraph draw them.
            self.builder.describe(element.vertex, label or get("name"), place)
        elif element.tag == "graph":
            self.graphs_open -= 1
            if not self.graphs_open:
                self.builder.title = element.facts.get("name") or self.builder.title
                self.drafts.append(self.builder.finish())
                self.drafts[-1].format, self.builder = self.path[0].tag, None
                check_graphs(len(self.drafts), element.line)
