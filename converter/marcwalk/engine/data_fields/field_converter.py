"""Converts fields one by one, each by the plan for its shape."""

import re
from collections.abc import Hashable, Mapping, Set

from marcwalk.accounts import Outcome
from marcwalk.engine.data_fields.compiling import Converted
from marcwalk.engine.data_fields.layout import Layout
from marcwalk.engine.data_fields.plan import FieldPlan
from marcwalk.engine.data_fields.plan_cache import Fork, PlanCache
from marcwalk.engine.data_fields.unique_values import UniqueValues
from marcwalk.engine.draft import Draft
from marcwalk.engine.rules.conditions import Ask
from marcwalk.engine.rules.rulebook import Rulebook
from marcwalk.engine.source import SourceRecord, Taken
from marcwalk.record import DELIMITER, Field, first_value, is_control
from marcwalk.steps.filing import may_have_marks, with_standard_marks

_NOT_CONVERTED: Converted = ((), Layout(), None)
_BLANK_SUBFIELD = re.compile(f"{DELIMITER}. *(?![^{DELIMITER}])")


def split(tag: str, text: str) -> list[str]:
    """Give the indicators, then each subfield, code first. A control field gets a dummy code."""
    return ["", DELIMITER + text] if is_control(tag, text) else text.split(DELIMITER)


def without_blanks(text: str) -> str:
    """Give the field without its blank subfields; "" if it has no others."""
    tidy = _BLANK_SUBFIELD.sub("", text)
    return "" if DELIMITER in text and DELIMITER not in tidy else tidy


class FieldConverter:
    """Applies a rulebook's field rules. It changes nothing but its caches."""

    def __init__(self, book: Rulebook, otherwise: Outcome, *, settings_vary: bool = False) -> None:
        self.book = book
        self._otherwise = otherwise
        self._plans: PlanCache[FieldPlan] = PlanCache(settings_vary=settings_vary)

    def convert_all(
        self, record: SourceRecord, set_aside: Set[int], draft: Draft
    ) -> dict[int, Converted]:
        """Put into the draft what each field becomes on its own. Return those still to be settled.

        This loop is where a run spends most of its time, so the usual case of `convert` is written
        out in it.
        """
        plans, taken = self._plans.by_shape, record.taken
        results, rules, accounts = draft.results, draft.rules, draft.accounts
        unsettled = {}
        # No plan is kept under None, so those fields go the longer way.
        unusual: Mapping[int, Hashable] = taken
        if set_aside or record.has_sort_marks:
            unusual = {**taken, **dict.fromkeys([*set_aside, *record.with_sort_marks()])}
        for index, (tag, text) in enumerate(record.fields):
            parts = text.split(DELIMITER)
            if (count := len(parts)) == 2:
                shape = f"{tag}{parts[0]}{parts[1][0]}"
            elif count == 3:
                shape = f"{tag}{parts[0]}{parts[1][0]}{parts[2][0]}"
            elif count == 1 and is_control(tag, text):
                parts, shape = ["", DELIMITER + text], tag + DELIMITER
            else:
                shape = tag + parts[0]
                for part in parts[1:]:
                    shape += part[0]
            plan = plans.get((shape, unusual[index]) if index in unusual else shape)
            while type(plan) is Fork:
                test = plan.test
                plan = plan.branches.get(test(record, index, text))
            if plan is not None:
                convert = plan.convert
                converted = convert(parts, text, record)
            elif index in set_aside:
                converted = _NOT_CONVERTED
            else:
                converted = self.convert((tag, text), record, index, taken.get(index, ()))
            written, layout, remarks = converted
            if layout.needs_attention or remarks is not None:
                if layout.account.incomplete and _BLANK_SUBFIELD.search(text):
                    converted = self.convert((tag, text), record, index, taken.get(index, ()))
                    written, layout, remarks = converted
                if layout.needs_checking:
                    draft.unchecked.add(index)
                if layout.account.incomplete:
                    draft.carried[index] = tag, text
                if layout.needs_settling or remarks is not None:
                    unsettled[index] = converted
            results.append(written)
            rules.append(layout.rules)
            accounts.append(layout.account)
        return unsettled

    def convert(
        self,
        field: Field,
        record: SourceRecord,
        index: int,
        taken: tuple[Taken, ...] = (),
        earlier: UniqueValues | None = None,
    ) -> Converted:
        """`index` is where the field stands in the record, and `taken` what coded fields took."""
        tag, text = field
        has_sort_marks = record.has_sort_marks and may_have_marks(text)
        parts = split(tag, with_standard_marks(text) if has_sort_marks else text)
        plan = self.plan(tag, parts, taken, lambda question: question.test(record, index, text))
        if has_sort_marks or earlier:
            converted = plan.examine(parts, text, record, earlier)
        else:
            converted = plan.convert(parts, text, record)
        if not (converted[1].account.incomplete and _BLANK_SUBFIELD.search(text)):
            return converted
        # A blank subfield has nothing to convert, and nothing to carry.
        if not (rest := without_blanks(text)):
            return (), Layout.of_empty_field(plan), None
        for part in taken:
            # If the coded fields took a blank, the next value must not pass for the taken one.
            if first_value(rest, part.code) not in (None, first_value(text, part.code)):
                return converted
        return self.convert((tag, rest), record, index, taken, earlier)

    def plan(self, tag: str, parts: list[str], taken: tuple[Taken, ...], answer: Ask) -> FieldPlan:
        shape = tag + parts[0] + "".join([part[0] for part in parts[1:]])
        return self._plans.plan(
            (shape, taken) if taken else shape,
            answer,
            lambda ask: FieldPlan(self.book, tag, parts, taken, self._otherwise, ask),
        )
