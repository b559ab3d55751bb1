"""A converted record, with where each of its fields came from."""

from operator import itemgetter
from typing import NamedTuple

from marcwalk.engine.draft import CODED, LATE, Address, Draft
from marcwalk.engine.source import SourceRecord
from marcwalk.record import Field, Record

CARRIED = "carried"
_TAG = itemgetter(0)


class Origin(NamedTuple):
    """The rules that wrote a field, joined by " + ", and the indexes of its source fields."""

    rule: str
    sources: tuple[int, ...]


class ConvertedRecord:
    """The result of a conversion, and an account of each source field."""

    __slots__ = ("_carriers", "_draft", "_source", "accounts", "record")

    def __init__(
        self,
        leader: str,
        fields: list[Field],
        carriers: dict[int, Field],
        draft: Draft,
        source: SourceRecord,
    ) -> None:
        """`fields` are those of the draft; `carriers` go by the index of the field they hold."""
        self.record = Record(leader, sorted([*fields, *carriers.values()], key=_TAG))
        self.accounts = draft.accounts + draft.code_accounts
        self._carriers = carriers
        self._draft = draft
        self._source = source

    def origins(self) -> list[Origin]:
        """Return the origin of each field of the record."""
        draft = self._draft
        origins = {address: self._origin(address) for address in draft.addresses()}
        for address, index, rule in draft.merges:
            names, sources = origins[address]
            names += "" if rule.id in names.split(" + ") else f" + {rule.id}"
            origins[address] = Origin(names, (*sources, index))
        tagged = [(draft[address][0], origin) for address, origin in origins.items()]
        tagged += [(tag, Origin(CARRIED, (index,))) for index, (tag, _) in self._carriers.items()]
        return [origin for _, origin in sorted(tagged, key=_TAG)]

    def _origin(self, address: Address) -> Origin:
        index, number = address
        rule = self._draft.rules[index][number].id
        if index != CODED:
            return Origin(rule, () if index == LATE else (index,))
        tag, taken = self._draft[address][0], self._source.taken
        used = (i for i, parts in taken.items() if any(tag in part.targets for part in parts))
        return Origin(rule, tuple(used))
