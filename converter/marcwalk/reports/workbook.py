"""The Excel report: the summary, the whole work list, and the ISO 3166 and field tables."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from marcwalk.atomic import AtomicFile, write_error
from marcwalk.findings import N_
from marcwalk.language import translate
from marcwalk.reports import attention, geography, verdict, whereabouts
from marcwalk.reports.facts import RunFacts
from marcwalk.reports.field_counts import field_counts
from marcwalk.reports.groups import Groups
from marcwalk.reports.provenance import provenance
from marcwalk.reports.text import clip
from marcwalk.reports.totals import Totals
from marcwalk.reports.worklist import Row

# Excel's limits.
ROWS_IN_SHEET = 1_048_576
_CELL_LENGTH = 32_767
_WIDEST_COLUMN = 100

Cell = str | int
Column = tuple[str, int]

_FINDING_COLUMNS = (
    (N_("Record"), 14),
    (N_("Id"), 18),
    (N_("Severity"), 15),
    (N_("Code"), 24),
    (N_("Tag"), 8),
    (N_("Subfield"), 12),
    (N_("Value"), 20),
    (N_("Message"), _WIDEST_COLUMN),
    (N_("Title"), 50),
    (N_("File"), 30),
)
_ISO_COLUMNS = tuple(zip(geography.ISO_HEADINGS, (16, 36, 12, 22, 18, 50), strict=True))
_PLACE_COLUMNS = ((N_("Value"), 40), (N_("Records"), 15), (N_("Field"), 24), (N_("Id"), 18))
_MOST_PLACES = 10_000
_FIELD_COLUMNS = (
    (N_("Tag"), 8),
    (N_("Subfield"), 16),
    (N_("Total"), 15),
    *((name, 15) for name in verdict.OUTCOME_NAMES.values()),
    (N_("Written to"), 60),
)
_CONCERN_COLUMNS = (
    (N_("Consequence"), 26),
    (N_("Records"), 15),
    (N_("Cause"), 90),
    (N_("Code"), 24),
    (N_("What to do"), _WIDEST_COLUMN),
)
_TOPIC_HEADINGS = (N_("Severity"), N_("Count"), N_("Finding"), N_("Code"))


class Workbook:
    """Rows go to temporary files as they come, so memory stays flat."""

    def __init__(self, file: AtomicFile, language: str) -> None:
        self._file = file
        self._language = language
        self._severities = {
            severity: translate(name, language) for severity, name in verdict.SEVERITY_NAMES.items()
        }
        with self._clear_errors():
            self._scratch = TemporaryDirectory(prefix="marcwalk-", ignore_cleanup_errors=True)
            options = {"constant_memory": True, "tmpdir": self._scratch.name, "use_zip64": True}
            self._book = xlsxwriter.Workbook(_Outlet(file.file), options)
            # A fixed date, so that the same run gives the same bytes.
            self._book.set_properties({"created": datetime(2000, 1, 1)})
            self._styles = _Styles(self._book)
            self._summary = self._book.add_worksheet(translate("Summary", language))
            self._findings = self._table(translate("Findings", language), _FINDING_COLUMNS)

    def add(self, rows: Iterable[Row]) -> None:
        with self._clear_errors():
            for row in rows:
                self._findings.add([row.record or "", row.id, self._severities[row[2]], *row[3:]])

    def finish(self, totals: Totals, groups: Groups, facts: RunFacts) -> None:
        with self._clear_errors():
            self._findings.close()
            self._write_summary(totals, facts)
            self._table("ISO 3166", _ISO_COLUMNS).fill(geography.iso_rows(groups, self._language))
            if places := geography.unknown_places(groups, _MOST_PLACES):
                names = self._table(translate("Place names", self._language), _PLACE_COLUMNS)
                names.fill([name, count, tags, example.id] for name, count, tags, example in places)
            fields = self._table(translate("Fields", self._language), _FIELD_COLUMNS)
            fields.fill(self._field_rows(totals))
            self._book.close()

    def discard(self) -> None:
        for sheet in self._book.worksheets():
            # Windows cannot remove a file that is open.
            with suppress(OSError):
                sheet.row_data_fh.close()
        self._scratch.cleanup()

    def _table(self, name: str, columns: Sequence[Column]) -> "_Table":
        columns = [(translate(heading, self._language), width) for heading, width in columns]
        return _Table(self._book, self._styles, name, columns)

    def _field_rows(self, totals: Totals) -> Iterator[list[Cell]]:
        whole = translate("whole field", self._language)
        for tag in field_counts(totals):
            for row in (tag, *tag.subfields):
                counts = [row.outcomes[outcome] for outcome in verdict.OUTCOME_NAMES]
                targets = ", ".join(
                    f"{target} ({count})" if count else target
                    for target, count in row.destinations(self._language)
                )
                yield [row.tag, row.subfield or whole, row.total, *counts, targets]

    def _write_summary(self, totals: Totals, facts: RunFacts) -> None:
        language, styles, sheet = self._language, self._styles, self._summary
        written = N_("Records written") if facts.output else N_("Can be converted")
        lines: list[tuple[Sequence[Cell], Any]] = [
            ([verdict.records_sentence(facts, language)], styles.title),
            *(([caveat], styles.plain) for caveat in verdict.caveats(totals, facts, language)),
            ([verdict.fields_sentence(totals, language)], styles.plain),
            *(([line], styles.plain) for line in whereabouts.sentences(totals, facts, language)),
            ([], None),
            ([translate("Records read", language), facts.read], None),
            ([translate(written, language), facts.written], None),
            ([translate("Records rejected", language), facts.rejected], None),
        ]
        if facts.skipped:
            lines.append(([translate("Records skipped", language), facts.skipped], None))
        lines.append(([], None))
        lines += self._attention(totals)
        topics = totals.topics()
        if topics:
            sheet.autofilter(len(lines), 0, len(lines) + len(topics), len(_TOPIC_HEADINGS) - 1)
            lines.append(([translate(name, language) for name in _TOPIC_HEADINGS], styles.heading))
        for code, severity, title, count in topics:
            lines.append(
                ([self._severities[severity], count, translate(title, language), code], None)
            )
        lines.append(([], None))
        for heading, entries in provenance(facts, language, most_inputs=10_000):
            lines += [
                (["" if n else heading, entry], styles.plain) for n, entry in enumerate(entries)
            ]
        for column, (_, width) in enumerate(_CONCERN_COLUMNS):
            sheet.set_column(column, column, width)
        sheet.freeze_panes(1, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for number, (cells, style) in enumerate(lines):
            styles.write_row(sheet, number, cells, style)

    def _attention(self, totals: Totals) -> Iterator[tuple[Sequence[Cell], Any]]:
        language = self._language
        if not (concerns := attention.concerns(totals.causes, language)):
            return
        yield [translate("What needs attention", language)], self._styles.title
        yield [translate(name, language) for name, _ in _CONCERN_COLUMNS], self._styles.heading
        for concern in concerns:
            name = translate(attention.CONSEQUENCE_NAMES[concern.consequence], language)
            message, advice = concern.explanation(language)
            yield (
                [name, concern.records or "", concern.headline, concern.code, advice or message],
                None,
            )
        yield [attention.init_hint(concerns, language)], self._styles.plain
        yield [], None

    @contextmanager
    def _clear_errors(self) -> Iterator[None]:
        try:
            yield
        except FileCreateError as error:
            raise write_error(self._file.path, error.args[0]) from error
        except OSError as error:
            raise write_error(self._file.path, error) from error


class _Outlet:
    """The file as XlsxWriter sees it: once that is closed, whatever follows is ignored.

    After a full disk or Ctrl-C, the half-written archive tries to finish itself when it is
    collected, and would print a traceback.
    """

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._position = 0

    def write(self, data: bytes) -> int:
        if not self._file.closed:
            self._file.write(data)
        self._position += len(data)
        return len(data)

    def seek(self, position: int) -> None:
        if not self._file.closed:
            self._file.seek(position)
        self._position = position

    def tell(self) -> int:
        return self._position

    def flush(self) -> None:
        """The file is flushed when it is committed."""


class _Styles:
    def __init__(self, book: Any) -> None:
        self.title = book.add_format({"bold": True, "font_size": 14})
        self.heading = book.add_format({"bold": True, "font_color": "white", "bg_color": "#1f4e6b"})
        self.number = book.add_format(
            {"num_format": "#,##0", "align": "right", "indent": 2, "valign": "top"}
        )
        # Cells marked as text keep their leading zeros, and stay text, even when edited.
        self.text = book.add_format({"num_format": "@", "valign": "top"})
        self.wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        self.plain = book.add_format()

    def write_row(self, sheet: Any, row: int, cells: Sequence[Cell], style: Any = None) -> None:
        for column, cell in enumerate(cells):
            if isinstance(cell, int):
                sheet.write_number(row, column, cell, style or self.number)
            elif cell.startswith("<r>"):
                # XlsxWriter would copy such a string into the sheet as markup.
                text = clip(cell, _CELL_LENGTH // 10)
                sheet.write_rich_string(row, column, text[0], text[1], text[2:], style or self.text)
            elif len(cell) > _WIDEST_COLUMN:
                # Not marked as text: Excel can show a long cell so marked as a row of hashes.
                sheet.write_string(
                    row, column, clip(cell, _CELL_LENGTH // 2), style or self.wrapped
                )
            elif cell:
                sheet.write_string(row, column, cell, style or self.text)


class _Table:
    """Rows under a frozen heading with filters, continued on a new sheet when one is full."""

    def __init__(self, book: Any, styles: _Styles, name: str, columns: Sequence[Column]) -> None:
        self._book, self._styles, self._name, self._columns = book, styles, name, columns
        self._sheets = 0
        self._start_sheet()

    def add(self, cells: Sequence[Cell]) -> None:
        if self._rows == ROWS_IN_SHEET:
            self.close()
            self._start_sheet()
        self._styles.write_row(self._sheet, self._rows, cells)
        self._rows += 1

    def fill(self, rows: Iterable[Sequence[Cell]]) -> None:
        for cells in rows:
            self.add(cells)
        self.close()

    def close(self) -> None:
        self._sheet.autofilter(0, 0, self._rows - 1, len(self._columns) - 1)

    def _start_sheet(self) -> None:
        self._sheets += 1
        name = self._name if self._sheets == 1 else f"{self._name} ({self._sheets})"
        self._sheet = sheet = self._book.add_worksheet(name)
        for column, (_, width) in enumerate(self._columns):
            sheet.set_column(column, column, width)
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.ignore_errors({"number_stored_as_text": f"A1:Z{ROWS_IN_SHEET}"})
        headings = [heading for heading, _ in self._columns]
        self._styles.write_row(sheet, 0, headings, self._styles.heading)
        self._rows: int = 1
