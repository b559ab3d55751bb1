"""The letters to expect in a record, from the languages that it states."""

import re
from functools import lru_cache

# Stands for every Chinese character.
HAN = "字"
_CYRILLIC = "абвгдежзийклмнопрстуфхцчшщьюя"
_ALPHABETS = {
    "alb": "çë",
    "baq spa glg": "áéíóúñü",
    "bel": _CYRILLIC + "ёыэіў",
    "bos hrv scr": "čćđšž",
    "bul": _CYRILLIC + "ъ",
    "cat": "àçèéíïòóúü",
    "chi": HAN,
    "cze": "áčďéěíňóřšťúůýž",
    "dan nno nob nor": "æøåé",
    "est": "äõöüšž",
    "fin swe": "åäöé",
    "fre": "àâçèéêëîïôùûœ",
    "ger": "äöüß",
    "grc gre": "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ",
    "hun": "áéíóöőúüű",
    "ice": "áéíóúýþæöð",
    "ita": "àèéìòù",
    "lav": "āčēģīķļņšūž",
    "lit": "ąčęėįšųūž",
    "mac": _CYRILLIC + "ѓѕјљњќџ",
    "pol": "ąćęłńóśźż",
    "por": "àáâãçéêíóôõú",
    "rum": "ăâîşţșț",
    "rus": _CYRILLIC + "ёъыэ",
    "scc srp": _CYRILLIC + "ђјљњћџčćđšž",
    "slo": "áäčďéíĺľňóôŕšťúýž",
    "slv": "čšžć",
    "ukr": _CYRILLIC + "ґєії",
}
_LETTERS = {code.encode(): own for codes, own in _ALPHABETS.items() for code in codes.split()}
# The character set must be known before a record is parsed, so these look at the bytes of any
# format: UNIMARC's 100 $a (two kinds), MARC 21's 008, and a code alone in a subfield (101, 040).
_LANGUAGE = re.compile(
    rb"[0-9]{6}(?:[0-9]{2}(?:[acx](?=[a-z]{3})|[a-u|].{13})|[a-z|].{28})([a-z]{3})"
    rb'|(?:[\x1f$][ab] ?|">)([a-z]{3})(?=[\x1e\x1f$<\r\n])'
)


def expected_letters(raw: bytes) -> str:
    """The small letters beyond ASCII of the languages of the item and of its cataloguing."""
    codes = {fixed or alone for fixed, alone in _LANGUAGE.findall(raw)}
    return "".join(sorted({_LETTERS[code] for code in codes if code in _LETTERS}))


@lru_cache(maxsize=1024)
def can_write(charset: str, letters: str) -> bool:
    """Whether a code page has nearly all of these letters."""
    return len(letters.encode(charset, "ignore").decode(charset)) >= 0.75 * len(letters) > 0
