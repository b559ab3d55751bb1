"""Small records and files for the tests of the runner, the command line and the API."""

import csv
from pathlib import Path

from marcwalk.formats import format_field, make_writer, open_input, parse_chunk, parse_field
from marcwalk.record import Record

BLANK_LEADER = "00000     2200000   450 "


def record(leader, *lines):
    return Record(leader, [parse_field(line) for line in lines])


def marc21(id="m1", *lines, leader="00000nam a2200000 i 4500"):
    return record(
        leader,
        f"001 {id}",
        "008 240115s2024####fr############000#0#fre#d",
        "040 ## $aXxTest$bfre$cXxTest",
        *(lines or ["043 ## $ae-fr---"]),
        "245 00 $aAtlas.",
    )


def marc21_authority(id="a1"):
    return record(
        "00000nz  a2200000n  4500",
        f"001 {id}",
        "008 240115n|#azannaabn##########|a#ana#####d",
        "040 ## $aXxTest$beng$cXxTest",
        "043 ## $ae-xv---",
        "151 ## $aKaravanke",
    )


def unimarc(id="u1", *lines, leader="00000nam0 2200000   450 "):
    return record(
        leader,
        f"001 {id}",
        "100 ## $a20240115d2024    u  y0frey50      ba",
        "101 0# $afre",
        "200 1# $aAtlas",
        *(lines or ["660 ## $ae-fr---"]),
        "801 #0 $aFR$bXxTest$c20240115",
    )


def encode(record, format="iso2709"):
    flavour = "marc21" if record.first("008") else "unimarc"
    kind = "authority" if record.leader[6] in "xz" else "bibliographic"
    return make_writer(format).encode(record, flavour, kind, [])


def save(name, *records, format="iso2709"):
    """Write records, and any raw bytes among them, to a file."""
    writer = make_writer(format)
    parts = [part if isinstance(part, bytes) else encode(part, format) for part in records]
    Path(name).write_bytes(writer.header + writer.separator.join(parts) + writer.footer)
    return Path(name)


def load(name):
    with open_input(Path(name)) as input:
        return [parsed.record for chunk in input.chunks() for parsed in parse_chunk(chunk)]


def ids(name):
    return [record.id for record in load(name)]


def lines(record, *tags):
    return [format_field(field) for field in record.fields if field[0] in tags]


def rows(name):
    with open(name, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


UNREADABLE = b"00050 this is not a record at all, only some words\x1d"
