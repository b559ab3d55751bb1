"""Counts the items of a chunk's records, and lists their numbers and links."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from marcwalk.findings import Notice
from marcwalk.record import DELIMITER, Flavour, Kind, Record, first_value, subfields
from marcwalk.systems import findings
from marcwalk.systems.description import NUMBER, Conventions, Place
from marcwalk.systems.meanings import supply_of, vocabulary
from marcwalk.systems.migration import Migration

# What a number is of: an authority record, a record in its system, or a record by its 001 or 035.
Series = Literal["authority", "record", "control"]


class Link(NamedTuple):
    """A subfield that points at another record. `record` is the position of its own."""

    record: int
    id: str
    tag: str
    code: str
    series: Series
    number: str


@dataclass
class Census:
    """What a worker hands back about one chunk."""

    items_in: int = 0
    items_out: int = 0
    numbers: list[tuple[Series, str]] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)


class CensusTaker:
    """Looks at each record of a chunk, and at what became of it."""

    def __init__(self, migration: Migration, source: Flavour, target: Flavour) -> None:
        self.census = Census()
        kinds: tuple[Kind, ...] = ("bibliographic", "authority")
        self._old = {kind: migration.source(source, kind) for kind in kinds}
        self._new = {kind: migration.target(target, kind) for kind in kinds}
        self._demands = {kind: _demands(self._new[kind]) for kind in kinds}
        self._former = Place.of(vocabulary()["former-numbers"])

    def take(
        self,
        position: int,
        record: Record,
        result: Record | None,
        kind: Kind,
        notices: list[Notice],
    ) -> None:
        old, new, census = self._old[kind], self._new[kind], self.census
        items = len(_items(record, old))
        census.items_in += items
        self._list_numbers(record, kind)
        self._list_links(position, record, old)
        if result is None:
            return
        written = _items(result, new)
        census.items_out += len(written)
        if new.items.tag and len(written) < items:
            details = {"items": items, "written": len(written)}
            notices.append(Notice(findings.ITEMS_LOST, old.items.tag, details=details))
        texts = dict(result.fields)
        for tag, opening, of_item, notice in self._demands[kind]:
            if of_item:
                if any(opening not in item for item in written):
                    notices.append(notice)
            elif tag not in texts or opening not in texts[tag]:
                notices.append(notice)
        if old.host_links.record and new.host_links.record:
            self._warn_of_old_numbers(result, new, notices)

    def _list_numbers(self, record: Record, kind: Kind) -> None:
        numbers = self.census.numbers
        if kind == "authority":
            numbers.append(("authority", record.id))
            return
        numbers.append(("control", record.id))
        numbers += [("control", number) for number in _values(record, self._former)]
        for place in self._old[kind].record.places.get(NUMBER, ()):
            numbers += [("record", number) for number in _values(record, place)]

    def _list_links(self, position: int, record: Record, old: Conventions) -> None:
        headings, hosts, links = old.authority_links, old.host_links, self.census.links
        for tag, text in record.fields:
            found: list[tuple[str, Series, str]] = []
            if tag in hosts.tags:
                number = first_value(text, hosts.record) if hosts.record else None
                # Several control numbers are those of one host in different catalogues.
                other = first_value(text, hosts.control_number) if hosts.control_number else None
                if number:
                    found = [(hosts.record, "record", number)]
                elif other:
                    found = [(hosts.control_number, "control", other)]
            elif tag in headings.tags and DELIMITER + headings.code in text:
                parts = subfields(text)
                if headings.not_beside.get(tag) not in dict(parts):
                    found = [(c, "authority", v) for c, v in parts if c == headings.code]
            for code, series, value in found:
                if value.strip():
                    links.append(Link(position, record.id, tag, code, series, value.strip()))

    def _warn_of_old_numbers(self, result: Record, new: Conventions, notices: list[Notice]) -> None:
        hosts = new.host_links
        for tag, text in result.fields:
            if tag in hosts.tags and (first_value(text, hosts.record) or "").isdigit():
                place, details = f"{tag} ${hosts.record}", {"former": self._former.tag}
                notices.append(Notice(findings.HOSTS_RENUMBERED, tag, hosts.record, place, details))
                return


def _demands(system: Conventions) -> list[tuple[str, str, bool, Notice]]:
    """Give the tag of each mandatory value, how it opens, if it is an item's, and what to say."""
    wanted = [(place, False, "agency", "agency") for place in system.agency_in]
    for name, section in (("record", system.record), ("items", system.items)):
        wanted += [
            (place, name == "items", meaning, supply_of(name, meaning).get("setting", ""))
            for meaning in section.mandatory
            for place in section.writable(meaning)[:1]
        ]
    demands = []
    for place, of_item, meaning, setting in wanted:
        if of_item:
            kind = findings.ITEM_NEEDS_SETTING if setting else findings.ITEM_INCOMPLETE
        else:
            kind = findings.RECORD_NEEDS_SETTING if setting else findings.RECORD_INCOMPLETE
        details = {"meaning": meaning, "name": setting}
        notice = Notice(kind, place.tag, place.codes, str(place), details)
        demands.append((place.tag, place.codes and DELIMITER + place.codes[0], of_item, notice))
    return demands


def _items(record: Record, system: Conventions) -> list[str]:
    item_tag = system.items.tag
    return [text for tag, text in record.fields if tag == item_tag]


def _values(record: Record, place: Place) -> list[str]:
    texts = [text for tag, text in record.fields if tag == place.tag]
    values = [first_value(text, place.codes) for text in texts] if place.codes else texts
    return [value.strip() for value in values if value]
