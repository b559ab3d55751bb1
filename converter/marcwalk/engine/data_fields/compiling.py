"""Compiles a plan into one Python function, for the fields whose values all pass their steps.

For `650 #0 $aRivers$zFrance.` it is, with the names spelt out:

    def convert(parts, text, record):
        value_0 = remove_isbd(parts[2])
        value_1 = remove_isbd(parts[4])
        if value_0 and value_1:
            return (("606", f"  $a{value_0}$y{value_1}$2lc"),), layout, None
        return examine(parts, text, record)

Examining every field would give the same result, in about three times as long.
"""

from collections.abc import Callable, Sequence

from marcwalk.engine.data_fields.arranging import Placement
from marcwalk.engine.data_fields.choosing import Assignment
from marcwalk.engine.data_fields.examining import Remarks
from marcwalk.engine.data_fields.layout import Layout
from marcwalk.engine.rules.program import Program
from marcwalk.engine.rules.values import first_reading
from marcwalk.engine.source import SourceRecord
from marcwalk.findings import Notice
from marcwalk.record import Field
from marcwalk.steps.base import Edit, chain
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
        self._lines: list[str] = []
        # What must hold for the function to go on.
        self._checks: list[str] = []
        # The values that are the same in every record, and what using them reports.
        self._constants: dict[Placement | None, str] = {}
        self._names: dict[Placement | None, str] = {}
        self._notices: list[Notice] = []

    def function(self, examine: Convert) -> Convert:
        layout, refer = self._layout, self._program.refer
        placed = {placement.number for placement in layout.placements}
        for number, assignment in enumerate(layout.plan.assignments):
            if number not in placed:
                self._add_value(assignment, None)
        for placement in layout.placements:
            self._add_value(placement.assignment, placement)
        remarks = Remarks(self._notices) if self._notices else None
        body = [
            *self._lines,
            f"if {' and '.join(self._checks) or True}:",
            f"    return {self._fields()}, {refer(layout, 'layout')}, {refer(remarks, 'remarks')}",
            f"return {refer(examine, 'examine')}(parts, text, record)",
        ]
        return self._program.function("parts, text, record", body)

    def _add_value(self, assignment: Assignment, placement: Placement | None) -> None:
        refer, number = self._program.refer, len(self._lines)
        name = self._names[placement] = f"value_{number}"
        value = f"parts[{refer(2 * (assignment.position or 0) + 2, 'index')}]"
        edit = _edit(assignment, placement)
        if assignment.sources:
            if assignment.position is not None:
                self._checks.append(f"{value}.strip()")
            first = assignment.sources[0]
            if first.constant and (constant := edit(first.constant)):
                self._constants[placement] = constant
                self._notices += [one for one in first.notices if one not in self._notices]
                return
            read = f"{refer(first_reading, 'read')}({refer(assignment.sources)}, record, text)"
            self._lines.append(f"{name}, _, notices_{number} = {read}")
            self._checks.append(f"not notices_{number}")
            value = f"{name} or ''"
        steps = assignment.action.steps
        if steps and (in_record := steps[-1].edit_in_record):
            before = chain([assignment.clean, *(step.edit for step in steps if step.edit)])
            value = f"(value := {refer(before, 'edit')}({value}))"
            value += f" and {refer(in_record, 'edit')}(value, record.fields)"
            self._lines.append(f"{name} = {value}")
            for finish in placement.finish if placement else ():
                self._lines.append(f"{name} = {name} and {refer(finish, 'edit')}({name})")
        else:
            self._lines.append(f"{name} = {refer(edit, 'edit')}({value})")
        self._checks.append(name)

    def _fields(self) -> str:
        refer = self._program.refer
        fields = [f"({refer(tag, 'tag')}, text), " for tag, _ in self._layout.plan.copies]
        for rule, gaps in self._layout.fields:
            text = waiting = ""
            for opening, placement in gaps:
                waiting += opening + self._constants.get(placement, "")
                if placement not in self._constants:
                    text += f"{{{refer(waiting, 'text')}}}{{{self._names[placement]}}}"
                    waiting = ""
            text = f"f'{text}{{{refer(waiting, 'text')}}}'"
            if rule.punctuation == "add":
                settle = refer(settle_parallel_marks, "settle")
                text = f"{settle}({text}) if '=' in text else {text}"
            fields.append(f"({refer(rule.to, 'tag')}, {text}), ")
        return f"({''.join(fields)})"


def _edit(assignment: Assignment, placement: Placement | None) -> Edit:
    """Join all that is done to a value, from removing its punctuation to adding the target's."""
    edits = [assignment.clean if placement is None else placement.clean]
    for step in assignment.action.steps:
        edits += [step.edit] if step.edit else []
    edits += placement.finish if placement else []
    if count := assignment.article:
        edits.insert(0, lambda title: mark_article(title, count))
    return chain(edits)
