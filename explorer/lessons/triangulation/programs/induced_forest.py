"""The lesson on the largest induced forest, and on other bounds t of the treewidth."""

from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.parameters import Integer, Settings
from explorer.lessons.story import Story
from explorer.lessons.triangulation.programs import examples
from explorer.lessons.triangulation.programs.blocks import (
    TERMS,
)
from explorer.lessons.triangulation.programs.forest_steps import ForestSteps

__all__ = ["LESSON"]


def tell(story: Story, settings: Settings) -> None:
    ForestSteps(story, settings["t"]).tell()


LESSON = Lesson(
    id="induced-forest",
    title="Largest induced forest",
    claim="Find the most vertices that induce a forest, or any graph of [[treewidth]] at most $t$. "
    "The graph can be cut along [[PMC|PMCs]] so that each holds at most $t + 1$ of those vertices. "
    "So a small table for each [[block]] is enough, filled from the smallest blocks up.",
    why=r"""Let $F$ be an induced subgraph of treewidth at most $t$. Fomin and Villanger show that
$G$ has a minimal triangulation in which every clique meets $F$ in at most $t + 1$ vertices. Its
maximal cliques are PMCs, and they split the graph into blocks, one inside another.

A block's component $C$ touches the rest only through $S = N(C)$. So all that matters of the
solution outside is the set $W$ that it takes from $S$. Counting $W$ as a clique is the cautious
choice: whatever joins its vertices on the outside, the width stays at most $t$. Then

$$A(C, W) = \max_{K,\, X} \Bigl(|X| + \sum_D A\bigl(D, (W \cup X) \cap N(D)\bigr)\Bigr),$$

where $K$ is a good PMC, $X \subseteq K \cap C$ has $|W| + |X| \le t + 1$, and $D$ runs
over the components of $C - K$. The sets $W \cup X$ along the best choices are the bags of a
tree decomposition of the solution, so its width is at most $t$.

The time is $n^{t + O(1)}$ for each PMC. With $t = 0$ the solution is a largest independent set.
With $t = 1$ it is a largest induced forest, and the other vertices are a smallest set that meets
every cycle.""",
    citation="Fomin and Villanger, Finding induced subgraphs via minimal triangulations (2010), "
    "Theorem 3.2",
    parameters=(
        Integer(
            "t",
            "Treewidth at most t",
            0,
            4,
            1,
            help="0 asks for an independent set and 1 for a forest.",
        ),
    ),
    examples=(
        Example("forest", "A forest among triangles", examples.BRIDGED),
        Example(
            "independent",
            "t = 0: a 7-cycle has no 4 independent vertices",
            examples.HEPTAGON,
            {"t": 0},
        ),
        Example("series-parallel", "t = 2: the grid loses one vertex", examples.GRID, {"t": 2}),
        Example("complete", "A complete graph has no separator", examples.COMPLETE),
    ),
    tell=tell,
    terms=TERMS
    | {
        "vertex cover": "A set of vertices that holds an end of every edge.",
        "feedback vertex set": "A set of vertices that meets every cycle.",
    },
    instead="Try a smaller t or a smaller graph.",
)
