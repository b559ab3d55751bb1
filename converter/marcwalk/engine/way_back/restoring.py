"""Puts carried fields back, in place of the fields that were converted from them."""

from collections.abc import Callable, Mapping
from functools import partial
from itertools import groupby

from marcwalk.accounts import Account, Fate, Sighting
from marcwalk.engine.carrying import unwrap
from marcwalk.engine.coded_fields.maker import Made
from marcwalk.engine.data_fields.accounting import uniform_account
from marcwalk.engine.data_fields.record_pass import RecordPass
from marcwalk.engine.draft import Address, Draft
from marcwalk.engine.parallel_scripts import Link
from marcwalk.engine.rules.references import LEADER
from marcwalk.engine.rules.rulebook import FieldRule, Rulebook
from marcwalk.engine.source import SourceRecord
from marcwalk.engine.way_back.field_index import Unit
from marcwalk.engine.way_back.matching import Match, Matcher
from marcwalk.engine.way_back.replaying import FirstConversion
from marcwalk.record import DELIMITER, Field, field_text, first_value, subfield_codes, subfields

# Stands as the rule of a field that came back.
RESTORED = FieldRule("restored", None, ())


class Restoration:
    """The carried fields of one record, and where each goes in the result."""

    def __init__(
        self,
        source: SourceRecord,
        links: Mapping[int, Link],
        book: Rulebook,
        release: FirstConversion,
    ) -> None:
        self.source = source
        self.book = book
        self.release = release
        # How many carried fields were found to have been edited.
        self.edits = 0
        carried = {
            index: field
            for index, (tag, text) in enumerate(source.fields)
            if tag in book.carried_in and (field := unwrap(text, book.target))
        }
        unlinked = source.fields.copy()
        for index, link in links.items():
            unlinked[index] = link[:2]
        self._matcher = Matcher(release, book.definitions, unlinked)
        matches = self._matcher.match(carried)
        self.leader = next((match for match in matches if match.carried.tag == LEADER), None)
        self.matches = [match for match in matches if match.carried.tag != LEADER]
        # The restored coded fields, each with the one that was made in its place.
        self.coded: list[tuple[Match, str]] = []
        # Where the restored fields stand in the draft, by the index of their carriers.
        self.restored: dict[int, Address] = {}
        self.restored_addresses: set[Address] = set()
        # For each source field, the subfields (None: all) that restored fields replace.
        self.replaced: dict[int, set[int | None]] = {match.carrier: {None} for match in matches}
        self._restored_at: dict[Unit, list[Match]] = {}
        for match in self.matches:
            if match.edited is None:
                self._replace_counterparts(match)

    def is_in_doubt(self, earlier: Callable[[], list[FirstConversion]]) -> bool:
        """Whether the record may have been written by another release's rules."""
        if self.edits or self._matcher.missed:
            return True
        leaves = self._matcher.leaves_counterparts
        return any(
            leaves(release, match.carried) for match in self.matches for release in earlier()
        )

    def _replace_counterparts(self, match: Match) -> None:
        units = match.units or [(match.carrier, None)]
        first = units[0]
        if len(units) > 1:
            # A code that two fields share stands where the first of them did.
            own = [(index, at) for index, at in units if at not in self.replaced.get(index, ())]
            first = min(own or units, key=lambda unit: (unit[0], unit[1] or 0))
        self._restored_at.setdefault(first, []).append(match)
        for index, position in match.units:
            self.replaced.setdefault(index, set()).add(position)

    def take_out_replaced(self, made: Made) -> None:
        """Set aside the coded fields that a carried field stands for."""
        fields, rules, tags = made.fields, made.rules, dict(made.fields)
        for match in self.matches:
            tag, text = match.carried
            if match.edited is not None or tag not in tags:
                continue
            # Control fields that repeat are told apart by their first character.
            any_will_do = DELIMITER in text or not self.book.definitions.repeatable(tag)
            for at, (own_tag, own_text) in enumerate(fields):
                if own_tag == tag and (any_will_do or text[:1] == own_text[:1]):
                    if fields[at] in made.unchecked:
                        made.unchecked.remove(fields[at])
                    del fields[at], rules[at]
                    self.coded.append((match, own_text))
                    break

    def handlers(self, record_pass: RecordPass) -> dict[int, Callable[[int], None]]:
        """Return what to do at each source field that is restored and not converted."""
        return dict.fromkeys(self.replaced, partial(self._handle, record_pass))

    def _handle(self, record_pass: RecordPass, index: int) -> None:
        tag, text = self.source.fields[index]
        if None not in self.replaced[index]:
            self._convert_rest(index, record_pass)
            return
        draft = record_pass.draft
        draft.accounts[index] = uniform_account(tag, "".join(subfield_codes(text)), "restored")
        for match in self._restored_at.get((index, None), ()):
            self._restore(index, match, draft)

    def _restore(self, index: int, match: Match, draft: Draft) -> None:
        tag, text = match.carried
        address = draft.latest.get(tag)
        if address and address not in self.restored_addresses and self._is_the_one_list(tag):
            # Codes that were added since have begun the field already.
            begun = draft[address][1]
            indicators = (begun[0].strip() or text[0]) + (begun[1].strip() or text[1])
            draft.replace(address, (tag, indicators + begun[2:] + text[2:]), RESTORED)
        else:
            # It is the library's own, and no rule's work, so it is not checked.
            address = self.add_apart(draft, index, (tag, text), check=False)
        self.restored[match.carrier] = address
        self.restored_addresses.add(address)

    def add_apart(self, draft: Draft, index: int, field: Field, *, check: bool) -> Address:
        """Add a field that later ones merge into only if they cannot stand beside it."""
        address = draft.add(index, field, RESTORED, check=check)
        if self.book.definitions.repeatable(field[0]):
            del draft.latest[field[0]]
        return address

    def _is_the_one_list(self, tag: str) -> bool:
        rules = self.release.book.field_rules(tag)
        return not self.book.definitions.repeatable(tag) and any(rule.regroups for rule in rules)

    def _convert_rest(self, index: int, record_pass: RecordPass) -> None:
        """Convert what stands between the replaced subfields, so that the order is kept."""
        draft, (tag, text) = record_pass.draft, self.source.fields[index]
        replaced, rest = self.replaced[index], ""
        entries: list[Fate | Sighting] = []
        for gone, run in groupby(enumerate(subfields(text)), lambda pair: pair[0] in replaced):
            positions, parts = zip(*run, strict=True)
            if gone:
                for position in positions:
                    for match in self._restored_at.get((index, position), ()):
                        self._restore(index, match, draft)
                entries += [Fate(tag, code, "restored", "") for code, _ in parts]
                continue
            piece = field_text(text[:2], parts)
            taken = tuple(
                part
                for part in self.source.taken.get(index, ())
                if first_value(piece, part.code) == first_value(text, part.code)
            )
            record_pass.convert_part(index, (tag, piece), taken)
            entries += draft.accounts[index].entries[1:]
            rest += draft.carried.pop(index, ("", ""))[1][2:]
        account = Account([Fate(tag, "", "restored", ""), *entries])
        draft.account_for(index, (tag, text[:2] + rest), account, carry=bool(rest))
