"""Merges edits into a carried leader and carried coded fields, position by position."""

from marcwalk.engine.carrying import framed
from marcwalk.engine.coded_fields.maker import Made
from marcwalk.engine.draft import Draft
from marcwalk.engine.rules.references import LEADER, Element, Reference
from marcwalk.engine.source import LEADER_INDEX, SourceRecord
from marcwalk.engine.way_back.edits import report_edit
from marcwalk.engine.way_back.restoring import Restoration
from marcwalk.findings import Notice
from marcwalk.record import DELIMITER, Field, is_control, subfields
from marcwalk.steps.table_findings import NO_COUNTERPART


def merge_coded_edits(
    restoration: Restoration, leader: str, draft: Draft, notices: list[Notice]
) -> str:
    """Change the restored coded fields in the draft where they were edited; return the leader."""
    _pad_trimmed_fields(restoration, draft)
    result = SourceRecord(leader, draft.fields())
    if restoration.leader is not None:
        result.leader = restoration.leader.carried.text.ljust(len(leader))[: len(leader)]
    maker = restoration.release.coded_fields
    again = maker.make(result, result, [])
    same_leader, same_fields = _spare_what_comes_back(restoration, again, draft)
    _unreport_what_comes_back(restoration.source, again, notices)
    if restoration.leader is not None and not same_leader:
        merged = _merged(restoration, result, (LEADER, result.leader), leader)
        if merged != result.leader:
            result.leader = merged
            report_edit(restoration, restoration.leader, notices)
    for match, made in () if same_leader and same_fields else restoration.coded:
        at = restoration.restored[match.carrier]
        tag, text = draft[at]
        if (merged := _merged(restoration, result, (tag, text), made)) != text:
            draft.replace(at, (tag, merged))
            report_edit(restoration, match, notices)
    return result.leader


def _pad_trimmed_fields(restoration: Restoration, draft: Draft) -> None:
    """A library system may have trimmed the blanks at the end of a carried control field."""
    for match, made in restoration.coded:
        at = restoration.restored[match.carrier]
        tag, text = draft[at]
        is_single = not restoration.book.definitions.repeatable(tag)
        if len(text) < len(made) and is_single and is_control(tag, text):
            draft.replace(at, (tag, text.ljust(len(made))))


def _spare_what_comes_back(
    restoration: Restoration, again: Made, draft: Draft
) -> tuple[bool, bool]:
    """Do not carry what the result gives again. Tell if it gives the leader, and the fields."""
    source, book = restoration.source, restoration.book
    same_leader = again.leader is None or framed(again.leader, book) == framed(source.leader, book)
    if same_leader:
        draft.spare(LEADER_INDEX)
    remade = dict(again.fields)
    same_fields = remade.keys() <= source.texts.keys()
    for index, field in [*draft.carried.items()]:
        if field in again.fields:
            draft.spare(index)
    for index in source.taken:
        tag, text = source.fields[index] if index != LEADER_INDEX else ("", "")
        if same_fields and tag and (tag, text) not in again.fields:
            # Field rules may have added subfields to it.
            own = set(subfields(remade.get(tag, "")))
            same_fields = bool(own) and own <= set(subfields(text))
    return same_leader, same_fields


def _unreport_what_comes_back(source: SourceRecord, again: Made, notices: list[Notice]) -> None:
    """A code with no counterpart has still been converted, if a carried field gives it again."""
    notices[:] = [
        notice
        for notice in notices
        if notice.kind.code != NO_COUNTERPART.code
        or notice.tag in source.repeated
        or (notice.tag, source.texts.get(notice.tag)) not in again.fields
    ]


def _merged(restoration: Restoration, result: SourceRecord, carried: Field, made: str) -> str:
    """Return a carried field with the edited positions taken from the one just made.

    Positions count as edited when the two fields would not convert alike, and the record does not
    hold what the carried one gives.
    """
    tag, text = carried
    if text == made:
        return text
    as_made = SourceRecord(made, result.fields)
    if tag != LEADER:
        fields = [(tag, made) if field == carried else field for field in result.fields]
        as_made = SourceRecord(result.leader, fields)
    merged = text
    for reference in _read_differently(restoration, result, as_made):
        element, start, end = reference
        if element.tag == tag and text.startswith(element.category):
            before, now = element.within(merged), element.within(made)
            if before is not None and now is not None and before[start:end] != now[start:end]:
                value = before[:start].ljust(start) + now[start:end] + (before[end:] if end else "")
                merged = _with_value(merged, element, value)
    return merged


def _read_differently(
    restoration: Restoration, one: SourceRecord, other: SourceRecord
) -> list[Reference]:
    """Return what the rules read for the targets that they fill differently from two records."""
    references = []
    for rule, fill in restoration.release.coded_fields.fields_for(one):
        (texts, effects), (other_texts, other_effects) = fill(one, one), fill(one, other)
        for n, target in enumerate(effect.target for effect in effects):
            if target is None or texts[n] == other_texts[n]:
                continue
            held = Element(rule.to, "", target.element.code).read(restoration.source, "") or ""
            if held[target.start : target.end].rstrip(" |") != (texts[n] or "").rstrip(" |"):
                references += [use.reference for use in effects[n].uses + other_effects[n].uses]
    return references


def _with_value(text: str, element: Element, value: str) -> str:
    if not element.code:
        return value
    head, opening, rest = text.partition(DELIMITER + element.code)
    _, delimiter, tail = rest.partition(DELIMITER)
    return head + opening + value + delimiter + tail
