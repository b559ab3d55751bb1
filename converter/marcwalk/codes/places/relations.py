"""What sort of area a code stands for, and how two areas lie to one another."""

from functools import lru_cache

from marcwalk.codes.area_list import COUNTRY_LENGTH, area, covers
from marcwalk.codes.places.tables import Place, table

_SPACE = "z"


def is_country(code: str) -> bool:
    return code[2:4].isalpha() and code.endswith("---") and not is_in_space(code)


def is_state(code: str) -> bool:
    return code[COUNTRY_LENGTH] == "-" and code[-1] != "-"


def is_region(code: str) -> bool:
    """A continent, a group of countries, a river, a sea and the like."""
    return not (is_country(code) or is_state(code))


def is_in_space(code: str) -> bool:
    return code.startswith(_SPACE)


def lies_in(inner: Place, outer: Place) -> bool:
    return all(any(_holds(whole, code) for whole in outer.codes) for code in inner.codes)


def _holds(whole: str, code: str) -> bool:
    return covers(whole, code) or code.startswith(_beginnings("holds", whole))


@lru_cache(maxsize=4096)
def may_overlap(one: str, other: str) -> bool:
    """False only where the two areas surely have no land in common."""
    return _reaches(one, other) or _reaches(other, one)


def _reaches(code: str, other: str) -> bool:
    listed = area(code)
    if listed is None or code.startswith(tuple(table("neighbours")["everywhere"].split())):
        return True
    if _holds(code, other) or other.startswith(_beginnings("shares", code)):
        return True
    if any(may_overlap(successor, other) for successor in listed.successors):
        return True
    # Its continent or, for a region such as New England, its country.
    around = code[:COUNTRY_LENGTH] if code[2:4].isalpha() else code[0]
    return is_region(code) and other.startswith(around)


def _beginnings(relation: str, code: str) -> tuple[str, ...]:
    return tuple(table("neighbours")[relation].get(code, "").split())
