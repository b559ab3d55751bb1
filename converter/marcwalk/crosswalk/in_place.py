"""Applies a crosswalk to records that keep their format, touching nothing but what it changes."""

from collections.abc import Callable
from operator import itemgetter

from marcwalk.engine.converted_record import CARRIED, ConvertedRecord, Origin
from marcwalk.engine.converter import Converts
from marcwalk.engine.data_fields.accounting import uniform_account
from marcwalk.engine.data_fields.field_converter import without_blanks
from marcwalk.engine.stages import Stages
from marcwalk.findings import Notice
from marcwalk.record import Field, Record, subfield_codes
from marcwalk.steps.findings import CODE_REPAIRED
from marcwalk.steps.in_place import unrepaired

_TAG = itemgetter(0)
_COPIED = "copied"
# They speak of carrying, which does not happen here.
_NOT_REPORTED = ("field-carried", "field-no-room")


class InPlace(Converts):
    """Stands in for a converter. Fields keep their order, and none is carried.

    A field that the rules cannot write whole stays as it was.
    """

    def __init__(self, converter: Converts, check: Callable[[Record, list[Notice]], None]) -> None:
        """The converter must carry what has no place, and leave the checking to `check`."""
        self.name, self.settings, self.reads = converter.name, converter.settings, converter.reads
        self._stages = converter.stages
        self._check = check

    def stages(self, record: Record, notices: list[Notice]) -> Stages[ConvertedRecord]:
        converted = yield from self._stages(record, notices)
        yield
        if converted.record.fields == record.fields:
            result = converted
        else:
            result = _in_source_order(record, converted, notices)
        self._check(result.record, notices)
        return result


def _in_source_order(
    record: Record, converted: ConvertedRecord, notices: list[Notice]
) -> ConvertedRecord:
    leader, fields = converted.record
    if fields == sorted(record.fields, key=_TAG):
        # Only the order differs, so the origins can wait until they are asked for.
        same = Record(leader, record.fields.copy())
        return ConvertedRecord(
            same, converted.accounts, lambda: sorted(converted.origins(), key=itemgetter(1))
        )
    results: dict[int, list[tuple[Field, Origin]]] = {}
    added, carried = [], set()
    for field, origin in zip(fields, converted.origins(), strict=True):
        if not origin.sources or origin.sources[0] < 0:
            added += [] if origin.rule == CARRIED else [(field, origin)]
        elif origin.rule == CARRIED:
            carried.add(origin.sources[0])
        else:
            results.setdefault(origin.sources[0], []).append((field, origin))

    written: list[tuple[Field, Origin]] = []
    for index, (tag, text) in enumerate(record.fields):
        own = results.get(index, [])
        # The engine leaves blank subfields out, which nobody asked for here.
        tidied = [(tag, without_blanks(text))] if without_blanks(text) else []
        is_blank = not tidied and _was_read(converted, index)
        if index in carried or is_blank or (own and [field for field, _ in own] == tidied):
            own = [((tag, text), Origin(_COPIED, (index,)))]
        if index in carried:
            codes = "".join(subfield_codes(text))
            converted.accounts[index] = uniform_account(tag, codes, "copied", tag)
            notices[:] = [_corrected(n, tag, text) for n in notices if n[0][0] not in _NOT_REPORTED]
        written += own
    for new in added:
        later = (at for at, (field, _) in enumerate(written) if field[0] > new[0][0])
        written.insert(next(later, len(written)), new)
    result = Record(leader, [field for field, _ in written])
    return ConvertedRecord(result, converted.accounts, lambda: [origin for _, origin in written])


def _was_read(converted: ConvertedRecord, index: int) -> bool:
    """A field that --only leaves out has an empty account."""
    return bool(converted.accounts[index].entries)


def _corrected(notice: Notice, tag: str, text: str) -> Notice:
    """A repair has not happened if its field stays as it was."""
    is_undone = notice.kind is CODE_REPAIRED and notice.tag == tag and notice.value in text
    return unrepaired(notice) if is_undone else notice
