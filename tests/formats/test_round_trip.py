import shutil
import subprocess
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from format_samples import (
    CODED_DATA,
    FORMATS,
    UNIMARC_LEADER,
    Reading,
    numbered,
    record,
    records,
    write,
)
from marcwalk.errors import MarcwalkError
from marcwalk.record import Record


@pytest.mark.parametrize("format", FORMATS)
@settings(max_examples=60)
@given(st.lists(records, min_size=1, max_size=3))
def test_write_then_read_is_the_identity(format, written):
    reading = Reading(write(written, format))
    assert reading.fields == [own.fields for own in written]
    assert [own.leader[5:12] + own.leader[17:] for own in reading.records] == [
        "nam a22 i 4500"
    ] * len(written)
    assert not reading.input.notices


@pytest.mark.parametrize(("encoding", "flavour"), [("marc-8", "marc21"), ("iso5426", "unimarc")])
@settings(max_examples=60)
@given(records)
def test_the_older_character_sets_lose_nothing(encoding, flavour, written):
    fields = [field for field in written.fields if field[0] != "100"] or [("001", "x")]
    data = write([Record(written.leader, fields)], encoding=encoding, flavour=flavour)
    [read] = Reading(data, encoding).fields
    assert [field for field in read if field[0] != "066"] == fields


@pytest.mark.parametrize("format", FORMATS)
def test_blanks_in_carried_and_embedded_fields_survive(format):
    written = record(
        CODED_DATA,
        "461 #1 $12001#$aSeries",
        "886 2# $2marc21$a043$b##$ae-fr---",
        leader=UNIMARC_LEADER,
    )
    assert written.fields[1:] == [
        ("461", " 1\x1f12001 \x1faSeries"),
        ("886", "2 \x1f2marc21\x1fa043\x1fb  \x1fae-fr---"),
    ]
    assert Reading(write([written], format, flavour="unimarc")).fields == [written.fields]


@pytest.mark.parametrize("format", FORMATS)
def test_decomposed_output_is_read_back_composed(format):
    data = write([numbered(1)], format, "utf-8-nfd")
    assert unicodedata.normalize("NFD", "misérables").encode() in data
    assert Reading(data).fields == [numbered(1).fields]


@pytest.mark.parametrize("format", FORMATS)
@settings(max_examples=150)
@given(
    st.lists(st.tuples(st.integers(0, 9999), st.integers(0, 9), st.binary(max_size=3)), max_size=6)
)
def test_mutated_bytes_give_sound_records_or_a_cause(format, edits):
    data = bytearray(write(map(numbered, range(3)), format))
    for at, removed, inserted in edits:
        data[at % len(data) : at % len(data) + removed] = inserted
    try:
        reading = Reading(bytes(data))
    except MarcwalkError as refusal:
        assert str(refusal).startswith("sample ")
        return
    for parsed in reading.parsed:
        if parsed.record is None:
            assert parsed.notices[-1].kind.severity == "error"
        else:
            assert Reading(write([parsed.record])).fields == [parsed.record.fields]


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="needs yaz-marcdump")
@pytest.mark.parametrize(
    ("format", "encoding", "options"),
    [
        ("iso2709", "utf-8", []),
        ("iso2709", "marc-8", ["-f", "marc8", "-t", "utf8"]),
        ("marcxml", "utf-8", ["-i", "marcxml"]),
        ("marcxchange", "utf-8", ["-i", "marcxchange"]),
        ("jsonl", "utf-8", ["-i", "json"]),
    ],
)
def test_yaz_reads_what_is_written(tmp_path, format, encoding, options):
    title = "Dvořák & Война и мир, λόγος, שלום, كتاب, 紅樓夢, H₂O"
    path = tmp_path / "written"
    path.write_bytes(write([record("001 a", f"245 10 $a{title}")], format, encoding))
    dump = subprocess.run(["yaz-marcdump", *options, path], capture_output=True, check=True)
    assert f"245 10 $a {title}\n" in unicodedata.normalize("NFC", dump.stdout.decode())
    assert dump.stderr == b""
