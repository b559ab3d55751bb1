"""Tells the edits in a returning record from what a library system changes on loading."""

import re
from collections import defaultdict, deque
from typing import NamedTuple

from marcwalk.carry_file.identity import old_number
from marcwalk.record import DELIMITER, Field, Record, subfield_codes

# The system's own number, agency and time stamp, and the character sets in use.
_STAMPS = frozenset({"001", "003", "005", "066"})
# Other fields in which a system writes its own record number, with the subfields that it uses.
_RECORD_NUMBERS = {"999": "cdis", "090": "a9"}
# In UNIMARC's 100 $a, the positions of the character sets. Koha rewrites the one before them too.
_CHARACTER_SETS = {"bibliographic": (25, 34), "authority": (12, 21)}
_AUTHORITY_LINK = re.compile(f"{DELIMITER}9[0-9]+(?![^{DELIMITER}])")
_BLANKS = re.compile(f" *({DELIMITER}.) *")


class Changes(NamedTuple):
    """How a returning record differs from the one that was written."""

    # The indexes of the written fields that are not there as they were.
    gone: list[int]
    # The fields that were not written so.
    new: list[Field]
    # The returning leader, if it says something else.
    leader: str | None
    # How many fields of the content are as they were.
    same: int

    @property
    def total(self) -> int:
        return len(self.gone) + len(self.new) + (self.leader is not None)


def compare(written: Record, returning: Record, flavour: str, kind: str) -> Changes:
    gone = [at for at, field in enumerate(written.fields) if field[0] not in _STAMPS]
    content = len(gone)
    new = [field for field in returning.fields if field[0] not in _STAMPS]
    # Nearly all fields are equal to the letter, and the looser tests cost more.
    for loosely in (False, True):
        waiting: dict[Field, deque[int]] = defaultdict(deque)
        for at in gone:
            field = written.fields[at]
            waiting[_essence(field, flavour, kind) if loosely else field].append(at)
        unmatched = []
        for field in new:
            if equal := waiting.get(_essence(field, flavour, kind) if loosely else field):
                equal.popleft()
            else:
                unmatched.append(field)
        gone, new = sorted(at for indexes in waiting.values() for at in indexes), unmatched
    if new:
        numbers = {old_number(field) for field in written.fields} - {""}
        new = [f for f in new if not (_is_record_number(f, flavour) or old_number(f) in numbers)]
    same_leader = _leader_data(written.leader, flavour, kind) == _leader_data(
        returning.leader, flavour, kind
    )
    return Changes(gone, new, None if same_leader else returning.leader, content - len(gone))


def _essence(field: Field, flavour: str, kind: str) -> Field:
    tag, text = field
    if flavour != "marc21" and tag == "100" and text[2:4] == f"{DELIMITER}a":
        start, end = _CHARACTER_SETS[kind]
        return tag, text[: 4 + start].ljust(4 + start) + text[4 + end :].rstrip()
    # Systems trim blanks, and link headings and items to their own records.
    return tag, _BLANKS.sub(r"\1", _AUTHORITY_LINK.sub("", text[2:])).rstrip() + text[:2]


def _is_record_number(field: Field, flavour: str) -> bool:
    tag, text = field
    # In MARC 21, 090 is a call number.
    codes = "" if (tag, flavour) == ("090", "marc21") else _RECORD_NUMBERS.get(tag, "")
    return bool(codes) and set(subfield_codes(text)) <= set(codes)


def _leader_data(leader: str, flavour: str, kind: str) -> str:
    """Position 09 is the character set, or taken for it, except in UNIMARC authorities."""
    is_entity_type = flavour != "marc21" and kind == "authority"
    return leader[5 : 10 if is_entity_type else 9] + leader[17:20]
