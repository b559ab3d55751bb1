"""Fuzz one parser with atheris: python fuzz/parsers.py TARGET [libFuzzer options].

Beyond raising nothing unexpected, every record that is read must be written and read back the same.
"""

import gzip
import importlib
import io
import pkgutil
import sys
import tempfile
import unicodedata
import zipfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["marcwalk"]):
    from marcwalk import formats
    from marcwalk.charsets import iso5426, marc8, names
    from marcwalk.errors import MarcwalkError
    from marcwalk.formats import Input, make_writer, parse_chunk, parse_field
    from marcwalk.formats.repair import build_record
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
    b"008 200101s1862 fr a 000 1 fre d\n020 ## $c$5.00\n245 10 $aThe $100 &#xE9; {u00E9}\n",
    b"008 $aAax3\n100 0#$a2019\n104 ##$ak$ffre\n200 1#$aLes @dunes$a<Os >mares\n",
    b"001 ## $an$ba\n100 ## $bd$c2019$hslv\n100 ## $a20200101d2020 m y0frey50 ba\n",
]
MARKUP_SEEDS = [
    b'<a><notice><rs>n</rs><f c="001">1</f><f c="200" ind="1 "><s c="a">T</s></f></notice></a>',
    b'<rec><lab>x</lab><df t="461" i1=" " i2="1"><s1><cf t="001">&eacute;</cf></s1></df></rec>',
    b'<a><record><header status="deleted"><identifier>1</identifier></header></record><record>'
    b'<oai_marc type="a"><fixfield id="1">"1"</fixfield></oai_marc></record></a>',
    b'{"leader":"","controlfield":[{"tag":"001","data":"1"}],'
    b'"datafield":{"tag":245,"ind":"10","subfield":[{"code":"a","data":"T"}]}}',
]


def write(record, format, encoding="utf-8"):
    writer = make_writer(format, encoding)
    encoded = writer.encode(record, "marc21", "bibliographic", [])
    return encoded and writer.header + encoded + writer.footer


def read(data, only=None):
    source = Input(io.BytesIO(data), "input", None, None)
    return [parsed for chunk in source.chunks() for parsed in parse_chunk(chunk, only)]


def is_tidy(record):
    return build_record(record.leader, *zip(*record.fields, strict=True), []) == record


def check_file(data, formats):
    try:
        found = read(data)
    except MarcwalkError:
        return
    assert len(read(data, frozenset({"245"}))) == len(found)
    for parsed in found:
        if parsed.record is None:
            assert parsed.notices[-1].kind.severity == "error"
        # Tidying one leftover can lay bare another, which a second reading rightly tidies too.
        elif is_tidy(parsed.record):
            for format in formats:
                [again] = read(write(parsed.record, format))
                assert again.record.fields == parsed.record.fields, format


def check_codecs(data):
    for charset in (*names.LIBRARY_SETS, names.ISO2022 + "020405"):
        assert names.decode(data, charset).count("\x1e") == data.count(b"\x1e")
    for codec in (marc8, iso5426):
        for value in (codec.decode(data), data.decode(errors="ignore")):
            # The tie over two letters has two spellings in Unicode, and is read as one of them.
            if not set(value) & set("\x1d\x1e\x1f\u0360\u0361\ufe20\ufe22"):
                value = unicodedata.normalize("NFC", value)
                assert unicodedata.normalize("NFC", codec.decode(codec.encode(value, []))) == value


def zipped(compression):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", compression) as archive:
        archive.writestr("a", write(SEED, "iso2709"))
        archive.writestr("b", "notes")
    return file.getvalue()


# Of the same length as what they replace, so that the directory holds.
LEGACY_SEEDS = [
    write(SEED, "iso2709").replace("Мир 紅".encode(), legacy).replace(b"50  ", declared)
    for legacy, declared in [
        (b"\xcc\xe8\xf0 \x88a\x89\xb1\xb1 ", b"0189"),
        (b"\x0emIR\x0f\x1b}\xc6 a", b"0102"),
    ]
]
TARGETS = {
    "iso2709": (
        lambda data: check_file(data, ["iso2709"]),
        [write(SEED, "iso2709") * 2, write(SEED, "iso2709", "marc-8"), *LEGACY_SEEDS],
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
        [write(SEED, "marcxml"), write(SEED, "json"), *MARKUP_SEEDS],
    ),
    "archive": (
        lambda data: check_file(data, ["iso2709"]),
        [zipped(zipfile.ZIP_STORED), zipped(zipfile.ZIP_DEFLATED), gzip.compress(TEXT_SEEDS[0])],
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
