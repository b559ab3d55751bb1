"""Gives a converter the use of a record's headings. Their reader is loaded only when needed."""

from collections.abc import Callable, Collection, Mapping
from functools import cache
from typing import TYPE_CHECKING

from marcwalk.engine.converted_record import ConvertedRecord
from marcwalk.engine.converter import Converts
from marcwalk.engine.stages import Stages
from marcwalk.findings import Notice
from marcwalk.record import Flavour, Kind, Record
from marcwalk.steps.base import Table
from marcwalk.steps.findings import WITH_HEADING

if TYPE_CHECKING:
    from marcwalk.headings.reader import HeadingReader

# The tables of a user's crosswalk that add to the built-in ones.
_TABLES = ("place-names", "period-names", "place-headings", "period-headings")
_FAULTY_CODES = frozenset(kind.code for kind in WITH_HEADING)


def with_headings(
    converter: Converts,
    route: tuple[Flavour, Flavour, Kind],
    table_names: Collection[str],
    table: Callable[[str], Table],
    only: Collection[str] | None,
) -> Converts:
    def entries(name: str) -> Mapping[str, str]:
        return table(name).exact if name in table_names else {}

    @cache
    def reader() -> "HeadingReader":
        from marcwalk.headings.layout import Layout
        from marcwalk.headings.reader import HeadingReader

        return HeadingReader(Layout(route[0], route[2]), entries, converter.settings)

    if any(map(entries, _TABLES)):
        # A mistake in them must stop the run now, and not reject some record later.
        reader()
    if {"check", "derive"} & {*map(converter.settings.get, ("area-codes", "period-codes"))}:
        from marcwalk.headings.deriving import Deriving

        return _Suggesting(Deriving(converter, reader(), route, only), reader)
    return _Suggesting(converter, reader)


class _Suggesting(Converts):
    """Stands in for a converter, and improves on its suggestions for faulty area codes."""

    def __init__(self, converter: Converts, reader: Callable[[], "HeadingReader"]) -> None:
        self.name, self.settings, self.reads = converter.name, converter.settings, converter.reads
        self._stages = converter.stages
        self._reader = reader

    def stages(self, record: Record, notices: list[Notice]) -> Stages[ConvertedRecord]:
        converted = yield from self._stages(record, notices)
        for notice in notices:
            if notice[0][0] in _FAULTY_CODES and notice.kind in WITH_HEADING:
                from marcwalk.headings.suggesting import with_better_suggestion

                better = with_better_suggestion(notice, record, self._reader())
                notices[notices.index(notice)] = better
        return converted
