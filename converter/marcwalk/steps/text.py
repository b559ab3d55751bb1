"""Steps that edit, test and split text."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from fnmatch import fnmatchcase
from zlib import crc32

from marcwalk.record import DELIMITER
from marcwalk.steps.base import Context, Piece, Setup, Step, named_step

_GROUP = re.compile(r"\\([0-9])")
_beyond_latin = re.compile("[^\x00-\u036f\u1e00-\u1eff\u2000-\u2bff\ufe20-\ufe2f]").search


@named_step
def lowercase(setup: Setup) -> Step:
    """Put the value in small letters."""
    return Step(str.lower)


@named_step
def uppercase(setup: Setup) -> Step:
    """Put the value in capitals."""
    return Step(str.upper)


@named_step
def trim(setup: Setup) -> Step:
    """Remove blanks at both ends."""
    return Step(str.strip)


@named_step
def prefix(setup: Setup, text: str) -> Step:
    """Put this text before the value."""
    return Step(lambda value: text + value)


@named_step
def suffix(setup: Setup, text: str) -> Step:
    """Put this text after the value."""
    return Step(lambda value: value + text)


@named_step
def remove_prefix(setup: Setup, text: str) -> Step:
    """Remove this text from the start of the value, if it stands there."""
    return Step(lambda value: value.removeprefix(text).lstrip())


@named_step
def constant(setup: Setup, text: str) -> Step:
    """Give this text in place of the value."""
    return Step(lambda value: text)


@named_step
def replace(setup: Setup, pairs: Mapping[str, str]) -> Step:
    """Replace each text on the left by the one on the right, wherever it occurs."""

    def edit(value: str) -> str:
        for old, new in pairs.items():
            value = value.replace(old, new)
        return value

    return Step(edit)


@named_step
def leave_out(setup: Setup, pattern: str) -> Step:
    """Refuse a value that fits this pattern, in which * is any text and ? any character."""
    return Step(lambda value: None if fnmatchcase(value, pattern) else value)


@named_step
def words(setup: Setup) -> Step:
    """Let through a value that is in words, and not a code of digits or capitals."""
    return Step(lambda value: value if sum(map(str.islower, value)) > 2 else None)


@named_step
def pad(setup: Setup, length: str) -> Step:
    """Add blanks to a code until it has this length."""
    width = int(length)
    return Step(lambda value: value.ljust(width))


@named_step
def extract(setup: Setup, pattern: str) -> Step:
    """Require the whole value to match a regular expression; keep its groups, if it has any."""
    match = re.compile(pattern, re.DOTALL).fullmatch

    def edit(value: str) -> str | None:
        found = match(value)
        return None if found is None else "".join(found.groups("")) if found.re.groups else value

    return Step(edit)


@named_step
def rewrite(setup: Setup, pairs: Mapping[str, str]) -> Step:
    r"""Rewrite a value that wholly matches a regular expression on the left; leave any other.

    On the right, \1 is the first group and $b starts a subfield.
    """
    rules = []
    for old, new in pairs.items():
        pattern = re.compile(old, re.DOTALL)
        require_codes(part[:1] for part in new.split("$")[1:])
        if any(not 0 < int(group) <= pattern.groups for group in _GROUP.findall(new)):
            raise ValueError(f"“{new}” names a group that “{old}” does not have.")
        # Match.expand would read the template anew for each value.
        template = new.replace("{", "{{").replace("}", "}}").replace("$", DELIMITER)
        rules.append((pattern.fullmatch, _GROUP.sub(r"{\1}", template).format))

    def edit(value: str) -> str:
        for match, fill in rules:
            if found := match(value):
                return fill("", *found.groups(""))
        return value

    return Step(edit, splits=any("$" in new for new in pairs.values()))


def require_codes(codes: Iterable[str]) -> None:
    for code in codes:
        if not re.fullmatch("[0-9a-zA-Z]", code):
            raise ValueError(f"“{code}” is not one subfield code.")


def _splitter(pairs: Mapping[str, str], most: int | None) -> Step:
    require_codes(pairs.values())
    marks = re.compile("|".join(map(re.escape, pairs)))

    def edit(value: str) -> str:
        for sign in pairs:
            if sign in value:
                return cut(value)
        return value

    def cut(value: str) -> str:
        cuts = []
        start = 0
        for mark in marks.finditer(value):
            head = value[start : mark.start()]
            # A mark within parentheses belongs to the qualifier, not to the field's structure.
            if head.strip() and value[mark.end() :].strip() and head.count("(") <= head.count(")"):
                cuts.append(head.rstrip() + DELIMITER + pairs[mark[0]])
                start = len(value) - len(value[mark.end() :].lstrip())
                if len(cuts) == most:
                    break
        return "".join(cuts) + value[start:]

    return Step(edit, splits=True)


@named_step
def split(setup: Setup, pairs: Mapping[str, str]) -> Step:
    """At each mark on the left, start the subfield on the right. Marks in parentheses stay."""
    return _splitter(pairs, None)


@named_step
def split_once(setup: Setup, pairs: Mapping[str, str]) -> Step:
    """Like split, at the first mark alone."""
    return _splitter(pairs, 1)


@named_step
def split_codes(setup: Setup, length: str) -> Step:
    """Take codes of this many letters that were run together, as in engfre, one by one."""
    from_text = re.compile(f"[a-z]{{{int(length)}}}").findall

    def examine(value: str, context: Context) -> list[Piece]:
        text = value.strip().lower()
        codes = from_text(text)
        return [Piece(code) for code in codes] if "".join(codes) == text else []

    return Step(examine=examine)


def script_name(text: str) -> str:
    """Name the first script in the text that is not Latin, as Unicode does: CYRILLIC, CJK."""
    if _beyond_latin(text) is None:
        return "LATIN"
    scripts = [
        unicodedata.name(letter, "LATIN").partition(" ")[0]
        for letter in text
        if letter > "\u036f" and letter.isalpha()
    ]
    others = [script for script in scripts if script not in ("LATIN", "MODIFIER", "FULLWIDTH")]
    # Japanese and Korean mix Chinese characters with their own, which are the telling ones.
    return next((script for script in others if script != "CJK"), "CJK" if others else "LATIN")


@named_step
def script(setup: Setup) -> Step:
    """Give the name of the script that most of the value is in: LATIN, CYRILLIC, CJK and so on."""

    def edit(value: str) -> str:
        if _beyond_latin(value) is None:
            return "LATIN"
        letters = [letter for letter in value if letter.isalpha()]
        mostly_latin = 2 * sum(letter <= "\u036f" for letter in letters) > len(letters)
        return "LATIN" if mostly_latin else script_name(value)

    return Step(edit)


def script_code(codes: Mapping[str, str], script: str, language: str) -> str | None:
    """An entry for the script and language, such as "CJK jpn", comes before that of the script."""
    return codes.get(f"{script} {language}") or codes.get(script)


@named_step
def checksum(setup: Setup) -> Step:
    """Give sixteen hexadecimal digits that depend on the value alone."""

    def edit(value: str) -> str:
        data = value.encode("utf-8", "replace")
        return f"{crc32(data):08x}{crc32(data[::-1]):08x}"

    return Step(edit)
