"""The dates of persons, bodies and works."""

import pytest

from marcwalk.steps.base import Context, Setup, run_steps
from marcwalk.steps.catalogue import make_step


def through(name, value, argument=None):
    """Return each result and whether it is lossy."""
    step = make_step(name, argument, Setup({}, None))
    return [(piece.value, piece.lossy) for piece in run_steps([step], value, Context("104"))[0]]


@pytest.mark.parametrize(
    ("coded", "edtf"),
    [
        (" 18351130 ", "1835-11-30"),
        (" 197205   ", "1972-05"),
        (" 1910    ?", "1910?"),
        (" 19       ", "19XX"),
        (" 183     ?", "183X?"),
        ("-0427     ", "-0426"),
        ("-0001     ", "0000"),
    ],
)
def test_a_date_converts_exactly_both_ways(coded, edtf):
    assert through("edtf-date", coded) == [(edtf, False)]
    assert through("edtf-date-back", edtf) == [(coded, False)]


@pytest.mark.parametrize(
    ("step", "value", "result"),
    [
        ("edtf-date", "d1931     ", "1931"),
        ("edtf-date", "c0044     ", "-0043"),
        ("edtf-date", " 19..     ", "19XX"),
        ("edtf-date", " 1994-    ", "1994"),
        ("edtf-date", " 19940000 ", "1994"),
        ("edtf-date", "1994", "1994"),
        ("edtf-date-back", "18351130", " 18351130 "),
        ("edtf-date-back", "1910~", " 1910    ?"),
    ],
)
def test_another_spelling_is_converted_and_carried(step, value, result):
    assert through(step, value) == [(result, True)]


@pytest.mark.parametrize(
    ("step", "value"),
    [
        ("edtf-date", " 18351330 "),
        ("edtf-date", "-04..     "),
        ("edtf-date", "unknown"),
        ("edtf-date-back", "[1900,1901]"),
        ("edtf-date-back", "1900/1910"),
        ("edtf-date-back", "-04XX"),
    ],
)
def test_what_is_not_one_date_is_turned_away(step, value):
    assert through(step, value) == []


@pytest.mark.parametrize(
    ("span", "first", "last"),
    [
        ("1811-1879", "1811", "1879"),
        ("1950-", "1950", None),
        ("-814", None, "0814"),
        ("01.07.1804-XX.06.1876", "1804-07-01", "1876-06"),
        ("v427-v347", "-0426", "-0346"),
        ("ca. 18. Jh.", None, None),
    ],
)
def test_a_span_has_two_ends(span, first, last):
    for end, date in (("first", first), ("last", last)):
        assert through("end-of-span", span, end) == ([(date, False)] if date else [])
