"""Looks a bare name up in the tables that suit a record's vocabulary and language."""

import unicodedata
from collections.abc import Iterable
from functools import cache
from itertools import chain
from typing import Any

from marcwalk.codes.area_names import fold
from marcwalk.codes.places import published
from marcwalk.codes.places.tables import (
    Meanings,
    Names,
    by_name,
    common_areas,
    common_parts,
    table,
    turned_round,
)

_SHORTEST_FOREIGN = 5


class Gazetteer:
    """The names of places, as one vocabulary and one language of cataloguing have them.

    A lookup gives None for a name that it does not know.
    """

    def __init__(self, source: str, language: str, own_names: Names) -> None:
        """`source` is a code as in $2, and `language` a MARC code. Either may be unknown."""
        vocabulary = _vocabularies().get(source.casefold(), {})
        languages = _languages()
        locales = [name for name, facts in languages.items() if language in facts["codes"].split()]
        usual = table("languages")["usual"].split()
        locales = [vocabulary["language"], *locales] if vocabulary else [*locales, *usual]
        self._locales = list(dict.fromkeys(locales))
        self._language_is_sure = bool(vocabulary) and len(locales) > 1
        self.is_indirect = "indirect" in vocabulary
        self._names = by_name(vocabulary.get("names", {}))
        self._qualifiers = by_name(languages[locales[0]].get("qualifiers", {}))
        self._qualifiers |= by_name(vocabulary.get("qualifiers", {}))
        self._own_names = own_names

    def own(self, name: str) -> Meanings | None:
        """Look among the names that the library has added."""
        return _first(_keys(name), [self._own_names])

    def area(self, name: str) -> Meanings | None:
        """Look for a country, state or region."""
        keys, locales = _keys(name), self._locales_for(name)
        exceptions = [self._own_names, self._names, *map(_exceptions, locales[:1]), common_areas()]
        found = _first(keys, chain(exceptions, map(published.areas, locales)))
        if found is not None or self._language_is_sure:
            return found
        # In some language, almost any short word is a country: Fas, Man, Viro.
        is_short = name.isascii() and len(name) < _SHORTEST_FOREIGN
        if is_short or self.part(name) is not None:
            return None
        left_out = table("languages")["only-when-stated"].split()
        others = [locale for locale in _written_like(name) if locale not in left_out]
        return _all(keys, map(published.territories, others))

    def part(self, name: str) -> Meanings | None:
        """Look for a province or a town, which gets the code of the area that it lies in."""
        keys = _keys(name)
        found = _first(keys, [common_parts()])
        return found or _all(keys, map(published.parts, self._locales_for(name)))

    def place(self, name: str) -> Meanings | None:
        found = self.area(name)
        return self.part(name) if found is None else found

    def qualifier(self, name: str) -> Meanings | None:
        found = _first(_keys(name), [self._own_names, self._qualifiers])
        return self.place(name) if found is None else found

    def _locales_for(self, name: str) -> list[str]:
        """A name in another script is not in the record's language, whatever the record says."""
        alike = _written_like(name)
        own = [locale for locale in self._locales if locale in alike]
        return own or alike[:2]


def _keys(name: str) -> list[str]:
    keys = [key for key in (fold(name), fold(turned_round(name))) if key]
    shortened = table("words")["shortened"]
    spelt_out = (" ".join([shortened.get(word, word) for word in key.split()]) for key in keys)
    return list(dict.fromkeys([*keys, *spelt_out]))


def _first(keys: list[str], tables: Iterable[Names]) -> Meanings | None:
    return next((names[key] for names in tables for key in keys if key in names), None)


def _all(keys: list[str], tables: Iterable[Names]) -> Meanings | None:
    found = [place for names in tables for place in _first(keys, [names]) or ()]
    return tuple(dict.fromkeys(found)) or None


def _written_like(name: str) -> list[str]:
    letter = next(filter(str.isalpha, name), " ")
    return _locales_by_script().get(unicodedata.name(letter, " ").partition(" ")[0], [])


@cache
def _locales_by_script() -> dict[str, list[str]]:
    locales: dict[str, list[str]] = {}
    for locale, facts in _languages().items():
        for script in facts.get("script", "LATIN").split():
            locales.setdefault(script, []).append(locale)
    return locales


@cache
def _exceptions(locale: str) -> Names:
    return by_name(_languages()[locale].get("names", {}))


def _languages() -> dict[str, dict[str, Any]]:
    languages: dict[str, dict[str, Any]] = table("languages")["languages"]
    return languages


@cache
def _vocabularies() -> dict[str, dict[str, Any]]:
    entries = table("vocabularies")["vocabularies"]
    return {source: entry for entry in entries for source in entry["sources"].split()}
