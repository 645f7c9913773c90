"""A generator as data: what a form needs to offer it, and how large its graph will be."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import wraps
from typing import Any, ParamSpec, TypeAlias

from algorithms.errors import unknown
from sample_graphs.drawn import DrawnGraph
from sample_graphs.parameters import Number, Option, Whole

__all__ = ["DESCRIBED", "MOST", "SEED", "Generator", "described", "vertices"]

P = ParamSpec("P")
Scalar: TypeAlias = Whole | Number | Option

MOST = 10**8  # Vertex numbers stay well within the 32 bits of a `Graph`.
SEED = Whole("seed", "Seed", 0, 2**32 - 1, "The same seed gives the same graph.")


@dataclass(frozen=True)
class Generator:
    """A family of graphs and its parameters.

    Attributes:
        id: The name of the family.
        title: A few words for a menu.
        about: What the graphs are and how they are made, in plain text.
        parameters: One for each argument of `build`.
        build: The function itself. It checks its arguments against `parameters`.
        defaults: The default of each argument.
        estimate: The numbers of vertices and edges, from the values of the parameters as
            keywords. Where chance decides the edges, it is their mean or an upper bound.
    """

    id: str
    title: str
    about: str
    parameters: tuple[Scalar, ...]
    build: Callable[..., DrawnGraph]
    defaults: Mapping[str, Any]
    estimate: Callable[..., tuple[float, float]]

    def checked(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """Return a valid value for every parameter, with defaults for those not given."""
        for name in given.keys() - self.defaults.keys():
            raise unknown(f"parameter of {self.id}", name, self.defaults)
        values = {**self.defaults, **given}
        return {p.name: p.checked(values[p.name]) for p in self.parameters}

    def size(self, given: Mapping[str, Any]) -> tuple[int, int]:
        """Return about how many vertices and edges the graph will have, without building it."""
        n, m = self.estimate(**self.checked(given))
        return round(n), round(min(m, n * (n - 1) / 2))


DESCRIBED: dict[Callable[..., DrawnGraph], Generator] = {}


def described(
    title: str, about: str, *parameters: Scalar, size: Callable[..., tuple[float, float]]
) -> Callable[[Callable[P, DrawnGraph]], Callable[P, DrawnGraph]]:
    """Record a function's description, make it check its arguments, and name its graphs."""

    def describe(function: Callable[P, DrawnGraph]) -> Callable[P, DrawnGraph]:
        signature = inspect.signature(function)

        @wraps(function)
        def build(*args: P.args, **kwargs: P.kwargs) -> DrawnGraph:
            call = signature.bind(*args, **kwargs)
            call.arguments.update(generator.checked(call.arguments))
            result = function(*call.args, **call.kwargs)
            return replace(result, name=result.name or title)

        defaults = {name: argument.default for name, argument in signature.parameters.items()}
        name = function.__name__.replace("_", "-")
        generator = Generator(name, title, about, parameters, build, defaults, size)
        DESCRIBED[build] = generator
        return build

    return describe


def vertices(low: int = 1, high: int = MOST) -> Whole:
    return Whole("n", "Vertices n", low, high)
