"""The listed area code nearest to a value that is not one."""

import re
from difflib import SequenceMatcher, get_close_matches
from functools import cache

from marcwalk.codes.area_list import CODE_LENGTH, area, area_list, padded, parent_area
from marcwalk.codes.area_names import areas_named, fold, name_index
from marcwalk.codes.iso3166 import read_iso
from marcwalk.codes.slips import tidy

# No name is longer, and comparing costs more with every character.
_LONGEST_COMPARED = 60
# Digits, and Cyrillic letters, that are typed for the Latin letters they look like.
_LOOK_ALIKES = str.maketrans("01аеорсухкі", "olaeopcyxki")
_CODE_LIKE = re.compile(r"(?<![a-z])(?:[a-z]-[a-z]{2}|[a-z]{1,4}--)[a-z-]*")


def nearest_area(value: str) -> str | None:
    """Suggest a listed code for a mistyped code, a place name or an ISO 3166 code."""
    text = tidy(value[:_LONGEST_COMPARED]).translate(_LOOK_ALIKES)
    if code_like := _CODE_LIKE.search(text):
        return _nearest_code(code_like.group())
    if meant := area_meant(value):
        return meant
    if similar := similar_names(text):
        return similar[0]
    return _nearest_code(text) if len(text) <= CODE_LENGTH + 1 else None


def area_meant(value: str) -> str | None:
    """Return the code of the area that the value names, in words or by its ISO 3166 code."""
    if _CODE_LIKE.search(tidy(value[:_LONGEST_COMPARED])):
        return None
    if named := areas_named(value[:_LONGEST_COMPARED]):
        return named[0]
    if (place := read_iso(value)) and place.area:
        return place.area
    from marcwalk.codes.places.reading import read_anywhere

    found = read_anywhere(value)
    return found[0].codes[0] if len(found) == 1 else None


def similar_names(text: str) -> list[str]:
    """Return the codes of a few areas whose names are spelt nearly like the text."""
    name = fold(text[:_LONGEST_COMPARED])
    # Slips seldom touch the first letter, and this spares most of the comparisons.
    candidates = [known for known in name_index() if known[:1] == name[:1]]
    close = get_close_matches(name, candidates, n=3, cutoff=0.8)
    return list(dict.fromkeys(name_index()[known][0] for known in close))


def _nearest_code(text: str) -> str | None:
    code = padded(text[:CODE_LENGTH])
    if area(code):
        return code
    if parent := parent_area(text):
        return parent
    stem = code.rstrip("-")
    # The commonest mistakes: an ISO country in the MARC pattern (e-de---), or the wrong continent.
    if re.fullmatch(r"[a-z]-[a-z]{2}", stem):
        place = read_iso(stem[2:])
        if place and place.area and place.area[0] == stem[0]:
            return place.area
        elsewhere = [other for other in area_list().areas if other[1:] == code[1:]]
        if len(elsewhere) == 1:
            return elsewhere[0]
    near = {other for key in _shortened(stem) for other in _codes_by_shortened().get(key, ())}
    return max(sorted(near), key=lambda other: _likeness(stem, other), default=None)


def _likeness(stem: str, code: str) -> tuple[bool, float, bool]:
    other = code.rstrip("-")
    same_letters = sorted(stem.replace("-", "")) == sorted(other.replace("-", ""))
    return same_letters, SequenceMatcher(None, stem, other).ratio(), stem[0] == other[0]


def _shortened(stem: str) -> set[str]:
    """Two stems one slip apart share one of these: the letters, or all of them but one."""
    letters = stem.replace("-", "")
    forms = {letters, *(letters[:at] + letters[at + 1 :] for at in range(len(letters)))}
    return {form for form in forms if len(form) > 1}


@cache
def _codes_by_shortened() -> dict[str, list[str]]:
    index: dict[str, list[str]] = {}
    for listed in area_list().areas.values():
        if not listed.obsolete:
            for key in _shortened(listed.code):
                index.setdefault(key, []).append(listed.code)
    return index
