import pytest

from format_samples import Reading, iso2709, numbered, write

ONE, TWO, THREE = (write([numbered(number)]) for number in (1, 2, 3))
FIELDS = [numbered(number).fields for number in (1, 2, 3)]


@pytest.mark.parametrize(
    "padding", [b"\n", b"\r\n", b"\x00" * 7, b"     ", b"\x1a", b"\xef\xbb\xbf"]
)
def test_padding_is_skipped_and_reported_once(padding):
    reading = Reading(padding.join([ONE, TWO, THREE, b""]))
    assert (reading.fields, reading.codes, reading.file_codes) == (FIELDS, [], ["padding-skipped"])
    assert reading.parsed[1].offset == len(ONE + padding)


@pytest.mark.parametrize(
    ("damaged", "code"),
    [
        (b"00000" + TWO[5:], "record-length"),
        (b"     " + TWO[5:], "record-length"),
        (b"%05d" % (len(TWO) - 1) + TWO[5:], "record-length"),
        (b"%05d" % len(TWO + THREE) + TWO[5:], "record-length"),
        (TWO[:12] + b"99999" + TWO[17:], "directory-repaired"),
        (TWO[:27] + b"0009" + TWO[31:], "directory-repaired"),
        (TWO[:-1], "terminator-repaired"),
        (TWO[:-2] + b"\x1d", "terminator-repaired"),
        (TWO.replace(b"---\x1e", b"--- "), "terminator-repaired"),
    ],
)
def test_wrong_numbers_and_terminators_are_recovered(damaged, code):
    reading = Reading(ONE + damaged + THREE)
    assert (reading.fields, reading.codes) == (FIELDS, [code])


@pytest.mark.parametrize("stray", [b"\x1d", b"\x1e"])
def test_a_terminator_inside_a_field_does_not_end_it(stray):
    reading = Reading(ONE + TWO.replace(b"Victor ", b"Victor" + stray) + THREE)
    assert reading.fields == FIELDS
    assert len(reading.codes) == 1


def test_fields_stored_out_of_order_keep_their_tags():
    raw = iso2709(("043", b"  \x1fae-fr---"), ("044", b"  \x1fan-us---"))
    swapped = raw[:24] + raw[36:48] + raw[24:36] + raw[48:]
    reading = Reading(swapped)
    assert reading.fields == [[("044", "  \x1fan-us---"), ("043", "  \x1fae-fr---")]]
    assert reading.codes == []


@pytest.mark.parametrize("bad", [b"rubbish\x1d", TWO[:70], TWO[:30] + TWO[31:], iso2709()])
def test_an_unreadable_record_costs_only_itself(bad):
    reading = Reading(ONE + bad + THREE)
    assert reading.ids == ["r1", None, "r3"]
    assert (reading.parsed[1].raw, reading.parsed[1].offset) == (bad, len(ONE))
    assert reading.codes == ["unreadable-record"]


def test_a_file_cut_inside_its_last_field_does_not_pass_for_whole():
    assert Reading(ONE + TWO[:-6]).ids == ["r1", None]


def test_an_oversize_record_is_read_whole():
    note = b"  \x1fa" + b"x" * 60_000
    reading = Reading(
        ONE + iso2709(("001", b"big"), ("520", note), ("521", note), ("522", note)) + THREE
    )
    assert reading.ids == ["r1", "big", "r3"]
    assert reading.fields[1][1:] == [(tag, note.decode()) for tag in ("520", "521", "522")]
    assert reading.records[1].leader[5:10] == "nam a"


@pytest.mark.parametrize(
    ("body", "text", "code"),
    [
        (b"\x1faTitle", "  \x1faTitle", "indicators-repaired"),
        (b"1\x1faTitle", "1 \x1faTitle", "indicators-repaired"),
        (b"\x00\x00\x1faTitle", "  \x1faTitle", "indicators-repaired"),
        (b"10Title", "10\x1faTitle", "subfield-repaired"),
        (b"10\x1faTitle\x1f", "10\x1faTitle", "subfield-repaired"),
        ("10\x1fÉtudes".encode(), "10\x1faÉtudes", "subfield-repaired"),
    ],
)
def test_malformed_fields_are_repaired(body, text, code):
    reading = Reading(iso2709(("245", body)))
    assert (reading.fields, reading.codes) == ([[("245", text)]], [code])


def test_control_fields_are_told_by_content():
    fields = [("001", b"  \x1fan\x1fba"), ("FMT", b"BK"), ("200", b"1 \x1faT")]
    reading = Reading(iso2709(*fields))
    assert reading.fields == [[(tag, body.decode()) for tag, body in fields]]
    assert reading.codes == []


@pytest.mark.parametrize("raw", [ONE, b"00000" + ONE[5:], ONE[:39] + b"0003" + ONE[43:]])
@pytest.mark.parametrize("tag", ["043", "245"])
def test_only_gives_the_same_wanted_fields(raw, tag):
    [fields] = Reading(raw, only=frozenset({tag})).fields
    wanted = ("001", tag)
    assert [own for own in fields if own[0] in wanted] == [
        own for own in FIELDS[0] if own[0] in wanted
    ]


@pytest.mark.parametrize("line_end", [b"\r\n", b"\n"])
@pytest.mark.parametrize("parts", [[ONE, TWO, THREE], [ONE + TWO + THREE]])
def test_records_cut_into_lines_are_joined(parts, line_end):
    lines = [part[at : at + 80] + line_end for part in parts for at in range(0, len(part), 80)]
    reading = Reading(b"".join(lines))
    assert (reading.fields, set(reading.codes)) == (FIELDS, {"lines-unwrapped"})


def test_lengths_in_characters_and_a_terminator_inside_a_field():
    counted = iso2709(("245", b"10\x1fa?t?"), ("999", b"  \x1faone\x1etwo"))
    reading = Reading(counted.replace(b"?", "é".encode()))
    assert reading.fields == [[("245", "10\x1faété"), ("999", "  \x1faone two")]]
    assert reading.codes == ["terminator-repaired"]
