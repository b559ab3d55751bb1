"""Converts a carried field again, to learn what the first conversion wrote for it."""

from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

from marcwalk.engine.carrying import Carried
from marcwalk.engine.coded_fields.maker import CodedFieldMaker
from marcwalk.engine.data_fields.accounting import FieldAccount
from marcwalk.engine.data_fields.examining import split
from marcwalk.engine.data_fields.field_converter import FieldConverter, without_blanks
from marcwalk.engine.data_fields.plan import FieldPlan
from marcwalk.engine.parallel_scripts import read_link
from marcwalk.engine.rules.conditions import Question, Scope
from marcwalk.engine.rules.rulebook import FieldRule, Rulebook
from marcwalk.engine.source import SourceRecord
from marcwalk.record import DELIMITER, Record, Subfield
from marcwalk.steps.filing import may_have_marks, with_standard_marks

# Each may keep a plan alive that the cache has let go.
_MOST_REMEMBERED = 1_000
# Says, for the open questions in turn, whether to reverse the plain answer.
Trial = tuple[bool, ...]


class Replay(NamedTuple):
    """What the first conversion may have made of a carried field."""

    plan: FieldPlan
    # The tag, text and rule of each field.
    written: list[tuple[str, str, FieldRule]]
    account: FieldAccount
    parts: list[str]

    @property
    def regroups(self) -> bool:
        return any(rule.regroups for rule in self.plan.rules)

    @property
    def unplaced(self) -> list[Subfield]:
        return [(self.plan.codes[at], self.parts[at + 1][1:]) for at in self.account.unplaced]


class FirstConversion:
    """The rules that carried the fields: the opposite crosswalk, as one release had it."""

    def __init__(
        self, book: Rulebook, convert: Callable[[Record], Record], *, earlier: bool = False
    ) -> None:
        self.book = book
        self.convert = convert
        # The steps have changed since then too, so its punctuation cannot be known exactly.
        self.earlier = earlier
        self._fields = FieldConverter(book, "carried", settings_vary=True)
        self._remembered = lru_cache(_MOST_REMEMBERED)(self._replay)

    @cached_property
    def coded_fields(self) -> CodedFieldMaker:
        rules = [rule for rule in self.book.make_rules if not rule.if_missing]
        return CodedFieldMaker(rules, self.book)

    def converts(self, tag: str) -> bool:
        linkage = self.book.linkage
        return bool(self.book.field_rules(tag) or (linkage and tag == linkage[0].field))

    def replays(self, carried: Carried) -> Iterator[Replay]:
        """Give a replay for each kind of record and each setting that the field may have met."""
        trials: list[Trial] = [()]
        for trial in trials:
            replay, further = self._remembered(carried, trial)
            yield replay
            trials += further

    def _replay(self, carried: Carried, trial: Trial) -> tuple[Replay, list[Trial]]:
        """Give the replay, and a trial for each further question that it came upon."""
        tag, text = carried
        linkage = self.book.linkage
        if linkage and DELIMITER + linkage[0].link in text:
            link = read_link(tag, text, linkage[0])
            tag, text = link[:2] if link and self.book.keeps_parallel(link.tag) else carried
        has_sort_marks = may_have_marks(text)
        # The first release converted blank subfields like any others.
        text = text if self.earlier else without_blanks(text) or text
        parts = split(tag, with_standard_marks(text) if has_sort_marks else text)
        record = SourceRecord("", [(tag, text)])
        reversed_: dict[Question, bool] = {}
        plan = self._fields.plan(tag, parts, (), partial(_suppose, record, trial, reversed_))
        convert = partial(plan.examine, parts) if has_sort_marks else plan.convert
        fields, layout, _ = convert(text, record)
        written = [(*field, rule) for field, rule in zip(fields, layout.rules, strict=True)]
        asked = [*reversed_.values()]
        further = [(*asked[:at], True) for at in range(len(trial), len(asked))]
        return Replay(plan, written, layout.account, parts), further


def _suppose(
    record: SourceRecord, trial: Trial, reversed_: dict[Question, bool], question: Question
) -> object:
    """Nobody knows now what else the record held, or what the settings were."""
    answer = question.test(record, 0, record.fields[0][1])
    if question.scope is not Scope.RECORD and not question.uses_setting:
        return answer
    number = len(reversed_)
    return answer != reversed_.setdefault(question, number < len(trial) and trial[number])
