"""Reading one of the two files, and leaving out of its records what is not to be compared."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from marcwalk.batch.detection import declared_kind, family, flavour_of
from marcwalk.batch.findings import located
from marcwalk.batch.inputs import InputFile, read_records
from marcwalk.charsets.names import UTF8
from marcwalk.comparing.pairing import Entry
from marcwalk.engine.rules.references import LEADER
from marcwalk.errors import MarcwalkError
from marcwalk.findings import Notice
from marcwalk.formats.declaration import declare
from marcwalk.record import DELIMITER, Flavour, Record, field_text, subfields
from marcwalk.reports import InputFacts
from marcwalk.validation.tables import tag_pattern

_MOST_FAULTS = 5
_NAME = re.compile(r"([0-9A-Za-z]{3})(?:\$(\S))?")


class Scope:
    """The tags to compare. Each name is a tag, a block such as 9XX or, to ignore, 801$c."""

    def __init__(self, only: Iterable[str] = (), ignore: Iterable[str] = ()) -> None:
        self.only, self.ignore = _names(only), _names(ignore)
        if any("$" in name for name in self.only):
            raise MarcwalkError("--only takes whole tags. Leave subfields out with --ignore.")
        self._is_asked_for = tag_pattern(*self.only or ["..."]).fullmatch
        self._is_ignored = tag_pattern(*(n for n in self.ignore if "$" not in n)).fullmatch
        self._subfields = [(tag_pattern(n[:3]).fullmatch, n[4]) for n in self.ignore if "$" in n]

    def of(self, record: Record) -> Record:
        if not (self.only or self.ignore):
            return record
        fields = [(tag, self._text(tag, text)) for tag, text in record.fields if self._has(tag)]
        return Record(record.leader if self._has(LEADER) else "", fields)

    def _has(self, tag: str) -> bool:
        return bool(self._is_asked_for(tag)) and not self._is_ignored(tag)

    def _text(self, tag: str, text: str) -> str:
        codes = [code for matches, code in self._subfields if matches(tag)]
        if not codes or DELIMITER not in text:
            return text
        return field_text(text[:2], (part for part in subfields(text) if part[0] not in codes))


def _names(lists: Iterable[str]) -> list[str]:
    names = re.findall(r"[^\s,;]+", ",".join(lists))
    for name in names:
        if not _NAME.fullmatch(name):
            raise MarcwalkError(f"“{name}” is not a tag. Give some such as 005,9XX,LDR,801$c.")
    return [name[:3].upper() + name[3:] for name in names]


@dataclass
class Side:
    """One of the two files. Its counts are complete once its entries have been read."""

    facts: InputFacts
    flavour: Flavour | None
    unreadable: int = 0
    broken: bool = False
    # Why the first unreadable records, or a part of the file, could not be read.
    faults: list[Notice] = field(default_factory=list)
    without_own_id: int = 0
    # The records that the other file lacks, and the first of them.
    alone: int = 0
    first_alone: list[Entry] = field(default_factory=list)

    @classmethod
    def of(cls, file: InputFile, language: str) -> "Side":
        seen = Counter(filter(None, map(flavour_of, file.sample(language))))
        flavour = family(seen.most_common(1)[0][0]) if seen else None
        return cls(InputFacts(file.input.name, file.input.format, flavour=flavour or ""), flavour)

    def entries(self, file: InputFile, scope: Scope) -> Iterator[Entry]:
        previous = ""
        for chunk in file.chunks():
            for record, notices, _, offset in read_records(chunk):
                self.facts.records += 1
                if record is not None:
                    previous = record.id
                    yield Entry(self.facts.records, previous, scope.of(self._content(record)))
                    continue
                self.unreadable += 1
                if len(self.faults) < _MOST_FAULTS:
                    self.faults += located(notices[-1:], self.facts.name, offset, previous)
        self.facts.charset, self.broken = file.input.charset, file.input.broken
        self.faults += [notice for notice in file.input.notices if notice.kind.severity == "error"]

    def _content(self, record: Record) -> Record:
        """Leave out what tells of the file and not the record: lengths, and the character set."""
        if self.flavour:
            kind = declared_kind(record.leader, self.flavour) or "bibliographic"
            record = declare(record, self.flavour, kind, UTF8)
        leader = record.leader
        return Record(f"00000{leader[5:10]}2200000{leader[17:20]}450{leader[23:]}", record.fields)
