"""Looking for the words of each subfield in the same record's conversion, under whatever tag."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from marcwalk.comparing.counts import Counts, Example
from marcwalk.comparing.pairing import Entry
from marcwalk.comparing.scope import Scope
from marcwalk.formats.coded_data import FIXED_TAGS
from marcwalk.record import (
    CARRIER_TAGS,
    DELIMITER,
    NON_SORT_BEGIN,
    NON_SORT_END,
    Field,
    subfield_codes,
    subfields,
)

Words = frozenset[str]
_WORD = re.compile(r"[^\W_]+")
_CODE = re.compile(f"{DELIMITER}.")
# Non-sorting marks may stand inside a word, and hyphens come and go in standard numbers.
_JOINERS = re.compile(rf"[{NON_SORT_BEGIN}{NON_SORT_END}]|(?<=\d)-(?=[\dXx]\b|\d+[-Xx])")


class _Content(NamedTuple):
    """The words of a field, and those of each of its subfields."""

    words: Words
    values: list[Words]

    @classmethod
    def of(cls, text: str) -> "_Content":
        values = [words_of(value) for _, value in subfields(text) or [("", text)]]
        return cls(frozenset().union(*values), values)


class _Place(NamedTuple):
    """A field of B that may come from a field of A, with the words that point to that one."""

    tag: str
    words: Words
    explained: Words


def words_of(text: str) -> Words:
    """Case and punctuation differ between the formats, and are left aside."""
    if DELIMITER in text:
        text = _CODE.sub(" ", text[text.index(DELIMITER) :])
    return frozenset(_WORD.findall(_JOINERS.sub("", text).casefold()))


def compare_words(a: Entry, b: Entry, scope: Scope, counts: Counts) -> None:
    """Count, for each subfield of A, whether B has its words, and in which field."""
    fields = [(t, scope.text_of(t, text)) for t, text in a.record.fields if t not in FIXED_TAGS]
    sources = [_Content.of(text) for _, text in fields]
    places: list[list[_Place]] = [[] for _ in fields]
    for tag, text in sorted(b.record.fields, key=lambda field: field[0] in CARRIER_TAGS):
        content = _Content.of(text)
        for index, explained in _origins(content, sources):
            places[index].append(_Place(tag, content.words, explained))
    for field, source, own_places in zip(fields, sources, places, strict=True):
        if scope.has(field[0]):
            _count_field(a, field, source, own_places, counts)


def _origins(result: _Content, sources: list[_Content]) -> Iterator[tuple[int, Words]]:
    """Yield the fields of A that best explain a field of B, each with the words that it explains.

    So a subject that was dropped is not "found" merely because the title has the same words.
    """
    left = result.words
    candidates = dict(enumerate(sources))
    while candidates := {n: own for n, own in candidates.items() if not own.words.isdisjoint(left)}:
        # A subfield that arrived whole is a better sign than the same words in passing.
        whole = {value for value in result.values if value & left}
        scores = {
            index: len(own.words & left) + sum(map(len, whole.intersection(own.values)))
            for index, own in candidates.items()
        }
        top = max(scores.values())
        best = [(index, sources[index].words & left) for index in scores if scores[index] == top]
        yield from best
        left = left.difference(*(words for _, words in best))
    for index, (words, _) in enumerate(sources):
        # A whole field that is much of the result counts too, whatever else shares its words.
        if len(words) > 1 and words <= result.words and 3 * len(words) >= len(result.words):
            yield index, words


def _count_field(
    entry: Entry, field: Field, content: _Content, places: list[_Place], counts: Counts
) -> None:
    tag, text = field
    parts = ["$" + code for code in subfield_codes(text)]
    found = {
        number: next((p.tag for p in places if words <= p.words and words & p.explained), None)
        for number, words in enumerate(content.values)
        if words
    }
    missing = frozenset(number for number, place in found.items() if place is None)
    example = Example(entry.position, entry.id, field, None, missing)
    for number, place in found.items() if parts else ():
        part = parts[number]
        if place:
            counts.add(entry, tag, part, "found")
            counts.row(tag, part).found_in[place] += 1
        else:
            counts.add(entry, tag, part, "missing", example)
    if len(missing) < len(found):
        counts.add(entry, tag, "", "found")
        counts.row(tag).found_in.update(sorted({*filter(None, found.values())}))
    elif missing:
        counts.add(entry, tag, "", "missing", example)
