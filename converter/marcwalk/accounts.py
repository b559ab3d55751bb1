"""Where each part of the source went."""

from collections import Counter
from collections.abc import Iterable
from typing import Literal, NamedTuple

Outcome = Literal["converted", "carried", "copied", "restored", "dropped"]
# A derived code is counted under both its topics.
Topic = Literal["area", "period", "derived-area", "derived-period"]


class Fate(NamedTuple):
    """What became of one source subfield or, where `subfield` is empty, of the field as a whole.

    A field counts as carried or dropped when any part of it had no place. `target` reads like
    "200$a" for a subfield and "200" for a field; several are joined by spaces.
    """

    tag: str
    subfield: str
    outcome: Outcome
    target: str


class Sighting(NamedTuple):
    """A sound area or period code met in a record, for the report's charts."""

    topic: Topic
    code: str


class Account:
    """The entries for one source field.

    Fields of the same shape share one account, which is hashed by identity, so that counting costs
    one addition for each field rather than one for each subfield.
    """

    __slots__ = ("entries",)

    def __init__(self, entries: Iterable[Fate | Sighting]) -> None:
        self.entries = tuple(entries)


Tally = Counter[Fate | Sighting]


def add_up(accounts: Counter[Account]) -> Tally:
    tally: dict[Fate | Sighting, int] = {}
    for account, times in accounts.items():
        for entry in account.entries:
            tally[entry] = tally.get(entry, 0) + times
    return Counter(tally)
