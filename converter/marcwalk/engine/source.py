"""The record that is being converted."""

from collections.abc import Mapping
from operator import itemgetter
from typing import NamedTuple

from marcwalk.record import DELIMITER, Field
from marcwalk.steps.filing import may_have_marks

# Stands for the leader among the indexes of the fields.
LEADER_INDEX = -1
LEADER_LENGTH = 24
# It makes the indicators of the next field a subfield that no rule can name.
_BETWEEN_FIELDS = DELIMITER + " "
_TAG, _TEXT = itemgetter(0), itemgetter(1)


class Taken(NamedTuple):
    """A control field, or the first subfield with a code, that went into coded fields."""

    code: str
    targets: str
    whole: bool


class SourceRecord:
    """A record with its fields indexed by tag, for the rules to read."""

    __slots__ = (
        "_joined",
        "fields",
        "has_sort_marks",
        "leader",
        "run_together",
        "tags",
        "taken",
        "texts",
    )

    def __init__(self, leader: str, fields: list[Field]) -> None:
        self.leader = leader.ljust(LEADER_LENGTH)
        self.fields = fields
        self.tags: list[str] = [*map(_TAG, fields)]
        # The text of the first field with each tag.
        self.texts = dict(reversed(fields))
        # All the texts, for a quick look at whether any field has something.
        self.run_together = "".join(map(_TEXT, fields))
        self.has_sort_marks = may_have_marks(self.run_together)
        self._joined: dict[str, str] = {}
        # By field index. The converter sets it once, when the coded fields have been made.
        self.taken: Mapping[int, tuple[Taken, ...]] = {}

    def every(self, tag: str) -> list[str]:
        """Return the texts of the fields with this tag."""
        if self.tags.count(tag) == 1:
            return [self.texts[tag]]
        return [text for own_tag, text in self.fields if own_tag == tag]

    def joined(self, tag: str) -> str:
        """Return the subfields of all the fields with this tag, which the record must have."""
        if tag not in self._joined:
            texts = self.every(tag)
            self._joined[tag] = texts[0] if len(texts) == 1 else _BETWEEN_FIELDS.join(texts)
        return self._joined[tag]

    def value(self, tag: str, code: str = "", category: str = "") -> str | None:
        """Return the first such control field or, given a code, its first such subfield."""
        text = self.texts.get(tag)
        if category and text is not None and text[:1] != category:
            if self.tags.count(tag) == 1:
                return None
            text = next((own for own in self.every(tag) if own[:1] == category), None)
        if text is None:
            return None
        if not code:
            return None if DELIMITER in text else text
        _, found, rest = text.partition(DELIMITER + code)
        return rest.partition(DELIMITER)[0] if found else None
