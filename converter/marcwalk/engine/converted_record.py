"""A converted record, with where each of its fields came from."""

from collections.abc import Callable, Sequence
from functools import partial
from operator import itemgetter
from typing import NamedTuple

from marcwalk.accounts import Account
from marcwalk.engine.draft import CODED, LATE, Address, Draft
from marcwalk.engine.source import SourceRecord
from marcwalk.record import Field, Record

CARRIED = "carried"
_TAG = itemgetter(0)


class Origin(NamedTuple):
    """The rules that wrote a field, joined by " + ", and the indexes of its source fields.

    The leader's index is -1.
    """

    rule: str
    sources: tuple[int, ...]


class ConvertedRecord:
    """The result of a conversion, and an account of each source field."""

    __slots__ = ("accounts", "further", "origins", "record")

    def __init__(
        self, record: Record, accounts: list[Account], origins: Callable[[], list[Origin]]
    ) -> None:
        self.record = record
        self.accounts = accounts
        # A stylesheet may make several records of one.
        self.further: Sequence[Record] = ()
        # Gives the origin of each field of the record. Few callers ask, so it is a function.
        self.origins = origins

    @classmethod
    def of(
        cls,
        leader: str,
        fields: list[Field],
        carriers: dict[int, Field],
        draft: Draft,
        source: SourceRecord,
    ) -> "ConvertedRecord":
        """`fields` are those of the draft; `carriers` go by the index of the field they hold."""
        record = Record(leader, sorted([*fields, *carriers.values()], key=_TAG))
        accounts = draft.accounts + draft.code_accounts
        return cls(record, accounts, partial(_origins, draft, carriers, source))


def _origins(draft: Draft, carriers: dict[int, Field], source: SourceRecord) -> list[Origin]:
    origins = {address: _first_origin(draft, address, source) for address in draft.addresses()}
    for address, index, rule in draft.merges:
        names, sources = origins[address]
        names += "" if rule.id in names.split(" + ") else f" + {rule.id}"
        origins[address] = Origin(names, (*sources, index))
    tagged = [(draft[address][0], origin) for address, origin in origins.items()]
    tagged += [(tag, Origin(CARRIED, (index,))) for index, (tag, _) in carriers.items()]
    return [origin for _, origin in sorted(tagged, key=_TAG)]


def _first_origin(draft: Draft, address: Address, source: SourceRecord) -> Origin:
    index, number = address
    rule = draft.rules[index][number].id
    if index != CODED:
        return Origin(rule, () if index == LATE else (index,))
    tag = draft[address][0]
    used = (i for i, parts in source.taken.items() if any(tag in part.targets for part in parts))
    return Origin(rule, tuple(used))
