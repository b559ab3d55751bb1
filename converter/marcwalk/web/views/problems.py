"""Rewords what the command line would say, for someone who has no command line."""

import re
from typing import NamedTuple

from marcwalk.findings import N_
from marcwalk.language import translate
from marcwalk.reports.text import clip, safe_text
from marcwalk.web.dropped import LIMIT_IN_GIGABYTES, NO_SPACE
from marcwalk.web.workspace import ANSWERS, LOADED

_EXPORT = N_("Export the records from your catalogue as ISO 2709 (.mrc) or MARCXML.")
_FORMAT_UNKNOWN = r"^Cannot tell whether .* is in MARC"
# The errors that users of the page will meet most, by a pattern of their English text.
_REWORDED = {
    r"is a spreadsheet|is an Excel|looks like a spreadsheet": [
        N_("It is a spreadsheet, not MARC records. Tables of codes are read as .csv or .xlsx."),
        _EXPORT,
    ],
    r"more than two columns|no row has two cells": [
        N_(
            "It is a spreadsheet, but not a table of codes: that has two columns, the old code "
            "and the new one."
        ),
        _EXPORT,
    ],
    r"is a word-processor|is a PDF|is an RTF|is a picture|is an SQLite": [
        N_("It is a document, a picture or a database, not a file of MARC records."),
        _EXPORT,
    ],
    r"is an HTML page": [N_("It is a web page, not a file of records. Download it again.")],
    r"is empty or blank|holds no records\.$": [N_("It holds no records.")],
    r"is an archive\.|with a password, or an unusual": [
        N_("It is an archive that cannot be opened here. Unpack it, and drop the files inside.")
    ],
    r"ZIP archive in which no file": [N_("No file in this archive holds records.")],
    r"ZIP archive of files in different": [
        N_("This archive holds files of different kinds. Unpack it, and drop the files inside.")
    ],
    r"cut short or damaged": [N_("It is cut short or damaged. Copy or download it again.")],
    r"is not ISO 2709, .* It begins “(?P<start>.*)”": [
        N_("It does not look like MARC records. It begins “{start}”."),
        N_("Files may be ISO 2709, MARCXML, .mrk or JSON; a field is typed as “043 ## $ae-fr---”."),
    ],
    _FORMAT_UNKNOWN: [N_("Nothing shows whether they are in MARC 21 or UNIMARC. Which is it?")],
    r"^(?P<file>.*) is already in (?P<format>[\w ]+),": [
        N_(
            "{file} is already in {format}, the format of the result. Files that are converted "
            "together must be in one format: remove some, or start again."
        )
    ],
    r"^(?P<file>.*) is in (?P<format>\w+), which is neither": [
        N_("{file} is in {format}, whose tags are not those of MARC 21 or UNIMARC."),
        N_("Ask its source for an export in one of those formats."),
    ],
    r"^(?P<file>.*) holds holdings, class": [
        N_("{file} holds neither bibliographic nor authority records, so it cannot be converted.")
    ],
    r"^Your crosswalk converts (?P<old>.*) to (?P<new>.*), but (?P<file>.*) would": [
        N_("The answers that you loaded are for {old} to {new}, and do not fit {file}.")
    ],
    r"there is no (?:table file|crosswalk) “(?P<file>[^”]*\.\w+)”": [
        N_("The crosswalk needs the file {file}. Drop that on the page too.")
    ],
    r"“(?P<file>[^”]*)” is not among the files given": [
        N_("The crosswalk names {file}, but here it may use only the files dropped with it.")
    ],
    r"^(?P<file>.*) restores (?P<format>.*) records to .* the other way": [
        N_("The carry file {file} is for the way back: it goes with records in {format}.")
    ],
    r"^--(?:from|to)-system (?P<system>\S+) \w+ (?P<format>[\w ]+), but": [
        N_("The system {system} has only {format} records. Choose another.")
    ],
    r"the disk is full": [NO_SPACE],
}
_FOLDERS = re.compile(rf"(?<![\w.-])(?:\.\.[/\\]{LOADED.name}|{ANSWERS})[/\\]")
_SENTENCE_END = re.compile(r"(?<=[.?!])\s+(?=[A-ZÀ-Ý-])")
_NOT_FOR_THE_PAGE = re.compile(
    r"(?<![\w“«-])--[a-z]{2,}(?:-[a-z]+)*(?![\w-])|marcwalk (?:init|diff)|^[\w\s]+: 1\.$"
)


class Problem(NamedTuple):
    """A message, and its language: the rarer errors are only in English."""

    text: str
    language: str
    asks_format: bool = False


def worded(message: str, language: str) -> Problem:
    message = _FOLDERS.sub("", clip(message, 2000))
    for pattern, sentences in _REWORDED.items():
        if found := re.search(pattern, message):
            text = " ".join(translate(sentence, language) for sentence in sentences)
            text = safe_text(text.format(**found.groupdict()))
            return Problem(text, language, pattern == _FORMAT_UNKNOWN)
    own = translate(message, language)
    text = own.replace("{limit}", str(LIMIT_IN_GIGABYTES))
    return Problem(safe_text(text.replace("\n", " ")), "en" if own == message else language)


def without_options(text: str) -> str:
    """Leave out the sentences of a finding that tell what to type, or count one record."""
    sentences = _SENTENCE_END.split(text)
    return " ".join(sentence for sentence in sentences if not _NOT_FOR_THE_PAGE.search(sentence))
