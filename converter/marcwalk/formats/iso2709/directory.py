"""The ISO 2709 directory, built for writing, and rebuilt to check the one that was read."""

from collections.abc import Sequence, Sized

LEADER_SIZE = 24
ENTRY_SIZE = 12
FIELD_LIMIT = 9_999
RECORD_LIMIT = 99_999

# Looking numbers up is several times faster than formatting them.
_PAIRS = [f"{number:02}" for number in range(100)]
_FOUR_DIGITS = [high + low for high in _PAIRS for low in _PAIRS]


def build_directory(tags: Sequence[str], bodies: Sequence[Sized]) -> str:
    """Lay these fields out one after another, each with its terminator."""
    entries, start = [], 0
    for tag, body in zip(tags, bodies, strict=True):
        size = len(body) + 1
        if start + size <= FIELD_LIMIT:
            entries.append(f"{tag}{_FOUR_DIGITS[size]}0{_FOUR_DIGITS[start]}")
        else:
            entries.append(f"{tag}{size:04}{start:05}")
        start += size
    return "".join(entries)
