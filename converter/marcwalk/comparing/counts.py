"""The counts of a comparison by tag and subfield, with a few examples of each."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from marcwalk.comparing.pairing import Entry
from marcwalk.engine.rules.references import LEADER
from marcwalk.record import Field

# The last two are those of a comparison by words.
Outcome = Literal["removed", "added", "changed", "found", "missing"]
# As a tag it stands for the order of a record's fields; as a part, for that of the subfields.
ORDER = "order"


class Example(NamedTuple):
    """A field as it is in A and in B, either of which may lack it."""

    position: int
    id: str
    before: Field | None
    after: Field | None
    # In a comparison by words, the subfields that were not found, numbered from 0.
    missing: frozenset[int] = frozenset()


@dataclass
class Row:
    """A tag, or a part of it: "$a", "ind1", a position such as "/17", or ORDER."""

    outcomes: Counter[Outcome] = field(default_factory=Counter)
    records: int = 0
    found_in: Counter[str] = field(default_factory=Counter)
    examples: dict[Outcome, list[Example]] = field(default_factory=dict)
    last_position: int = 0


class TagCounts(NamedTuple):
    tag: str
    whole: Row
    parts: list[tuple[str, Row]]

    def examples(self) -> list[Example]:
        """One example may serve several parts."""
        rows = [self.whole, *(row for _, row in self.parts)]
        examples = (one for row in rows for own in row.examples.values() for one in own)
        return sorted(dict.fromkeys(examples), key=lambda example: example.position)


class Counts:
    """Its size depends on the tags and subfield codes met, never on the number of records."""

    def __init__(self, most_examples: int) -> None:
        self._most_examples = most_examples
        self._rows: dict[str, dict[str, Row]] = {}

    def row(self, tag: str, part: str = "") -> Row:
        parts = self._rows.get(tag) or self._rows.setdefault(tag, {"": Row()})
        return parts.get(part) or parts.setdefault(part, Row())

    def add(
        self, entry: Entry, tag: str, part: str, outcome: Outcome, example: Example | None = None
    ) -> None:
        row = self.row(tag, part)
        row.outcomes[outcome] += 1
        if row.last_position != entry.position and outcome != "found":
            row.last_position = entry.position
            row.records += 1
        if example:
            examples = row.examples.setdefault(outcome, [])
            if len(examples) < self._most_examples and example not in examples:
                examples.append(example)

    def tags(self) -> Iterator[TagCounts]:
        for tag in sorted(self._rows, key=lambda tag: (tag != LEADER, tag)):
            # Cataloguers list indicators first, and letters before digits.
            parts = sorted(self._rows[tag].items(), key=lambda item: _rank(item[0]))
            yield TagCounts(tag, parts[0][1], parts[1:])


def _rank(part: str) -> tuple[bool, bool, bool, str]:
    return part == ORDER, part.startswith("$"), part[1:].isdigit(), part
