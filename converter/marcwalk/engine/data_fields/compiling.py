"""Compiles a layout into a recipe. Examining a field would give the same result, but slowly."""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from typing import TYPE_CHECKING

from marcwalk.engine.data_fields.arranging import Placement
from marcwalk.engine.data_fields.choosing import Assignment, unless_blank
from marcwalk.engine.data_fields.examining import Remarks, Unusual, split
from marcwalk.engine.data_fields.layout import Layout, Passed
from marcwalk.engine.data_fields.recipe import MOST_VALUES, Operation, Recipe, Result, Value
from marcwalk.engine.rules.values import Source, first_reading
from marcwalk.engine.source import SourceRecord
from marcwalk.record import NON_SORT_BEGIN, NON_SORT_END
from marcwalk.steps.base import Context, Edit, Examine, Piece, Rewrite
from marcwalk.steps.filing import mark_article
from marcwalk.steps.punctuation import settle_parallel_marks

if TYPE_CHECKING:
    from marcwalk.engine.data_fields.plan import FieldPlan


def can_compile(layout: Layout) -> bool:
    """Whether each value of the layout was simply changed or refused."""
    plan, passed = layout.plan, layout.passed.assignments
    # A shared subfield is a value in each of the fields that get it.
    written = sum(len(gaps) for _, gaps in layout.fields)
    if len(plan.assignments) + written > MOST_VALUES:
        return False
    if layout.passed != Passed(tuple(one for one in plan.assignments if one in passed)):
        return False
    for one in plan.assignments:
        if one.rule.unique or (one.position is None and any(s.examine for s in one.action.steps)):
            return False
        if one.article and not (plan.book.keep_sort_marks and one in passed):
            return False
        # Its refusal might have to be reported.
        if one not in passed and one.sources:
            return False
    return True


def recipe_for(layout: Layout) -> Recipe:
    placements: dict[Assignment, list[Placement]] = {}
    for _, gaps in layout.fields:
        for _, placement in gaps:
            placements.setdefault(placement.assignment, []).append(placement)
    values: dict[Placement, Value] = {}
    # What using the settings reports.
    remarks = Remarks()
    for assignment in layout.plan.assignments:
        fixed = _fixed_source(assignment)
        if fixed:
            remarks.notices += [one for one in fixed.notices if one not in remarks.notices]
        origin = assignment.position
        is_written = assignment in layout.passed.assignments
        for placement in placements.get(assignment) or [Placement(0, assignment)]:
            values[placement] = (
                (fixed.constant if fixed else "") if origin is None else origin,
                (*_operations(placement, layout.plan),),
                is_written,
            )
    numbers = {placement: number for number, placement in enumerate(values)}
    fields: list[Result] = [(tag, None, None) for tag, _ in layout.plan.copies]
    for rule, gaps in layout.fields:
        pieces: list[str | int] = []
        for opening, placement in gaps:
            pieces += opening, numbers[placement]
        settle = settle_parallel_marks if rule.punctuation == "add" else None
        fields.append((rule.to or "", (*pieces,), settle))
    return Recipe((*values.values(),), (*fields,), layout, remarks.if_any())


def _fixed_source(assignment: Assignment) -> Source | None:
    sources = assignment.sources
    return sources[0] if sources and _is_plain(sources[0].constant) else None


def _operations(placement: Placement, plan: "FieldPlan") -> Iterator[Operation]:
    assignment = placement.assignment
    if assignment.sources and assignment.position is not None:
        yield _editing(unless_blank)
    if assignment.sources and not (assignment.position is None and _fixed_source(assignment)):
        yield None, None, partial(_read, assignment.sources)
    if assignment.article:
        yield partial(mark_article, count=assignment.article), None, None
    if placement.keeps_marks:
        yield partial(_keeping_marks, assignment.clean), None, None
    else:
        yield _editing(assignment.clean)
    for step in assignment.action.steps:
        examine = step.examine and partial(_examined, step.examine, plan, assignment)
        yield step.edit, step.edit_in_record, examine
    yield from map(_editing, placement.finish)


@lru_cache(maxsize=200)
def _editing(edit: Edit) -> Operation:
    """A few edits serve thousands of recipes."""
    return edit, None, None


def _keeping_marks(clean: Rewrite, value: str) -> str:
    return clean(value) and value.strip()


def _is_plain(text: str | None) -> bool:
    return bool(text and NON_SORT_END not in text and NON_SORT_BEGIN not in text)


def _read(sources: Sequence[Source], replaced: str, text: str, record: SourceRecord) -> str | None:
    """Give nothing if the value must be examined."""
    value, _, notices = first_reading(sources, record, text)
    return value if _is_plain(value) and not notices else None


def _examined(
    examine: Examine,
    plan: "FieldPlan",
    assignment: Assignment,
    value: str,
    field: str,
    record: SourceRecord,
) -> str | None:
    """Give what a step makes of a value; None if it is refused without a word."""
    position = assignment.position or 0
    subfields = plan.subfields(split(plan.tag, field))
    context = Context(plan.tag, assignment.code, "", subfields, position, record)
    pieces = examine(value, context)
    text = pieces[0].value if pieces else None
    if context.notices or context.sightings or pieces != ([Piece(text)] if text else []):
        raise Unusual
    return text
