"""An example as lines of text, in which what differs is marked."""

import re
from difflib import SequenceMatcher
from typing import NamedTuple

from marcwalk.comparing.counts import Example
from marcwalk.record import DELIMITER, Field, shown, subfields
from marcwalk.reports.text import safe_text

_TOKEN = re.compile(r"\$.|\w+|.", re.DOTALL)
# So much of a long stretch is shown at each of its ends.
_CONTEXT = 50
_MOST_TOKENS = 600


class Stretch(NamedTuple):
    text: str
    marked: bool = False


class Line(NamedTuple):
    """A field of file "A" or "B"."""

    file: str
    stretches: list[Stretch]


def lines_of(example: Example) -> list[Line]:
    before, after = example.before, example.after
    if before and after:
        pairs = zip("AB", _marked_differences(before, after), strict=True)
    elif before and example.missing:
        pairs = zip("A", [_marked_subfields(before, example.missing)], strict=True)
    else:
        pairs = zip("A" if before else "B", [[Stretch(_spelt(before or after))]], strict=True)
    return [
        Line(file, [Stretch(safe_text(_shortened(text)), marked) for text, marked in own if text])
        for file, own in pairs
    ]


def _spelt(field: Field | None) -> str:
    tag, text = field or ("", "")
    return f"{tag} {shown(text) if DELIMITER in text else text.replace(' ', '#')}"


def _marked_subfields(field: Field, missing: frozenset[int]) -> list[Stretch]:
    tag, text = field
    if DELIMITER not in text:
        return [Stretch(f"{tag} "), Stretch(text, True)]
    parts = enumerate(subfields(text))
    opening = Stretch(f"{tag} {text[:2].replace(' ', '#')} ")
    return [opening, *(Stretch(f"${code}{value}", n in missing) for n, (code, value) in parts)]


def _marked_differences(before: Field, after: Field) -> tuple[list[Stretch], list[Stretch]]:
    old, new = _spelt(before), _spelt(after)
    if DELIMITER not in before[1] and len(old) == len(new):
        # Coded data is read by position.
        same = [one == other for one, other in zip(old, new, strict=True)]
        return (
            [Stretch(one, not equal) for one, equal in zip(old, same, strict=True)],
            [Stretch(one, not equal) for one, equal in zip(new, same, strict=True)],
        )
    ours, theirs = _TOKEN.findall(old), _TOKEN.findall(new)
    # The exact search takes too long on a very long note.
    matcher = SequenceMatcher(None, ours, theirs, autojunk=len(theirs) > _MOST_TOKENS)
    steps = matcher.get_opcodes()
    return (
        [Stretch("".join(ours[start:end]), step != "equal") for step, start, end, _, _ in steps],
        [Stretch("".join(theirs[start:end]), step != "equal") for step, _, _, start, end in steps],
    )


def _shortened(text: str) -> str:
    return text if len(text) <= 3 * _CONTEXT else f"{text[:_CONTEXT]} … {text[-_CONTEXT:]}"
