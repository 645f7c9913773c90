"""The counts of a graph beside those of seeded random graphs with the same degrees."""

import statistics
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from algorithms import GaveUp, Graph, census
from algorithms.events import Progress, ProgressCallback
from algorithms.motifs import rewired
from explorer.lessons.panels import Chart, Mark, Series

__all__ = ["Contrast", "chance_chart", "chance_code", "contrasts", "random_counts"]


@dataclass(frozen=True)
class Contrast:
    """One pattern's count, and its counts in at least two random graphs."""

    pattern: str
    count: int
    samples: Sequence[int]

    @property
    def mean(self) -> Fraction:
        """Exact, as counts near 10¹⁸ may differ in their last digits only."""
        return Fraction(sum(self.samples), len(self.samples))

    @property
    def deviation(self) -> float:
        return float(statistics.stdev(self.samples))

    @property
    def ratio(self) -> float | None:
        return float(self.count / self.mean) if self.mean else None

    @property
    def z(self) -> float | None:
        """The distance from the mean in standard deviations, if the samples differ at all."""
        return float(self.count - self.mean) / self.deviation if self.deviation else None

    @property
    def standing(self) -> str:
        if self.count > max(self.samples):
            return "above all"
        if self.count < min(self.samples):
            return "below all"
        return "within" if self.deviation else "equal"


def random_counts(
    graph: Graph,
    samples: int,
    seed: int,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> list[dict[str, int]]:
    """Return the census of each random graph; of fewer, but two at least, if time runs out."""
    start, counts = time.monotonic(), []

    def left() -> float | None:
        return None if budget is None else max(0, start + budget - time.monotonic())

    try:
        for i in range(samples):
            if progress:
                progress(Progress("Random graphs", i, samples))
            counts.append(census(rewired(graph, seed + i, budget=left()), budget=left()))
    except GaveUp:
        if len(counts) < 2:
            raise GaveUp(
                f"Two random graphs of this size take over {budget:g} s. Try a part of the graph, "
                "such as a k-core."
            ) from None
    return counts


def contrasts(
    counts: Mapping[str, int], samples: Sequence[Mapping[str, int]]
) -> dict[str, Contrast]:
    return {
        name: Contrast(name, count, [sample[name] for sample in samples])
        for name, count in counts.items()
    }


def chance_chart(contrast: Contrast, seed: int) -> Chart:
    """Plot each random graph's count. Counts that agree in their first digits show differences."""
    values = [contrast.count, *contrast.samples]
    relative = 1000 * (max(values) - min(values)) < max(values) > 10**6
    zero = contrast.count if relative else 0
    seeds = list(range(seed, seed + len(contrast.samples)))
    series = [
        Series("random graphs", seeds, [float(x - zero) for x in contrast.samples], style="points"),
        Series("this graph", seeds, [float(contrast.count - zero)] * len(seeds), "red", "dashed"),
    ]
    mean = Mark("their mean", float(contrast.mean - zero), "y", "blue")
    label = f"copies of {contrast.pattern}" + (", less those of this graph" if relative else "")
    return Chart("", "seed", label, series, [mean])


def chance_code(pattern: str, samples: int, seed: int) -> str:
    return (
        f"randoms = [census(rewired(G, seed)) for seed in range({seed}, {seed + samples})]\n"
        f'result = census(G)["{pattern}"], [counts["{pattern}"] for counts in randoms]'
    )
