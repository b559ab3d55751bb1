"""Choosing each record's character set from its bytes, its declaration and the rest of the file."""

import re

from marcwalk.charsets import findings, iso_sets, marc8
from marcwalk.charsets.evidence import (
    CANDIDATES,
    COMMON_SETS,
    FEW_RECORDS,
    HANDICAP,
    Evidence,
    cut_into_fields,
    is_mostly_utf8,
    without_utf8_fields,
)
from marcwalk.charsets.languages import can_write, expected_letters
from marcwalk.charsets.names import (
    ISO2022,
    ISO5426,
    ISO5427,
    ISO5428,
    ISO6937,
    LIBRARY_SETS,
    MARC8,
    UTF8,
    WESTERN,
    decode,
    label,
)
from marcwalk.charsets.plausibility import score, surpluses
from marcwalk.findings import Notice

# In the points of `plausibility`, where one ordinary accented letter earns 3.
_DECLARATION_POINTS = 4
_FIRM_LEAD = 9
_SURE_MARGIN = 3
_LEAVING_MARGIN = 7
_FOREIGN_WORD = re.compile(r"(?:(?<!\x1f)[A-Za-z]){0,15}[^\x00-\x7f][^\x00-@\[\]]{0,20}")
_UPPER_HALVES = {"02": ISO5427, "05": ISO5428}


def decode_record(
    raw: bytes, declared: str | None, evidence: Evidence, notices: list[Notice]
) -> tuple[str, str]:
    """Return the text and the character set that it was read in."""
    if evidence.named:
        if evidence.named != UTF8 and not raw.isascii() and _as_utf8(raw) is not None:
            notices.append(Notice(findings.CHARSET_OVERRULED, value=label(evidence.named)))
        return decode(raw, evidence.named), evidence.named
    text = None if raw.isascii() else _as_utf8(raw)
    if declared and declared.startswith(ISO2022):
        if text is None and iso_sets.SHIFT.search(raw):
            return decode(raw, declared), declared
        declared = _UPPER_HALVES.get(declared[-6:-4], ISO5426)
    if text is not None:
        if declared != UTF8:
            _report_mismatch(UTF8, declared, notices)
        return text, UTF8
    has_escapes = b"\x1b" in raw and bool(marc8.ESCAPE.search(raw))
    if raw.isascii() and not has_escapes:
        charset = declared if declared in (MARC8, ISO5426) else UTF8
        return decode(raw, charset), charset
    if declared and declared not in (UTF8, *CANDIDATES, "iso8859-1", "ascii"):
        return decode(raw, declared), declared
    return _decode_by_judgement(raw, declared, has_escapes, evidence, notices)


def _as_utf8(raw: bytes) -> str | None:
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return None


def _report_mismatch(charset: str, declared: str | None, notices: list[Notice]) -> None:
    if declared is None:
        if charset != UTF8:
            notices.append(Notice(findings.CHARSET_UNDECLARED, value=label(charset)))
    elif charset != declared and (declared, charset) != ("iso8859-1", WESTERN):
        details = {"declared": label(declared)}
        notices.append(Notice(findings.CHARSET_MISMATCH, value=label(charset), details=details))


def _decode_by_judgement(
    raw: bytes, declared: str | None, has_escapes: bool, evidence: Evidence, notices: list[Notice]
) -> tuple[str, str]:
    legacy = without_utf8_fields(raw)
    stated = WESTERN if declared == "iso8859-1" else declared
    fit = surpluses(legacy, evidence.usual)
    if has_escapes:
        charset = MARC8
    elif evidence.other_records > FEW_RECORDS and sum(fit) > _fit_to_beat(legacy, stated, evidence):
        # The file's usual set reads the record well, as it does most, so no other is tried.
        charset = evidence.usual
    else:
        charset = _weigh(raw, legacy, stated, evidence, notices)
    # In Cyrillic or Greek, any abbreviation falls a little short.
    worst_allowed = -1 if charset in (*LIBRARY_SETS, WESTERN) else -4
    is_all_well = (
        legacy is raw and charset == evidence.usual and min(fit, default=0) > worst_allowed
    )
    if charset != UTF8 and not is_all_well:
        fields = cut_into_fields(raw)
        charsets = [_charset_of_field(field, charset, raw) for field in fields]
        if other := next((own for own in charsets if own != charset), None):
            details = {"charset": label(charset)}
            notices.append(Notice(findings.CHARSET_MIXED, value=label(other), details=details))
            return "".join(map(decode, fields, charsets)), charset
    _report_mismatch(charset, declared, notices)
    return decode(raw, charset), charset


def _is_code_page(declared: str | None) -> bool:
    """Unlike a leader's default or UNIMARC's 0103, a code page is declared on purpose."""
    return declared in CANDIDATES and declared not in LIBRARY_SETS


def _fit_to_beat(legacy: bytes, declared: str | None, evidence: Evidence) -> float:
    if declared and declared != evidence.usual and _is_code_page(declared):
        return max(sum(surpluses(legacy, declared)), 0)
    return 0


def _outweighs(points: int, usual_points: int) -> bool:
    """A rare letter or a slip is no reason to leave the set of the whole file, or record."""
    return points > 0 and points - usual_points >= _LEAVING_MARGIN and points >= 2 * usual_points


def _charset_of_field(field: bytes, usual: str, record: bytes) -> str:
    """Item data and notes are often added by another program than the one that made the record."""
    if field.isascii():
        return usual
    is_utf8 = is_mostly_utf8(field)
    if not is_utf8 and b"\x1b" in field:
        return usual
    fit = surpluses(field, usual)
    if is_utf8 and (usual in (MARC8, ISO5426, WESTERN) or min(fit, default=0) <= -1):
        return UTF8 if _as_utf8(field) is not None or sum(fit) < 0 else usual
    if sum(fit) >= 0:
        return usual
    points = score(field, {usual, *COMMON_SETS}, expected_letters(record))
    best = max(COMMON_SETS, key=points.__getitem__)
    is_sure = points[best] > _SURE_MARGIN and min(surpluses(field, best)) > -1
    if not (is_sure and _outweighs(points[best], points[usual])):
        return usual
    # Signs alone, such as the sharps of an incipit, read as letters in some set or other.
    text = decode(field, best)
    if best in LIBRARY_SETS:
        has_diacritics = len(text) < len(field)
        return best if has_diacritics else usual
    return best if any(own.islower() and not own.isascii() for own in text) else usual


def _weigh(
    raw: bytes, legacy: bytes, declared: str | None, evidence: Evidence, notices: list[Notice]
) -> str:
    is_utf8 = is_mostly_utf8(raw)
    expects_utf8 = evidence.leading == UTF8 or (is_utf8 and declared == UTF8)
    if not legacy and expects_utf8:
        return UTF8
    legacy, letters = legacy or raw, expected_letters(raw)
    points = score(legacy, CANDIDATES, letters)
    totals = {own: points[own] + _head_start(own, declared, letters) for own in CANDIDATES}
    if max(points[own] - HANDICAP * (own not in COMMON_SETS) for own in points) <= is_utf8 and (
        is_utf8 or evidence.utf8_records > evidence.other_records
    ):
        # No set makes sense of the stray bytes.
        return UTF8
    # The file's scores may include this record's, which must not vouch for itself.
    is_counted = not is_utf8 and evidence.other_records <= FEW_RECORDS
    rest = {
        own: whole - is_counted * points[own]
        for own, whole in zip(CANDIDATES, evidence.scores, strict=True)
    }
    best, rivals = _rank(points, totals, rest)
    if declared and _is_code_page(declared):
        margin = points[best] - points[declared]
        is_refuted = rest[best] - rest[declared] >= _FIRM_LEAD and margin >= 0
        if not is_refuted and margin < max(_LEAVING_MARGIN, points[declared] // 4):
            return declared
    text = decode(legacy, best) if rivals or points[best] < 0 else ""
    if points[best] < 0 or any(decode(legacy, rival) != text for rival in rivals):
        word = _FOREIGN_WORD.search(text)
        value, details = word[0] if word else "", {"charset": label(best)}
        notices.append(Notice(findings.CHARSET_UNCERTAIN, value=value, details=details))
    return best


def _head_start(charset: str, declared: str | None, letters: str) -> int:
    """How likely a set is before the text is looked at."""
    if charset == declared:
        return _DECLARATION_POINTS
    if (charset, declared) == (ISO6937, ISO5426):
        # It has no code of its own.
        return _DECLARATION_POINTS - HANDICAP
    if charset == WESTERN and declared in (None, UTF8):
        # With nothing else to go by, this is what an editor or a spreadsheet saved.
        return 1
    is_native = (
        charset not in LIBRARY_SETS
        and can_write(charset, letters)
        and not can_write(WESTERN, letters)
    )
    return 0 if is_native or charset in COMMON_SETS else -HANDICAP


def _rank(
    points: dict[str, int], totals: dict[str, int], rest: dict[str, int]
) -> tuple[str, list[str]]:
    """Return the likeliest character set, and those that are nearly as likely.

    `points` are the record's, `totals` add each set's head start, and `rest` are the file's.
    """
    usual = max(rest, key=lambda own: rest[own] + totals[own] - points[own])
    ruled_out = [own for own in rest if rest[usual] - rest[own] >= _FIRM_LEAD]
    favourite = max(totals, key=totals.__getitem__)
    # Among so many rare sets, one often suits a few odd signs.
    claim = points[favourite] - _LEAVING_MARGIN * (favourite not in COMMON_SETS)
    leaves_file = favourite in ruled_out and _outweighs(claim, points[usual])
    if leaves_file and points[usual] >= 0:
        return favourite, [usual]
    if not leaves_file:
        totals = {own: totals[own] + rest[own] for own in totals if own not in ruled_out}
    best, *others = sorted(totals, key=totals.__getitem__, reverse=True)
    rivals = [own for own in others if totals[best] - totals[own] < _SURE_MARGIN]
    own = points[best]
    doubt = _SURE_MARGIN if own == 0 else max(own // 4, 2 + (own > 3))
    return best, rivals + [
        rival
        for rival in ruled_out
        if points[rival] - HANDICAP * (rival not in COMMON_SETS) - own >= doubt
    ]
