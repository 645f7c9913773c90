"""Seeded damage never crashes a reader, and the array code agrees with plain Python."""

import os
import random
import re

import numpy as np
import pytest

from explorer.formats import FORMATS, FormatError, interning, read_graphs, rows
from tests.formats.helpers import content, read
from tests.formats.samples import SAMPLES
from tests.formats.test_as_saved import SAVED
from tests.formats.test_tables import workbook

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "150"))
PIECES = [
    *(bytes([byte]) for byte in b"\n\n\t ,;:\"'\\#%*-.01[]{}()<>=&|/~?ae\xff"),
    *(b"", b"999999999999", b"9" * 5000, b"1e999", b"null", b"--", b"->", b'""', b"\n\n", b",,"),
    *("²".encode(), "٣".encode(), "\N{NO-BREAK SPACE}".encode(), "\u2028".encode()),
]
SEEDS = {
    **{format: text.encode() for format, (text, _) in SAMPLES.items()},
    "pairs": b"V = {1,2,3}\nE = [(1,2,{'w': 1}), {2,3}, 1->3]",
    "dictionary": b"{0: [1, 2], 1: {2: 5}}",
    "plain matrix": b"0 1 1\n1 0 0\n1 0 0\n",
    "counted": b"4\n0 1\n1 2\n",
    "konect": b"% bip posweighted\n% 2 2 2\n1 1 5\n2 1 3\n",
    "titled": b"Friends;;\n;;\nx;y;w\na;b;1,5\nb;c;2\n",
    "dense": b"%%MatrixMarket matrix array real symmetric\n2 2\n0\n1.5\n0\n",
    "project": b"*Network a\n*Vertices 3 1\n*Matrix\n0 1\n*Arcslist\n1 2 3\n",
    "subgraphs": b'digraph { a:p -> {b, c} [w=<x>] subgraph s { d [pos="1,2" label="\\N"] } }',
    "gzip": SAVED["gzip"]("1 2\n"),
    "zip": SAVED["zip"]("1 2\n"),
}


def damaged(data, dice):
    for _ in range(dice.randint(1, 3)):
        at, to = sorted(dice.randint(0, len(data)) for _ in range(2))
        data = dice.choice(
            [
                data[:at],
                data[at:],
                data[:at] + data[to:],
                data[:to] + data[at:],
                *(data[:at] + dice.choice(PIECES) + data[at + cut :] for cut in (0, 0, 1, 1, 3)),
            ]
        )
    return data


def survives(data, name="", format=None):
    """Read a file to a sound graph or to one line of refusal; return whether it was read."""
    try:
        for imported in read_graphs(data, name, format):
            content(imported.drawn.graph)
            assert imported.format in FORMATS
            assert all(note.endswith(".") and "\n" not in note for note in imported.notes)
    except FormatError as error:
        assert len(str(error).splitlines()) == 1 and len(str(error)) < 500
        return False
    except Exception as error:
        error.add_note(f"reading {data[:400]!r} named {name!r} as {format}")
        raise
    return True


@pytest.mark.parametrize("seed", SEEDS)
def test_damaged_files(seed):
    dice = random.Random(seed)
    names = ["", "", "g.csv", "g.graph", "g.sif", "g.gr", "g.g6", "g.mtx", "g.json", "g.gml"]
    for _ in range(ROUNDS):
        data = damaged(SEEDS[seed], dice)
        survives(data, dice.choice(names))
        survives(
            data,
            format=seed if seed in FORMATS and dice.random() < 0.5 else dice.choice([*FORMATS]),
        )


def test_damaged_workbooks():
    dice, data = random.Random(0), workbook(Sheet=[["a", "b"]])
    assert {survives(damaged(data, dice)) for _ in range(40)} >= {False}


@pytest.mark.parametrize(
    "format",
    ["gml", "graphml", "gexf", "dot", "node-link-json", "cytoscape-json", "dimacs", "pace", "mtx"],
)
def test_a_format_that_marks_its_end_is_refused_wherever_it_is_cut(format):
    data = SEEDS[format].rstrip()
    for end in range(len(data)):
        assert not survives(data[:end], format=format), data[:end]


@pytest.mark.parametrize("delimiter", [" ", "\t", ",", ";", "|"])
@pytest.mark.parametrize("alphabet", ["0123456789", "ab", "aZ09é名_"])
@pytest.mark.parametrize("longest", [3, 8, 20, 300])
def test_large_lists_agree_with_plain_python(delimiter, alphabet, longest, monkeypatch):
    monkeypatch.setattr(rows, "_BLOCK", 1000)
    monkeypatch.setattr(interning, "_BLOCK", 300)
    dice = random.Random(longest)
    names = ["".join(dice.choices(alphabet, k=dice.randint(1, longest))) for _ in range(100)]
    if longest == 8:
        names = [name.lstrip("0") or "0" for name in names]
    pairs = [dice.choices(names, k=2) for _ in range(700)]
    pads = ["", "", "", " "]
    text = "".join(f"{u}{delimiter}{v}{dice.choice(pads)}\n" for u, v in pairs)
    edges = {frozenset(pair) for pair in pairs if pair[0] != pair[1]}
    imported = read(text)
    assert content(imported.drawn.graph) == ({name for pair in pairs for name in pair}, edges)
    assert imported.loops_dropped == sum(u == v for u, v in pairs)


def test_long_names_do_not_make_recognition_backtrack():
    """A pattern that can split a word in many ways would never finish here."""
    assert (
        read("".join(f"{'a' * 200}{v} {'a' * 200}{v + 1}\n" for v in range(20))).drawn.graph.m == 20
    )


def test_names_with_the_same_hash_stay_apart(monkeypatch):
    monkeypatch.setattr(
        interning, "_hashes", lambda words, starts, sizes: np.zeros(len(sizes), "u8")
    )
    text = "".join(f"vertex_number_{v} vertex_number_{v + 1}\n" for v in range(400))
    graph = read(text).drawn.graph
    assert list(graph.labels) == list(dict.fromkeys(re.findall(r"\S+", text))) and graph.m == 400
