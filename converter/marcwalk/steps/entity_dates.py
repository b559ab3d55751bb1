"""Steps for the dates of a person, body or work: MARC 21 046 and UNIMARC/A 104 and 640.

UNIMARC/A has ten characters: the era, yyyymmdd, and a mark of doubt. MARC 21 has EDTF, which
counts years from a year 0, so that 427 B.C. is -0426.
"""

import re
from collections.abc import Callable

from marcwalk.steps.base import Context, Piece, Setup, Step, named_step

_MONTH, _DAY = "(0[1-9]|1[0-2])", "(0[1-9]|[12][0-9]|3[01])"
# Catalogues write the era as a sign or as the letter of 122, and an unknown digit in many ways.
_coded = re.compile(
    rf"([ +dc-]?)([0-9]{{2}}[0-9 .X?]{{2}})(?:{_MONTH}{_DAY}?)?[ .X0-]*(\??) *"
).fullmatch
_edtf = re.compile(rf"(-?)([0-9]{{2}}[0-9Xu]{{2}})(?:-?{_MONTH}(?:-?{_DAY})?)?([?~%]?)").fullmatch
_day_first = re.compile(r"(?:(?:([0-9]{2})|XX)\.(?:([0-9]{2})|XX)\.)?(v?)([0-9X]{1,4})").fullmatch
_UNKNOWN_DIGITS = str.maketrans(" .?", "XXX")


def _edtf_text(before_christ: bool, year: str, month: str, day: str) -> str | None:
    if before_christ:
        if not year.isdigit() or not int(year):
            return None
        year = f"-{int(year) - 1:04}" if int(year) > 1 else "0000"
    return "-".join(filter(None, [year, month, month and day]))


def _to_edtf(value: str) -> str | None:
    found = _coded(value.replace("#", " ").ljust(5))
    if found is None:
        return None
    era, year, month, day, doubt = found.groups("")
    date = _edtf_text(era in ("-", "c"), year.translate(_UNKNOWN_DIGITS), month, day)
    return date and date + doubt


def _to_coded(value: str) -> str | None:
    found = _edtf(value.strip())
    if found is None:
        return None
    sign, year, month, day, doubt = found.groups("")
    if sign or year == "0000":
        if not year.isdigit() or year == "9999":
            return None
        sign, year = "-", f"{int(year) + 1:04}"
    year = year.replace("X", " ").replace("u", " ")
    return f"{sign:1}{year}{month:2}{day:2}{'?' if doubt else ' '}"


def _checked(there: Callable[[str], str | None], back: Callable[[str], str | None]) -> Step:
    """A date that would come back spelled differently is written, but counts as lossy."""

    def edit(value: str) -> str | None:
        date = there(value)
        return date if date and (back(date) or "").rstrip() == value.rstrip() else None

    def examine(value: str, context: Context) -> list[Piece]:
        date = there(value)
        return [Piece(date, lossy=True)] if date else []

    return Step(edit, examine)


@named_step
def edtf_date(setup: Setup) -> Step:
    """Turn a date of UNIMARC/A 104 or 640 into EDTF: 1835-11-30, 19XX, 1910? or -0426."""
    return _checked(_to_edtf, _to_coded)


@named_step
def edtf_date_back(setup: Setup) -> Step:
    """Turn one date in EDTF or as yyyymmdd into the ten characters of UNIMARC/A 104 or 640."""
    return _checked(_to_coded, _to_edtf)


@named_step
def end_of_span(setup: Setup, end: str) -> Step:
    """Give the `first` or `last` date of a span such as 1811-1879 or 22.01.1729-, in EDTF.

    The GND marks a year B.C. with a v before it.
    """
    if end not in ("first", "last"):
        raise ValueError("give first or last")

    def edit(value: str) -> str | None:
        first, _, last = value.partition("-")
        found = _day_first((first if end == "first" else last).strip())
        if found is None:
            return None
        day, month, before_christ, year = found.groups("")
        return _edtf_text(bool(before_christ), year.zfill(4), month, day)

    return Step(edit)
