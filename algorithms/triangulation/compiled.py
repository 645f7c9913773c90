"""Minimal separators and PMCs on the compiled kernels, in chunks that respect the budget.

The algorithms are those of `separators` and `one_more_vertex`. Here the prefixes are visited from
the longest down, and each PMC is carried up to the whole graph as soon as it arises, so only one
prefix's separators are held at a time.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from algorithms.events import Run
from algorithms.graph import Array
from algorithms.triangulation.bitsets import Adjacency, mask_of, members

__all__ = ["MOST_VERTICES", "compiled_pmcs", "compiled_separators", "is_loaded"]

MOST_VERTICES = 512  # Beyond this, Python's own integers do about as well.
_CHUNK = 1 << 21  # Vertices visited by one call of a kernel, roughly.
_loaded_widths: set[int] = set()


def is_loaded(n: int) -> bool:
    """Return whether this process already has all kernels for graphs of n vertices."""
    return _words(n) in _loaded_widths


def compiled_separators(adjacency: Adjacency, run: Run) -> list[int]:
    """Return all minimal separators of a graph with at least one vertex, the smallest first."""
    return _in_order(_Search(adjacency, run).separators())


def compiled_pmcs(adjacency: Adjacency, order: Sequence[int], run: Run) -> list[int]:
    """Return all PMCs of a graph with at least one vertex, the smallest first."""
    place = {v: i for i, v in enumerate(order)}
    search = _Search([mask_of(place[w] for w in members(adjacency[v])) for v in order], run)
    images = search.images(order)
    return _in_order(np.concatenate([_renumbered(chunk, images) for chunk in search.pmcs()]))


class _Search:
    """The graph as the kernels read it. Its vertices are added in the order 0, 1, ..."""

    def __init__(self, adjacency: Adjacency, run: Run) -> None:
        from algorithms.kernels import pmcs as kernels

        self.kernels, self.run, self.n = kernels, run, len(adjacency)
        self.dtype = np.dtype(f"S{8 * _words(self.n)}")
        self.rows = self._packed(adjacency)
        self.prefix = self._packed([(2 << a) - 1 for a in range(self.n)])
        self.borders = np.empty(self.n, self.dtype)

    def separators(self) -> Array:
        n = self.n
        state = np.array([-n, 0, 0])
        found, table = np.empty(0, self.dtype), np.empty(0, np.int32)
        while state[0] < state[1]:
            if state[1] + n * n > len(found):
                room = 2 << int(state[1] + n * n).bit_length()
                found = np.concatenate([found, np.empty(room - len(found), self.dtype)])
                table, state[2] = np.zeros(2 * room, np.int32), 0
            steps, head = 1 + 4 * _CHUNK // n**2, state[0]
            self.kernels.generate_separators(self.rows, self.prefix, found, table, state, steps)
            self.run.spend(n * (state[0] - head))
            self.run.report("minimal separators", state[1])
        return found[: state[1]]

    def pmcs(self) -> Iterator[Array]:
        total = 0
        for a, arisen in self._arising():
            step = 1 + _CHUNK // (self.n * (self.n - a))
            for start in range(0, len(arisen), step):
                chunk = arisen[start : start + step]
                self.kernels.carry(self.rows, self.prefix, a, chunk)
                total += len(chunk)
                self.run.spend(len(chunk) * (self.n - a))
                self.run.report("PMCs", total)
            yield arisen

    def images(self, order: Sequence[int]) -> Array:
        """Return the vertices that each value of each byte of a set stands for."""
        units = _words_of(self._packed([1 << v for v in order] + [0] * (-self.n % 8)))
        bits = np.arange(256, dtype=np.uint64)[:, None] >> np.arange(8, dtype=np.uint64) & 1
        return bits @ units.reshape(-1, 8, units.shape[1])

    def _arising(self) -> Iterator[tuple[int, Array]]:
        """Yield each vertex a with PMCs of its prefix that are not carried from the previous."""
        kernels, separators = self.kernels, self.separators()
        for a in range(self.n - 1, 0, -1):
            kinds, sides = self._classify(a, separators)
            added = _words_of(self._packed([1 << a]))
            with_vertex = separators[kinds & kernels.WITH_VERTEX > 0]
            _words_of(with_vertex)[:] |= added
            yield a, with_vertex
            new, through = kinds & kernels.NEW > 0, separators[kinds & kernels.THROUGH > 0]
            if new.any() and len(through):
                for pmcs in self._from_pairs(a, separators[new], sides[new], through):
                    yield a, pmcs
            separators = separators[kinds & kernels.EARLIER > 0]
            _words_of(separators)[:] &= ~added
        yield 0, self._packed([1])

    def _classify(self, a: int, separators: Array) -> tuple[Array, Array]:
        kinds, sides = np.empty(len(separators), np.uint8), np.empty_like(separators)
        step = 1 + _CHUNK // self.n
        for start in range(0, len(separators), step):
            at = slice(start, start + step)
            self.kernels.classify(
                self.rows, self.prefix, a, separators[at], kinds[at], sides[at], self.borders
            )
            self.run.spend(a * min(step, len(separators) - start))
        return kinds, sides

    def _from_pairs(self, a: int, new: Array, sides: Array, through: Array) -> Iterator[Array]:
        holding = self._index(a, through)
        tried = np.empty(2 << len(through).bit_length(), self.dtype)
        scratch = holding[0].copy(), tried, np.zeros(len(tried), np.int32), self.borders
        given = self.rows, self.prefix, a, new, sides, through, holding
        pmcs, at, steps = np.empty(2 * len(through) + 4096, self.dtype), 0, 1 + _CHUNK // self.n
        while at < len(new):
            at, count = self.kernels.pmcs_from_pairs(*given, *scratch, pmcs, at, steps)
            self.run.spend(steps)
            yield pmcs[:count].copy()
        _loaded_widths.add(_words(self.n))

    def _index(self, a: int, through: Array) -> Array:
        """Return the bit matrix `holding` that the kernel for pairs describes."""
        holding = np.zeros((a + 1, 8 * (len(through) // 64 + 1)), np.uint8)
        for v in range(a + 1):
            column = np.packbits(_bytes_of(through)[:, v // 8] & 1 << v % 8, bitorder="little")
            holding[v, : len(column)] = column
            self.run.spend(len(column))
        holding[a] = ~holding[a]
        return holding.view(np.uint64)

    def _packed(self, masks: Sequence[int]) -> Array:
        data = b"".join(mask.to_bytes(self.dtype.itemsize, "little") for mask in masks)
        return np.frombuffer(data, self.dtype).copy()


def _words(n: int) -> int:
    """Round up to a power of two, as each width is compiled anew."""
    return 1 << (max(n - 1, 0) // 64).bit_length()


def _words_of(sets: Array) -> Array:
    return sets.view(np.uint64).reshape(-1, sets.itemsize // 8)


def _bytes_of(sets: Array) -> Array:
    return sets.view(np.uint8).reshape(-1, sets.itemsize)


def _renumbered(sets: Array, images: Array) -> Array:
    words = np.zeros_like(_words_of(sets))
    for image, values in zip(images, _bytes_of(sets).T, strict=False):
        words |= image.take(values, axis=0)
    return words.view(sets.dtype).ravel()


def _in_order(sets: Array) -> list[int]:
    """Do what `bitsets.in_order` does, on the array."""
    words = _words_of(sets)
    words = np.sort(words, axis=0) if words.shape[1] == 1 else words[np.lexsort(words.T)]
    words = words[np.bitwise_count(words).sum(axis=1, dtype=np.uint16).argsort(kind="stable")]
    if words.shape[1] == 1:
        return list(words.ravel().tolist())
    return [int.from_bytes(entry, "little") for entry in words.view(sets.dtype).ravel().tolist()]
