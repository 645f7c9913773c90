"""The lesson on treewidth and minimum fill-in."""

from explorer import limits
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.triangulation.programs import examples
from explorer.lessons.triangulation.programs.blocks import (
    TERMS,
)
from explorer.lessons.triangulation.programs.fast_treewidth import tell_fast
from explorer.lessons.triangulation.programs.treewidth_steps import TreewidthSteps

__all__ = ["LESSON"]


def tell(story: Story, settings: Settings) -> None:
    objective, method, n = settings["objective"], settings["method"], story.graph.n
    by_search = method == "fast" or (method == "auto" and n > limits.ALL_PMCS_VERTICES)
    if objective == "width" and by_search:
        if n + story.graph.m > limits.TREEWIDTH_SIZE:
            raise limits.Refusal(
                f"This lesson takes up to {limits.TREEWIDTH_SIZE:,} vertices and edges together, "
                f"and this graph has {n + story.graph.m:,}. Try a k-core or an induced subgraph."
            )
        tell_fast(story)
    else:
        TreewidthSteps(story, objective).tell()


LESSON = Lesson(
    id="treewidth",
    title="Treewidth and fill-in",
    claim="[[treewidth|Treewidth]] measures how far a graph is from a tree. The bags of a best "
    "[[tree decomposition]] can be taken among the [[PMC|PMCs]], and each bag splits its part of "
    "the graph into smaller parts that are solved on their own. The same program finds the fewest "
    "edges that make the graph [[chordal]].",
    why=r"""Making a clique of every bag of a tree decomposition gives a chordal graph, and the
maximal cliques of a chordal graph always form a tree decomposition. Removing added edges never
makes a clique larger. So both the least width and the fewest added edges are reached by a
*minimal* triangulation, whose maximal cliques are by definition PMCs.

Take a block: a component $C$ with its separator $S = N(C)$, already made a clique. In a minimal
triangulation of it, some maximal clique $K$ has $S \subsetneq K \subseteq S \cup C$. No
added edge joins two components $D$ of $C - K$, and each is a smaller block. Hence

$$\operatorname{width}(C) = \min_K \max\bigl(|K| - 1,
\max_D \operatorname{width}(D)\bigr),$$

$$\operatorname{fill}(C) = \min_K \bigl(\operatorname{missing}(K) -
\operatorname{missing}(S) + \sum_D \operatorname{fill}(D)\bigr).$$

A PMC is good for at most $n$ blocks, so the time is polynomial in $n$ for each PMC. Some bag leaves
no component with more than $n/2$ vertices; with the root there, larger blocks are never needed.

**Bounds and search** avoids listing them all. It removes vertices and cuts at separators where
filling in the neighbors gives a minor, which cannot raise the treewidth. It then asks "is the width
at most $k$?" for each $k$ between a lower bound and a greedy answer, building PMCs only out of
blocks for which the answer is already yes.""",
    citation="Bouchitté and Todinca, Treewidth and minimum fill-in: grouping the minimal "
    "separators (2001); Tamaki, Positive-instance driven dynamic programming for treewidth (2019)",
    parameters=(
        Choice(
            "objective", "Minimize", {"width": "Width (treewidth)", "fill": "Added edges (fill-in)"}
        ),
        Choice(
            "method",
            "Method",
            {"auto": "Automatic", "pmc": "All PMCs", "fast": "Bounds and search"},
            help=f"By default, all PMCs are listed for up to {limits.ALL_PMCS_VERTICES} vertices.",
            only_when=("objective", ("width",)),
        ),
    ),
    examples=(
        Example("grid", "The 3 × 3 grid", examples.GRID),
        Example("cycle", "The fill-in of a 7-cycle", examples.HEPTAGON, {"objective": "fill"}),
        Example("chordal", "A chordal graph needs no edge", examples.CHORDAL),
        Example("two-parts", "Two components, one tree", examples.TWO_PARTS),
        Example("search", "Bounds and search", examples.PRISMS, {"method": "fast"}),
    ),
    tell=tell,
    terms=TERMS
    | {
        "minor": "What deleting and contracting edges can give. Its treewidth is never larger.",
        "eliminate": "To put a vertex in a bag with its neighbors, join those, and remove it.",
    },
    instead="Try treewidth by bounds and search, or a smaller or sparser graph.",
)
