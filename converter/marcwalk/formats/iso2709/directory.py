"""The ISO 2709 directory, built for writing, and rebuilt to check the one that was read."""

from collections.abc import Sequence, Sized
from itertools import accumulate
from operator import itemgetter

LEADER_SIZE = 24
ENTRY_SIZE = 12
FIELD_LIMIT = 9_999
RECORD_LIMIT = 99_999

# Looking numbers up is several times faster than formatting them.
_PAIRS = [f"{number:02}" for number in range(100)]
_FOUR_DIGITS = [high + low for high in _PAIRS for low in _PAIRS]
_WITH_TERMINATOR = list(range(1, FIELD_LIMIT + 1))


def build_directory(tags: Sequence[str], bodies: Sequence[Sized], total: int) -> str:
    """Lay these fields out one after another; with their terminators they take `total` bytes."""
    if total > FIELD_LIMIT or len(bodies) < 2:
        sizes = [len(body) + 1 for body in bodies]
        return "".join(map("{}{:04}{:05}".format, tags, sizes, accumulate(sizes, initial=0)))
    sizes = itemgetter(*map(len, bodies))(_WITH_TERMINATOR)
    slots = ["0"] * (4 * len(sizes))
    slots[0::4] = tags
    slots[1::4] = itemgetter(*sizes)(_FOUR_DIGITS)
    slots[3::4] = itemgetter(0, *accumulate(sizes[:-1]))(_FOUR_DIGITS)
    return "".join(slots)
