"""What a name can mean, and the tables of names in crosswalks/codes/places."""

from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from marcwalk.codes.area_names import fold
from marcwalk.resources import read_builtin


class Place(NamedTuple):
    """The codes that one place gets: usually one, and none if a library wants it passed over."""

    codes: tuple[str, ...]
    # A library's own codes, each with its source.
    local: tuple[tuple[str, str], ...] = ()


# The places that a name may mean. It is empty for a name that is known to have no sure code.
Meanings = tuple[Place, ...]
# By folded name.
Names = dict[str, Meanings]


@cache
def table(name: str) -> Any:
    return read_builtin(f"codes/places/{name}.yaml")


def listed_names(text: str) -> list[str]:
    return [name.strip() for name in text.split(";")]


@cache
def place_of(codes: str) -> Place:
    return Place(tuple(codes.split()))


def turned_round(name: str) -> str:
    """Give "East Asia" for "Asia, East" or "Asia (East)", and "" if the name is not inverted."""
    head, comma, tail = name.replace("(", ",").rpartition(",")
    return f"{tail} {head}" if comma else ""


def add_name(names: Names, name: str, place: Place) -> None:
    key = fold(name)
    if key and place not in (known := names.get(key, ())):
        names[key] = (*known, place)


def by_code(entries: Mapping[str, str]) -> Names:
    """Read entries of the form `code: name; name`."""
    names: Names = {}
    for codes, text in entries.items():
        place = place_of(codes)
        for name in listed_names(text):
            add_name(names, name, place)
    return names


def by_name(entries: Mapping[str, str | list[str]]) -> Names:
    """Read entries of the form `name; name: code` or `name: [code, code]`."""
    return {
        fold(name): tuple(map(place_of, [codes] if isinstance(codes, str) else codes))
        for text, codes in entries.items()
        for name in listed_names(text)
    }


@cache
def common_areas() -> Names:
    """The names in names.yaml that stand above those of CLDR and ISO 3166."""
    data = table("names")
    return by_code(data["areas"]) | by_name({**data["ambiguous"], data["uncodable"]: []})


@cache
def common_parts() -> Names:
    return by_code(table("names")["parts"])


@cache
def words(name: str) -> frozenset[str]:
    return frozenset(map(fold, listed_names(table("words")[name])))


@cache
def kinds() -> dict[str, str]:
    """The kind of place that each folded word stands for."""
    entries = table("words")["kinds"].items()
    return {fold(word): kind for kind, text in entries for word in listed_names(text)}


@cache
def abbreviations() -> dict[str, Place]:
    """By the abbreviation without its blanks."""
    entries = table("vocabularies")["abbreviations"].items()
    return {
        short: place_of(code)
        for code, text in entries
        for short in listed_names(text.replace(" ", ""))
    }
