"""Undoing what other programs leave in the text of a record, whatever its format."""

import re
from collections.abc import Callable

from marcwalk.charsets import marc8
from marcwalk.findings import Notice
from marcwalk.formats import findings
from marcwalk.formats.declaration import CODED_DATA_TAG, general_data
from marcwalk.record import (
    DELIMITER,
    NON_SORT_BEGIN,
    NON_SORT_END,
    Field,
    MendedRecord,
    Record,
    as_read,
)

# From an escape to another script, to the escape back or the end of the value.
_ESCAPED = re.compile(r"(?:\x1b(?:[gbp]|\$[(,]?1|[(,][234NQS])[ -;=-~]*)+(?:\x1b(?:s|[(,]B))?")
_REFERENCE = re.compile(r"&(?:#[xX][0-9A-Fa-f]{2,6}|#[0-9]{2,7}|[A-Za-z][A-Za-z0-9]{1,7});")
_BRACED = re.compile(r"\{u([0-9A-Fa-f]{4})\}")
_VALUE_START = rf"(?<={DELIMITER}[a-z])"
_ARTICLE = r"[^\W\d_]{1,5}"
# Les @routes, and @Routes where there is no article.
_SUDOC_MARK = re.compile(
    rf"{_VALUE_START}(?:([\[\"« ]{{0,2}}{_ARTICLE}[ '’])@(?=[^\s@])|@(?=[A-ZÀ-Þ]))"
)
# <Os >livros, <Os> livros.
_ANGLE_MARKS = re.compile(
    rf"{_VALUE_START}<({_ARTICLE}[ '’]|{_ARTICLE}(?=> \w))>(?=[^{DELIMITER}>])"
)
_NO_BREAK = "[\xa0\u202f]"
# After a comma or an opening mark, at either end of a value, and before a mark that ends one.
_NO_BREAK_AT_JOIN = re.compile(
    rf"{_NO_BREAK}(?:(?<=,.)|(?<={DELIMITER}..)|(?<={DELIMITER}.[=:;].)|(?=\s*[:;/=+,.]?\s*(?:{DELIMITER}|\Z)))"
)
_NO_BREAK_AT_MARK = re.compile(rf"{_NO_BREAK}(?:(?=[:;/=+]\s)|(?<=\s[:;/=+].))")
_LINE_END = re.compile(f"({DELIMITER}.)? *[\\t\\r\\n][ \\t\\r\\n]*(?=({DELIMITER}|\\Z)?)")
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
# With no Hebrew or Arabic beside it, a left-to-right mark is left over from copying and pasting.
_LAST_MARK = re.compile(f"\u200e+(?= *(?:{DELIMITER}|\\Z))")
_COSMETIC = (
    *(findings.FILING_MARKS, findings.NO_BREAK_SPACES),
    *(findings.LINE_ENDS, findings.DIRECTION_MARKS),
)


def tidy(fields: list[Field], body: str, notices: list[Notice], has_signs: bool) -> bool:
    """Tidy the fields in place, and say whether any changed.

    `body` is their texts, joined. Unless it `has_signs`, it is known to hold none of the SIGNS.
    """
    is_changed = False
    for sign, mend, notice in _LEFTOVERS if has_signs else ():
        if sign not in body or (sign == "&" and not _REFERENCE.search(body)):
            continue
        if notice.kind is findings.FILING_MARKS and not _is_unimarc(fields):
            continue
        for at, (tag, text) in enumerate(fields):
            if sign in text and (mended := mend(tag, text)) != text:
                fields[at], is_changed = (tag, mended), True
                if notice not in notices:
                    notices.append(notice)
        if is_changed:
            # What was decoded may be another of the signs.
            body = "".join([text for _, text in fields])
    if DELIMITER + "a" not in body and DELIMITER + "A" in body:
        is_changed |= _lower_codes(fields, body, notices)
    return is_changed


def untidied(record: Record, notices: list[Notice]) -> Record:
    """For a record that keeps its format: undo the tidying, if that changed only how it looks."""
    if isinstance(record, MendedRecord) and all(notice.kind in _COSMETIC for notice in notices):
        notices.clear()
        return as_read(record)
    return record


def decode_escapes(text: str) -> str:
    """Read what a conversion to Unicode passed over: MARC-8's scripts, and ESC H and ESC I."""
    text = text.replace("\x1bH", NON_SORT_BEGIN).replace("\x1bI", NON_SORT_END)
    text = _ESCAPED.sub(lambda found: marc8.decode(found[0].encode()), text)
    return re.sub(r"\x1b(?:s|[(,]B|[)-]!?E)", "", text)


def _referred(found: re.Match[str]) -> str:
    """Text about markup may well say &lt;, so of ASCII only the quotation marks are restored."""
    from html import unescape

    if re.fullmatch("(?i)&#(?:x0*(?:8[89]|9[8c])|13[67]|15[26]);", found[0]):
        # The non-sorting marks, for which HTML has the signs of Windows-1252.
        return chr(int(found[0][2:-1].lower().replace("x", "0x"), 0))
    meant = unescape(found[0])
    is_text = meant in "'\"" or (meant >= "\xa0" and meant != "\ufffd")
    return meant if len(meant) == 1 and is_text else found[0]


def _braced(found: re.Match[str]) -> str:
    point = int(found[1], 16)
    return found[0] if point < 0x80 or 0xD800 <= point <= 0xDFFF else chr(point)


def _is_unimarc(fields: list[Field]) -> bool:
    texts = dict(fields)
    is_coded = bool(general_data(texts.get(CODED_DATA_TAG, "")))
    return "245" not in texts and ("200" in texts or is_coded)


def _marking(marks: re.Pattern[str]) -> Callable[[str, str], str]:
    """These signs are marks only in titles and headings."""

    def marked(found: re.Match[str]) -> str:
        return NON_SORT_BEGIN + found[1] + NON_SORT_END if found[1] else ""

    return lambda tag, text: marks.sub(marked, text) if tag[0] in "24567" else text


def _with_plain_blanks(tag: str, text: str) -> str:
    if DELIMITER not in text:
        return text
    text = _NO_BREAK_AT_JOIN.sub(" ", text)
    # Inside a note (3XX or 5XX, by format) it is typography, and nothing is split there.
    return text if tag[0] in "35" else _NO_BREAK_AT_MARK.sub(" ", text)


def _on_one_line(tag: str, text: str) -> str:
    def joined(found: re.Match[str]) -> str:
        return found[1] or ("" if found[2] is not None else " ")

    return _LINE_END.sub(joined, text) if DELIMITER in text else text


def _without_last_mark(tag: str, text: str) -> str:
    return text if _RIGHT_TO_LEFT.search(text) else _LAST_MARK.sub("", text)


def _lower_codes(fields: list[Field], body: str, notices: list[Notice]) -> bool:
    """Some catalogues give a few capital codes a meaning of their own, beside the small ones."""
    if re.search(f"{DELIMITER}[a-z]", body):
        return False
    capital = re.compile(f"{DELIMITER}[A-Z]")
    fields[:] = [(tag, capital.sub(lambda code: code[0].lower(), text)) for tag, text in fields]
    notices.append(Notice(findings.CAPITAL_CODES))
    return True


_LEFTOVERS: list[tuple[str, Callable[[str, str], str], Notice]] = [
    ("\x1b", lambda _, text: decode_escapes(text), Notice(findings.ESCAPES)),
    ("&", lambda _, text: _REFERENCE.sub(_referred, text), Notice(findings.REFERENCES)),
    # Innovative's systems write {u00E9}.
    ("{", lambda _, text: _BRACED.sub(_braced, text), Notice(findings.REFERENCES)),
    ("@", _marking(_SUDOC_MARK), Notice(findings.FILING_MARKS, value="@")),
    ("<", _marking(_ANGLE_MARKS), Notice(findings.FILING_MARKS, value="<…>")),
    ("\xa0", _with_plain_blanks, Notice(findings.NO_BREAK_SPACES)),
    ("\u202f", _with_plain_blanks, Notice(findings.NO_BREAK_SPACES)),
    *((sign, _on_one_line, Notice(findings.LINE_ENDS)) for sign in "\n\r\t"),
    ("\u200e", _without_last_mark, Notice(findings.DIRECTION_MARKS)),
]
SIGNS = "".join(sign for sign, *_ in _LEFTOVERS)
