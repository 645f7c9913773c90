"""Pajek networks and projects: every section of edges, arcs, lists and matrices."""

import re
from array import array

import numpy as np

from explorer.formats.draft import Draft, assemble, numerals, place, point, told_apart
from explorer.formats.errors import (
    FormatError,
    check_edges,
    check_graphs,
    check_vertices,
    shown,
    whole_number,
)
from explorer.formats.source import Source

__all__ = ["read_pajek"]

_SECTION = re.compile(r"\*\s*(\w*)\s*(.*)")
_VERTEX = re.compile(r'(\S++)\s*+(?:"([^"]*)"|([^\s"]\S*)|$)\s*(.*)')
_LINKS = ("edges", "arcs", "edgeslist", "arcslist", "matrix")
_OTHER_OBJECTS = ("partition", "vector", "permutation", "cluster", "hierarchy")


def read_pajek(source: Source, format: str) -> list[Draft]:
    networks: list[_Network] = []
    section = title = ""
    vertices = number = 0
    for number, text in enumerate(source.data.decode().split("\n"), 1):
        if not (line := text.strip()) or line.startswith(("%", "#", "/*")):
            continue
        if heading := _SECTION.fullmatch(line):
            word, rest = heading[1].lower(), heading[2]
            if networks:
                networks[-1].close_section(number)
            if word == "network":
                section, title = "", rest.strip('"')
            elif word in _OTHER_OBJECTS or section == "other":
                section = "other"  # These have a *Vertices line of their own.
            elif word == "vertices":
                networks.append(_Network(title, rest.split(), number))
                check_graphs(len(networks), number)
                check_vertices(vertices := vertices + networks[-1].n, number)
                section = word
            elif word in _LINKS and section:
                section = word
            elif word != "description":
                wanted = (
                    "*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix" if section else "*Vertices"
                )
                raise FormatError(f"expected {wanted}, found {shown(line)}", number)
        elif section == "vertices":
            networks[-1].describe(line, number)
        elif section == "matrix":
            networks[-1].add_entries(line.split(), number)
        elif section in _LINKS:
            networks[-1].add_links(section, line.split(), number)
        elif not section:
            raise FormatError(f"expected *Vertices, found {shown(line)}", number)
    if not networks:
        raise FormatError("the file has no *Vertices line, which Pajek requires", source.last_line)
    networks[-1].close_section(source.last_line)
    if section == "vertices" and 0 < (listed := len(networks[-1].names)) < networks[-1].n:
        cause = f"the file ends after {listed:,} of {networks[-1].n:,} vertices, before any edge"
        raise FormatError(cause, source.last_line)
    return [network.finish() for network in networks]


class _Network:
    def __init__(self, title: str, counts: list[str], line: int) -> None:
        self.title = title
        self.n = whole_number(counts[0] if counts else "", "the number of vertices", line)
        # In a two-mode network a matrix has the first mode as rows and the second as columns.
        self.first_mode = whole_number(counts[1], "a count", line) if counts[1:] else 0
        if self.first_mode and self.first_mode >= self.n:
            raise FormatError("the first mode must have fewer vertices than the network", line)
        self.names: dict[int, str] = {}
        self.places: dict[int, tuple[float, float]] = {}
        self.ends = array("i")
        self.entries = 0
        self.directed = self.weighted = self.has_matrix = False

    def vertex(self, text: str, line: int) -> int:
        if not 1 <= (v := whole_number(text, "a vertex number", line)) <= self.n:
            raise FormatError(f"there is no vertex {v}: *Vertices numbers them 1 to {self.n}", line)
        return v - 1

    def describe(self, text: str, line: int) -> None:
        if not (parts := _VERTEX.fullmatch(text)) or '"' in parts[1]:
            raise FormatError('expected a vertex such as 1 "name", with both quotation marks', line)
        if (v := self.vertex(parts[1], line)) in self.names:
            raise FormatError(f"vertex {v + 1} is listed twice; is *Edges missing?", line)
        self.names[v] = parts[2] or parts[3] or str(v + 1)
        rest = parts[4].split()
        if len(rest) > 1 and (position := point(rest[0], rest[1])):
            self.places[v] = position

    def add_links(self, section: str, fields: list[str], line: int) -> None:
        if fields[0].endswith(":"):  # The number of a relation.
            fields = fields[1:]
        self.directed |= section.startswith("arcs")
        if section.endswith("list"):
            fields = [field.removeprefix("-") for field in fields]
        elif len(fields) < 2:
            raise FormatError("an edge needs two vertex numbers", line)
        else:
            self.weighted |= fields[2:3] not in ([], ["1"], ["1.0"])
            fields = fields[:2]
        ends = [self.vertex(field, line) for field in fields]
        for head in ends[1:]:
            self.ends.extend((ends[0], head))
        check_edges(len(self.ends) // 2, line)

    def add_entries(self, fields: list[str], line: int) -> None:
        self.has_matrix = True
        for field in fields:
            if self.entries == self.matrix_size:
                raise FormatError(f"the matrix has more than {self.entries:,} entries", line)
            if not (value := point(field, 0)):
                raise FormatError(f"expected a number, found {shown(field)}", line)
            if value[0]:
                row, column = divmod(self.entries, self.n - self.first_mode)
                self.ends.extend((row, column + self.first_mode))
                self.weighted |= value[0] != 1
            self.entries += 1

    @property
    def matrix_size(self) -> int:
        return (self.first_mode or self.n) * (self.n - self.first_mode)

    def close_section(self, line: int) -> None:
        if 0 < self.entries < self.matrix_size:
            cause = f"the matrix ends after {self.entries:,} of {self.matrix_size:,} entries"
            raise FormatError(cause, line)
        self.entries = 0

    def finish(self) -> Draft:
        names, notes = numerals(self.n), list[str]()
        for v, name in self.names.items():
            names[v] = name
        draft = assemble(
            told_apart(names, range(1, self.n + 1), notes) if self.names else names,
            np.asarray(self.ends).reshape(-1, 2),
            notes,
            directed=self.directed,
            weighted=self.weighted,
            mirrored=self.has_matrix,
        )
        draft.title = self.title
        place(draft, self.places)
        return draft
