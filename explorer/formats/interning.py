"""Number the distinct spellings among millions of fields without making a string of each.

A field is a span of the file's bytes, and numpy loads it eight bytes at a time. Plain decimal
numbers are parsed within those words. Other names are hashed and grouped by one sort; each is then
compared with the first of its group, so a collision costs time and never merges two names.
"""

from collections.abc import Iterator

import numpy as np

from algorithms.graph import Array

__all__ = ["decimals", "intern", "words_of"]

_BLOCK = 2**15  # Fields at a time: the temporaries stay in cache.
_FEW = 500  # Up to here a dictionary is quicker.
_LONG = 256  # Bytes of a name that are hashed and compared as words.
_MASKS = np.array([(1 << 8 * size) - 1 for size in range(9)], np.uint64)
_SHIFTS = np.array([0, *range(56, -8, -8)], np.uint64)
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def words_of(data: bytes) -> Array:
    """Return a view whose entry i is the eight bytes from offset i, the first lowest."""
    return np.ndarray(len(data) + 1, "<u8", data + bytes(8), strides=(1,))


def decimals(words: Array, starts: Array, sizes: Array) -> Array | None:
    """Return the values if all fields are numbers of up to 8 digits, with no sign or leading 0."""
    values = np.empty(len(starts), np.int32)
    for block in _blocks(len(starts)):
        size = sizes[block]
        if size.min() < 1 or size.max() > 8:
            return None
        digits: Array = words[starts[block]] ^ np.uint64(0x3030303030303030)
        if ((digits.astype(np.uint8) == 0) & (size > 1)).any():
            return None
        digits <<= _SHIFTS.take(size)
        if ((digits + 0x7676767676767676 | digits) & 0x8080808080808080).any():
            return None
        # Neighboring digits combine into pairs, fours and eights, in all lanes at once.
        digits = (digits * (10 << 8 | 1) >> 8) & 0x00FF00FF00FF00FF
        digits = (digits * (100 << 16 | 1) >> 16) & 0x0000FFFF0000FFFF
        values[block] = digits * (10_000 << 32 | 1) >> 32
    return values


def intern(data: bytes, words: Array, starts: Array, sizes: Array) -> tuple[Array, list[str]]:
    """Return a code for each field and the text of each code, in order of first appearance.

    Where `decimals` applies, the order is that of the numbers.
    """
    if not len(starts):
        return np.empty(0, np.int32), []
    if (values := decimals(words, starts, sizes)) is not None:
        codes, numbers = _ranks(values)
        return codes, list(map(str, numbers.tolist()))
    firsts, doubtful = np.empty(len(starts), np.int32), np.arange(min(len(starts), _FEW))
    if len(starts) > _FEW:
        firsts = _first_with_same_hash(words, starts, sizes)
        codes, kept = _ranks(firsts)
        doubtful = _differing(words, starts, sizes, codes, kept)
    if len(doubtful):
        seen: dict[bytes, int] = {}
        spellings = _slices(data, starts[doubtful], sizes[doubtful])
        firsts[doubtful] = list(map(seen.setdefault, spellings, doubtful.tolist()))
        codes, kept = _ranks(firsts)
    return codes, list(map(bytes.decode, _slices(data, starts[kept], sizes[kept])))


def _blocks(count: int) -> Iterator[slice]:
    return (slice(start, min(start + _BLOCK, count)) for start in range(0, count, _BLOCK))


def _slices(data: bytes, starts: Array, sizes: Array) -> list[bytes]:
    return [data[a:b] for a, b in zip(starts.tolist(), (starts + sizes).tolist(), strict=True)]


def _ranks(values: Array) -> tuple[Array, Array]:
    """Return the rank of each value among the distinct ones, and those."""
    top = int(values.max())
    if top > 16 * len(values):
        distinct, ranks = np.unique(values, return_inverse=True)
        return ranks.astype(np.int32), distinct
    present = np.zeros(top + 1, bool)
    present[values] = True
    distinct = np.flatnonzero(present)
    rank = np.empty(top + 1, np.int32)
    rank[distinct] = np.arange(len(distinct))
    return rank[values], distinct


def _pieces(sizes: Array) -> Iterator[tuple[int, Array | slice, Array]]:
    """Yield each offset of a word, the fields that reach it, and masks for their own bytes."""
    shortest = sizes.min()
    for offset in range(0, min(int(sizes.max()), _LONG), 8):
        reaching = slice(None) if offset <= shortest else np.flatnonzero(sizes > offset)
        yield offset, reaching, _MASKS.take(sizes[reaching] - offset, mode="clip")


def _hashes(words: Array, starts: Array, sizes: Array) -> Array:
    hashes = sizes.astype(np.uint64)
    for offset, reaching, mask in _pieces(sizes):
        word = words[starts[reaching] + offset] & mask
        # Each word adds its own term, and an empty word adds none, whatever else is in the block.
        word *= _MIXER + np.uint64(2 * offset)
        word ^= word >> 29
        hashes[reaching] += word * _MIXER
    return hashes


def _first_with_same_hash(words: Array, starts: Array, sizes: Array) -> Array:
    count = len(starts)
    low = np.uint64((1 << count.bit_length()) - 1)
    keys = np.empty(count, np.uint64)
    for block in _blocks(count):
        position = np.arange(block.start, block.stop, dtype=np.uint64)
        keys[block] = _hashes(words, starts[block], sizes[block]) & ~low | position
    keys.sort()
    order = (keys & low).astype(np.int32)
    keys |= low
    groups = np.flatnonzero(np.concatenate([[True], keys[1:] != keys[:-1]]))
    del keys
    firsts = np.empty(count, np.int32)
    firsts[order] = np.repeat(order[groups], np.diff(groups, append=count))
    return firsts


def _differing(words: Array, starts: Array, sizes: Array, codes: Array, kept: Array) -> Array:
    """Return the fields that are not shown to equal `kept[code]`, the first of their group."""

    def model(offset: int, groups: Array | slice) -> Array:
        return words[np.minimum(model_starts[groups] + offset, len(words) - 1)]

    # Most names end within these words, which are looked up in far less memory than the file's.
    model_starts, model_sizes = starts[kept], sizes[kept]
    near = {offset: model(offset, slice(None)) for offset in range(0, min(sizes.max(), 24), 8)}
    differs = np.empty(len(starts), bool)
    for block in _blocks(len(starts)):
        size, start, group = sizes[block], starts[block], codes[block].astype(np.intp)
        unequal = (size != model_sizes.take(group)) | (size > _LONG)
        for offset, reaching, mask in _pieces(size):
            groups = group[reaching]
            other = near[offset].take(groups) if offset in near else model(offset, groups)
            unequal[reaching] |= (words[start[reaching] + offset] ^ other) & mask != 0
        differs[block] = unequal
    return np.flatnonzero(differs)
