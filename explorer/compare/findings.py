"""What a comparison shows: whether the methods agree, and how their work grows."""

import csv
import io
import math
import statistics
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from explorer.compare.answers import Answer
from explorer.compare.comparison import Comparison, Round
from explorer.compare.measuring import Measurement, Unfinished
from explorer.lessons.text import counted

__all__ = ["FITTED", "Curve", "as_csv", "curves", "slope", "summary"]

FITTED = 4  # Slopes are fitted to this many of the largest graphs, where overhead matters least.
_FEWEST_FITTED = 3
_MOST_FACTOR_OFF_THE_LINE = 2
_ENDS = {
    "gave up": "gave up on {n:,}",
    "stopped": "no time left for {n:,}",
    "refused": "refused {n:,}: {reason}",
}


@dataclass(frozen=True)
class Curve:
    """One method's measurements by the number of vertices, and why they end where they do."""

    name: str
    sizes: list[int]
    operations: Sequence[float]
    seconds: Sequence[float]
    predicted: Sequence[float]
    end: str

    def slope_of(self, values: Sequence[float]) -> float | None:
        """Return the slope of one of this curve's lists, over its largest graphs."""
        return slope(self.sizes[-FITTED:], values[-FITTED:])

    def is_bent(self, values: Sequence[float]) -> bool:
        """Say whether the fitted points lie so far from their line that its slope says little."""
        if (power := self.slope_of(values)) is None:
            return False
        points = zip(self.sizes[-FITTED:], values[-FITTED:], strict=True)
        heights = [math.log(value) - power * math.log(n) for n, value in points]
        mean = statistics.fmean(heights)
        return max(abs(height - mean) for height in heights) > math.log(_MOST_FACTOR_OFF_THE_LINE)


def slope(xs: Sequence[float], ys: Sequence[float]) -> float | None:
    """Return the least-squares slope on log-log axes, or None from too few positive points."""
    if len(ys) < _FEWEST_FITTED or min(ys) <= 0 or len(set(xs)) < 2:
        return None
    return statistics.linear_regression([*map(math.log, xs)], [*map(math.log, ys)]).slope


def curves(comparison: Comparison) -> list[Curve]:
    return [_curve(name, comparison.rounds) for name in comparison.bounds]


def summary(comparison: Comparison) -> tuple[Literal["error", "info", "success"], str]:
    """Say in plain text whether the methods agree. Having no answer is never agreeing."""
    rounds = comparison.rounds
    if faults := [fault for each in rounds for fault in _faults(each)]:
        more = f" There are {len(faults) - 2} more such faults." if len(faults) > 3 else ""
        return "error", " ".join(faults[:2] if more else faults) + more
    answers = [m.answer for each in rounds for m in each.finished.values()]
    if not answers:
        return "info", "No method reached an answer. Try a larger budget or a smaller graph."
    shared = sum(len(each.finished) > 1 for each in rounds)
    if len(rounds) == 1:
        agreement = _agreement_on_one_graph(rounds[0])
    elif shared:
        agreement = f"The methods agree on all {shared} graphs that they share."
    else:
        agreement = "No two methods finished the same graph, so there is nothing to compare."
    return "success" if shared else "info", f"{agreement} {_checks(answers)}"


def as_csv(comparison: Comparison) -> str:
    """Return one row for each run. It holds no names of vertices."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["method", "n", "m", "outcome", "operations", "seconds", "bound"])
    for each in comparison.rounds:
        for name, o in each.outcomes.items():
            figures = (
                ["answered", o.operations, f"{o.seconds:.3g}", o.predicted]
                if isinstance(o, Measurement)
                else [o.kind, None, None, None]
            )
            writer.writerow([name, each.n, each.m, *figures])
    return text.getvalue()


def _curve(name: str, rounds: Sequence[Round]) -> Curve:
    points = [(each.n, each.finished[name]) for each in rounds if name in each.finished]
    ends = (
        _ENDS[outcome.kind].format(n=each.n, reason=outcome.reason)
        for each in rounds
        if isinstance(outcome := each.outcomes.get(name), Unfinished)
    )
    return Curve(
        name,
        [n for n, _ in points],
        [point.operations for _, point in points],
        [point.seconds for _, point in points],
        [point.predicted for _, point in points if point.predicted is not None],
        next(ends, "finished all"),
    )


def _faults(each: Round) -> Iterator[str]:
    where = f"On the graph with {counted(each.n, 'vertex')}"
    camps: dict[Hashable, list[str]] = defaultdict(list)
    for name, measurement in each.finished.items():
        camps[measurement.answer.key].append(name)
    if len(camps) > 1:
        sides = (
            f"{_and(names)} ({each.finished[names[0]].answer.text})" for names in camps.values()
        )
        yield f"{where} the methods do not agree: {' against '.join(sides)}."
    for name, measurement in each.finished.items():
        if (verdict := measurement.answer.verdict) is not None and not verdict:
            yield f"{where} the check rejects the answer of {name}: {verdict.reason}"


def _checks(answers: Sequence[Answer]) -> str:
    checked = [answer for answer in answers if answer.verdict is not None]
    partly = sum(bool(answer.only) for answer in checked)
    if not checked:
        return "An independent check would take too long."
    if len(checked) == len(answers):
        which = "every answer"
    else:
        which = f"the {len(checked)} of {len(answers)} answers that it can afford"
    extent = ", in part" if partly == len(checked) else f", {partly} in part" if partly else ""
    return f"An independent check confirms {which}{extent}."


def _agreement_on_one_graph(each: Round) -> str:
    done = list(each.finished)
    if len(done) == len(each.outcomes) > 1:
        return "Both methods agree." if len(done) == 2 else f"All {len(done)} methods agree."
    said = [
        f"The {len(done)} methods that finished agree"
        if len(done) > 1
        else f"Only {done[0]} has an answer"
    ]
    for kind in ("gave up", "refused"):
        names = [
            n for n, o in each.outcomes.items() if isinstance(o, Unfinished) and o.kind == kind
        ]
        said += [f"{_and(names)} {kind}"] if names else []
    return "; ".join(said) + "."


def _and(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
