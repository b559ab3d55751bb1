"""The years that a chronological heading names, in the languages of period-words.yaml."""

import re
from functools import cache
from typing import NamedTuple

from marcwalk.codes.area_names import unaccented
from marcwalk.codes.slips import tidy
from marcwalk.codes.years import read_years
from marcwalk.resources import read_builtin

Years = tuple[int, int]

# Any year before the first that period codes tell apart.
_LONG_AGO = -9999
_LAST_CENTURY = 21
_LONGEST_HEADING = 200
_ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi".split()  # noqa: SIM905
# Cyrillic and Greek letters that are typed in Roman numerals.
_AS_ROMAN = str.maketrans("хіχι", "xixi")
_MIXED_NUMERAL = re.compile(r"(?<![\w-])[ivxхіχι]+\b|(?<=\D-)[ivxхіχι]+\b")
# Chinese has no blanks between its words.
_tokens = re.compile(r"\d+|[-/]|[一二三四五六七八九十]+|世[纪紀]|年代?|公元前?|[^\W\d]+").findall
_YEAR_RANGE = re.compile(r"(?<![\d-])\d{4} ?- ?\d{4}(?= ?(?:\.|$))")
_DECADE_OF_CENTURY = re.compile(r"(\d\d)世[纪紀](\d0)年代")
_ERA_FIRST = re.compile(r"bc-first (\d+)")


class _Words(NamedTuple):
    """`meanings` gives each word or phrase as a number, "-", "century", an era, or ""."""

    meanings: dict[tuple[str, ...], str]
    up_to: frozenset[tuple[str, ...]]
    # Finds a number with the ending of an ordinal or a decade.
    ending: re.Pattern[str]
    longest: int


def read_period_name(heading: str) -> list[Years]:
    """Read "1914-1918", "Revolution, 1789-1799", "XIXe siècle" or "16.-18. stol.".

    A period with no end, such as "1945-", gives nothing. A year B.C. is negative.
    """
    if len(heading) > _LONGEST_HEADING:
        return []
    text = unaccented(tidy(heading))
    text = _DECADE_OF_CENTURY.sub(lambda found: f"{int(found[1]) - 1}{found[2]}", text)
    # Brackets explain the dates, as in "1958-.... (5e République)", unless they hold the only ones.
    outside = re.sub(r"\(.*?\)", ",", text)
    parts = re.split("[,;:()]", outside if re.search(r"\d", outside) else text)
    return [years for part in parts if (years := _read(part) or _range_at_end(part))]


def _range_at_end(text: str) -> Years | None:
    """Unknown words may mean "since" or "before", so only two whole years are safe after them."""
    found = _YEAR_RANGE.search(text)
    return read_years(found[0]) if found and not re.search(r"\d", text[: found.start()]) else None


def _read(text: str) -> Years | None:
    # "1800s" may be a decade or a century.
    if re.search(r"00'?s", text):
        return None
    words = _words()
    text = _MIXED_NUMERAL.sub(lambda found: found[0].translate(_AS_ROMAN), text)
    tokens = _tokens(words.ending.sub(r"\1 ", text))
    opening = next((n for n in (3, 2, 1) if tuple(tokens[:n]) in words.up_to), 0)
    meanings = _meanings(tokens[opening:], words)
    if not meanings:
        return None
    is_century = "century" in meanings
    said = " ".join(meaning for meaning in meanings if meaning != "century")
    said = _ERA_FIRST.sub(r"\1 bc", said)
    if opening:
        said = said.removeprefix("- ")
    years = read_years(said)
    if years is None or 0 in years:
        return None
    if is_century:
        if max(map(abs, years)) > _LAST_CENTURY + 9 * (years[0] < 0):
            return None
        years = _century(years[0])[0], _century(years[1])[1]
    elif years[0] > 0 and years[1] < 100 and "ad" not in meanings:
        # "19" or "18-19" is more likely a century whose word was left out.
        return None
    return (_LONG_AGO, years[1]) if opening else years


def _meanings(tokens: list[str], words: _Words) -> list[str]:
    """Translate the tokens into the words of read_years; none if any is unknown."""
    meanings: list[str] = []
    has_numeral = False
    while tokens:
        phrases = (tuple(tokens[:size]) for size in range(words.longest, 0, -1))
        phrase = next((phrase for phrase in phrases if phrase in words.meanings), ())
        if phrase:
            meanings += words.meanings[phrase].split()
        elif tokens[0].isdecimal():
            meanings.append(str(int(tokens[0])))
        elif tokens[0] in _ROMAN:
            meanings.append(str(_ROMAN.index(tokens[0]) + 1))
            has_numeral = True
        else:
            return []
        tokens = tokens[len(phrase) or 1 :]
    return [] if has_numeral and "century" not in meanings else meanings


def _century(number: int) -> Years:
    """As period codes count them: the 19th century is 1800 to 1899."""
    if number > 0:
        return max(100 * number - 100, 1), 100 * number - 1
    return 100 * number + 1, min(100 * number + 100, -1)


@cache
def _words() -> _Words:
    data = read_builtin("codes/period-words.yaml")

    def phrases(text: str) -> list[tuple[str, ...]]:
        return [tuple(_tokens(unaccented(phrase))) for phrase in text.split(";")]

    meanings: dict[tuple[str, ...], str] = {("-",): "-", ("/",): "-"}
    for key, meaning in (
        ("until", "-"),
        ("ignored", ""),
        ("century", "century"),
        ("before-christ", "bc"),
        ("before-christ-first", "bc-first"),
        ("after-christ", "ad"),
    ):
        meanings |= dict.fromkeys(phrases(data[key]), meaning)
    for ordinals in data["ordinals"]:
        for number, phrase in enumerate(phrases(ordinals.replace(" ", ";")), 1):
            meanings[phrase] = str(number)
    for name, number in data["named"].items():
        meanings[phrases(name)[0]] = f"{number} century"
    endings = "|".join(phrase[0] for phrase in phrases(data["endings"]))
    ending = re.compile(rf"(\d|\b[ivx]+)['-]?(?:{endings})\b")
    return _Words(meanings, frozenset(phrases(data["up-to"])), ending, max(map(len, meanings)))
