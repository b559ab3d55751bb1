"""Writing .mrk and the line notation."""

from marcwalk.findings import Notice
from marcwalk.formats.text import line, mrk
from marcwalk.formats.text.dollars import protect_delimiters
from marcwalk.record import Flavour, Kind, Record


def write_line(
    record: Record, flavour: Flavour, kind: Kind, charset: str, notices: list[Notice]
) -> bytes:
    return f"{protect_delimiters(line.format_record(record))}\n".encode()


def write_mrk(
    record: Record, flavour: Flavour, kind: Kind, charset: str, notices: list[Notice]
) -> bytes:
    return f"{protect_delimiters(mrk.format_record(record))}\n\n".encode()
