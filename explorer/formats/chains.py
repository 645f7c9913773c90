"""Edges as people type them: `a-b, b-c`, `a -> b -> c`, `1 2; 2 3`, `ab, bc, ca`."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

from explorer.formats.draft import Builder, Draft
from explorer.formats.errors import FormatError, check_edges, choose, counted, shown
from explorer.formats.source import Source

__all__ = ["ARROW", "LINK", "looks_like_chains", "read_chains"]

LINK = r"<-++>|-++>|<-++|--++|[–—→←↔⟷]|\\\[(?:Und|D)irectedEdge\]"
ARROW = re.compile(r"-+>|<-+|[→←]|\\\[DirectedEdge\]")
# A strong link cannot be part of a name, as a plain hyphen can.
_STRONG = re.compile(rf"({LINK}|(?<=\s)[-−](?=\s))")
_ANY = re.compile(rf"({LINK}|[-−‐‑])")
_QUOTED = re.compile(r'"[^"\n]*"|“[^“”\n]*”|(?<!\w)\'[^\'\n]*\'(?!\w)')
_HELD = re.compile(r"\x00(\d+)\x00")
_PREFIX = re.compile(r"(?i)(?:edges|vertices|nodes)\s*[:=]|[EV]\s*=")
_WEIGHT = re.compile(r"(?:\s*[:=]\s*|\s+\()[-+]?[\d.]+\)?$")
_SPACED_PAIRS = re.compile(r"(?:\w++ ++\w++ *+(?:[,;] *+|\.?$))+")
_COMMA_PAIRS = re.compile(r"(?:\w++, ?\w++(?: *+; *+| ++|\.?$))+")
_LETTER_PAIRS = re.compile(r"(?:[a-zA-Z]{2}(?:, *+|\.?$)){3,}")


def looks_like_chains(source: Source) -> bool:
    """Tell typed edges from a table, whose names may have hyphens of their own."""
    lines = [_QUOTED.sub("q", line[:2_000]) for line in source.sample]
    if any(_PREFIX.match(line) and _ANY.search(line) for line in lines):
        return True
    if len(lines) > 1 and _is_title(lines[0]) and _ANY.search(lines[1]):
        del lines[0]
    return _are_pairs(lines) if not any(map(_ANY.search, lines)) else _are_links(lines)


def _is_title(line: str) -> bool:
    return not _ANY.search(line) and bool(re.fullmatch(r"[^,;\t]*(\w\w \w[^,;\t]*|:)", line))


def _are_pairs(lines: list[str]) -> bool:
    """Recognize pairs with no sign between their ends. `Ann Lee, Bob Day` is a row of a table."""
    short = not re.search(r"[^\W\d]{3}", "".join(lines))
    if len(lines) == 1 and _COMMA_PAIRS.fullmatch(lines[0]) and lines[0].count(",") > 1:
        return True
    if len(lines) == 1 and _LETTER_PAIRS.fullmatch(lines[0]):
        return True
    if not all(map(_SPACED_PAIRS.fullmatch, lines)) or not re.search("[,;]", lines[0]):
        return False
    ended = all(line.endswith((",", ";")) for line in lines[:-1] or lines)
    numbers = not re.search(r"[^\W\d]", "".join(lines))
    return ended or numbers or (len(lines) == 1 and (short or len(re.split("[,;]", lines[0])) > 2))


def _are_links(lines: list[str]) -> bool:
    rows = [[item.strip() for item in re.split(r"[,;\t]", line) if item.strip()] for line in lines]
    items = [item for row in rows for item in row]
    if _mostly(len(row) > 1 for row in rows) and Counter(map(len, rows)).most_common(1)[0][1] > 1:
        # Several cells a line: a table, unless the links make better sense as edges.
        linked = [item for item in items if _ANY.search(item, 1)]
        lone = [item for item in items if not _ANY.search(item, 1)]
        if _mostly(re.search(r"\w\s*(->|→)", row[0]) for row in rows if row):
            return True
        headed = not any(map(_ANY.search, rows[0]))
        return not headed and len(linked) > 3 * len(lone) and _are_chained(linked)
    if _mostly(re.search(r"\w\s*(--|->|<-|[→←↔⟷])", line) for line in lines):
        return True
    if 2 * sum(bool(_STRONG.search(item)) for item in items) >= len(items) > 0:
        return True
    if len(lines) > 1 and _mostly(len(row) == 1 and " " in row[0] for row in rows):
        # Several words a line: an edge list, with the same exception.
        if all(len(_ANY.findall(line)) == 1 for line in lines) and _are_chained(lines):
            return True
        words = [w.rstrip(":") for w in " ".join(lines).split() if not re.fullmatch(r"[\d.()]+", w)]
        return all(_ANY.search(word, 1) for word in words) and _are_chained(words)
    hyphens = sum(bool(re.search(r"\w[-−‐‑]|\w [-−](?!\d)", item)) for item in items)
    return 2 * hyphens >= len(items) > 0 and 2 * sum(map(bool, map(_ANY.search, lines))) >= len(
        lines
    )


def _mostly(tests: Iterable[object]) -> bool:
    passed = list(map(bool, tests))
    return 2 * sum(passed) > len(passed)


def _are_chained(items: list[str]) -> bool:
    """In a-b, b-c no whole item comes twice, and some name is on both sides of a link."""
    chains = [[part.strip() for part in _ANY.split(item)[::2]] for item in items]
    if len(set(items)) < len(items) or not all(map(all, chains)):
        return False
    tails = {name for chain in chains for name in chain[:-1]}
    return not tails.isdisjoint(name for chain in chains for name in chain[1:])


def read_chains(source: Source) -> Draft:
    reader = _Reader(linked=any(_ANY.search(_QUOTED.sub("q", line)) for line in source.sample))
    text = _QUOTED.sub(reader.hold, source.data.decode())
    for reader.line, line in enumerate(text.split("\n"), 1):
        reader.read_line(re.split(r"(?:^|\s)(?:#|%|//)", line, maxsplit=1)[0].strip())
        check_edges(len(reader.builder.ends) // 2, reader.line)
    draft = reader.builder.finish()
    labels = list(reader.builder.numbers)
    if lone := [labels[v] for v in reader.lone if not draft.graph.degrees[v]]:
        draft.notes.append(
            f"Read {counted(len(lone), 'name')} with no edge: {shown(', '.join(lone))}."
        )
    if spaced := [name for name in labels if " " in name and name not in reader.quoted]:
        draft.notes.append(f"Read {shown(spaced[0])} as one name; a comma would part its words.")
    two_words = all(len(line.split()) == 2 and "-" in line for line in source.sample)
    if reader.linked and two_words and (len(source.sample) > 1 or "," not in source.sample[0]):
        draft.notes.append(f"Read hyphens as edges; if they are in names, {choose('edgelist')}.")
    return draft


class _Reader:
    """Reads line by line. A quoted name is replaced by a placeholder, which nothing splits."""

    def __init__(self, linked: bool) -> None:
        self.linked = linked
        self.builder = Builder()
        self.line = 0
        self.held: list[str] = []
        self.quoted: set[str] = set()
        self.hyphenated: set[str] = set()
        self.lone: dict[int, None] = {}

    def hold(self, match: re.Match[str]) -> str:
        self.held.append(match[0][1:-1])
        self.quoted.add(self.held[-1])
        return f"\x00{len(self.held) - 1}\x00"

    def restored(self, text: str) -> str:
        return _HELD.sub(lambda placeholder: self.held[int(placeholder[1])], text)

    def fault(self, cause: str, item: str) -> FormatError:
        return FormatError(f"{cause} {shown(self.restored(item))}", self.line)

    def note(self, sentence: str) -> None:
        if sentence not in self.builder.notes:
            self.builder.notes.append(sentence)

    def add(self, path: list[str]) -> None:
        vertices = [self.builder.number(self.restored(name)) for name in path]
        self.builder.ends.extend(v for pair in pairwise(vertices) for v in pair)
        if len(vertices) == 1:
            self.lone[vertices[0]] = None

    def read_line(self, line: str) -> None:
        if '"' in line:
            raise FormatError("a quotation mark is never closed", self.line)
        if prefix := _PREFIX.match(line):
            line = line[prefix.end() :]
        elif self.linked and not self.builder.numbers and _is_title(line[:2_000]):
            return self.note(f"Skipped {shown(self.restored(line))} as a title.")
        line = line.removesuffix(".") if line.count(".") == 1 else line
        if not self.linked and _LETTER_PAIRS.fullmatch(line):
            self.note("Read each pair of letters as an edge.")
            line = re.sub(r"(\w)(\w)", r"\1 \2", line)
        elif not self.linked and _COMMA_PAIRS.fullmatch(line):
            line = re.sub(r"(\w++), ?(\w+)", r"\1 \2,", line)
        items = [" ".join(item.split()) for item in re.split("[,;]", line) if item.strip()]
        paths = [path for item in items for path in self.paths(item)]
        fans_out = len(paths) > 1 and len(paths[0]) == 2 and all(len(p) == 1 for p in paths[1:])
        if fans_out and re.search("->|→", line) and ";" not in line.rstrip(";"):
            self.note("Read all names after an arrow as neighbors of the name before it.")
            paths[1:] = ([paths[0][0], *path] for path in paths[1:])
        for path in paths:
            self.add(path)
        return None

    def paths(self, item: str) -> list[list[str]]:
        """Split one item. Beside a strong link, a hyphen belongs to its name."""
        if not self.linked:
            if item.count(" ") > 1:
                raise self.fault("expected two names, found", item)
            return [item.split()]
        if item in self.hyphenated:
            return [[item]]
        parts = (_STRONG if _STRONG.search(item) else _ANY).split(item)
        names = [part.strip() for part in parts[::2]]
        if not all(names) or item.endswith(" -"):
            raise self.fault("an edge lacks one of its ends in", item)
        self.builder.directed |= any(map(ARROW.fullmatch, parts[1::2]))
        weight = _WEIGHT.search(names[-1], 1)
        if not weight and len(names) == 2 and " " not in names[0]:
            weight = re.compile(r"(?:(?<=^\w)|(?<=\d)) [\d.]+$").search(names[-1])
        if weight:
            names[-1], self.builder.weighted = names[-1][: weight.start()], True
        if any(re.search(r"[\[\]{}=<>]|: ", name) for name in names):
            raise self.fault("expected edges such as a-b, found", item)
        self.hyphenated.update(name for name in names if "-" in name)
        words = [word for name in names for word in name.split()]
        short = all(len(word) <= 2 or word.isdigit() or _HELD.fullmatch(word) for word in words)
        if not short and (len(names) <= 2 or " " in names[0] or " " in names[-1]):
            return [names]
        paths: list[list[str]] = [[]]  # Spaces part the edges, as in a-b b-c.
        for name in names:
            first, *others = name.split()
            paths[-1].append(first)
            paths += [[word] for word in others]
        return paths
