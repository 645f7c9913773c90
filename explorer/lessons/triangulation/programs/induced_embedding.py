"""The lesson on finding an induced copy of a pattern by the program over blocks."""

from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.triangulation.programs import examples
from explorer.lessons.triangulation.programs.blocks import (
    TERMS,
)
from explorer.lessons.triangulation.programs.embedding_steps import EmbeddingSteps

__all__ = ["LESSON"]


def tell(story: Story, settings: Settings) -> None:
    EmbeddingSteps(story, settings["pattern"]).tell()


LESSON = Lesson(
    id="induced-embedding",
    title="Induced copy of a pattern",
    claim="Find an [[induced]] copy of a pattern of [[treewidth]] $t$. The host can be cut along "
    "[[PMC|PMCs]] that each hold at most $t + 1$ vertices of the copy. Map those, and share out "
    "the remaining pieces of the pattern among the [[block|blocks]] around them. One block may "
    "have to take several pieces.",
    why=r"""If the host holds a copy of a pattern of treewidth $t$, it has a minimal triangulation
in which every clique meets the copy in at most $t + 1$ vertices. So it is enough to answer
questions of one kind: *do the pattern vertices $U$ fit into the component $C$, given the images
that lie in $N(C)$?* Every image in $N(C)$ is passed on, whether or not it has a neighbor in
$U$, since the copy must avoid stray edges too.

To answer, try each good PMC $K$ and each way to map a few vertices of $U$, or none, into
it. What remains of $U$ falls into connected pieces, and what remains of $C$ into smaller
blocks. A piece must go into one block whole, and that block must touch the images of all its
neighbors.

The paper matches pieces to blocks one to one. That misses copies: four separate vertices fit
into two paths only if some block takes two of them. Trying *sets* of pieces costs a factor
$2^{O(d)}$ for $d$ pieces, on top of $(kn)^{t + O(1)}$ for each PMC, where the pattern has $k$
vertices. No polynomial can replace that factor unless P = NP, because fitting paths into paths
is bin packing.""",
    citation="Fomin and Villanger, Finding induced subgraphs via minimal triangulations (2010), "
    "Theorem 4.1, corrected",
    parameters=(
        Choice("pattern", "Pattern", {key: drawn.name for key, drawn in examples.PATTERNS.items()}),
    ),
    examples=(
        Example("path", "A path on 5 vertices among triangles", examples.BRIDGED),
        Example("no-claw", "Three triangles hide no claw", examples.SUN, {"pattern": "claw"}),
        Example("two-pieces", "One block must take two pieces", examples.HUB, {"pattern": "star"}),
        Example(
            "packing", "Four vertices packed into two paths", examples.TWO_PATHS, {"pattern": "4K1"}
        ),
    ),
    tell=tell,
    terms=TERMS,
    instead="Try a host of up to about 20 vertices, or a pattern without cycles.",
)
