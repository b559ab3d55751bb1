"""Looks up the fields of a returning record, in a time that does not grow with their number."""

import re
from collections import defaultdict, deque
from collections.abc import Callable, Collection, Hashable, Iterable
from difflib import SequenceMatcher
from itertools import chain, islice

from marcwalk.record import DELIMITER, Field, Subfield, field_text, subfields

# A whole field (None), or one subfield of a field that several were merged into.
Unit = tuple[int, int | None]
# From this likeness on, a field is taken for an edited form of another.
ALIKE = 0.5
_MOST_CANDIDATES = 8
_remove_marks = re.compile(f"[^\\w{DELIMITER}]+").sub
_words = re.compile(r"\w+").findall


class FieldIndex:
    """The record's fields, and which of them a carried field has claimed as its own."""

    def __init__(self, fields: list[Field], *, ignore_punctuation: bool) -> None:
        self.fields = fields
        self._plain: Callable[[str], str] = unpunctuated if ignore_punctuation else str
        self.claimed: set[Unit] = set()
        self._by_tag: dict[str, list[int]] = defaultdict(list)
        for index, (tag, _) in enumerate(fields):
            self._by_tag[tag].append(index)
        # Each of these tables is made when it is first needed.
        self._tables: dict[Hashable, dict[Hashable, deque[Unit]]] = {}

    def has(self, tag: str) -> bool:
        return tag in self._by_tag

    def equal(
        self, tag: str, text: str, ignored: str, found: Collection[Unit | None]
    ) -> Unit | None:
        """Find a field with this text, apart from the subfields whose codes are `ignored`."""
        key = ("text", tag, ignored)
        if key not in self._tables:
            self._table(key, ((self._key(own, ignored), (i, None)) for i, own in self._texts(tag)))
        return self._pick(self._tables[key].get(self._key(text, ignored)), found)

    def subfield(
        self, tag: str, part: Subfield, indicator: str, found: Collection[Unit | None]
    ) -> Unit | None:
        """Find a subfield in a field with this tag and first indicator; a blank is any."""
        key = ("subfield", tag, indicator)
        if key not in self._tables:
            texts = [(i, own) for i, own in self._texts(tag) if indicator in (" ", own[:1])]
            self._table(
                key,
                (
                    (self._plain("".join(p)), (i, n))
                    for i, own in texts
                    for n, p in enumerate(subfields(own))
                ),
            )
        return self._pick(self._tables[key].get(self._plain("".join(part))), found)

    def has_subfield(self, tag: str, code: str) -> bool:
        key = ("codes", tag)
        if key not in self._tables:
            self._table(
                key, ((c, (i, None)) for i, own in self._texts(tag) for c, _ in subfields(own))
            )
        return code in self._tables[key]

    def nearest(self, tag: str, text: str) -> tuple[float, int | None]:
        """Return the likeness, from 0 to 1, and the index of the most similar unclaimed field."""
        by_word = self._by_word(tag)
        # Only the fields that share its rarest words are compared, and then the first few.
        lists = sorted((by_word[w] for w in {*_words(text)} & by_word.keys()), key=len)
        units = chain.from_iterable(map(self._unclaimed, [*lists[:3], by_word.get("", deque())]))
        return max(
            (
                (SequenceMatcher(None, text[2:200], self.fields[index][1][2:200]).ratio(), index)
                for index, _ in {*units}
            ),
            default=(0.0, None),
        )

    def has_one_unclaimed(self, tag: str) -> bool:
        return len(self._unclaimed(self._by_word(tag).get("", deque()))) == 1

    def _key(self, text: str, ignored: str) -> str:
        if ignored:
            text = field_text(
                text[:2], [part for part in subfields(text) if part[0] not in ignored]
            )
        return self._plain(text)

    def _by_word(self, tag: str) -> dict[Hashable, deque[Unit]]:
        """The empty word is in every field."""
        key = ("words", tag)
        if key not in self._tables:
            texts = self._texts(tag)
            self._table(key, ((w, (i, None)) for i, own in texts for w in {"", *_words(own)}))
        return self._tables[key]

    def _texts(self, tag: str) -> list[tuple[int, str]]:
        return [(index, self.fields[index][1]) for index in self._by_tag.get(tag, ())]

    def _table(self, key: Hashable, entries: Iterable[tuple[Hashable, Unit]]) -> None:
        table = self._tables[key] = {}
        for value, unit in entries:
            table.setdefault(value, deque()).append(unit)

    def _unclaimed(self, units: deque[Unit]) -> list[Unit]:
        """Return the first few. Claimed ones are struck off, so that none is passed twice."""
        free: list[Unit] = []
        while units and len(free) < _MOST_CANDIDATES:
            unit = units.popleft()
            if unit not in self.claimed:
                free.append(unit)
        units.extendleft(reversed(free))
        return free

    def _pick(self, units: deque[Unit] | None, found: Collection[Unit | None]) -> Unit | None:
        if not units:
            return None
        # The first stays even if claimed: what two fields both gave may have been written once.
        while len(units) > 1 and units[1] in self.claimed:
            del units[1]
        free = (
            u for u in islice(units, len(found) + 2) if u not in found and u not in self.claimed
        )
        return next(free, units[0])


def unpunctuated(text: str) -> str:
    return text[:2] + _remove_marks("", text[2:])
