"""Each Cython twin gives what the Python function does, whose place it takes."""

import re
import sys
from importlib import import_module
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from marcwalk import native
from marcwalk.engine.coded_fields.accounting import emptiness_test
from marcwalk.engine.coded_fields.pattern import joiner
from marcwalk.formats.iso2709.reader import listed_tags, sound_fields
from marcwalk.formats.iso2709.writer import in_utf8
from marcwalk.formats.repair import holds_any
from marcwalk.indexed_record import index_fields
from marcwalk.record import field_text, tags_among
from marcwalk.validation.shapes import is_plain, shape_reader

LEADER = "00000nam a2200000 i 4500"
# Python keeps a text in one, two or four bytes a character, by its widest.
VALUES = st.text("ab |#é紅𠮷", max_size=5)
TAGS = st.sampled_from(["001", "008", "010", "100", "245", "FMT", "00A"])
SUBFIELDS = st.lists(st.tuples(st.sampled_from("ab9"), VALUES), min_size=1, max_size=3)
DATA = st.builds(field_text, st.text(" 1", min_size=2, max_size=2), SUBFIELDS)
FIELDS = st.lists(st.tuples(TAGS, DATA | VALUES), max_size=5)


def agreed(twin, *arguments):
    result = twin(*arguments)
    assert result == native.REPLACED[twin](*arguments)
    return result


def test_every_marked_function_has_been_replaced():
    package, marked = Path(native.__file__).parents[1], []
    for path in package.rglob("*.py"):
        for name in re.findall(r"@has_twin_in\(.*\)\ndef (\w+)", path.read_text("utf-8")):
            module = ".".join(path.relative_to(package.parent).with_suffix("").parts)
            marked.append(getattr(import_module(module), name))
    assert marked
    assert {*marked} == {*native.REPLACED}


@given(FIELDS)
def test_a_record_is_written_and_listed_alike(fields):
    raw = agreed(in_utf8, LEADER, fields)
    assert agreed(listed_tags, raw) == ([tag for tag, _ in fields] or None)


@pytest.mark.parametrize(
    ("texts", "fits"),
    [
        (["x" * 9_998], True),
        (["x" * 9_999], False),
        (["é" * 4_999], True),
        (["é" * 5_000], False),
        (["x" * 9_000] * 11 + ["x" * 817], True),
        (["x" * 9_000] * 11 + ["x" * 818], False),
    ],
)
def test_the_limits_of_iso_2709_are_the_same(texts, fits):
    assert bool(agreed(in_utf8, LEADER, [("001", text) for text in texts])) == fits


@settings(max_examples=60)
@given(FIELDS, st.sampled_from([b"", b"0", b"9", b" ", b"\xe9", b"\x1d", b"\x1e", b"\x1e\x1e"]))
def test_damage_to_any_byte_is_judged_alike(fields, damage):
    raw = in_utf8(LEADER, fields)
    for at in range(len(raw)):
        agreed(listed_tags, raw[:at] + damage + raw[at + 1 :])
        agreed(listed_tags, raw[:at])


def test_a_field_that_the_directory_omits_is_noticed():
    raw = in_utf8(LEADER, [("001", "a")])[:-1] + b"b\x1e\x1d"
    assert agreed(listed_tags, b"%05d" % len(raw) + raw[5:]) is None


@settings(max_examples=300)
@given(FIELDS, st.sampled_from(["", " ", "é", "\x1d", "\x1e", "\x1f"]))
@example([("0 1", "a")], "")
@example([("٢٤٥", "  \x1faa")], "")
def test_the_same_fields_are_sound(fields, damage):
    tags, body = [tag for tag, _ in fields], "".join("\x1e" + text for _, text in fields)
    assert agreed(sound_fields, tags, body) in (None, fields)
    for at in range(1, len(body)):
        agreed(sound_fields, tags, body[:at] + damage + body[at + 1 :])


@given(FIELDS, st.frozensets(TAGS))
def test_tags_are_gathered_alike(fields, wanted):
    agreed(index_fields, fields + fields[:2])
    agreed(tags_among, fields, wanted)


@given(st.text("a&\xa0Ħ\u202f/"), st.text("&\xa0\u202f"))
def test_signs_are_found_alike(text, signs):
    agreed(holds_any, text, signs)


@settings(max_examples=300)
@given(FIELDS)
def test_the_same_shapes_are_plain(fields):
    lengths = {"008": {"": 3}, "100": {"a": 2, "9": 1}}
    twin, python = (
        [shape if is_plain(shape) else None for shape in reader(lengths)(fields)]
        for reader in (shape_reader, native.REPLACED[shape_reader])
    )
    assert twin == python


@given(st.lists(VALUES | st.integers(0, 1)), st.tuples(VALUES, VALUES))
@example(["a", 0, 1], ("é" * 999, "紅"))
def test_pieces_are_joined_alike(pieces, texts):
    assert joiner((*pieces,))(texts) == native.REPLACED[joiner]((*pieces,))(texts)


@settings(max_examples=300)
@given(DATA | VALUES, st.sampled_from(["", "a", "9"]), st.integers(0, 3), st.integers(3, 6))
def test_gaps_are_judged_alike(text, code, start, end):
    given = code, ((0, start), (end, sys.maxsize)), " |#"
    assert emptiness_test(*given)(text) == native.REPLACED[emptiness_test](*given)(text)
