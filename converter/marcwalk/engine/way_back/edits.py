"""Merges an edit of a data field with the carried original: the edit wins.

The edited field has been converted like any other. Here it gets back the parts of the original that
had no place.
"""

from collections import defaultdict, deque
from collections.abc import Iterable

from marcwalk.engine import findings
from marcwalk.engine.data_fields.accounting import is_all_placed
from marcwalk.engine.draft import LATE, Address, Draft
from marcwalk.engine.rules.rulebook import Definitions
from marcwalk.engine.way_back.matching import Match
from marcwalk.engine.way_back.replaying import Replay
from marcwalk.engine.way_back.restoring import RESTORED, Restoration
from marcwalk.findings import FindingKind, Notice
from marcwalk.record import Field, field_text, shown, subfields


def merge_edits(restoration: Restoration, draft: Draft, notices: list[Notice]) -> None:
    merger = None
    for match in restoration.matches:
        if match.edited is not None:
            merger = merger or _Merger(restoration, draft)
            report_edit(restoration, match, notices, merger.merge(match, match.edited))
        elif draft[restoration.restored[match.carrier]][1] != match.carried.text:
            report_edit(restoration, match, notices)


def report_edit(
    restoration: Restoration,
    match: Match,
    notices: list[Notice],
    kind: FindingKind = findings.CARRIED_FIELD_CHANGED,
) -> None:
    restoration.edits += 1
    # The finding belongs to the edited field, where that is known, or else to the carrier.
    tag = restoration.source.tags[match.units[0][0] if match.units else match.carrier]
    if match.edited is not None:
        tag = match.edited.written[0][0]
    details = {"original": match.carried.tag, "carrier": restoration.book.carry_tag}
    value = f"{match.carried.tag} {shown(match.carried.text)}"
    notices.append(Notice(kind, tag, "", value, details))


class _Merger:
    """Finds the result of each edited field in the draft, and completes it."""

    def __init__(self, restoration: Restoration, draft: Draft) -> None:
        self._restoration = restoration
        self._draft = draft
        self._definitions = restoration.book.definitions
        # By tag, the converted fields that no carried list of codes has been merged into yet.
        self._converted: dict[str, deque[Address]] = defaultdict(deque)
        for at in draft.addresses():
            if at not in restoration.restored_addresses:
                self._converted[draft[at][0]].append(at)

    def merge(self, match: Match, replay: Replay) -> FindingKind:
        """Return what to report."""
        if replay.regroups:
            self._merge_list(match, replay)
        elif not self._complete_one_of(self._results(match, replay), match, replay):
            carrier = self._restoration.source.fields[match.carrier]
            book = self._restoration.book
            tag = book.private_carry_tag if book.private_carry_tag == carrier[0] else book.carry_tag
            self._draft.append(LATE, (tag, carrier[1]), RESTORED)
            return findings.CARRIED_FIELD_ORPHANED
        return findings.CARRIED_FIELD_CHANGED

    def _merge_list(self, match: Match, replay: Replay) -> None:
        """The codes of a list have no fields of their own, so any converted field will do."""
        tag = replay.plan.tag
        waiting = self._converted[tag]
        if waiting and self._complete_one_of([waiting[0]], match, replay):
            if self._definitions.repeatable(tag):
                waiting.popleft()
        elif replay.unplaced:
            text = field_text(match.carried.text[:2], replay.unplaced)
            at = self._restoration.add_apart(self._draft, LATE, (tag, text), check=True)
            if not self._definitions.repeatable(tag):
                waiting.append(at)

    def _results(self, match: Match, replay: Replay) -> list[Address]:
        draft, tag = self._draft, replay.plan.tag
        results = [at for index in match.counterparts for at in draft.addresses(index)]
        if match.counterparts and not self._definitions.repeatable(tag) and tag in draft.latest:
            results.append(draft.latest[tag])
        return sorted(results, key=lambda at: draft[at][0] != tag)

    def _complete_one_of(self, results: Iterable[Address], match: Match, replay: Replay) -> bool:
        draft = self._draft
        for at in results:
            if field := self._completed(draft[at], replay):
                # A field that got its old tag back need not be carried for the newer one's sake.
                retagged = field[0] != draft[at][0] and at[0] in match.counterparts
                if retagged and is_all_placed(draft.accounts[at[0]]):
                    draft.spare(at[0])
                draft.replace(at, field, RESTORED)
                return True
        return False

    def _completed(self, field: Field, replay: Replay) -> Field | None:
        tag, text = field
        linkage = self._restoration.book.linkage
        # The ordinary tag stands in the link of an alternate form, which keeps its own.
        is_alternate = linkage is not None and tag == linkage[1].field
        retagged = tag != replay.plan.tag and not is_alternate
        result = with_unplaced_parts(text, replay, retagged, self._definitions)
        return None if result is None else (tag if is_alternate else replay.plan.tag, result)


def with_unplaced_parts(
    text: str, replay: Replay, retagged: bool, definitions: Definitions
) -> str | None:
    """Add the parts that had no place to the edited field; None if they do not belong in it."""
    plan = replay.plan
    parts = subfields(text)
    present = {code for code, _ in parts}
    indicators = list(text[:2])
    if retagged:
        # The tag itself had no place, as when a special note became a general one.
        if not (any(rule.lossy for rule in plan.rules) and present <= set(plan.codes)):
            return None
        indicators = list(plan.indicators)
    for number in replay.account.unexplained:
        indicators[number] = plan.indicators[number]
    added = [
        (code, value)
        for code, value in replay.unplaced
        if (code, value) not in parts
        and (code not in present or definitions.subfield_repeatable(plan.tag, code))
    ]
    return field_text("".join(indicators), parts + added)
