"""No silent misread: a plain file reads rightly, or the choice that does so is named."""

import os
import random
import re
from itertools import combinations

import pytest

from explorer.formats import FORMATS, FormatError
from tests.formats.helpers import content, read

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "150")) // 3
NAMES = {
    "from 0": [str(v) for v in range(9)],
    "from 1": [str(v + 1) for v in range(9)],
    "letters": list("abcdepuvx"),
    "words": ["Ann", "Bob", "Cyril", "Dee", "Eve", "Finn", "Gus", "Hal", "Ida"],
    "hyphens": [f"n-{v}" for v in range(9)],
}


def layouts(names, edges, dice):
    """Yield each way of writing the graph: a name, the text, and whether lone vertices show."""
    near = {u: [v for v in names if (u, v) in edges or (v, u) in edges] for u in names}
    matrix = [[u, *(str(int(v in near[u])) for v in names)] for u in names]
    tables = {
        "pairs": (edges, False),
        "header": ([("source", "target"), *edges], False),
        "weights": ([(*edge, str(dice.randint(1, 5))) for edge in edges], False),
        "decimals": ([(*edge, f"{dice.random():.2f}") for edge in edges], False),
        "lists": ([(u, *near[u]) for u in names], True),
        "matrix": ([["", *names], *matrix], True),
    }
    for layout, (rows, whole) in tables.items():
        for separator in (" ", "\t", ","):
            yield f"{layout} {separator!r}", "".join(separator.join(r) + "\n" for r in rows), whole
    yield "colons", "".join(f"{u}: {' '.join(near[u])}\n" for u in names), True
    link = " -- " if "-" in names[0] else "-"
    for separator in (", ", "\n", " "):
        yield f"typed {separator!r}", separator.join(map(link.join, edges)), False


def reading(text, format=None):
    """The graph, if any, and the formats that the message or the notes offer."""
    try:
        imported = read(text, format=format)
    except FormatError as error:
        return None, error.choices
    offered = [id for id in re.findall(r"([\w-]+) \(", " ".join(imported.notes)) if id in FORMATS]
    return content(imported.drawn.graph), offered


@pytest.mark.parametrize("style", NAMES)
def test_random_graphs_in_plain_layouts(style):
    dice, direct, total, wrong = random.Random(style), 0, 0, []
    for _ in range(ROUNDS):
        names, density = NAMES[style][: dice.randint(3, 9)], dice.uniform(0.2, 1)
        edges = [pair for pair in combinations(names, 2) if dice.random() < density]
        if len(edges) < 2:
            continue
        if dice.random() < 0.5:
            edges = [tuple(dice.sample(edge, 2)) for edge in dice.sample(edges, len(edges))]
        for layout, text, whole in layouts(names, edges, dice):
            right = set(names if whole else sum(edges, ())), set(map(frozenset, edges))
            found, offered = reading(text)
            direct, total = direct + (found == right), total + 1
            if found != right and not any(reading(text, id)[0] == right for id in offered):
                wrong.append((layout, text, found is None))
    assert not wrong
    assert direct > 0.93 * total
