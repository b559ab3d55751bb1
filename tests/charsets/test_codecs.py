import unicodedata

import pytest

from marcwalk.charsets import iso5426, marc8

MARC8 = [
    (b"\xa1\xe2od\xe2z", "Łódź"),
    (b"Vi\xf2\xe3et \xe0\xbd", "Việt ử"),
    (b"\xebt\xecs", "t\u0361s"),
    (b"\x88Le \x89monde", "\x98Le \x9cmonde"),
    (b"\x1b(NmIR\x1b(B!", "Мир!"),
    (b"H\x1bb2\x1bsO", "H₂O"),
    (b"\x1b$1!0!\x1b(B", "一"),
]


@pytest.mark.parametrize(
    ("codec", "raw", "text"),
    [
        *((marc8, raw, text) for raw, text in MARC8),
        (iso5426, b"\xe8\xc2od\xc2z c\xfaur \xabgar\xd0con\xbb", "Łódź cœur «garçon»"),
        (iso5426, b"\x88Le \x89monde $", "\x98Le \x9cmonde $"),
    ],
)
def test_both_directions(codec, raw, text):
    unfit = []
    assert unicodedata.normalize("NFC", codec.decode(raw)) == text
    assert (codec.encode(text, unfit), unfit) == (raw, [])


@pytest.mark.parametrize(
    ("raw", "text"),
    [
        (b"\x1b)N\xed\xc9\xd2\x1b)!E\xb2", "Мирø"),
        (b"\x1b$)1\xa1\xb0\xa1 a", "一 a"),
        (b"\x1b(NA\x1fbA\x1eA", "а\x1fbа\x1eA"),
        (b"\x1bga\x1bs", "α"),
        (b'\x1b$1!uY"*4"39ov%ow<', "\U000212c4\U0002251b\U00022c4d\u318d\uc717"),
        (b"\x1bHLe \x1bImonde", "\x98Le \x9cmonde"),
        (b"\xe2&#x0259;", "ə\u0301"),
        (b"&#x1F;&#xD800;&#x110000;", "&#x1F;&#xD800;&#x110000;"),
        (b"a\xe2\x1fb", "a \u0301\x1fb"),
        (b"\xff\x1bZ", "\ufffd\ufffdZ"),
    ],
)
def test_marc8_that_is_only_read(raw, text):
    assert marc8.decode(raw) == text


@pytest.mark.parametrize("codec", [marc8, iso5426])
def test_a_missing_character_becomes_a_reference(codec):
    unfit = []
    assert (codec.encode("a☃ &#x41;", unfit), unfit) == (b"a&#x2603; &#x0026;#x41;", ["☃"])


def test_every_marc8_character_is_written_back():
    from pymarc.marc8_mapping import CODESETS

    points = {point for table in CODESETS.values() for point, _ in table.values() if point > 32}
    for point in points:
        text = unicodedata.normalize("NFC", f"o{chr(point)}.")
        assert unicodedata.normalize("NFC", marc8.decode(marc8.encode(text, []))) == text
