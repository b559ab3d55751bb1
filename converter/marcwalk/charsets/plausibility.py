"""How much a record's bytes look like words in each character set.

Each run of bytes beyond ASCII is decoded with its neighbours, and earns points for what languages
do (é inside a word) and loses them for what they don't (an accent on a comma, Ø inside a word).
An ordinary letter earns about 3, and one more if the record's language has it.
"""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from marcwalk.charsets.languages import HAN
from marcwalk.charsets.names import BIG5, GBK, LIBRARY_SETS, decode

# Bytes beyond ASCII, with the ASCII before and after them.
Run = tuple[bytes, bytes, bytes]

_RUNS_SCORED = 40
_split_at_runs = re.compile(rb"([\x80-\xff][\x80-\xff]{0,23})").split
_ARTICLE = re.compile(rb"\x88([ -~]{1,12})\x89|\x98([ -~]{1,12})\x9c")
_COMMON = frozenset("éèàáíóúüöäçñãêâôšžčāīūłøåßœ")
_KNOWN = frozenset("ëïîûùòìõýæřěćńśźżąęőűůēōğşţșțăıđḥṣṭḍṛṇṃṅẓėĭïðþơưŏŭ")
_TIES = frozenset("\u0360\u0361\ufe20\ufe21\ufe22\ufe23")
_ACCENTED_VOWELS = frozenset("àáâãäåæèéêëìíîïòóôõöøùúû")
_VOWELS = frozenset("aeiouyаеёиоуыэюяіїєαεηιουωάέήίόύώ") | _ACCENTED_VOWELS
# An accented vowel seldom comes before a vowel, whereas a diacritic byte usually does.
_VOWEL_PAIRS = frozenset(
    {"ée", "éa", "éo", "éi", "éu", "ão", "ãe", "õe", "ía", "ío", "úa", "ái", "úi", "äu", "éé", "ää"}
)
_INSIDE_WORDS = frozenset("’‘´·–—…ʹʺʻʼ\xa0\xad\u200c\u200d")
_OPENING_SIGNS = frozenset("«»“„¿¡")
_USUAL_SIGNS = frozenset("©®°£€«»“”„‘’–—…№§²³½¼¾×±¿¡♭♯ºª\xa0")
# Cyrillic and Greek letters, by how often they occur. Any other earns -1.
_FREQUENCY = dict.fromkeys("оеаинтсрвлкіαοιετνηρσςκπάέίόή", 2)
_FREQUENCY |= dict.fromkeys("мдпуяыьгзбчйјμλυωγδύώ", 1) | dict.fromkeys("хжшюцєїθχφβ", 0)
_NEVER_FIRST = frozenset("ьъыς")
# The codes of the characters that each standard lists as being in common use.
_COMMON_HAN = {
    GBK: re.compile(rb"[\xb0-\xd7][\xa1-\xfe]"),
    BIG5: re.compile(rb"[\xa4-\xc5].", re.S),
}


def score(raw: bytes, charsets: Iterable[str], letters: str) -> dict[str, int]:
    """Return each set's points. `letters` are those of the record's languages."""
    runs = _runs(raw)[:_RUNS_SCORED]
    return {own: sum([_score_run(run, own, letters) for run in runs]) for own in charsets}


def surpluses(raw: bytes, charset: str) -> list[float]:
    """For each run, its points beyond the few that even a passable reading earns."""
    return [_score_run(run, charset, "") - 1.5 * len(run[1]) for run in _runs(raw)]


def _runs(raw: bytes) -> list[Run]:
    if b"\x88" in raw or b"\x98" in raw:
        # The non-sorting marks are the same bytes in most sets, so they tell nothing.
        raw = _ARTICLE.sub(lambda marked: marked[1] or marked[2], raw)
    parts = _split_at_runs(raw)
    # A subfield's code is no letter of the word. Of the two bytes after a run, the first may be the
    # letter that a diacritic stands on.
    return [
        (b"" if before[-2:-1] in (b"\x1f", b"$") else before[-1:], run, after[:2])
        for before, run, after in zip(parts[::2], parts[1::2], parts[2::2], strict=False)
        if after[:2] != b"&#"
    ]


@lru_cache(maxsize=1 << 15)
def _score_run(run: Run, charset: str, letters: str) -> int:
    text = f" {unicodedata.normalize('NFC', decode(b''.join(run), charset))} "
    points = 0
    for at in range(1, len(text) - 1):
        before, character, after = text[at - 1], text[at], text[at + 1]
        if character.isascii():
            continue
        if "\u3000" <= character <= "\u9fff" or "\uff00" <= character <= "\uff5e":
            points += _score_han(before, character, after, charset, HAN in letters)
        elif character.isalpha() and character not in _INSIDE_WORDS and character not in "ºªℓ":
            points += _score_letter(before, character, after, letters)
        else:
            points += _score_sign(before, character, after)
        if charset not in LIBRARY_SETS:
            points -= 2 * _is_odd_pair((character + after).lower())
    return points


def _is_odd_pair(pair: str) -> bool:
    if pair[0] == "ç":
        return not pair[-1].isalpha()
    return pair[0] in _ACCENTED_VOWELS and pair[-1] in _VOWELS and pair not in _VOWEL_PAIRS


def _score_sign(before: str, character: str, after: str) -> int:
    if character in "\x88\x89\x98\x9c":
        return -2
    if character == "\ufffd" or unicodedata.category(character) in ("Cc", "Co"):
        return -6
    if unicodedata.combining(character):
        if not (before.isalpha() or unicodedata.combining(before)):
            return -4
        if character in "\u0315\u031b" and before in "cCaeu":
            # ISO 6937's cedilla and ogonek, seen through ISO 5426.
            return -2
        return 3 if character in _TIES else 0 if before.isascii() else 1
    if character in _INSIDE_WORDS or (before + character).lower() == "n°":
        return 1 if character in "´—" else 2
    if before.isalpha() and after.isalpha():
        return -4
    if after.islower() and character not in _OPENING_SIGNS:
        return 0
    return 2 if character in _USUAL_SIGNS else -1


def _score_letter(before: str, character: str, after: str, letters: str) -> int:
    small = character.lower()
    is_latin = not "\u0370" <= character <= "\u04ff"
    if (before.islower() and character.isupper()) or (character.islower() and after.isupper()):
        return -3
    if before.isupper() and character.isupper() and after.islower():
        return -2
    neighbours = [letter for letter in (before, after) if letter.isalpha()]
    if not is_latin:
        if any(letter.isascii() for letter in neighbours):
            return -3
        if not neighbours:
            return 1
        if (small in _NEVER_FIRST and not before.isalpha()) or (small == "ς" and after.isalpha()):
            return -3
        alternates = not before.isalpha() or (before.lower() in _VOWELS) != (small in _VOWELS)
        return _FREQUENCY.get(small, -1) + alternates + (small in letters)
    if not neighbours:
        return 2 if small in "àéè" else 0
    if len(neighbours) == 2 and not (before.isascii() or after.isascii()):
        return 1 if small in letters else -2
    if small in letters:
        return 4
    if small in "ďľňť" or (small in "ìù" and after.isalpha()):
        # What a Windows é before a consonant becomes in MARC-8, and ě or ů in Windows-1252.
        return 1
    if small == "õ" and after not in "eE":
        # Hungarian's ő in Windows-1252.
        return 0
    is_vietnamese = "\u1ea0" <= small <= "\u1ef9"
    return 3 if small in _COMMON else 2 if small in _KNOWN or is_vietnamese else 0


def _score_han(before: str, character: str, after: str, charset: str, is_expected: bool) -> int:
    """Each takes two bytes. An accented letter and the one after it often make one by chance."""
    if "a" <= after <= "z":
        return -3
    if not character.isalpha():
        return 4
    code = character.encode(charset) if charset in _COMMON_HAN else b""
    if not code or not _COMMON_HAN[charset].fullmatch(code):
        return 0
    is_doubtful = "a" <= before <= "z" or code[1:].islower()
    return (2 if is_doubtful else 5) + 2 * is_expected
