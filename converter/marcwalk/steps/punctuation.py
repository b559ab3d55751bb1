"""Removing and supplying ISBD punctuation."""

import re
from collections.abc import Callable, Collection
from functools import cache, lru_cache
from unicodedata import combining, normalize

from marcwalk.record import DELIMITER
from marcwalk.steps.base import Setup, Step, named_step

_MOST_REMEMBERED = 10_000
# With the Arabic comma and semicolon, and the full-width marks of East Asian records.
_MARKS = " ,:;/=+\u060c\u061b\uff0c\uff1a\uff1b\uff0f\uff1d"
# Hebrew and Arabic records set their marks between these, which say which way the text runs.
_DIRECTIONS = "\u200e\u200f\u202a\u202b\u202c"
_OPENINGS = frozenset(_MARKS)
_ENDINGS = frozenset(_MARKS + _DIRECTIONS + ".-\u3002")
_VOWELS = frozenset("aeiouyàâäáåãéèêëíîïóôöõøúùûüýæœ")
# Abbreviations that are ordinary words after a word and this mark.
_ALSO_WORDS = {"Al.": ",", "Franz.": ",", "Jan.": ",", "Russ.": ",", "in.": ""}
# Words without a vowel that are written without a full stop.
_WHOLE_WORDS = frozenset(["cm", "mm", "km", "th", "nd", "rd", "pdf", "html", "gmbh", "mbh", "plc"])
# The letter after one of these is a number, and no initial: Part I, Series B.
_LETTERED = frozenset(
    [
        "appendix",
        "part",
        "pt.",
        "reihe",
        "section",
        "ser.",
        "series",
        "teil",
        "vol.",
        "volume",
        "war",
    ]
)
_last_word = re.compile(r"[^\W\d_]+").findall
_joins_abbreviations = re.compile(r"[^\W\d]\.-[^\W\d]{1,6}\.$").search
_tied_letter = re.compile("[\u0361\ufe20].")
_doubled_mark = re.compile(f" [;:=/]( |{DELIMITER}.)= ?")


def without_marks(value: str) -> str:
    """Remove the marks that announce the next element. A full stop is not among them."""
    value = value.strip()
    bare = value.rstrip(_MARKS)
    if bare == value:
        return value
    # C++ and the slash that ends an address are data; ISBD sets its own marks off by a space.
    glued = value[len(bare)]
    if glued == "+" or (glued == "/" and "://" in bare):
        return bare + value[len(bare) :].partition(" ")[0].rstrip(",")
    return bare


def without_stray_marks(value: str) -> str:
    """Remove such marks at both ends: some UNIMARC catalogues type them before the element."""
    value = value.strip()
    if value and value[-1] in _MARKS:
        value = without_marks(value)
    return value[1:].lstrip() if value and value[0] in ",:;" and value[1:2] == " " else value


def isbd_remover(abbreviations: Collection[str]) -> Callable[[str], str]:
    """Give a function that removes the punctuation at the ends of a subfield."""
    return _shared_remover(frozenset(abbreviations))


# Many steps have the same abbreviations, and each function remembers the words that it has met.
@lru_cache(maxsize=8)
def _shared_remover(abbreviations: frozenset[str]) -> Callable[[str], str]:
    def ends_in_abbreviation(text: str) -> bool:
        if not text.isascii():
            # A tie makes two letters one, as in the initial I︠U︡. No combining mark ends a word.
            text = _tied_letter.sub("", normalize("NFC", text))
            text = "".join(letter for letter in text if not combining(letter))
        word = text
        if not word.isalpha():
            word = _last_word(word[-12:])[-1] if word[-1:].isalpha() else ""
        if not word:
            return False
        before = text[-len(word) - 1 : -len(word)]
        if len(word) == 1:
            # The letter that ends a number, as in 1990s or 0290-M, is no initial.
            in_number = text[:-1].removesuffix("-")[-1:].isdigit()
            # Nor is the small letter that ends a name, as in Min-a.
            in_name = before == "-" and word.islower() and text[-3:-2].isalpha()
            is_joined = in_number or in_name or before in ("'", "’", "&")
            return not is_joined and word.upper() != word.lower()
        small = word.lower()
        if small == "st" and before.isdigit():
            return False
        if small in abbreviations or f"{word}." in abbreviations:
            return True
        if before == "." and len(word) == 2 and word.istitle():
            return True
        no_vowel = word.isascii() and not word.isupper() and _VOWELS.isdisjoint(small)
        return no_vowel and small not in _WHOLE_WORDS

    verdicts: dict[str, bool] = {}

    def keeps_full_stop(last_word: str) -> bool:
        if last_word.isascii() and last_word[-2:-1].isdigit():
            return False
        if len(verdicts) >= _MOST_REMEMBERED:
            verdicts.clear()
        # In Verl.-Ges. the first abbreviation gives the second away.
        keeps = verdicts[last_word] = bool(
            last_word.endswith("..")
            or (".-" in last_word and _joins_abbreviations(last_word))
            or ends_in_abbreviation(last_word[:-1])
        )
        return keeps

    def remove(value: str) -> str:
        value = value.strip()
        if not value:
            return value
        # Some catalogues type the mark before the element, and not at the end of the one before.
        if value[0] in _OPENINGS and (value[1:2] == " " or (value[0] in ":;" and value[1:])):
            value = value[1:].lstrip()
        last = value[-1]
        if last not in _ENDINGS:
            return value
        if last == ".":
            before, _, last_word = value.rpartition(" ")
            keeps = verdicts.get(last_word)
            keeps = (keeps_full_stop(last_word) if keeps is None else keeps) or (
                # An initial of two letters follows another initial: Nahiyā, Ē. Em.
                len(last_word) == 3 and before[-1:] == "." and last_word.istitle() and "," in before
            )
            if not keeps:
                return value[:-1].rstrip()
            # “Weir, Jan.” and “Come in.” end in words; “1990, Jan.” and “12 in.” do not.
            if last_word in _ALSO_WORDS and before.endswith(_ALSO_WORDS[last_word]):
                keeps = not before.rstrip(",")[-1:].isalpha()
            elif len(last_word) == 2 and last_word.isupper():
                keeps = before.rpartition(" ")[2].lower() not in _LETTERED
            return value if keeps else value[:-1].rstrip()
        if last in ",:;/" and (bare := value[:-1].rstrip(" "))[-1:].isalnum() and "://" not in bare:
            return bare
        if last == "-":
            # A dash after a word is punctuation; in 19-- it stands for digits.
            return value.removesuffix("--" if value[-3:-2].isalpha() else " --").rstrip()
        if last == "\u3002":  # The full stop of Chinese and Japanese.
            return value[:-1]
        return remove(value.strip(_DIRECTIONS)) if last in _DIRECTIONS else without_marks(value)

    return remove


@cache
def mark_adder(mark: str, unless: str) -> Callable[[str], str]:
    """Make a function that ends a value with a mark, unless its last character is in `unless`."""
    if mark != ".":
        # An open date takes no comma after it.
        stops = mark.strip() + ("-" if mark == "," else "")
        return lambda value: value if value[-1] in stops else value + mark

    def add_full_stop(value: str) -> str:
        last = value[-1]
        if last in unless or (last in "\"”»'" and value[-2:-1] in ".?!"):
            return value
        # After an address, the full stop would become part of the link.
        if "://" in value and "://" in value.rpartition(" ")[2]:
            return value
        return value + "."

    return add_full_stop


def settle_parallel_marks(text: str) -> str:
    """UNIMARC records type "= " before parallel data; it replaces the mark supplied there."""
    return _doubled_mark.sub(r" =\1", text)


def without_brackets(value: str, pair: str) -> str:
    """Remove brackets that enclose the value, or that open or close a group of subfields."""
    opening, closing = pair[0], pair[1]
    excess = value.count(opening) - value.count(closing)
    if value.startswith(opening) and excess > 0:
        return value[1:].lstrip()
    if value.endswith(closing) and excess < 0:
        return value[:-1].rstrip()
    inner = value[1:-1]
    # In "(a) and (b)" the outer brackets are not a pair.
    if value[:1] + value[-1:] == pair and inner.find(opening) <= inner.find(closing):
        return inner.strip()
    return value


@named_step
def unenclose(setup: Setup, pair: str) -> Step:
    """Remove a pair of brackets, such as "()", around the value or around a group of subfields."""
    if len(pair) != 2:
        raise ValueError("give the two brackets, such as ()")
    return Step(lambda value: without_brackets(value, pair))


@named_step
def strip_isbd(setup: Setup) -> Step:
    """Remove ISBD punctuation from the end, sparing initials, abbreviations and ellipses."""
    return Step(isbd_remover(setup.table("abbreviations").exact))
