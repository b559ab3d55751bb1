"""Does to an original record what was done to the returning one, and no more."""

from bisect import bisect
from itertools import accumulate

from marcwalk.carry_file.differences import Convert, Differences, Result
from marcwalk.carry_file.findings import STAYS_IN_FILE
from marcwalk.carry_file.patching import EditableField, changed_positions, locate, patch
from marcwalk.carry_file.reading import Found
from marcwalk.engine.findings import CARRIED_FIELD_CHANGED
from marcwalk.findings import FindingKind, Notice
from marcwalk.record import DELIMITER, Field, Record, shown, subfield_codes, subfields
from marcwalk.validation import FieldTable

# Their subfields are separate statements, so those that had no place outlive the others.
_LISTS = ("043", "045")


class EditMerger:
    """Merges the edits of one record."""

    def __init__(self, found: Found, convert: Convert, table: FieldTable, is_marc21: bool) -> None:
        """`table` defines the original's format."""
        self._entry, self._changes = found
        self._table = table
        self._is_marc21 = is_marc21
        self._originals = [EditableField(field) for field in self._entry.original.fields]
        self._added: list[Field] = []
        # For each original that was edited, the tag of the field in which that was done.
        self._edited: dict[int, str] = {}
        self._differences = Differences(self._entry.written, self._changes, convert)
        self._now = self._differences.fields

    def merge(self, notices: list[Notice]) -> Record:
        differences = self._differences
        removed, added = differences.removed, differences.added
        self._apply(
            [r for r in removed if not r.is_carrier], [r for r in added if not r.is_carrier]
        )
        self._keep_needed_carriers(removed, added)
        self._delete_orphans()
        leader = self._entry.original.leader
        if self._changes.leader is not None:
            leader = changed_positions(leader, differences.old_leader, differences.new_leader)
        notices += differences.notices + self._notices(leader)
        return Record(leader, self._fields())

    def _apply(self, removed: list[Result], added: list[Result]) -> None:
        by_source: dict[int, list[Result]] = {}
        for result in added:
            for source in result.sources:
                by_source.setdefault(source, []).append(result)
        used: set[int] = set()
        for old in removed:
            related = [r for s in old.sources for r in by_source.get(s, ()) if id(r) not in used]
            # An edit may change the tag, but a field that many others feed keeps its own.
            siblings = [r for r in related if r.field[0] == old.field[0]]
            if not siblings and len(old.sources) == 1 and not self._is_coded(old.field):
                siblings = [
                    r for r in related if r.sources == old.sources and not self._is_coded(r.field)
                ]
            new = _nearest(old.field, siblings)
            if new is not None:
                used.add(id(new))
                self._edit(old, new.field)
            else:
                self._remove(old)
        self._added += [result.field for result in added if id(result) not in used]

    def _candidates(self, old: Result) -> list[int]:
        """Return the indexes of the originals that a field may stand for, the likeliest first."""
        sources = self._entry.sources
        indexes = {i for s in old.sources if 0 <= s < len(sources) for i in sources[s]}
        fields = {
            i: self._entry.original.fields[i] for i in indexes if 0 <= i < len(self._originals)
        }
        own = [i for i, field in fields.items() if field[0] == old.field[0]]
        if not own and not self._is_coded(old.field):
            own = [i for i, field in fields.items() if not self._is_coded(field)]
        parts = set(subfields(old.field[1]))
        return sorted(own, key=lambda i: (-len(parts.intersection(subfields(fields[i][1]))), i))

    def _edit(self, old: Result, new: Field) -> None:
        indexes = self._candidates(old)
        if not indexes:
            self._added.append(new)
            return
        originals = [self._originals[index] for index in indexes]
        if self._is_only_reworded(old, new):
            new = old.field[0], new[1]
        if not patch(originals, old.field, new, self._is_coded(old.field)):
            originals[0].replace(new, self._entry.carried.get(indexes[0], ""))
        self._note(indexes, old)

    def _is_only_reworded(self, old: Result, new: Field) -> bool:
        """Rules may guess a note's tag from its words, but the original's tag is no guess."""
        written, source = self._entry.written.fields, min(old.sources)
        if source >= len(written) or source not in self._now:
            return False
        pairs = (written[source], self._now[source]), (old.field, new)
        return all(_shape(before) == _shape(after) for before, after in pairs)

    def _remove(self, old: Result) -> None:
        """Take out the subfields that no other result of the same originals still has."""
        indexes = self._candidates(old)
        originals = [self._originals[index] for index in indexes]
        fed = [s for s, own in enumerate(self._entry.sources) if not set(own).isdisjoint(indexes)]
        rest = [
            r
            for r in self._differences.results
            if r.field[0] == old.field[0] and not r.sources.isdisjoint(fed)
        ]
        if not rest and old.field[0] not in _LISTS:
            for original in originals[:1]:
                original.is_deleted = True
        else:
            kept = {part for result in rest for part in subfields(result.field[1])}
            parts = subfields(old.field[1])
            for part, spot in zip(parts, locate(parts, originals), strict=True):
                if spot and part not in kept:
                    spot[0].now[spot[1]][:1] = []
            if rest and len(originals) > 1 and not any(own for own in originals[0].now[:1]):
                originals[0].is_deleted |= old.field[0] not in _LISTS
        self._note(indexes, old)

    def _note(self, indexes: list[int], old: Result) -> None:
        source = min(old.sources.intersection(self._changes.gone) or old.sources)
        written = self._entry.written.fields
        for index in indexes:
            self._edited[index] = (
                written[source][0] if source < len(written) else self._now[source][0]
            )

    def _keep_needed_carriers(self, removed: list[Result], added: list[Result]) -> None:
        """An edit that has no place in the original's format is carried, like any other data."""
        written = self._entry.written.fields
        carried_before = {
            source for result in removed if result.is_carrier for source in result.sources
        }
        shown_in = {
            source
            for result in added + removed
            if not result.is_carrier
            for source in result.sources
        }
        for result in added:
            if result.is_carrier:
                (source,) = result.sources
                is_edit = source in carried_before and source in shown_in
                if not is_edit or not set(subfield_codes(self._now[source][1])) <= set(
                    subfield_codes(written[source][1])
                ):
                    self._added.append(result.field)

    def _delete_orphans(self) -> None:
        """Delete an original whose written fields are all gone, however they would convert back."""
        alive = {
            index
            for at in self._now
            if at < len(self._entry.sources)
            for index in self._entry.sources[at]
        }
        for at in self._changes.gone:
            for index in self._entry.sources[at]:
                if 0 <= index < len(self._originals) and index not in alive:
                    original = self._originals[index]
                    is_number = original.tag < "010"
                    if not (is_number or (original.tag in _LISTS and index in self._entry.carried)):
                        original.is_deleted = True
                        self._edited.setdefault(index, self._entry.written.fields[at][0])

    def _is_coded(self, field: Field) -> bool:
        return DELIMITER not in field[1] or (not self._is_marc21 and "100" <= field[0] < "200")

    def _notices(self, leader: str) -> list[Notice]:
        """Report the edited fields that had lost something in the first conversion."""
        notices = []
        original, carried = self._entry.original, self._entry.carried
        if leader != original.leader and -1 in carried:
            notices.append(_notice(CARRIED_FIELD_CHANGED, "LDR", ("LDR", original.leader)))
        for index, tag in sorted(self._edited.items()):
            now = self._originals[index].field()
            if index in carried and now != original.fields[index]:
                kind = STAYS_IN_FILE if now is None else CARRIED_FIELD_CHANGED
                notices.append(_notice(kind, tag, original.fields[index]))
        return notices

    def _fields(self) -> list[Field]:
        fields = [*filter(None, (original.field() for original in self._originals))]
        for tag, text in self._added:
            at = next((n for n, field in enumerate(fields) if field[0] == tag), None)
            if at is not None and tag in _LISTS and not self._table.repeatable(tag):
                own = fields[at][1]
                fields[at] = (tag, (own if own[:2].strip() else text)[:2] + own[2:] + text[2:])
            elif at is not None and self._is_coded((tag, text)) and not self._table.repeatable(tag):
                fields[at] = (tag, text)
            else:
                # Originals need not be in the order of their tags.
                ceilings = [*accumulate((own if own.isdigit() else "" for own, _ in fields), max)]
                fields.insert(bisect(ceilings, tag), (tag, text))
        return fields


def _shape(field: Field) -> tuple[str, list[str]]:
    return field[1][:2], subfield_codes(field[1])


def _nearest(field: Field, results: list[Result]) -> Result | None:
    parts = set(subfields(field[1]))
    return max(results, key=lambda r: len(parts.intersection(subfields(r.field[1]))), default=None)


def _notice(kind: FindingKind, tag: str, original: Field) -> Notice:
    return Notice(kind, tag, "", f"{original[0]} {shown(original[1])}", {"original": original[0]})
