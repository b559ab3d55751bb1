"""Adds derived codes to a converted record."""

from collections.abc import Callable, Iterable
from functools import lru_cache, partial

from marcwalk.accounts import Account, Sighting, Topic
from marcwalk.engine.converted_record import ConvertedRecord, Origin
from marcwalk.headings.layout import CodeField
from marcwalk.record import DELIMITER, Field, Subfield, field_text

# Stands as the rule of a derived field.
DERIVED = "derived"
_LINK = DELIMITER + "6"


def add_codes(converted: ConvertedRecord, field: CodeField, parts: list[Subfield]) -> None:
    """Write the subfields into the record's field with this tag, or else into new fields."""
    fields, tag = converted.record.fields, field.tag
    at = _place_for(tag, fields)
    if field.one_per_field or not at or fields[at - 1][0] != tag:
        groups = [[part] for part in parts] if field.one_per_field else [parts]
        fields[at:at] = [(tag, field_text("  ", group)) for group in groups]
        converted.origins = partial(_with_new_origins, converted.origins, at, len(groups))
    else:
        text = fields[at - 1][1]
        # Codes come first in these fields, after any link.
        cut = (text + DELIMITER).index(DELIMITER, 3) if text.startswith(_LINK, 2) else 2
        fields[at - 1] = tag, field_text(text[:cut], parts) + text[cut:]


def _place_for(tag: str, fields: list[Field]) -> int:
    """Find the place after the fields with this tag, or else before the first higher one.

    A record that keeps its format may not be in the order of its tags.
    """
    tags = [own for own, _ in fields]
    if tag in tags:
        return len(tags) - tags[::-1].index(tag)
    for at, own in enumerate(tags):
        if own > tag and own.isdigit():
            return at
    return len(tags)


def _with_new_origins(origins: Callable[[], list[Origin]], at: int, count: int) -> list[Origin]:
    before = origins()
    return [*before[:at], *[Origin(DERIVED, ())] * count, *before[at:]]


def count_codes(converted: ConvertedRecord, topic: Topic, codes: Iterable[str]) -> None:
    converted.accounts += [_account_of(topic, code) for code in codes]


@lru_cache(maxsize=2_000)
def _account_of(topic: Topic, code: str) -> Account:
    derived: Topic = "derived-area" if topic == "area" else "derived-period"
    return Account([Sighting(topic, code), Sighting(derived, code)])
