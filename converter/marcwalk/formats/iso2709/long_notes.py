"""Splitting a note that is too long for ISO 2709 into repeats of its field."""

import unicodedata
from collections.abc import Callable

from marcwalk.formats.iso2709.directory import FIELD_LIMIT
from marcwalk.record import CARRIER_TAGS, DELIMITER, Flavour, Kind

_MARC21_NOTES = {
    "bibliographic": {str(tag) for tag in range(500, 600)} - {"507", "514"},
    "authority": {"667", "670", "678", "680", "681", "688"},
}
_UNIMARC_NOTES = {
    "bibliographic": {str(tag) for tag in range(300, 400)} - {"322", "324", "345"} | {"830"},
    "authority": {"300", "330", "340", "356", "810", "820", "830"},
}
# They say whose copy or which part the note is about, so each repeat needs them.
_SCOPE_CODES = "35"
# Best first: between contents entries, sentences, words.
_BREAKS = (" -- ", ". ", "; ", " ")
_SHORTEST_PART = 200

Measure = Callable[[str], int]


def split_note(
    tag: str, text: str, flavour: Flavour, kind: Kind, measure: Measure
) -> list[str] | None:
    """Return the texts of the repeats, or None when splitting would change the meaning."""
    head, *parts = text.split(DELIMITER)
    if tag in CARRIER_TAGS and [part[:1] for part in parts[:3]] == ["2", "a", "b"]:
        # Each repeat carries a whole note of the other format, so the way back still works.
        flavour = "marc21" if parts[0][1:] in ("marc21", "usmarc") else "unimarc"
        tag, head, parts = parts[1][1:], DELIMITER.join([head, *parts[:3]]), parts[3:]
    notes = _MARC21_NOTES if flavour == "marc21" else _UNIMARC_NOTES
    # $6 pairs a field with exactly one other.
    if tag not in notes[kind] or any(part.startswith("6") for part in parts):
        return None
    head += "".join(DELIMITER + part for part in parts if part.startswith("3"))
    tail = "".join(DELIMITER + part for part in parts if part.startswith("5"))
    room = FIELD_LIMIT - 1 - measure(head + tail)
    if room < FIELD_LIMIT // 2:
        return None
    repeats, used = [""], 0
    for part in parts:
        if part[:1] in _SCOPE_CODES:
            continue
        subfields = _cut(DELIMITER + part[:1], part[1:], room, measure)
        if subfields is None:
            return None
        for index, subfield in enumerate(subfields):
            size = measure(subfield)
            if index or used + size > room:
                repeats.append("")
                used = 0
            repeats[-1] += subfield
            used += size
    return [head + repeat + tail for repeat in repeats if repeat] or None


def _cut(opening: str, value: str, room: int, measure: Measure) -> list[str] | None:
    subfields, at = [], 0
    while len(value) - at > room or measure(opening + value[at:]) > room:
        # An address or an identifier is useless in halves.
        if opening[1] == "u" or opening[1].isdigit():
            return None
        length = room
        while (size := measure(opening + value[at : at + length])) > room:
            length = min(length * room // size, length - 1)
        end, following = _break(value, at, at + length)
        subfields.append(opening + value[at:end])
        at = following
    return [*subfields, opening + value[at:]] if at < len(value) or not subfields else subfields


def _break(value: str, start: int, limit: int) -> tuple[int, int]:
    """Return where this part ends and where the next begins."""
    for mark in _BREAKS:
        at = value.rfind(mark, (start + limit) // 2, limit)
        if at > start:
            return at + len(mark) - 1, at + len(mark)
    # Chinese, Japanese and Thai have no blanks between words.
    while limit > start + _SHORTEST_PART and unicodedata.combining(value[limit : limit + 1] or " "):
        limit -= 1
    return limit, limit
