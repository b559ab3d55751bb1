"""Steps for source codes, class numbers, performers, countries and coordinates."""

import re

from marcwalk.record import DELIMITER
from marcwalk.steps.base import Context, Piece, Setup, Step, named_step
from marcwalk.steps.lookup import by_table
from marcwalk.steps.text import require_codes

# UNIMARC's codes for choirs and for orchestras open with these letters.
_ENSEMBLES = "co"
_PERFORMER_LENGTH = 9


@named_step
def source_code(setup: Setup) -> Step:
    """Remove blanks and final punctuation from the code of a list or an institution."""
    return Step(lambda value: value.strip(" .,;"))


@named_step
def dewey_number(setup: Setup) -> Step:
    """Let through a number from the Dewey schedules, and not a mark such as B or [Fic]."""
    has_class = re.compile(r"[\[(]?[A-Za-z]?\)?[0-9]{3}").match
    return Step(lambda value: value.strip(" .") if has_class(value.strip()) else None)


@named_step
def dewey_edition(setup: Setup, *, language: str, abridged: str = "") -> Step:
    """Split 23/ger into the edition and a subfield `language`. `abridged` follows the edition."""
    require_codes([language])

    def written(value: str) -> str:
        edition, *rest = value.strip(" .").split("/")
        codes = [DELIMITER + language + one for one in rest[:1] if one.isalpha()]
        return "".join([edition, abridged, *codes])

    def edit(value: str) -> str | None:
        # A date may follow, which has no place.
        return written(value) if "/" not in value or value.partition("/")[2].isalpha() else None

    return Step(edit, lambda value, _: [Piece(written(value), lossy=True)], splits=True)


@named_step
def performer(setup: Setup, *, table: str, kind: str) -> Step:
    """Turn a performer's code and number, such as ka01, into UNIMARC's 01kpf, by this table.

    Give it only if it is of this `kind`: `single` or `ensemble`. An unknown number is uu.
    """
    if kind not in ("single", "ensemble"):
        raise ValueError("“kind” is single or ensemble.")
    translate = by_table(setup.table(table)).examine
    assert translate is not None

    def examine(value: str, context: Context) -> list[Piece]:
        code, number = value.strip()[:2], value.strip()[2:]
        if (code[:1] in _ENSEMBLES) != (kind == "ensemble"):
            return []
        count = number.zfill(2) if number.isdigit() and len(number) <= 2 else "uu"
        return [
            piece._replace(value=(count + piece.value).ljust(_PERFORMER_LENGTH))
            for piece in translate(code, context)
        ]

    return Step(examine=examine)


def _iso_code(value: str) -> str:
    """The GND puts a continent before the code: XA-DE-BY."""
    code = value.strip().upper()
    return code[3:] if code[:1] == "X" and code[2:3] == "-" else code


@named_step
def iso_country(setup: Setup) -> Step:
    """Give the country of an ISO 3166 code: DE for de, DE-BY or XA-DE-BY."""

    def edit(value: str) -> str | None:
        country = _iso_code(value).partition("-")[0]
        return country if len(country) == 2 and country.isalpha() else None

    return Step(edit)


@named_step
def iso_subdivision(setup: Setup) -> Step:
    """Give an ISO 3166 code if it names part of a country: DE-BY for XA-DE-BY."""
    return Step(lambda value: code if (code := _iso_code(value))[2:3] == "-" else None)


@named_step
def coordinate(setup: Setup, hemispheres: str) -> Step:
    """Give a coordinate as hdddmmss. The argument, ew or ns, says what + and - stand for."""
    exact = re.compile("[EWNSewns][0-9]{7}").fullmatch
    decimal = re.compile(r"([EWNSewns+-]?)([0-9]{1,3}[.,][0-9]+)").fullmatch

    def examine(value: str, context: Context) -> list[Piece]:
        found = decimal(value.strip())
        if found is None:
            return []
        sign = found[1].lower()
        hemisphere = sign if sign.isalpha() else hemispheres[sign == "-"]
        minutes, seconds = divmod(round(float(found[2].replace(",", ".")) * 3600), 60)
        return [Piece(f"{hemisphere}{minutes // 60:03}{minutes % 60:02}{seconds:02}", lossy=True)]

    return Step(lambda value: value.lower() if exact(value) else None, examine)
