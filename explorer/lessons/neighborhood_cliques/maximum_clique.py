"""The lesson on a maximum clique of a diamond-free graph."""

from collections.abc import Sequence

from algorithms import Graph
from algorithms.events import Event
from algorithms.neighborhood_cliques.maximum_clique import Improved, clique_or_diamond
from algorithms.neighborhood_cliques.partition import DiamondAtHub, Partitioned
from algorithms.result import Witness
from algorithms.verify import Verdict
from algorithms.verify.absence import clique_free_if_affordable
from algorithms.verify.cliques import clique
from explorer.lessons import vocabulary
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Choose, Role
from explorer.lessons.neighborhood_cliques import cliques_around as around
from explorer.lessons.neighborhood_cliques.examples import MAXIMUM_CLIQUE_EXAMPLES
from explorer.lessons.panels import Row, Table
from explorer.lessons.parameters import Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names

__all__ = ["LESSON"]

_PSEUDOCODE = {
    "cliques": "for each $x$: divide $N(x)$ into cliques",
    "diamond": "  if that fails: report a diamond",
    "best": "  keep $x$ with its largest, if best so far",
}
_IMPROVEMENTS_SHOWN = 6


def _tell(story: Story, _: Settings) -> None:
    events: list[Event] = []
    story.outline(["The idea", "Neighborhoods", "Result"], _PSEUDOCODE)
    hub, degree = vocabulary.largest_degree(story.graph)
    subsets = f": the {degree:,} neighbors of {name(hub)} alone have $2^{{{degree}}}$ subsets"
    story.frame(
        "The idea",
        None,
        f"A largest [[clique]] is hard to find in general{subsets * (degree > 1)}. But without a "
        "[[diamond]], each [[neighborhood]] $N(x)$ falls into separate cliques. With $x$, the "
        "largest of them is the largest clique through $x$.",
        panels=[vocabulary.pattern_panel("diamond")],
    )
    answer = clique_or_diamond(story.graph, story.watch(events.append))
    _show_neighborhoods(story, events)
    if isinstance(answer, DiamondAtHub):
        around.show_path(story, "Neighborhoods", "diamond", answer)
        caption = (
            f"{names(sorted(answer.diamond))} induce a **diamond**, so this method does not apply. "
            "The lesson “Cliques of any size” works on any graph."
        )
        story.found("Result", "diamond", caption, "diamond", answer.diamond)
        return
    story.frame(
        "Result",
        None,
        f"**A maximum clique** has {counted(len(answer), 'vertex')}: {names(answer, 8)}. Every "
        "[[maximal clique]] showed up in a neighborhood, and none was larger.",
        vertices={Role("the clique", "red"): answer},
        pairs={Role("its edges", "red"): vocabulary.all_pairs(answer)},
        dim=True,
        verdict=_verdict(story.graph, answer),
    )


def _show_neighborhoods(story: Story, events: Sequence[Event]) -> None:
    partitions, gains = (
        vocabulary.of_type(Partitioned, events),
        vocabulary.of_type(Improved, events),
    )
    degrees, rows = story.graph.degrees, []
    total = sum(len(partition.centers) for partition in partitions)
    improvers = [gain.center for gain in gains[-_IMPROVEMENTS_SHOWN:]]
    picked = list(around.picked_neighborhoods(partitions, improvers))
    for x, cliques in picked:
        # Vertices are taken in order of degree and then of number.
        best = [g for g in gains if (degrees[g.center], g.center) <= (degrees[x], x)][-1]
        size, improves = 1 + max(map(len, cliques)), best.center == x
        members = [v for part in cliques for v in part]
        outcome = (
            f"{name_set(best.clique, 6)} is the **best so far**."
            if improves
            else f"{name_set(best.clique, 6)} stays the best."
        )
        rows.append(Row([name(x), size, len(best.clique)], [x], "green" if improves else None))
        shown = "" if total == len(picked) else f" ({len(picked)} of {total:,})"
        header = ["$x$", "largest clique at $x$", "best"]
        story.frame(
            "Neighborhoods",
            "best" if improves else "cliques",
            f"$N({name(x)})$ {around.falls_into(cliques)}. So the largest clique through "
            f"{name(x)} has {size} vertices, and {outcome}",
            vertices={vocabulary.neighbors_of(x): members, **vocabulary.in_hand(x)},
            pairs={Role("best so far", "red"): vocabulary.all_pairs(best.clique)},
            groups=around.clique_groups(cliques),
            dim=True,
            panels=[Table(f"Vertices{shown}", header, rows, len(rows) - 1)],
            question=Choose(
                f"How large is the largest clique through {name(x)}?",
                [str(option) for option in range(2, len(members) + 2)],
                size - 2,
                [x],
            )
            if 3 <= len(members) <= 6 and (improves or x not in best.clique)
            else None,
        )


def _verdict(graph: Graph, best: Witness) -> Verdict:
    """Check the clique, and that none is larger where that is affordable."""
    is_clique = clique(graph, graph.named(best))
    none_larger = clique_free_if_affordable(graph, len(best) + 1)
    if none_larger is None:
        return is_clique
    return Verdict(is_clique.ok and none_larger.ok, f"{is_clique.reason} {none_larger.reason}")


LESSON = Lesson(
    id="diamond-free-cliques",
    title="Maximum clique without diamonds",
    claim="How large is the largest [[clique]]? That is NP-hard in general, but easy in a graph "
    "without an [[induced]] [[diamond]]: there every [[neighborhood]] falls into separate cliques, "
    "and the largest can be read off.",
    why=r"""
**Neighborhoods fall into cliques.** An induced path $a$–$b$–$c$ among the neighbors of $x$ would
form a diamond with $x$. Without such a path, each component of $N(x)$ is a clique.

**So the maximal cliques are on view.** A clique through $x$ lies within $x$ and one component of
$N(x)$. Hence the maximal cliques through $x$ are exactly $x$ with one such component, and each edge
lies in just one maximal clique.

**The cost.** The paper spends $O(n + m)$ on each neighborhood, so $O(n(n + m))$ in all. Here a
neighborhood of $d$ vertices takes $O(\min(d^2, m))$ steps, which adds up to $O(n + m^{1.5})$. The
promise need not be taken on trust: a neighborhood that does not fall into cliques yields a diamond.
""",
    citation=f"{vocabulary.KKM}, section 3, Corollary 2",
    examples=MAXIMUM_CLIQUE_EXAMPLES,
    tell=_tell,
)
