"""An edit keeps the promises by which its twin does without calling it."""

from itertools import product

import pytest

from marcwalk.engine.data_fields.choosing import unless_blank
from marcwalk.engine.data_fields.punctuating import _closer, _unwrapper
from marcwalk.steps.punctuation import isbd_remover, mark_adder, without_stray_marks

EDITS = {
    "remove ISBD": isbd_remover({"ed", "in", "jan", "ил"}),
    "stray marks": without_stray_marks,
    "unless blank": unless_blank,
    "unwrap": _unwrapper("()"),
    "close": _closer("()"),
    **{f"add “{mark}”": mark_adder(mark, ".?!-") for mark in (".", ",", " :", " ;")},
}
OPENINGS = ["", " ", ": ", ";", "(", "\u200f", "\xa0"]
EARLIER = ["", "Weir, ", "12 ", "Part ", "Nahiyā, Ē. ", "https://example.org/", "a\t"]
WORDS = ["", "Rivers", "ed", "Jan", "in", "B", "Em", "1990", "19--", "ил", "Verl.-Ges", "C++", "紅"]
ENDINGS = ["", " ", ".", "..", " .", "\t.", ",", " :", "  ;", "/", " =", "-", ")", '."', "'"]
ENDINGS += ["?", ",,", ".,", "\u060c", "\u3002", ".\u200f", "\xa0:", "\u3000"]
VALUES = [*filter(None, map("".join, product(OPENINGS, EARLIER, WORDS, ENDINGS)))]


@pytest.mark.parametrize("name", EDITS)
def test_the_twin_gives_what_the_edit_would(name):
    twin = EDITS[name]
    # The edit goes first, since the twin relies on the verdicts that it leaves.
    wanted = {value: twin.edit(value) for value in VALUES}
    assert {value: twin(value) for value in VALUES} == wanted
