"""Works out which release's rules wrote a returning record, since the record does not say."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property

from marcwalk.engine.converted_record import ConvertedRecord
from marcwalk.engine.stages import Stages
from marcwalk.engine.way_back.field_index import unpunctuated
from marcwalk.engine.way_back.replaying import FirstConversion
from marcwalk.engine.way_back.restoring import Restoration
from marcwalk.findings import Notice
from marcwalk.record import Field, Record

# Finds the counterparts of the record's carried fields, taking it that these rules wrote it.
Restore = Callable[[FirstConversion], Restoration]
Convert = Callable[[Restoration, list[Notice]], Stages[ConvertedRecord]]


class Releases:
    """The rules of the opposite direction, loaded when a carried field first calls for them."""

    def __init__(
        self,
        today: Callable[[], FirstConversion | None],
        earlier: Callable[[], list[FirstConversion]],
    ) -> None:
        self._today = today
        self._earlier = earlier

    @cached_property
    def today(self) -> FirstConversion | None:
        return self._today()

    @cached_property
    def earlier(self) -> list[FirstConversion]:
        return self._earlier()

    def convert_back(
        self, record: Record, restore: Restore, convert: Convert, notices: list[Notice]
    ) -> Stages[ConvertedRecord]:
        """Assume today's rules. If that leaves a doubt, take the release that explains most."""
        assert self.today is not None
        own: list[Notice] = []
        yield
        restoration = restore(self.today)
        converted = yield from convert(restoration, own)
        if restoration.is_in_doubt(lambda: self.earlier):
            best = _misfit(self.today, record, converted, restoration)
            for release in self.earlier:
                its_own: list[Notice] = []
                its_restoration = restore(release)
                other = yield from convert(its_restoration, its_own)
                if (misfit := _misfit(release, record, other, its_restoration)) < best:
                    best, converted, own = misfit, other, its_own
        notices += own
        return converted


def _misfit(
    release: FirstConversion, record: Record, converted: ConvertedRecord, restoration: Restoration
) -> tuple[int, int]:
    """Count the fields that the release would not give again from the result, and the edits."""

    def counted(fields: list[Field]) -> Counter[Field]:
        carriers = restoration.book.carried_in
        return Counter((tag, unpunctuated(text)) for tag, text in fields if tag not in carriers)

    missing = counted(record.fields) - counted(release.convert(converted.record).fields)
    return missing.total() + restoration.edits, restoration.edits
