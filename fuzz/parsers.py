"""Fuzz one parser with atheris: python fuzz/parsers.py TARGET [libFuzzer options].

Beyond raising nothing unexpected, every record that is read must be written and read back the same.
"""

import importlib
import io
import pkgutil
import sys
import tempfile
import unicodedata
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["marcwalk"]):
    from marcwalk import formats
    from marcwalk.charsets import iso5426, marc8
    from marcwalk.errors import MarcwalkError
    from marcwalk.formats import Input, make_writer, parse_chunk, parse_field
    from marcwalk.record import Record

    # The readers and writers load on first use, which would be too late to instrument them.
    for module in pkgutil.walk_packages(formats.__path__, "marcwalk.formats."):
        importlib.import_module(module.name)

SEED = Record(
    "00000nam a2200000 i 4500",
    [
        parse_field(line)
        for line in (
            "001 a",
            "008 200101s1862####fr#",
            "100 ## $a20200101d2020####m##y0frey50######ba",
            "245 10 $aÉté t͡s {dollar}5 &$bМир 紅 H₂O",
        )
    ],
)
TEXT_SEEDS = [
    b"=LDR  00000nam  2200000 a 4500\n=245  1\\$a{acute}e{esc}(NA{U+00E9}{E2}a&#x41;\n",
    "245 10 Title ‡b more\n wrapped\n\n650 _0 |a Term\n".encode(),
    b"000000001 LDR   L 00000nam^a2200000^i^4500\n000000001 24510 L $$aTitle\n",
]


def write(record, format, encoding="utf-8"):
    writer = make_writer(format, encoding)
    encoded = writer.encode(record, "marc21", "bibliographic", [])
    return encoded and writer.header + encoded + writer.footer


def read(data, only=None):
    source = Input(io.BytesIO(data), "input", None, None)
    return [parsed for chunk in source.chunks() for parsed in parse_chunk(chunk, only)]


def check_file(data, formats):
    try:
        found = read(data)
    except MarcwalkError:
        return
    assert len(read(data, frozenset({"245"}))) == len(found)
    for parsed in found:
        if parsed.record is None:
            assert parsed.notices[-1].kind.severity == "error"
        # An escape sequence in the text is rightly read back as MARC-8.
        elif not any("\x1b" in text for _, text in parsed.record.fields):
            for format in formats:
                [again] = read(write(parsed.record, format))
                assert again.record.fields == parsed.record.fields, format


def check_codecs(data):
    for codec in (marc8, iso5426):
        for value in (codec.decode(data), data.decode(errors="ignore")):
            # The tie over two letters has two spellings in Unicode, and is read as one of them.
            if not set(value) & set("\x1d\x1e\x1f\u0360\u0361\ufe20\ufe22"):
                value = unicodedata.normalize("NFC", value)
                assert unicodedata.normalize("NFC", codec.decode(codec.encode(value, []))) == value


TARGETS = {
    "iso2709": (
        lambda data: check_file(data, ["iso2709"]),
        [write(SEED, "iso2709") * 2, write(SEED, "iso2709", "marc-8")],
    ),
    "marc8": (
        check_codecs,
        [marc8.encode("Été Мир λόγος 紅 H₂O ☃", []), b"\x1b)N\xed\x1b$)1\xa1\xb0\xa1"],
    ),
    "text": (
        lambda data: check_file(data, ["line", "mrk"]),
        [write(SEED, "line"), write(SEED, "mrk"), *TEXT_SEEDS],
    ),
    "markup": (
        lambda data: check_file(data, ["json"]),
        [write(SEED, "marcxml"), write(SEED, "json")],
    ),
}

if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] not in TARGETS:
        sys.exit(f"Name a target: {', '.join(TARGETS)}")
    check, seeds = TARGETS[sys.argv[1]]
    corpus = Path(tempfile.mkdtemp(prefix="marcwalk-fuzz-"))
    for number, seed in enumerate(seeds):
        (corpus / str(number)).write_bytes(seed)
    options = ["-max_len=2000", "-timeout=5", f"-artifact_prefix={corpus}/", *sys.argv[2:]]
    atheris.Setup([sys.argv[0], str(corpus), *options], check)
    atheris.Fuzz()
