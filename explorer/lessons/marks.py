"""What a frame can mark on the drawing, and what it can ask before it is shown."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from explorer.looks import LookName

__all__ = ["Choose", "Group", "PickVertices", "Question", "Role"]


@dataclass(frozen=True)
class Role:
    """What a vertex or a pair is at this step: a few words of markup for the legend, and a look.

    By habit "gold" is the vertex in hand, "red" a witness or a violation, "green" something
    accepted, "blue" low and "orange" high degree, and "gone" something removed.
    """

    label: str
    look: LookName


@dataclass(frozen=True)
class Group:
    """Vertices drawn on one shaded patch, such as a clique or a component."""

    vertices: Collection[int]
    label: str = ""
    look: LookName = "blue"


@dataclass(frozen=True)
class PickVertices:
    """A question answered by clicking vertices. `about` is ringed while it is asked."""

    prompt: str
    answer: Collection[int]
    about: Collection[int] = ()


@dataclass(frozen=True)
class Choose:
    """A question answered by one of `options`; `answer` is the index of the right one."""

    prompt: str
    options: Sequence[str]
    answer: int
    about: Collection[int] = ()


Question = PickVertices | Choose
