"""What a file as a whole shows about its character set."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from marcwalk.charsets import names
from marcwalk.charsets.languages import expected_letters
from marcwalk.charsets.plausibility import score, surpluses

COMMON_SETS = (names.MARC8, names.ISO5426, names.WESTERN, names.CYRILLIC)
# Of two that read a text alike, the earlier is named.
CANDIDATES = (
    *COMMON_SETS,
    *("cp1250", "iso8859-2", "cp1257", "iso8859-15", "cp850", names.ISO6937),
    *("cp866", "koi8-r", "iso8859-5", names.ISO5427),
    *("cp1253", "iso8859-7", names.ISO5428, names.GBK, names.BIG5),
)
# The points by which a rarer set must beat a common one.
HANDICAP = 3
# So many records are scored in every set. Later ones are not scored in those far behind.
FEW_RECORDS = 10
_FAR_BEHIND = 40
_RECORDS_SAMPLED = 300
_UTF8_SEQUENCE = re.compile(
    rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}"
)


class Evidence(NamedTuple):
    """What the user named, and what the file's records have shown so far."""

    named: str | None = None
    utf8_records: int = 0
    other_records: int = 0
    # The points of each of the CANDIDATES, and the one that leads.
    scores: tuple[int, ...] = (0,) * len(CANDIDATES)
    usual: str = CANDIDATES[0]

    def including(self, records: Iterable[bytes]) -> "Evidence":
        named, utf8, other, _, usual = self
        scores = dict(zip(CANDIDATES, self.scores, strict=True))
        for raw in () if named else records:
            if other >= _RECORDS_SAMPLED:
                break
            if raw.isascii():
                continue
            if is_mostly_utf8(raw):
                utf8 += 1
                continue
            other += 1
            legacy, contenders = without_utf8_fields(raw), list(CANDIDATES)
            if other > FEW_RECORDS and sum(surpluses(legacy, usual)) > 0:
                contenders = [own for own in scores if scores[usual] - scores[own] < _FAR_BEHIND]
            if len(contenders) > 1:
                points = score(legacy, contenders, expected_letters(raw))
                least = min(points.values())
                scores = {own: total + points.get(own, least) for own, total in scores.items()}
                usual = max(scores, key=lambda own: scores[own] + HANDICAP * (own in COMMON_SETS))
        return Evidence(named, utf8, other, tuple(scores.values()), usual)

    @property
    def leading(self) -> str:
        """The character set of most of the file."""
        return self.named or (names.UTF8 if self.utf8_records >= self.other_records else self.usual)


def is_mostly_utf8(raw: bytes) -> bool:
    """Other sets seldom form a UTF-8 sequence by chance, so a few strays do not outvote them."""
    try:
        raw.decode()
    except UnicodeDecodeError:
        text = raw.decode(errors="ignore")
        strays = len(raw) - len(text.encode())
        return not text.isascii() and len(_UTF8_SEQUENCE.findall(raw)) >= strays
    return True


def cut_into_fields(raw: bytes) -> list[bytes]:
    """In any format. Joined again, the parts are the record."""
    end = b"\x1e" if b"\x1e" in raw else b"field>" if b"field>" in raw else b"\n"
    *fields, rest = raw.split(end)
    return [*(field + end for field in fields), rest]


def without_utf8_fields(raw: bytes) -> bytes:
    if raw.decode(errors="ignore").isascii():
        return raw
    return b"".join([field for field in cut_into_fields(raw) if not is_mostly_utf8(field)])
