"""The steps that square the matrix of one neighborhood, for a K4 or for a claw."""

from collections.abc import Mapping

import numpy as np

from algorithms.degree_split.local_triangles import NeighborhoodSquared
from algorithms.graph import Array
from explorer.lessons.degree_split import common
from explorer.lessons.marks import Choose, Role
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
    """Show the matrix, then its square. `steps` gives the two pseudocode lines and their phases."""
    x, members = event.center, event.members.tolist()
    view = common.on_view(members, event.triangle or ())
    at = np.ix_(*[event.members.searchsorted(view)] * 2)
    B, square = event.matrix[at], event.square[at]
    ones = [(view[i], view[j]) for i, j in np.argwhere(np.triu(B))]
    kind = "non-adjacent pair" if complemented else "edge"
    role = Role("a 1 in $B$", "purple" if complemented else "green")
    vertices: dict[Role, Vertices] = {Role(f"its {which}", "gray"): members, **common.in_hand(x)}
    (build, build_phase), (test, test_phase) = steps.items()

    def panel(title: str, values: Array) -> Matrix:
        closed = set(event.triangle[:2]) if event.triangle and values is square else set()
        return Matrix(
            common.matrix_title(title, len(members)),
            view,
            view,
            values.astype(int).tolist(),
            [
                (view[i], view[j], "red" if {view[i], view[j]} == closed else role.look)
                for i, j in np.argwhere(B)
            ],
        )

    count = int(np.count_nonzero(event.matrix)) // 2
    story.frame(
        build_phase,
        build,
        f"We take the {which} of {name(x)}: {names(members)}. The matrix $B$ has a 1 for each "
        f"{kind} among them: {f'{count:,} in all' if count else 'there is none'}.",
        vertices=vertices,
        pairs={role: ones},
        dim=True,
        about=[x, *view],
        panels=[panel("$B$", B)],
    )
    if event.triangle:
        a, b, c = event.triangle
        how, where = ("neither", "in the [[complement]]") if complemented else ("both", "")
        caption = (
            f"$B$ has a 1 at {pair(a, b)}, and $B^2$ is positive there too: {name(c)} is adjacent "
            f"to {how}. That is a triangle {where or f'around {name(x)}'}."
        )
        vertices[Role("the triangle", "red")] = event.triangle
    else:
        so = "is the center of no claw" if complemented else f"has no triangle among its {which}"
        listed = ", ".join(pair(*one) for one in ones[:4]) + ", …" * (count > min(4, len(ones)))
        caption = (
            f"$B^2$ counts the paths of two marked pairs. It is 0 wherever $B$ has a 1 ({listed}), "
            f"so no such path closes into a triangle, and {name(x)} {so}."
            if count
            else f"$B$ is all zeros, and so is its square: {name(x)} {so}."
        )
    story.frame(
        test_phase,
        test,
        caption,
        vertices=vertices,
        pairs={role: ones, Role("its sides", "red"): common.all_pairs(event.triangle or ())},
        dim=True,
        about=[x, *view],
        question=Choose(
            "Do three of the marked pairs form a triangle?",
            ["Yes", "No"],
            int(not event.triangle),
            [x],
        )
        if count >= 3 and len(view) == len(members)
        else None,
        panels=[panel("$B^2$", square)],
    )


def show_skipped(story: Story, phase: str, line: str, centers: list[int]) -> None:
    """Fold the neighborhoods that were squared without a find, and forget them."""
    if centers:
        story.frame(
            phase,
            line,
            f"The same test finds no triangle for {names(centers)}.",
            vertices={Role("tested, without a find", "green"): centers},
        )
        centers.clear()
