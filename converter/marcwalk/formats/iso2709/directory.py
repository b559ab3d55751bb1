"""The ISO 2709 directory, built for writing, and rebuilt to check the one that was read."""

from collections.abc import Sequence, Sized
from itertools import accumulate

LEADER_SIZE = 24
ENTRY_SIZE = 12
FIELD_LIMIT = 9_999
RECORD_LIMIT = 99_999

# Looking numbers up is several times faster than formatting them.
_PAIRS = [f"{number:02}" for number in range(100)]
_STARTS = [high + low for high in _PAIRS for low in _PAIRS]
# By the length without the terminator. The nought is the first digit of the start that follows.
_SIZES = [digits + "0" for digits in _STARTS[1:2_000]]


def build_directory(tags: Sequence[str], bodies: Sequence[Sized]) -> str:
    """Lay these fields out one after another, each with its terminator."""
    parts, start = [], 0
    try:
        for body in bodies:
            parts.append("")
            parts.append(_SIZES[size := len(body)])
            parts.append(_STARTS[start])
            start += size + 1
    except IndexError:
        sizes = [len(body) + 1 for body in bodies]
        return "".join(map("{}{:04}{:05}".format, tags, sizes, accumulate(sizes, initial=0)))
    parts[::3] = tags
    return "".join(parts)
