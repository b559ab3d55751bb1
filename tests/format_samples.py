"""Sample records, and the shortest way to write and read them, for the tests of the formats."""

import io

from hypothesis import strategies as st

from marcwalk.formats import Input, make_writer, parse_chunk, parse_field
from marcwalk.formats.repair import build_record
from marcwalk.record import Record, field_text

LEADER = "00000nam a2200000 i 4500"
UNIMARC_LEADER = "00000nam0 2200000   450 "
CODED_DATA = "100 ## $a20200101d2020####m##y0frey50######ba"
FORMATS = ["iso2709", "marcxml", "marcxchange", "mrk", "json", "jsonl", "line"]


def record(*lines, leader=LEADER):
    return Record(leader, [parse_field(line) for line in lines])


def numbered(number):
    return record(f"001 r{number}", "043 ## $ae-fr---", "245 10 $aLes misérables /$cVictor Hugo.")


def write(records, format="iso2709", encoding="utf-8", flavour="marc21", notices=None):
    writer = make_writer(format, encoding)
    notices = [] if notices is None else notices
    encoded = [writer.encode(own, flavour, "bibliographic", notices) for own in records]
    return writer.header + writer.separator.join(encoded) + writer.footer


def iso2709(*fields, leader=LEADER):
    """Build a record from (tag, bytes) pairs without the product's writer."""
    directory, data = b"", b""
    for tag, body in fields:
        directory += b"%b%04d%05d" % (tag.encode(), len(body) + 1, len(data))
        data += body + b"\x1e"
    base = 25 + len(directory)
    head = f"{base + len(data) + 1:05}{leader[5:12]}{base:05}{leader[17:]}"
    return head.encode() + directory + b"\x1e" + data + b"\x1d"


class Reading:
    """Everything that reading these bytes gives."""

    def __init__(self, data, encoding=None, only=None):
        file = io.BytesIO(data) if isinstance(data, bytes) else data
        self.input = Input(file, "sample", None, encoding)
        self.parsed = [own for chunk in self.input.chunks() for own in parse_chunk(chunk, only)]
        self.records = [own.record for own in self.parsed]
        self.fields = [own and own.fields for own in self.records]
        self.ids = [own and own.id for own in self.records]
        self.notices = [notice for own in self.parsed for notice in own.notices]
        self.codes = [notice.kind.code for notice in self.notices]
        self.file_codes = [notice.kind.code for notice in self.input.notices]


_AWKWARD = [
    *"$#\\{}^_|‡ǂ&<>\"' \t\n\r=\xa0\u0301\x98\x9c\u2028",
    "{dollar}",
    "&#x41;",
    "]]>",
    "</record>",
]
_CHARACTERS = st.characters(min_codepoint=32, exclude_categories=["Cs", "Cn"])
values = st.lists(st.sampled_from([*_AWKWARD, *"a1 "]) | _CHARACTERS, max_size=8).map("".join)
_indicators = st.text('01 #\\_|$"a{&', min_size=2, max_size=2)
_subfields = st.lists(st.tuples(st.sampled_from('aab12$#{<"A'), values), max_size=3)
_data_fields = st.tuples(
    st.sampled_from(["010", "100", "245", "461", "886", "CAT", "a9z"]),
    st.builds(field_text, _indicators, _subfields.filter(bool)),
)
_fields = _data_fields | st.tuples(st.sampled_from(["001", "005", "008", "FMT", "LDR"]), values)


def as_read(fields):
    """Reading composes accents and tidies what other programs leave behind."""
    return build_record(LEADER, *zip(*fields, strict=True), [])


records = (
    st.lists(_fields, min_size=1, max_size=5)
    .map(as_read)
    .filter(lambda own: as_read(own.fields) == own)
)
