"""A graph of the gallery, with what is said about it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from sample_graphs.drawn import DrawnGraph

__all__ = ["Exhibit"]


@dataclass(frozen=True)
class Exhibit:
    """A graph of the gallery. All its texts are plain.

    Attributes:
        id: Its key in `GALLERY`.
        title: Its name.
        about: What it is good for.
        suits: Ids of lessons, set apart by spaces, each with the settings that the graph calls
            for, as in "claw closure-paw:pattern=co-paw k4:task=count:threshold=2".
        build: Makes the graph. The real networks are loaded only when they are asked for.
        credit: Who found or collected it.
        refutes: For a counterexample, each place in a paper with what goes wrong there.
    """

    id: str
    title: str
    about: str
    suits: str
    build: Callable[[], DrawnGraph]
    credit: str = ""
    refutes: tuple[tuple[str, str], ...] = ()

    @cached_property
    def drawn(self) -> DrawnGraph:
        return replace(self.build(), name=self.title)

    @cached_property
    def lessons(self) -> Mapping[str, Mapping[str, int | str]]:
        """The settings for each lesson that the graph suits, by the lesson's id."""
        lessons = {}
        for lesson_id, *settings in (word.split(":") for word in self.suits.split()):
            pairs = (setting.split("=") for setting in settings)
            lessons[lesson_id] = {k: int(v) if v.isdecimal() else v for k, v in pairs}
        return lessons
