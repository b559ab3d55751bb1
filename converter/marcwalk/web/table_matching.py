"""Finds the question that a dropped spreadsheet answers."""

from pathlib import Path
from typing import NamedTuple

from marcwalk.starter.questions import TableQuestion
from marcwalk.steps.own_tables import without_zeros
from marcwalk.web.answers import PageAnswers
from marcwalk.web.work.recognising import Table
from marcwalk.web.work.surveying import Surveyed


class UsedTable(NamedTuple):
    """A spreadsheet whose answers were taken over."""

    table: str
    answers: int


def use_table(file: str, table: Table, found: Surveyed, answers: PageAnswers) -> UsedTable | None:
    question = _question_of(file, table, found.survey.tables)
    if question is None:
        return None
    # A spreadsheet takes the leading zeros off a code.
    values = {value.text for value in question.values}
    spellings = {without_zeros(text): text for text in values if text not in table.answers}
    given = {old: new for old, new in table.answers.items() if new}
    for old, new in given.items():
        value = old if old in values else spellings.get(old, old)
        answers.answer_code(question.name, value, new, found.loaded_answers)
    return UsedTable(question.name, len(given))


def _question_of(file: str, table: Table, questions: list[TableQuestion]) -> TableQuestion | None:
    """Go by the file's name; or else by its values, if they fit one question best."""
    listed = set(map(without_zeros, table.answers))

    def fit(question: TableQuestion) -> tuple[bool, int]:
        shared = sum(without_zeros(value.text) in listed for value in question.values)
        return question.name == Path(file).stem.lower().partition(" (")[0], shared

    fits = sorted(map(fit, questions), reverse=True)
    is_clear = fits and any(fits[0]) and (fits[0][0] or fits[:1] != fits[1:2])
    return max(questions, key=fit) if is_clear else None
