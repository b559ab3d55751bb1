"""Parsing one XML record."""

from marcwalk.charsets.garbling import report_undecodable
from marcwalk.charsets.judge import decode_record
from marcwalk.findings import Notice
from marcwalk.formats.chunk import Chunk
from marcwalk.formats.repair import build_record
from marcwalk.formats.xml.outline import has_forbidden_bytes
from marcwalk.formats.xml.plain import read_plain
from marcwalk.record import Record


def parse(raw: bytes, chunk: Chunk, only: frozenset[str] | None, notices: list[Notice]) -> Record:
    text, charset = decode_record(raw, chunk.declared, chunk.evidence, notices)
    found = None if has_forbidden_bytes(raw) else read_plain(text)
    if found is None:
        # Imported here, since loading lxml takes as long as converting a hundred records.
        from marcwalk.formats.xml.elements import read_elements

        found = read_elements(text, notices)
    record = build_record(*found, notices)
    if "\ufffd" in text:
        report_undecodable(record.fields, charset, notices)
    return record
