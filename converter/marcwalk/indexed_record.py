"""A record whose fields can be looked up by their tags, for rules and steps to read."""

from operator import itemgetter
from typing import Any

from marcwalk.record import DELIMITER, Field

LEADER_LENGTH = 24
# It makes the indicators of the next field a subfield that no rule can name.
_BETWEEN_FIELDS = DELIMITER + " "
_TAG = itemgetter(0)


class IndexedRecord:
    """Its fields must not change, since what is found out about them is kept."""

    __slots__ = ("fields", "known", "leader", "tag_line", "tags", "texts")

    def __init__(self, leader: str, fields: list[Field]) -> None:
        self.leader = leader.ljust(LEADER_LENGTH)
        self.fields = fields
        self.tags: list[str] = [*map(_TAG, fields)]
        # Counting a tag is several times quicker in this than in the list.
        self.tag_line = " ".join(self.tags)
        # The text of the first field with each tag.
        self.texts = dict(reversed(fields))
        # What has been worked out about the record, under a key of the worker's choosing.
        self.known: dict[object, Any] = {}

    def every(self, tag: str) -> list[str]:
        """Return the texts of the fields with this tag."""
        if tag not in self.texts:
            return []
        if self.tag_line.count(tag) == 1:
            return [self.texts[tag]]
        return [text for own_tag, text in self.fields if own_tag == tag]

    def joined(self, tag: str) -> str:
        """Return the subfields of all the fields with this tag, which the record must have."""
        if tag not in self.known:
            is_single = self.tag_line.count(tag) == 1
            self.known[tag] = (
                self.texts[tag] if is_single else _BETWEEN_FIELDS.join(self.every(tag))
            )
        text: str = self.known[tag]
        return text
