"""References to a part of the record, such as 008/35-37 or 100$a/08."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from marcwalk.indexed_record import IndexedRecord
from marcwalk.record import DELIMITER, first_value

LEADER = "LDR"
WHOLE_RECORD = "record"
INDICATORS = ("ind1", "ind2")
PATTERN = (
    r"ind[12]|record|"
    r"(?:([0-9A-Z]{3})(?:\[(.)\])?)?(?:\$([0-9a-zA-Z]))?(?:/([0-9]{1,2})(?:-([0-9]{1,2}))?)?"
)
# Systems and typists put these for a blank in coded positions.
BLANK_SIGNS = "#^-"
_BLANKS = str.maketrans(BLANK_SIGNS, "   ")
# Takes the record and the text of the field in hand; gives None if the element is not there.
Read = Callable[[IndexedRecord, str], str | None]


class Element(NamedTuple):
    """The leader, a control field or a subfield. With no tag, it is in the field in hand."""

    tag: str
    # The first character of the control field, which tells the kinds of a repeated one apart.
    category: str = ""
    code: str = ""

    @property
    def is_other_field(self) -> bool:
        return self.tag not in ("", LEADER, WHOLE_RECORD, *INDICATORS)

    def within(self, text: str) -> str | None:
        if self.code:
            return first_value(text, self.code)
        return None if DELIMITER in text else text

    @property
    def read(self) -> Read:
        return _reader(self)


@lru_cache(maxsize=2_000)
def _reader(element: Element) -> Read:
    """Choose the way to read an element once, and not for each record."""
    tag, category, code = element

    def subfield(record: IndexedRecord, text: str) -> str | None:
        return first_value(record.texts.get(tag, "") if tag else text, code)

    def control_field(record: IndexedRecord, text: str) -> str | None:
        found = record.texts.get(tag) if tag else text
        return None if found is None or DELIMITER in found else found

    def of_category(record: IndexedRecord, text: str) -> str | None:
        for found in record.every(tag):
            if found[:1] == category:
                return element.within(found)
        return None

    if tag == LEADER:
        return lambda record, text: record.leader
    if tag in INDICATORS:
        return lambda record, text: text[:2]
    if tag == WHOLE_RECORD:
        return lambda record, text: "".join(map("".join, record.fields))
    return of_category if tag and category else subfield if code else control_field


class Reference(NamedTuple):
    """An element, or some of its character positions."""

    element: Element
    start: int = 0
    end: int | None = None

    @classmethod
    def parse(cls, text: str) -> "Reference":
        if text in INDICATORS:
            return cls(Element(text), INDICATORS.index(text), INDICATORS.index(text) + 1)
        if text == WHOLE_RECORD:
            return cls(Element(text))
        found = re.fullmatch(PATTERN, text)
        if not text or found is None:
            raise ValueError(f"“{text}” is not a place such as 008/35-37, 100$a/08, $2 or ind1")
        tag, category, code, first, last = found.groups("")
        if not first:
            return cls(Element(tag, category, code))
        if int(last or first) < int(first):
            raise ValueError(f"the positions in “{text}” run backwards")
        return cls(Element(tag, category, code), int(first), int(last or first) + 1)

    @property
    def width(self) -> int:
        """The number of positions; 0 for a whole value."""
        return 0 if self.end is None else self.end - self.start

    @property
    def positions(self) -> str:
        if self.end is None or self.element.tag in INDICATORS:
            return ""
        return f"/{self.start:02}" + (f"-{self.end - 1:02}" if self.width > 1 else "")

    def tidy(self, cut: str) -> str:
        """Spell the blanks of coded positions as blanks, and make up for a short field."""
        if self.end is None:
            return cut
        return (cut if cut.isalnum() else cut.translate(_BLANKS)).ljust(self.end - self.start)

    @property
    def read(self) -> Read:
        whole, positions, tidy = self.element.read, slice(self.start, self.end), self.tidy

        def read(record: IndexedRecord, text: str) -> str | None:
            value = whole(record, text)
            return None if value is None else tidy(value[positions])

        return whole if self.end is None else read
