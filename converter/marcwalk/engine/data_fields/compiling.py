"""Compiles a plan into one Python function, for the fields whose values all pass their steps.

For `650 #0 $aRivers$zFrance.` it is, with the names spelt out:

    def convert(parts, text, record):
        if (value_0 := remove_isbd(parts[1][1:])) and (value_1 := remove_isbd(parts[2][1:])):
            return (("606", f"  $a{value_0}$y{value_1}$2lc"),), layout, None
        return examine(parts, text, record)

Examining every field would give the same result, in about three times as long.
"""

from collections.abc import Callable, Sequence

from marcwalk.engine.data_fields.arranging import Placement
from marcwalk.engine.data_fields.choosing import Assignment, unless_blank
from marcwalk.engine.data_fields.examining import Remarks
from marcwalk.engine.data_fields.layout import Layout
from marcwalk.engine.rules.program import Program
from marcwalk.engine.rules.values import Source, first_reading
from marcwalk.engine.source import SourceRecord
from marcwalk.record import NON_SORT_BEGIN, NON_SORT_END, Field
from marcwalk.steps.filing import mark_article
from marcwalk.steps.punctuation import settle_parallel_marks

# The result fields, the layout that they were written by, and anything else to take note of.
Converted = tuple[Sequence[Field], Layout, Remarks | None]
# Takes the source field, split and whole, and its record.
Convert = Callable[[list[str], str, SourceRecord], Converted]


class PlanWriter:
    """Writes the function for a layout that has a gap for each of the plan's assignments."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._program = Program()
        self._refer = self._program.refer
        # What must all hold for the function to go on. They work the values out too.
        self._tests: list[str] = []
        self._names: dict[Placement, str] = {}
        # What using the settings reports.
        self._remarks = Remarks()

    def function(self, examine: Convert) -> Convert:
        layout, refer = self._layout, self._refer
        placed: dict[int, list[Placement]] = {}
        for placement in layout.placements:
            placed.setdefault(placement.number, []).append(placement)
        for number, assignment in enumerate(layout.plan.assignments):
            for placement in placed.get(number) or [Placement(number, assignment)]:
                self._add_value(placement)
        remarks = refer(self._remarks.if_any(), "remarks")
        body = [
            f"if {' and '.join(self._tests) or True}:",
            f"    return {self._fields()}, {refer(layout, 'layout')}, {remarks}",
            f"return {refer(examine, 'examine')}(parts, text, record)",
        ]
        return self._program.function("parts, text, record", body)

    def _add_value(self, placement: Placement) -> None:
        """Write all that is done to a value, from removing its punctuation to adding the new."""
        assignment, refer = placement.assignment, self._refer
        name = self._names[placement] = f"value_{len(self._names)}"
        value = self._given(assignment, name)

        def apply(function: object, arguments: str = "") -> str:
            self._tests.append(f"({name} := {refer(function, 'edit')}({value}{arguments}))")
            return name

        if assignment.article:
            value = apply(mark_article, f", {refer(assignment.article)}")
        if assignment.clean is unless_blank:
            self._tests.append(f"({name} := {value}).strip()")
        elif placement.keeps_marks:
            self._tests.append(f"{refer(assignment.clean, 'edit')}({value})")
        else:
            apply(assignment.clean)
        value = apply(str.strip) if placement.keeps_marks else name
        for step in assignment.action.steps:
            apply(step.edit or step.edit_in_record, "" if step.edit else ", record")
        for edit in placement.finish:
            apply(edit)

    def _given(self, assignment: Assignment, name: str) -> str:
        """Return the expression for the value before anything is done to it."""
        refer, sources = self._refer, assignment.sources
        own = f"parts[{refer((assignment.position or 0) + 1, 'index')}][1:]"
        if not sources:
            return own
        if assignment.position is not None:
            self._tests.append(f"{own}.strip()")
        if _is_plain(sources[0].constant):
            notices = self._remarks.notices
            notices += [one for one in sources[0].notices if one not in notices]
            return refer(sources[0].constant, "text")
        self._tests.append(f"({name} := {refer(_read, 'read')}({refer(sources)}, record, text))")
        return name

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


def _read(sources: Sequence[Source], record: SourceRecord, text: str) -> str | None:
    """Give nothing if the value must be examined."""
    value, _, notices = first_reading(sources, record, text)
    return value if _is_plain(value) and not notices else None
