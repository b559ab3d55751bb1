"""The fields that a source field becomes, with a gap for each value, and its account."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from marcwalk.engine.data_fields.accounting import (
    NO_ACCOUNT,
    Bookkeeper,
    FieldAccount,
    uniform_account,
)
from marcwalk.engine.data_fields.arranging import Placement, ResultField, arrange, leading_codes
from marcwalk.engine.data_fields.choosing import Assignment, ChosenRule
from marcwalk.engine.data_fields.punctuating import punctuate
from marcwalk.engine.rules.rulebook import ANY_VALUE, CONTROL_VALUE, FieldRule
from marcwalk.record import DELIMITER, Field
from marcwalk.steps.punctuation import settle_parallel_marks

if TYPE_CHECKING:
    from marcwalk.engine.data_fields.plan import FieldPlan

# A library may put data of its own in this subfield.
_LOCAL = "9"


class Passed(NamedTuple):
    """What came of a field's values, apart from their texts."""

    # The assignment of each value that its steps let through.
    assignments: tuple[Assignment, ...]
    # Those whose value the record has already, under a rule with `unique`.
    duplicates: tuple[Assignment, ...] = ()
    # The indicators of each rule that has counted a non-filing article.
    indicators: tuple[tuple[FieldRule, str], ...] = ()
    lossy: bool = False


class Layout:
    """Depends on which values there are and not on their texts, so one serves many fields.

    As it is first made, it stands for a field that has not been converted.
    """

    plan: "FieldPlan"
    passed: Passed

    def __init__(self) -> None:
        # The rule that writes each field, copies included.
        self.rules: list[FieldRule] = []
        self.account = NO_ACCOUNT
        # It may clash or merge with another field, or has something to report.
        self.needs_settling = False
        # False if the format allows the fields whatever the values.
        self.needs_checking = False
        # Either of those, or it is carried.
        self.needs_attention = False
        # The tag of its one result, if all there is to settle is that no other field has it.
        self.sole_tag = ""
        # For each field that is no copy: its rule, and each value with the text before it.
        self.fields: list[tuple[FieldRule, list[tuple[str, Placement]]]] = []
        self.placements: list[Placement] = []
        # The rules that merge and had no new value to write, with the indicators that they bring.
        self.bare_indicators: list[tuple[FieldRule, str]] = []
        # How many fields have been examined and found to have this layout.
        self.uses = 0

    @classmethod
    def of(cls, plan: "FieldPlan", passed: Passed) -> "Layout":
        layout = cls()
        layout.plan, layout.passed = plan, passed
        layout.rules += [rule for _, rule in plan.copies]
        books = Bookkeeper(plan.codes, plan.taken, passed.lossy)
        for chosen in plan.chosen:
            layout._add_rule(chosen, passed, books)
        layout.account = layout._account(books)
        reported = plan.reports_carrying and layout.account.incomplete
        layout.needs_settling = plan.may_collide or reported
        splits = any(step.splits for one in passed.assignments for step in one.action.steps)
        layout.needs_checking = splits or not all(map(plan.book.is_sound, layout._specimens()))
        layout.needs_attention = (
            layout.needs_settling or layout.needs_checking or layout.account.incomplete
        )
        if plan.may_collide and len(layout.rules) == 1 and not (reported or layout.rules[0].merge):
            layout.sole_tag = plan.copies[0][0] if plan.copies else layout.rules[0].to or ""
        return layout

    @classmethod
    def of_empty_field(cls, plan: "FieldPlan") -> "Layout":
        layout = cls()
        layout.plan, layout.account = plan, uniform_account(plan.tag, "", "converted")
        return layout

    def write(self, values: list[str], source_text: str) -> list[Field]:
        """Fill in values that have been through their steps, or are as the source has them."""
        fields = [(tag, source_text) for tag, _ in self.plan.copies]
        for rule, gaps in self.fields:
            text = ""
            for opening, placement in gaps:
                value = values[placement.number]
                if not placement.assignment.action.steps:
                    value = (
                        value.strip()
                        if placement.keeps_marks
                        else placement.assignment.clean(value) or value
                    )
                for edit in placement.finish:
                    value = edit(value) or value
                text += opening + value
            if rule.punctuation == "add" and "=" in source_text:
                text = settle_parallel_marks(text)
            fields.append((rule.to or "", text))
        return fields

    def _add_rule(self, chosen: ChosenRule, passed: Passed, books: Bookkeeper) -> None:
        rule, book = chosen.rule, self.plan.book
        tag = rule.to or ""
        own = [Placement(n, one) for n, one in enumerate(passed.assignments) if one.rule is rule]
        _note_unwritten(chosen, own, passed.duplicates, books)
        placements = [placement for placement in own if placement.assignment.action.to is not None]
        if not _is_enough(chosen, [placement.assignment for placement in placements]):
            if rule.merge and any(one.rule is rule for one in passed.duplicates):
                self.bare_indicators.append((rule, chosen.indicators))
            return
        fields = arrange(
            placements, rule, lambda code: book.definitions.subfield_repeatable(tag, code)
        )
        indicators = dict(passed.indicators).get(rule, chosen.indicators)
        for field in fields:
            punctuate(field.subfields, chosen.end, rule.unless, book.supply_isbd)
            self.fields.append((rule, _gaps(field, indicators)))
            self.rules.append(rule)
        if len(fields) > 1 and leading_codes(placements):
            # Only their order says which of the new fields these belong to.
            books.lossy = True
        self.placements += [
            p for field in fields for own in field.subfields for p in own.placements
        ]
        for placement in placements:
            _note_placement(placement, tag, books)
        if fields:
            books.tags[tag] = None
        if fields or not tag:
            books.explained |= chosen.explained
            books.lossy |= chosen.lossy

    def _account(self, books: Bookkeeper) -> FieldAccount:
        plan = self.plan
        if plan.copies:
            return uniform_account(plan.tag, "".join(plan.codes), "copied", plan.copies[0][0])
        if not plan.chosen and any(rule.whole_field == "drop" for rule in plan.rules):
            if not plan.taken:
                return uniform_account(plan.tag, "".join(plan.codes), "dropped")
            # The coded fields keep what they took, and the rest goes.
            return FieldAccount(books.account(plan.tag, plan.indicators, "dropped").entries)
        return books.account(plan.tag, plan.indicators, plan.otherwise)

    def _specimens(self) -> Iterable[Field]:
        # A copy may hold anything, so its specimen has no values.
        for tag, _ in self.plan.copies:
            yield tag, DELIMITER.join([self.plan.indicators, *self.plan.codes])
        for rule, gaps in self.fields:
            yield rule.to or "", "".join([opening + ANY_VALUE for opening, _ in gaps])


def _is_enough(chosen: ChosenRule, written: Sequence[Assignment]) -> bool:
    wanted = [one for one in chosen.assignments if one.action.to is not None]
    missing = {one.position for one in wanted} - {one.position for one in written}
    if chosen.rule.all_or_nothing and missing:
        return False
    # A source code or a number alone would make a field about nothing.
    if _has_data(written) or _has_data(wanted):
        return _has_data(written)
    codes = {one.code for one in written if one.position is not None}
    only_control = "".join(codes).isdigit() and codes != {_LOCAL}
    return not (only_control and chosen.rule.writes_text and not chosen.rule.merge)


def _has_data(assignments: Iterable[Assignment]) -> bool:
    return any(not (one.action.to or "").isdigit() for one in assignments)


def _note_placement(placement: Placement, tag: str, books: Bookkeeper) -> None:
    position, action, code = (
        placement.assignment.position,
        placement.assignment.action,
        placement.code,
    )
    if position is not None and not action.derived:
        books.lossy |= action.lossy or code is None
        if code is not None:
            books.place(position, f"{tag}${code}" if code else tag)


def _note_unwritten(
    chosen: ChosenRule, own: list[Placement], duplicates: Iterable[Assignment], books: Bookkeeper
) -> None:
    for one in (placement.assignment for placement in own):
        if one.action.to is None and one.position is not None:
            if one.action.implied:
                books.place(one.position)
            elif one.action.drop:
                books.dropped.add(one.position)
    for one in duplicates:
        if one.rule is chosen.rule and one.position is not None:
            books.place(one.position, f"{one.rule.to}${one.action.to}")
            books.tags[one.rule.to or ""] = None
            books.explained |= chosen.explained
            books.lossy |= one.action.lossy or chosen.lossy


def _gaps(field: ResultField, rule_indicators: str) -> list[tuple[str, Placement]]:
    gaps, waiting = [], ""
    if field.subfields[0].code != CONTROL_VALUE:
        first, second = field.indicators
        waiting = (first or rule_indicators[0]) + (second or rule_indicators[1:])
    for subfield in field.subfields:
        if subfield.code != CONTROL_VALUE:
            waiting += DELIMITER + subfield.code + subfield.literal
        for placement in subfield.placements:
            gaps.append((waiting + placement.opening, placement))
            waiting = ""
    return gaps
