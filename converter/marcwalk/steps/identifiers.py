"""Steps that say whose a record number is, as MARC 21 requires and UNIMARC does not."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from marcwalk.findings import Notice
from marcwalk.record import Field, first_value
from marcwalk.steps.base import Context, Examine, Piece, Setup, Step, named_step
from marcwalk.steps.number_findings import NUMBER_WITHOUT_SOURCE
from marcwalk.steps.numbers import checks_modulo_11

_NO_AGENCY = "unknown"
_SHAPE_LETTERS = {"9": "[0-9]", "A": "[0-9A-Z]", "X": "[0-9X]"}
# An ISIL, a French library's nine digits, or a MARC organisation code. No shelfmark looks so.
_institution_code = re.compile(
    r"[A-Z]{2}-[\w/-]{1,13}|[0-9]{9}|[A-Za-z]{2,10}(-[A-Za-z]+)?"
).fullmatch


class _Clues(NamedTuple):
    """What one record says about its numbers."""

    # The large catalogues that it names.
    catalogues: list[str]
    # Whose its own number is; empty if it does not say.
    owner: str
    # Whose any other number is, that has no large catalogue's shape.
    house: str
    # Its numbers in other systems.
    others: list[str]


class _Numbering:
    """Works out whose numbers a record holds, by the tables in sources.yaml."""

    def __init__(self, setup: Setup) -> None:
        self._places = setup.table("number-places").exact
        self.tags = tuple({place[:3] for place in self._places.values()})
        self._prefixes = setup.table("number-prefixes").exact
        self._any_prefix = tuple(self._prefixes)
        self._catalogues = setup.table("large-catalogues").exact
        self._addresses = setup.table("catalogue-addresses").exact
        self._shapes = {
            catalogue: (re.compile("".join(_SHAPE_LETTERS.get(c, c) for c in shape)), "X" in shape)
            for catalogue, shape in setup.table("number-shapes").exact.items()
        }
        self._setting = setup.settings["agency"].replace(_NO_AGENCY, "")
        self._last: tuple[Sequence[Field], _Clues] = ((), _Clues([], "", self._setting, []))

    def clues(self, fields: Sequence[Field]) -> _Clues:
        last = self._last
        if last[0] is not fields:
            last = self._last = fields, self._read(fields)
        return last[1]

    def by_shape(self, number: str, catalogues: list[str]) -> str:
        if number.startswith(self._any_prefix):
            for prefix, catalogue in self._prefixes.items():
                if number.startswith(prefix):
                    return catalogue
        for catalogue in catalogues:
            shape, checked = self._shapes.get(catalogue, (None, False))
            if shape and shape.fullmatch(number) and (not checked or checks_modulo_11(number)):
                return catalogue
        return ""

    def _read(self, fields: Sequence[Field]) -> _Clues:
        wanted = [field for field in fields if field[0] in self.tags]

        def values(name: str, indicators: str = "") -> list[str]:
            tag, _, code = self._places[name].partition("$")
            texts = [text for own, text in wanted if own == tag and text[1:].startswith(indicators)]
            found = [first_value(text, code) for text in texts] if code else texts
            return [value.strip() for value in found if value]

        number = "".join(values("number")[:1])
        others = values("other-numbers")
        agencies = [agency for agency in values("agency") if agency != _NO_AGENCY]
        catalogues = [self._catalogues[agency] for agency in agencies if agency in self._catalogues]
        for address in values("address"):
            catalogues += [name for host, name in self._addresses.items() if host in address]
        stated = [other[1 : -len(number) - 1] for other in others if _names(other, number)]
        owner = "".join(stated[:1]) or self.by_shape(number, catalogues) or self._setting
        # A record that was copied from elsewhere names its maker, and not its present owner.
        copied = catalogues or number in others or {*values("original-number")} - {number}
        if not (owner or copied) and len({*agencies}) == 1:
            owner = agencies[0]
        small = [agency for agency in agencies if agency not in self._catalogues]
        return _Clues(catalogues, owner, owner or "".join(small[-1:]), others)

    def step(self, examine: Examine) -> Step:
        return Step(examine=examine, reads_record=True, tags=self.tags, uses_setting=True)


def _names(other: str, number: str) -> bool:
    return other.startswith("(") and other.endswith(")" + number) and len(other) > len(number) + 2


@named_step
def number_owner(setup: Setup) -> Step:
    """Give the code of the agency whose number the record has: from a 035 that repeats the number,
    the number's shape, the setting `agency`, or the only agency that the record names.
    """
    numbering = _Numbering(setup)

    def examine(value: str, context: Context) -> list[Piece]:
        owner = numbering.clues(context.fields).owner
        return [Piece(owner)] if owner else []

    return numbering.step(examine)


@named_step
def number_with_owner(setup: Setup) -> Step:
    """Put that code, if there is one, in parentheses before the record's number. Give nothing if
    the record has the result among its other numbers.
    """
    numbering = _Numbering(setup)

    def examine(value: str, context: Context) -> list[Piece]:
        clues = numbering.clues(context.fields)
        number = f"({clues.owner}){value.strip()}" if clues.owner else value.strip()
        return [] if number in clues.others else [Piece(number)]

    return numbering.step(examine)


@named_step
def with_source(setup: Setup, *, renamed: str = "") -> Step:
    """Put the source in parentheses before an authority's or a linked record's number: a large
    catalogue if the number has its shape, or else the record's own agency. An address stays as it
    is. Option: `renamed`, a table of other names for the sources.
    """
    numbering = _Numbering(setup)
    names = setup.table(renamed).exact if renamed else {}

    def examine(value: str, context: Context) -> list[Piece]:
        number = value.strip()
        # A carried field is converted again on its own, and then the bare number must do.
        if number.startswith(("(", "http://", "https://")) or len(context.fields) == 1:
            return [Piece(number)]
        clues = numbering.clues(context.fields)
        if source := numbering.by_shape(number, clues.catalogues) or clues.house:
            return [Piece(f"({names.get(source, source)}){number}")]
        context.notices.append(Notice(NUMBER_WITHOUT_SOURCE))
        return []

    return numbering.step(examine)


@named_step
def institution(setup: Setup, *, copy: str) -> Step:
    """Give the institution's code from a value such as XxTest:RES 4-118. `copy` names the entry of
    `subfields` that takes the shelfmark, or the whole value if it has no code.
    """

    def edit(value: str) -> str | None:
        return value.strip() if _institution_code(value.strip()) else None

    def examine(value: str, context: Context) -> list[Piece]:
        code, _, shelfmark = (part.strip() for part in value.partition(":"))
        if not _institution_code(code):
            return [Piece(value.strip(), lossy=True, entry=copy)]
        return (
            [Piece(code), Piece(shelfmark, lossy=True, entry=copy)] if shelfmark else [Piece(code)]
        )

    return Step(edit, examine)
