"""Keeps track of which of the user's rules and steps have applied in a run."""

from collections.abc import Callable, Collection, Iterator
from functools import partial
from typing import NamedTuple

from marcwalk.crosswalk import findings
from marcwalk.findings import Notice
from marcwalk.indexed_record import IndexedRecord
from marcwalk.steps.base import Context, Piece, Step

# These let a value through or turn it away; the others are there to change it.
_FILTERS = ("extract", "lookup")


class Watched(NamedTuple):
    """A rule or a step, by where it is written."""

    file: str
    line: int
    name: str
    is_step: bool
    # The source tags of a field rule. With --only, nothing is said of the others.
    tags: tuple[str, ...]


class Usage:
    """What has been compiled of a user's crosswalk, and what of that has applied."""

    def __init__(self) -> None:
        self.watched: dict[Watched, None] = {}
        self.applied: set[Watched] = set()

    def watch(self, watched: Watched) -> Callable[[], None]:
        """Return the function to call when it applies."""
        self.watched[watched] = None
        return partial(self.applied.add, watched)

    def watching(self, step: Step, watched: Watched) -> Step:
        """Return a step that does the same, and notes when it has had an effect."""
        note, is_filter = self.watch(watched), watched.name.startswith(_FILTERS)
        plain_edit, plain_examine, plain_in_record = step.edit, step.examine, step.edit_in_record

        def edit(value: str) -> str | None:
            assert plain_edit is not None
            result = plain_edit(value)
            if bool(result) if is_filter else result != value:
                note()
            return result

        def in_record(value: str, record: IndexedRecord) -> str | None:
            assert plain_in_record is not None
            if result := plain_in_record(value, record):
                note()
            return result

        def examine(value: str, context: Context) -> list[Piece]:
            assert plain_examine is not None
            pieces = plain_examine(value, context)
            if pieces:
                note()
            return pieces

        return step._replace(
            edit=plain_edit and edit,
            examine=plain_examine and examine,
            edit_in_record=plain_in_record and in_record,
        )

    def never_applied(
        self, applied: set[Watched], only: Collection[str] | None
    ) -> Iterator[Notice]:
        """`applied` gathers what applied in all the processes of a run."""
        for one in self.watched:
            if one not in applied and (only is None or not set(one.tags).isdisjoint(only)):
                kind = findings.STEP_NEVER_APPLIED if one.is_step else findings.RULE_NEVER_APPLIED
                yield Notice(kind, value=one.name, details={"file": one.file, "line": one.line})
