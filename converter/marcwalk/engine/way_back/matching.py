"""Finds the fields that were converted from each carried field: its counterparts.

A carried field is converted again by the rules that first converted it. If the record still holds
that result, nothing was edited and the original takes its place.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from marcwalk.engine.carrying import Carried
from marcwalk.engine.rules.rulebook import Definitions
from marcwalk.engine.way_back.field_index import ALIKE, FieldIndex, Unit, unpunctuated
from marcwalk.engine.way_back.replaying import FirstConversion, Replay
from marcwalk.record import Field, subfield_codes, subfields

_TELLING_END = 4


@dataclass(slots=True)
class Match:
    """A carried field, the index of its carrier, and what has become of its counterparts."""

    carrier: int
    carried: Carried
    # If they are untouched, or there never were any: the source that the carried field replaces.
    units: Sequence[Unit] = ()
    # If not: what was made of it, and the indexes of the fields that this has become.
    edited: Replay | None = None
    counterparts: tuple[int, ...] = ()


class Matcher:
    """Matches the carried fields of one record."""

    def __init__(
        self, release: FirstConversion, definitions: Definitions, fields: list[Field]
    ) -> None:
        """`definitions` are those of the format that the carried fields are in."""
        self._release = release
        self._definitions = definitions
        self._index = FieldIndex(fields, ignore_punctuation=release.earlier)
        # Whether some field that the rules would have written is not there.
        self.missed = False

    def match(self, carried_fields: Mapping[int, Carried]) -> list[Match]:
        matches = [Match(index, carried) for index, carried in carried_fields.items()]
        converted = [match for match in matches if self._release.converts(match.carried.tag)]
        # Every untouched field is claimed before any is taken for an edited one.
        unmatched = [(match, self._claim_untouched(match)) for match in converted]
        for match, replays in unmatched:
            if writing := [replay for replay in replays if replay.written]:
                self.missed |= not self._was_crowded_out(writing[0])
                self._trace_edit(match, writing, len(writing) < len(replays))
        return matches

    def leaves_counterparts(self, release: FirstConversion, carried: Carried) -> bool:
        """Whether another release wrote something for a field that nothing has claimed."""
        if not release.converts(carried.tag):
            return False
        units = self._find(next(release.replays(carried)))
        return None not in units and not self._index.claimed.issuperset(units)

    def _claim_untouched(self, match: Match) -> list[Replay]:
        """Claim the fields if they are as they were written; otherwise return the replays tried."""
        tried, claimed = [], self._index.claimed
        for replay in self._release.replays(match.carried):
            found = self._find(replay)
            units = [*filter(None, found)]
            if not units or None in found:
                tried.append(replay)
            elif replay.regroups or not claimed.issuperset(units):
                match.units = units
                break
            else:
                # A twin has these. This one may have gone to another tag, as the first often does.
                match.units = match.units or units
        claimed.update(match.units)
        return [] if match.units else tried

    def _find(self, replay: Replay) -> list[Unit | None]:
        """Look for each field that was written or, if it was merged, each of its subfields."""
        found: list[Unit | None] = []
        # What came from settings or from other fields says nothing about this one.
        supplied = replay.plan.supplied_codes
        for tag, text, rule in replay.written:
            if rule.merge:
                indicator = text[0] if rule.merge == "once" else " "
                for part in subfields(text):
                    if part[0] not in supplied:
                        found.append(self._index.subfield(tag, part, indicator, found))
                continue
            unit = self._index.equal(tag, text, "", found)
            if supplied and (unit is None or unit in found or unit in self._index.claimed):
                unit = self._index.equal(tag, text, supplied, found)
                if unit and not _has_own_values(self._index.fields[unit[0]][1], replay):
                    unit = None
            found.append(unit)
        return found

    def _trace_edit(self, match: Match, writing: list[Replay], maybe_unconverted: bool) -> None:
        """Tell an edited or deleted field from one that was carried without being converted.

        It is `maybe_unconverted` if some kind of record gives nothing for it.
        """
        # A field that would have converted whole was not carried by that conversion.
        writing = [replay for replay in writing if replay.account.incomplete]
        if not writing:
            return
        if writing[0].regroups:
            unconverted = maybe_unconverted and not any(self._find(writing[0]))
            if not (unconverted or self._was_crowded_out(writing[0])):
                # Whichever settings were used, nothing that may have had no place is lost.
                match.edited = max(writing, key=lambda replay: len(replay.account.unplaced))
            return
        nearest = [[self._index.nearest(*field[:2]) for field in r.written] for r in writing]
        best, likenesses = max(zip(writing, nearest, strict=True), key=lambda p: _total(p[1]))
        repeats = self._definitions.repeatable(best.plan.tag)
        crowded_out = False
        for (likeness, index), (tag, _, _) in zip(likenesses, best.written, strict=True):
            single = not best.plan.book.definitions.repeatable(tag)
            crowded_out |= single and self._index.has(tag)
            alone = self._index.has_one_unclaimed(tag) and not (repeats and single)
            if index is not None and (likeness >= ALIKE or alone):
                match.counterparts += (index,)
                self._index.claimed.add((index, None))
        if match.counterparts or not (crowded_out or maybe_unconverted):
            match.edited = best

    def _was_crowded_out(self, replay: Replay) -> bool:
        """Whether the record had no room for what the field gave."""
        definitions = replay.plan.book.definitions
        for tag, text, rule in replay.written:
            if not rule.merge and not definitions.repeatable(tag) and self._index.has(tag):
                return not replay.regroups
            for code in subfield_codes(text) if rule.merge else ():
                single = rule.merge == "once" or not definitions.subfield_repeatable(tag, code)
                if single and self._index.has_subfield(tag, code):
                    return True
        return False


def _has_own_values(text: str, replay: Replay) -> bool:
    """A value that a step lengthened or shortened by the record must still end as it did."""
    now = subfields(text)
    for code, position in replay.plan.completed:
        source = unpunctuated(f"  {replay.parts[position + 1][1:]}")[2:]
        values = [unpunctuated(f"  {value}")[2:] for own, value in now if own == code]
        if values and not any(source[-_TELLING_END:] in v or source.endswith(v) for v in values):
            return False
    return True


def _total(likenesses: list[tuple[float, int | None]]) -> float:
    return sum(likeness for likeness, _ in likenesses)
