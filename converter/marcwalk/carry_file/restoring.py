"""Converts a record back by way of its entry in a carry file."""

from collections import Counter
from pathlib import Path

from marcwalk.carry_file.database import check_file
from marcwalk.carry_file.differences import Convert
from marcwalk.carry_file.merging import EditMerger
from marcwalk.carry_file.reading import CarryFileReader
from marcwalk.engine.converted_record import ConvertedRecord, Origin
from marcwalk.engine.data_fields.accounting import uniform_account
from marcwalk.engine.way_back.restoring import RESTORED
from marcwalk.errors import MarcwalkError
from marcwalk.findings import Notice
from marcwalk.record import FLAVOUR_NAMES, Flavour, Kind, Record, family, subfield_codes
from marcwalk.validation import field_table


def check_restorable(path: Path, ways: list[tuple[Flavour, Flavour]]) -> None:
    """Refuse a file that is damaged, or that is not for these sources and targets."""
    held = {(family(original), family(written)) for original, written in check_file(path)}
    wanted = {(family(target), family(source)) for source, target in ways}
    if held and held.isdisjoint(wanted):
        original, written = (FLAVOUR_NAMES[name] for name in min(held))
        raise MarcwalkError(
            f"{path} restores {written} records to {original}, but this run converts the other "
            "way. Check that the input is the export of the new system."
        )


class Restorer:
    """Restores records from one carry file. It counts them as unedited, edited or unknown."""

    def __init__(self, path: Path, source: Flavour, target: Flavour) -> None:
        self.reader = CarryFileReader(path)
        self.counts: Counter[str] = Counter()
        self._source = source
        self._target = target

    def convert(
        self, record: Record, kind: Kind, convert: Convert, notices: list[Notice]
    ) -> ConvertedRecord:
        """`convert` is the plain conversion, for edits and for records that the file lacks."""
        found = self.reader.find(record, self._source, kind, notices)
        self.counts[
            "unknown" if found is None else "edited" if found.changes.total else "unedited"
        ] += 1
        if found is None:
            return convert(record, notices)
        result = found.entry.original
        if found.changes.total:
            table = field_table(self._target, kind)
            result = EditMerger(found, convert, table, self._target == "marc21").merge(notices)
        new = {*found.changes.new}
        accounts = [
            uniform_account(
                field[0],
                "".join(subfield_codes(field[1])),
                "converted" if field in new else "restored",
            )
            for field in record.fields
        ]
        return ConvertedRecord(
            result, [*accounts], lambda: [Origin(RESTORED.id, ())] * len(result.fields)
        )
