"""Compiles a common layout into one Python function.

For `650 #0 $aRivers$zFrance.` it is, with the names spelt out:

    def convert(parts, text, record):
        try:
            if (value_0 := remove_isbd(parts[1].removeprefix("a"))) and (
                value_1 := remove_isbd(parts[2].removeprefix("z"))
            ):
                return (("606", f"  $a{value_0}$y{value_1}$2lc"),), layout, None
        except Unusual:
            pass
        return examine(parts, text, record)

Examining the field would give the same result, in about three times as long.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from marcwalk.engine.data_fields.arranging import Placement
from marcwalk.engine.data_fields.choosing import Assignment, unless_blank
from marcwalk.engine.data_fields.examining import Remarks
from marcwalk.engine.data_fields.layout import Layout, Passed
from marcwalk.engine.rules.program import Program
from marcwalk.engine.rules.values import Source, first_reading
from marcwalk.engine.source import SourceRecord
from marcwalk.record import DELIMITER, NON_SORT_BEGIN, NON_SORT_END, Field
from marcwalk.steps.base import Context, Examine, Piece, Step
from marcwalk.steps.filing import mark_article
from marcwalk.steps.punctuation import settle_parallel_marks

if TYPE_CHECKING:
    from marcwalk.engine.data_fields.plan import FieldPlan

# The result fields, the layout that they were written by, and anything else to take note of.
Converted = tuple[Sequence[Field], Layout, Remarks | None]
# Takes the source field, split and whole, and its record.
Convert = Callable[[list[str], str, SourceRecord], Converted]
_MOST_VALUES = 100


class _Unusual(Exception):
    """A step did more than change or refuse a value, so the field must be examined."""


def can_compile(layout: Layout) -> bool:
    """Whether each value of the layout was simply changed or refused."""
    plan, passed = layout.plan, layout.passed.assignments
    if len(plan.assignments) > _MOST_VALUES:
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


class PlanWriter:
    """Writes the function for one layout."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._program = Program()
        self._refer = self._program.refer
        # The variable that holds each value.
        self._names: dict[Placement, str] = {}
        # What using the settings reports.
        self._remarks = Remarks()

    def function(self, otherwise: Convert) -> Convert:
        """`otherwise` gets the fields that turn out to have another layout."""
        layout, refer = self._layout, self._refer
        placements: dict[Assignment, list[Placement]] = {}
        for _, gaps in layout.fields:
            for _, placement in gaps:
                placements.setdefault(placement.assignment, []).append(placement)
        tests = []
        for assignment in layout.plan.assignments:
            for placement in placements.get(assignment) or [Placement(0, assignment)]:
                own = self._tests(placement)
                is_passed = assignment in layout.passed.assignments
                tests += own if is_passed else [f"not ({' and '.join(own)})"]
        remarks = refer(self._remarks.if_any(), "remarks")
        body = [
            "try:",
            f"    if {' and '.join(tests) or True}:",
            f"        return {self._fields()}, {refer(layout, 'layout')}, {remarks}",
            f"except {refer(_Unusual, 'unusual')}:",
            "    pass",
            f"return {refer(otherwise, 'otherwise')}(parts, text, record)",
        ]
        return self._program.function("parts, text, record", body)

    def _tests(self, placement: Placement) -> list[str]:
        """Return what must hold for a value to be written. Testing it works the value out too."""
        assignment, refer = placement.assignment, self._refer
        name = self._names[placement] = f"value_{len(self._names)}"
        part = f"parts[{refer((assignment.position or 0) + 1, 'index')}]"
        value = f"{part}.removeprefix({refer(assignment.code or DELIMITER, 'code')})"
        tests = []

        def apply(function: object, arguments: str = "") -> str:
            tests.append(f"({name} := {refer(function, 'edit')}({value}{arguments}))")
            return name

        if sources := assignment.sources:
            tests += [] if assignment.position is None else [f"{value}.strip()"]
            if _is_plain(sources[0].constant):
                notices = self._remarks.notices
                notices += [one for one in sources[0].notices if one not in notices]
                value = refer(sources[0].constant, "text")
            else:
                value = "record, text"
                value = apply(_read, f", {refer(sources)}")
        if assignment.article:
            value = apply(mark_article, f", {refer(assignment.article)}")
        steps = assignment.action.steps
        if assignment.clean is unless_blank and steps and steps[0].edit is str.strip:
            tests.append(f"({name} := {value}.strip())")
            steps = steps[1:]
        elif assignment.clean is unless_blank:
            tests.append(f"({name} := {value}).strip()")
        elif placement.keeps_marks:
            tests.append(f"{refer(assignment.clean, 'edit')}({value})")
        else:
            apply(assignment.clean)
        value = apply(str.strip) if placement.keeps_marks else name
        tests += [f"({name} := {self._step(step, assignment, name)})" for step in steps]
        for edit in placement.finish:
            apply(edit)
        return tests

    def _step(self, step: Step, assignment: Assignment, name: str) -> str:
        """Write the expression that puts the value with this name through a step."""
        refer, calls = self._refer, []
        if step.edit:
            calls.append(f"{refer(step.edit, 'edit')}({name})")
        elif step.edit_in_record:
            calls.append(f"{refer(step.edit_in_record, 'edit')}({name}, record)")
        if step.examine:
            examine = partial(_examined, step.examine, self._layout.plan, assignment)
            calls.append(f"{refer(examine, 'examine')}({name}, parts, record)")
        return " or ".join(calls)

    def _fields(self) -> str:
        refer = self._refer
        fields = [f"({refer(tag, 'tag')}, text), " for tag, _ in self._layout.plan.copies]
        for rule, gaps in self._layout.fields:
            parts = [f"{{{refer(opening, 'text')}}}{{{self._names[gap]}}}" for opening, gap in gaps]
            text = f"f'{''.join(parts)}'"
            if rule.punctuation == "add":
                settle = refer(settle_parallel_marks, "settle")
                text = f"{settle}({text}) if '=' in text else {text}"
            fields.append(f"({refer(rule.to, 'tag')}, {text}), ")
        return f"({''.join(fields)})"


def _is_plain(text: str | None) -> bool:
    return bool(text and NON_SORT_END not in text and NON_SORT_BEGIN not in text)


def _read(record: SourceRecord, text: str, sources: Sequence[Source]) -> str | None:
    """Give nothing if the value must be examined."""
    value, _, notices = first_reading(sources, record, text)
    return value if _is_plain(value) and not notices else None


def _examined(
    examine: Examine,
    plan: "FieldPlan",
    assignment: Assignment,
    value: str,
    parts: list[str],
    record: SourceRecord,
) -> str | None:
    """Give what a step makes of a value; None if it is refused without a word."""
    position = assignment.position or 0
    context = Context(plan.tag, assignment.code, "", plan.subfields(parts), position, record)
    pieces = examine(value, context)
    text = pieces[0].value if pieces else None
    if context.notices or context.sightings or pieces != ([Piece(text)] if text else []):
        raise _Unusual
    return text
