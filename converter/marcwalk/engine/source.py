"""The record that is being converted."""

from collections.abc import Mapping
from operator import itemgetter
from typing import NamedTuple

from marcwalk.indexed_record import IndexedRecord
from marcwalk.record import Field
from marcwalk.steps.filing import may_have_marks

# Stands for the leader among the indexes of the fields.
LEADER_INDEX = -1
_TEXT = itemgetter(1)


class Taken(NamedTuple):
    """A control field, or the first subfield with a code, that went into coded fields."""

    code: str
    targets: str
    whole: bool


class SourceRecord(IndexedRecord):
    """Adds what the engine itself needs to know of a record."""

    __slots__ = ("has_sort_marks", "run_together", "taken")

    def __init__(self, leader: str, fields: list[Field]) -> None:
        super().__init__(leader, fields)
        # All the texts, for a quick look at whether any field has something.
        self.run_together = "".join(map(_TEXT, fields))
        self.has_sort_marks = may_have_marks(self.run_together)
        # By field index. The converter sets it once, when the coded fields have been made.
        self.taken: Mapping[int, tuple[Taken, ...]] = {}

    def with_sort_marks(self) -> list[int]:
        """Return the indexes of the fields that may have non-sorting marks."""
        fields = enumerate(self.fields) if self.has_sort_marks else ()
        return [index for index, (_, text) in fields if may_have_marks(text)]


# For the steps that do not read the record.
NO_RECORD = SourceRecord("", [])
