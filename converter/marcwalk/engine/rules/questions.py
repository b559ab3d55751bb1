"""The question behind each key of a condition."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache
from operator import attrgetter

from marcwalk.engine.rules.conditions import Question, Scope
from marcwalk.engine.rules.references import BLANK_SIGNS, INDICATORS, LEADER, Reference
from marcwalk.engine.source import SourceRecord
from marcwalk.indexed_record import LEADER_LENGTH
from marcwalk.record import DELIMITER

_LONGEST_CODE = 12
_MOST_CODES = 1_000
_IS_WHOLE = attrgetter("whole")
# Equal questions are one object, so that a field is asked each once.
_shared = lru_cache(maxsize=5_000)


def _any_of(patterns: Sequence[str]) -> str:
    """In a pattern, * is any text and ? any one character."""
    one = f"[^{DELIMITER}]"
    escaped = (re.escape(p).replace(r"\*", f"{one}*").replace(r"\?", one) for p in patterns)
    return f"(?:{'|'.join(escaped)})"


class _Allowed(dict[str, bool]):
    """Tells whether the text at a reference matches one of the patterns; remembers short codes."""

    def __init__(self, reference: Reference, patterns: Sequence[str]) -> None:
        self._reference = reference
        self._pattern = re.compile(_any_of(patterns))

    def __missing__(self, code: str) -> bool:
        allowed = self._pattern.fullmatch(self._reference.tidy(code)) is not None
        if len(code) <= _LONGEST_CODE and len(self) < _MOST_CODES:
            self[code] = allowed
        return allowed


def scope_of(reference: Reference) -> Scope:
    if reference.element.tag in INDICATORS:
        return Scope.SHAPE
    return Scope.RECORD if reference.element.tag else Scope.FIELD


@_shared
def value_is(reference: Reference, patterns: tuple[str, ...]) -> Question:
    """A subfield is looked for in every field with the tag, and in every repeat of it."""
    element, start, end = reference
    allowed = _Allowed(reference, patterns)
    if element.code:
        find = _subfield_finder(reference, patterns, allowed)
        expression = "{0} in record.texts and {1}(record.joined({0})) is not None"
        expression = expression if element.tag else "{1}(text) is not None"
        return Question(scope_of(reference), expression, (element.tag, find), (element.tag,))
    # Most conditions are on one position of the leader or 008, so those are spared any call.
    is_listed = reference.width == 1 and {"*", "?"}.isdisjoint("".join(patterns))
    spellings = ("", " ", *BLANK_SIGNS, *patterns)
    codes = {code for code in spellings if allowed[code]} if is_listed else allowed
    cut = f"value[{start}:{end}]"
    if element.tag == LEADER:
        is_one = reference.width == 1 and start < LEADER_LENGTH
        cut = f"record.leader[{start}]" if is_one else f"record.leader[{start}:{end}]"
    expression = f"{cut} in {{1}}" if is_listed else f"{{1}}[{cut}]"
    if element.is_other_field and not element.category:
        expression = f"(value := record.texts.get({{0}})) is not None and {expression}"
        expression += f" and {DELIMITER!r} not in value"
    elif element.tag != LEADER:
        expression = f"(value := {{2}}(record, text)) is not None and {expression}"
        if element.is_other_field:
            may_be_there = "record.texts[{0}][:1] == {3} or {0} in record.repeated"
            expression = f"{{0}} in record.texts and ({may_be_there}) and {expression}"
    arguments = (element.tag, codes, element.read, element.category)
    return Question(scope_of(reference), expression, arguments, (element.tag,))


def _subfield_finder(
    reference: Reference, patterns: Sequence[str], allowed: _Allowed
) -> Callable[[str], object]:
    """Make a function that gives None unless some such subfield of a text has an allowed value."""
    opening = DELIMITER + reference.element.code
    if not reference.width:
        return re.compile(f"{opening}{_any_of(patterns)}(?![^{DELIMITER}])").search
    positions = slice(reference.start, reference.end)

    def find(text: str) -> str | None:
        for rest in text.split(opening)[1:]:
            if allowed[rest.partition(DELIMITER)[0][positions]]:
                return rest
        return None

    return find


@_shared
def record_has_field(tag: str, indicators: str) -> Question:
    matches = re.compile(_any_of([indicators])).match
    expression = "{0} in record.texts and any(map({1}, record.every({0})))"
    return Question(Scope.RECORD, expression, (tag, matches), (tag,))


@_shared
def values_agree(one: Reference, other: Reference) -> Question:
    expression = "(value := {0}(record, text)) is not None and value == {1}(record, text)"
    tags = (one.element.tag, other.element.tag)
    return Question(Scope.RECORD, expression, (one.read, other.read), tags)


@_shared
def has_subfield(codes: str) -> Question:
    openings = [DELIMITER + code for code in codes]
    return Question(Scope.SHAPE, "any(map(text.__contains__, {0}))", (openings,))


@_shared
def repeats_subfield(codes: str) -> Question:
    openings = [DELIMITER + code for code in codes]
    return Question(Scope.SHAPE, "max(map(text.count, {0}), default=0) > 1", (openings,))


@_shared
def contains(fragments: tuple[str, ...]) -> Question:
    """A $ in a fragment stands for the subfield delimiter."""
    tests = " or ".join(f"{{{number}}} in text" for number in range(len(fragments)))
    arguments = tuple(fragment.replace("$", DELIMITER) for fragment in fragments)
    return Question(Scope.FIELD, tests or "True", arguments)


@_shared
def record_has(tags: tuple[str, ...]) -> Question:
    if len(tags) == 1:
        return Question(Scope.RECORD, "{0} in record.texts", tags, tags)
    return Question(Scope.RECORD, "not record.texts.keys().isdisjoint({0})", (tags,), tags)


@_shared
def settled_by_setting(settings: str, answer: bool) -> Question:
    """`settings` names what was asked, so that questions about different settings stay apart."""
    return Question(Scope.SHAPE, "{0}", (answer,), uses_setting=True)


@_shared
def with_setting(question: Question) -> Question:
    return replace(question, uses_setting=True)


def _has_left_over(record: SourceRecord, index: int, text: str) -> bool:
    return text.count(DELIMITER) > sum(map(_IS_WHOLE, record.taken.get(index, ())))


IS_FIRST = Question(
    Scope.RECORD,
    "(tag := record.tags[index]) not in record.repeated or record.tags.index(tag) == index",
)
HAS_LEFT_OVER = Question(Scope.RECORD, "{0}(record, index, text)", (_has_left_over,))
