"""Finds the places and periods that a record's headings name."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import NamedTuple

from marcwalk.codes.area_names import fold
from marcwalk.codes.periods import period_codes_named
from marcwalk.codes.places.gazetteer import Gazetteer
from marcwalk.codes.places.reading import read_run
from marcwalk.codes.places.tables import Meanings
from marcwalk.headings.layout import Layout
from marcwalk.headings.own_names import own_periods, own_places
from marcwalk.record import DELIMITER, Record, subfields

_MOST_REMEMBERED = 20_000
_MOST_GAZETTEERS = 100


class PlaceHeading(NamedTuple):
    """A place's name, where it stands, and what it may mean."""

    tag: str
    subfield: str
    name: str
    meanings: Meanings


class PeriodHeading(NamedTuple):
    """A period's name, where it stands, and its code."""

    tag: str
    subfield: str
    name: str
    code: str


class HeadingReader:
    """Reads the records of one format and kind. Threads may share it."""

    def __init__(
        self, layout: Layout, table: Callable[[str], Mapping[str, str]], settings: Mapping[str, str]
    ) -> None:
        """`table` gives the entries of the user's table with that name."""
        self.layout = layout
        self._usual_language = settings.get("cataloguing-language", "")
        self._place_codes = layout.subfields("place-headings", table("place-headings"))
        self._find_runs = {tag: self._run_finder(tag) for tag in self._place_codes}
        self._find_periods = {
            tag: re.compile(_subfield(codes)).findall
            for tag, codes in layout.subfields("period-headings", table("period-headings")).items()
        }
        self.place_tags = {*self._find_runs, *layout.tags_looked_at}
        self.period_tags = {*self._find_periods}
        self._own_periods = own_periods(table("period-names"))
        names = own_places(table("place-names"), settings.get("local-source", ""))
        self.has_local_codes = any(place.local for (place,) in names.values())
        self._gazetteer = lru_cache(_MOST_GAZETTEERS)(partial(Gazetteer, own_names=names))
        # A catalogue repeats a few hundred names endlessly.
        self._places_in = lru_cache(_MOST_REMEMBERED)(self._read_run)
        self._periods_in = lru_cache(_MOST_REMEMBERED)(self._read_period)

    def places(self, record: Record) -> list[PlaceHeading]:
        """Return the place headings in their order."""
        found: list[PlaceHeading] = []
        finders, language = self._find_runs, None
        for tag, text in record.fields:
            if tag in finders and (runs := finders[tag](text)):
                language = language or self.layout.language(record) or self._usual_language
                vocabulary = self.layout.vocabulary(record, text)
                for run in runs:
                    found += self._places_in(tag, run, vocabulary, language)
        return found

    def periods(self, record: Record) -> list[PeriodHeading]:
        found: list[PeriodHeading] = []
        finders = self._find_periods
        for tag, text in record.fields:
            if tag in finders:
                for subfield in finders[tag](text):
                    found += self._periods_in(tag, subfield)
        return found

    def _run_finder(self, tag: str) -> Callable[[str], list[str]]:
        """A run is a stretch of place subfields. Identifiers and qualifiers do not end it."""
        codes = self._place_codes[tag]
        between = "a-z" if tag in self.layout.hierarchies else self.layout.qualifiers.get(tag, "")
        return re.compile(f"{_subfield(codes)}(?:{_subfield(f'{codes}{between}013')})*").findall

    def _read_run(self, tag: str, run: str, vocabulary: str, language: str) -> list[PlaceHeading]:
        named: list[tuple[str, str, list[str]]] = []
        for code, value in subfields(run):
            if code in self._place_codes[tag] and fold(value):
                named.append((code, _without_end(value), []))
            elif named and code in self.layout.qualifiers.get(tag, ""):
                named[-1][2].append(value.strip())
        if not named:
            return []
        names = [f"{name} ({', '.join(more)})" if more else name for _, name, more in named]
        gazetteer = self._gazetteer(vocabulary, language)
        nested = gazetteer.is_indirect or tag in self.layout.hierarchies
        return [
            PlaceHeading(tag, named[number][0], names[number], meanings)
            for number, meanings in read_run(names, gazetteer, nested=nested)
        ]

    def _read_period(self, tag: str, subfield: str) -> list[PeriodHeading]:
        name = _without_end(subfield[2:])
        codes = self._own_periods.get(fold(name))
        codes = period_codes_named(name) if codes is None else codes
        return [PeriodHeading(tag, subfield[1], name, code) for code in codes]


def _without_end(value: str) -> str:
    """Take off the mark that ends a heading, unless it may belong to an abbreviation or a date."""
    name = value.strip(" ,;:")
    is_own = "." in name[:-1] or (len(name.rpartition(",")[2]) < 8 and "," in name)
    return name if is_own else name.removesuffix(".")


def _subfield(codes: str) -> str:
    return f"{DELIMITER}[{codes}][^{DELIMITER}]*"
