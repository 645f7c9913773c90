"""Traces to export: the lessons' own, and a made-up one with every mark, panel and awkward name."""

from functools import cache

import numpy as np

from algorithms import Graph
from algorithms.events import Run
from algorithms.verify import Verdict
from explorer.lessons import panels
from explorer.lessons.marks import Group, Role
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.registry import LESSONS
from explorer.lessons.story import Story
from sample_graphs import DrawnGraph

PLAIN = tuple("abcdefghijkl")
TYPED = (
    "<b>&amp;</b>",
    "</script><!--",
    "**a** [b](c)",
    r"\input{x}$%#",
    "_^~|`'\"",
    "@{1} [[x]]",
    "--,,<<>>!`",
    "[1]",
    "Škoda",
    "]]>}{",
    "*",
    "W" * 28,
)
FOREIGN = (
    "Αθήνα",
    "Жук",
    "東京",
    "😀",
    "שלום",
    "سلام",
    "a\x00b\x1b",
    "c\nd\te",
    "\u202eabc",
    "\ud800",
    "",
    "東" * 500,
)
EDGES = [(0, 1), (1, 2), (2, 3), (0, 4), (0, 5), (1, 5), (4, 5), (5, 6), (6, 7), (3, 7), (4, 8)]
PLACES = [(v % 4, v // 4) for v in range(12)]


@cache
def played(lesson_id, example=0):
    chosen = LESSONS[lesson_id].examples[example]
    return LESSONS[lesson_id].play(chosen.drawn, chosen.settings, budget=None)


def grid(names):
    return DrawnGraph(
        Graph.from_edges(12, [*EDGES, (8, 9), (10, 11)], names), np.array(PLACES, float)
    )


def told(drawn, tell):
    story = Story(drawn, Run())
    story.outline(["First & 100%", "Second"], {"one": "take $v$", "two": "  count #1"})
    tell(story)
    return story.trace(
        {"id": "all", "title": "All marks", "claim": "A $x$", "citation": "§1"}, {}, {}
    )


@cache
def showcase(names=PLAIN):
    """Step 0 has every mark, step 1 names every vertex, and each later one has a kind of panel."""
    everyone = [f"@{{{v}}}" for v in range(12)]
    rows = [panels.Row([f"{everyone[v % 12]}–@{{11}}", "$x^2$", 1000 * v]) for v in range(40)]
    series = [
        panels.Series(style, [1, 2, 3], [1 + i, 30, 900 * i], look, style)
        for i, (style, look) in enumerate(
            {
                "line": "blue",
                "dashed": "red",
                "steps": "gray",
                "points": "gold",
                "bars": "green",
            }.items()
        )
    ]
    marks = [panels.Mark("half", 1.5), panels.Mark("goal", 20, "y", "red")]
    sketch = panels.Sketch(
        [(0, 0), (1, 0), (0, 1)], [(0, 1)], everyone[:3], {0: "red"}, [(1, 2, "purple")], [], "@{3}"
    )
    kinds = [
        panels.Matrix("Entries", range(4), range(4), 77 * np.eye(4, dtype=int), [(0, 0, "green")]),
        panels.Table("Rows of @{0}", ["vertex", "$f$", "count"], rows, active=30),
        panels.Equations("Sums", [rf"d({x}) = d_{x} \text{{ at {x}}}" for x in everyone[:6]], 1),
        panels.Chart("Growth", "size & 5%", "cost", series, marks, log_y=True),
        panels.Tree(
            "Bags", [panels.Node("root", None), *(panels.Node(x, 0) for x in everyone[:2])]
        ),
        panels.Sketches("Shapes", [sketch, sketch]),
    ]

    def tell(story):
        looks = ["blue", "orange", "green", "purple", "red", "gold", "gray", "gone"]
        story.frame(
            "First & 100%",
            "one",
            r"**So** $\binom{d_v}{2} \le \sqrt{m} + \tfrac{1}{2} A^2_{uv}$, a [[clique|set]].",
            vertices={Role(f"role {look}", look): [v] for v, look in enumerate(looks)},
            pairs={Role("kept", "gold"): [(0, 1)], Role("absent", "purple"): [(1, 3), (2, 7)]},
            arcs={Role("order", "green"): [(5, 6), (6, 5), (6, 9)]},
            groups=[Group([0, 1, 4, 5], "$C_1$"), Group([3, 11, 7, 9], "far", "orange")],
            badges={2: "7%"},
            shades={8: 1, 9: 0},
            dim=True,
        )
        story.frame(
            "Second",
            "two",
            f"Here are {' and '.join(everyone)}, with $N(@{{3}})$ and $N(@{{11}})$.",
            verdict=Verdict(False, f"No edge at {names[1]}."),
        )
        for panel in kinds:
            story.frame("Second", "two", "A panel.", panels=[panel])

    return told(grid(names), tell)


LONG = ("Fauchelevent", "MotherInnocent", "MlleGillenormand", "Montparnasse", "Champmathieu")


@cache
def crowded():
    """A red edge from the first vertex to the last, through a row of others. At step 0 they are
    dimmed, and at step 1 they have a role."""
    drawn = DrawnGraph(Graph.from_edges(60, [(0, 59)]), np.array([(v, 0.0) for v in range(60)]))
    pairs = {Role("witness", "red"): [(0, 59)]}

    def tell(story):
        story.frame("Second", None, "So.", pairs=pairs, dim=True)
        story.frame("Second", None, "So.", pairs=pairs, vertices={Role("low", "blue"): range(60)})

    return told(drawn, tell)


@cache
def sketched(shelf):
    """Patterns with long names as small "panels", or tiles of unequal shapes "beside" the graph."""
    named = [pattern_sketch(H, range(k)) for H, k in [("diamond", 4), ("C4", 4), ("chair", 5)]]
    tiles = [pattern_sketch(H) for H in ("K4", "diamond", "paw", "claw") * 3]
    sketches = named if shelf == "panels" else tiles

    def tell(story):
        story.frame("Second", None, "So.", **{shelf: [panels.Sketches("Shapes", sketches)]})

    return told(grid((*LONG, *PLAIN[5:])), tell)


def at_places(places, edges=(), **marks):
    """One step on vertices a, b, c, ... at some places."""
    graph = Graph.from_edges(len(places), list(edges), PLAIN[: len(places)])
    drawn = DrawnGraph(graph, np.array(places, float))
    return told(drawn, lambda story: story.frame("Second", None, "So.", **marks))


# Between the first two places, one is in the way, and another in the way of the nearest detour.
SLALOM = [(0, 0), (8, 0), (4, 0.05), (2.6, -0.45), (4, 3)]


def slalom():
    pairs = {Role("apart", "red"): [(0, 1)]}
    sketch = panels.Sketch(SLALOM, [(0, 4), (1, 2)], looks={4: "gone"}, pairs=[(0, 1, "red")])
    return at_places(SLALOM, pairs=pairs, panels=[panels.Sketches("Shapes", [sketch])])


def hub():
    """The only gap between the edges at a badged vertex is off the axes and the diagonals."""
    angles = np.radians([-15, -45, -75, -105, -135, -165, 165, 135, 105, 75, 50])
    places = [(0, 0), *zip(np.cos(angles), np.sin(angles), strict=True)]
    spokes = [(0, v) for v in range(1, 12)]
    return at_places(places, spokes, pairs={Role("spoke", "red"): spokes}, badges={0: "7"})


def bags():
    """A bushy tree with four long names in each node."""
    label = "@{0} @{1} @{3} @{4}"
    nodes = [panels.Node(label, (i - 1) // 3 if i else None, look="orange") for i in range(9)]
    tree = panels.Tree("Bags", nodes)
    return told(grid((*LONG, *PLAIN[5:])), lambda s: s.frame("Second", None, "So.", beside=[tree]))
