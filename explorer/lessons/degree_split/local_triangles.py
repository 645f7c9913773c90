"""The steps that square the matrix of one neighborhood, for a K4 or for a claw."""

from collections.abc import Mapping

import numpy as np

from algorithms.degree_split.local_triangles import NeighborhoodSquared
from algorithms.graph import Array
from explorer.lessons import vocabulary
from explorer.lessons.marks import Role
from explorer.lessons.panels import Matrix
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import name, names, pair

__all__ = ["show_neighborhood", "show_skipped"]


def show_neighborhood(
    story: Story,
    event: NeighborhoodSquared,
    steps: Mapping[str, str],
    *,
    which: str = "neighbors",
    complemented: bool = False,
) -> None:
    """Show the matrix, then its square. `steps` gives the two pseudocode lines and their phases.

    After the first, a matrix with too few ones for a triangle gets no step of its own.
    """
    x, members = event.center, event.members.tolist()
    view = vocabulary.on_view(members, event.triangle or ())
    at = np.ix_(*[event.members.searchsorted(view)] * 2)
    B, square = event.matrix[at], event.square[at]
    ones = [(view[i], view[j]) for i, j in np.argwhere(np.triu(B))]
    kind, how = ("not adjacent", "neither") if complemented else ("adjacent", "both")
    role = Role(f"{kind}: 1 in $B$", "purple" if complemented else "green")
    around = Role(f"{which} of {name(x)}", "gray")
    vertices: dict[Role, Vertices] = {around: members, **vocabulary.in_hand(x)}
    (build, build_phase), (test, test_phase) = steps.items()

    def panel(title: str, values: Array) -> Matrix:
        closed = set(event.triangle[:2]) if event.triangle and values is square else set()
        return Matrix(
            vocabulary.matrix_title(title, len(members)),
            view,
            view,
            values.astype(int).tolist(),
            [
                (view[i], view[j], "red" if {view[i], view[j]} == closed else role.look)
                for i, j in np.argwhere(B)
            ],
        )

    count = int(np.count_nonzero(event.matrix)) // 2
    listed = vocabulary.pair_list(ones, count) or "none"
    in_full = story.shows("matrices", 1) or count >= 3
    if in_full:
        story.frame(
            build_phase,
            build,
            f"The {which} of {name(x)} are {names(members)}. Their matrix $B$ has a 1 for each "
            f"pair that is **{kind}**: {listed}.",
            vertices=vertices,
            pairs={role: ones},
            dim=True,
            about=[x, *view],
            panels=[panel("$B$", B)],
        )
    so = "is the center of no claw" if complemented else f"has no triangle among its {which}"
    meaning = f"For two of these vertices, $B^2$ counts the others that are adjacent to {how}."
    if event.triangle:
        a, b, c = event.triangle
        where = "in the [[complement]]" if complemented else f"around {name(x)}"
        caption = (
            f"$B$ has a 1 at {pair(a, b)}, and $B^2$ is positive there too: {name(c)} is adjacent "
            f"to {how}. That is a **triangle** {where}."
        )
        vertices[Role("the triangle", "red")] = event.triangle
    elif not count:
        every = "Every two" if complemented else "No two"
        caption = f"{every} {which} of {name(x)} are adjacent, so $B^2$ is 0, and {name(x)} {so}."
    elif in_full:
        caption = f"{meaning} It is 0 at {listed}, so {name(x)} {so}."
    else:
        caption = (
            f"Among the {which} of {name(x)}, $B$ has a 1 only at {listed}. There $B^2$ is 0, "
            f"so {name(x)} {so}."
        )
    story.frame(
        test_phase,
        test,
        caption,
        vertices=vertices,
        pairs={role: ones, Role("its sides", "red"): vocabulary.all_pairs(event.triangle or ())},
        dim=True,
        about=[x, *view],
        question=vocabulary.yes_or_no(
            "Do three of the marked pairs form a triangle?", event.triangle, [x]
        )
        if count >= 3 and len(view) == len(members)
        else None,
        panels=[panel("$B^2$, colored where $B$ has a 1", square)],
    )


def show_skipped(story: Story, phase: str, line: str, centers: list[int]) -> None:
    """Fold the neighborhoods that were squared without a find, and forget them."""
    if centers:
        story.frame(
            phase,
            line,
            f"The same test finds no triangle around {names(centers)}.",
            vertices={Role("no triangle around it", "green"): centers},
        )
        centers.clear()
