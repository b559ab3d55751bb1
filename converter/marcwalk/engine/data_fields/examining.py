"""Looks closer at a field's values, when a step may report, repair, split or refuse one."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import TYPE_CHECKING

from marcwalk.accounts import Sighting
from marcwalk.engine import findings
from marcwalk.engine.data_fields.choosing import Assignment
from marcwalk.engine.data_fields.layout import Passed
from marcwalk.engine.data_fields.unique_values import UniqueValue, UniqueValues
from marcwalk.engine.rules.rulebook import FieldRule
from marcwalk.engine.rules.values import first_reading
from marcwalk.engine.source import SourceRecord
from marcwalk.findings import Notice
from marcwalk.record import NON_SORT_BEGIN, NON_SORT_END
from marcwalk.steps.base import Context, run_steps
from marcwalk.steps.filing import count_article, mark_article, without_sort_marks

if TYPE_CHECKING:
    from marcwalk.engine.data_fields.plan import FieldPlan


@dataclass(slots=True)
class Remarks:
    """What converting a field gave, apart from fields."""

    notices: list[Notice] = field(default_factory=list)
    sightings: list[Sighting] = field(default_factory=list)
    given: dict[UniqueValue, None] = field(default_factory=dict)
    derived: dict[UniqueValue, None] = field(default_factory=dict)


class Examination:
    """Works out which values of one field are written, and what there is to say about them."""

    def __init__(
        self,
        plan: "FieldPlan",
        parts: list[str],
        text: str,
        record: SourceRecord,
        earlier: UniqueValues | None,
    ) -> None:
        self._plan = plan
        self._text = text
        self._record = record
        self.remarks = remarks = Remarks()
        self._earlier = earlier
        self._own_values = parts[2::2]
        subfields = list(zip(plan.codes, self._own_values, strict=False))
        self._context = Context(
            plan.tag,
            subfields=subfields,
            leader=record.leader,
            fields=record.fields,
            notices=remarks.notices,
            sightings=remarks.sightings,
        )
        self._assignments: list[Assignment] = []
        self._values: list[str] = []
        self._duplicates: list[Assignment] = []
        self._lossy = False

    def run(self) -> tuple[list[str], Passed]:
        for assignment in self._plan.assignments:
            position = assignment.position
            if position is None:
                self._examine(assignment, "")
            elif self._own_values[position].strip():
                self._context.code, self._context.position = assignment.code, position
                self._examine(assignment, self._own_values[position])
        indicators = () if self._plan.book.keep_sort_marks else self._remove_sort_marks()
        passed = Passed(tuple(self._assignments), tuple(self._duplicates), indicators, self._lossy)
        return self._values, passed

    def _examine(self, assignment: Assignment, value: str) -> None:
        action = assignment.action
        if assignment.sources:
            reading = first_reading(assignment.sources, self._record, self._text)
            notices = self.remarks.notices
            notices += [one for one in reading.notices if not (one.kind.once and one in notices)]
            value = reading.text or ""
        if assignment.article:
            marked = mark_article(value, assignment.article)
            self._lossy |= marked is None
            value = marked or value
        cleaned = assignment.clean(value)
        if not without_sort_marks(cleaned).strip():
            return
        pieces, whole = run_steps(action.steps, cleaned if action.steps else value, self._context)
        if pieces and not action.derived:
            self._lossy |= not whole or any(piece.lossy for piece in pieces)
        for piece in pieces:
            if piece.entry is None:
                self._accept(assignment, piece.value)
                continue
            chosen = next(one for one in self._plan.chosen if one.rule is assignment.rule)
            for entry in chosen.entries.get(piece.entry, ()):
                self._examine(_at_position(entry, assignment.position or 0), piece.value)

    def _accept(self, assignment: Assignment, value: str) -> None:
        unique = assignment.rule.unique and assignment.action.to is not None
        if not unique or self._is_new(assignment, value):
            self._assignments.append(assignment)
            self._values.append(value)

    def _is_new(self, assignment: Assignment, text: str) -> bool:
        remarks, earlier = self.remarks, self._earlier
        value = UniqueValue(assignment.rule.to, assignment.action.to, text)
        given = value in remarks.given or (earlier is not None and value in earlier.given)
        new = not (given or value in remarks.derived or (earlier is not None and value in earlier))
        if assignment.action.derived:
            remarks.derived[value] = None
            return new
        remarks.given[value] = None
        if given and assignment.rule.unique == "report":
            self._context.report(findings.DUPLICATE_CODE, text)
        if not new:
            self._duplicates.append(assignment)
        return new

    def _remove_sort_marks(self) -> tuple[tuple[FieldRule, str], ...]:
        """Turn the marks into a non-filing count where a rule has one; return its indicators."""
        counting = {
            c.rule: c.indicators for c in self._plan.chosen if c.rule.article_to is not None
        }
        counted = []
        for number, assignment in enumerate(self._assignments):
            rule, value = assignment.rule, self._values[number]
            # Only a rule's first $a is its title.
            indicators = counting.pop(rule, None) if assignment.action.to == "a" else None
            if NON_SORT_END not in value and NON_SORT_BEGIN not in value:
                continue
            count, rest = count_article(value) if indicators else (0, value)
            if count and indicators and (at := rule.article_to) is not None:
                counted.append((rule, indicators[:at] + str(count) + indicators[at + 1 :]))
            bare = without_sort_marks(rest)
            self._lossy |= bare != rest and assignment.action.to is not None
            self._values[number] = bare
        return tuple(counted)


@lru_cache(maxsize=1_000)
def _at_position(entry: Assignment, position: int) -> Assignment:
    return replace(entry, position=position)
