"""What needs attention: one line for each cause, ranked by what it does to the result."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from marcwalk.crosswalk.loading import base_settings
from marcwalk.findings import N_, Notice
from marcwalk.language import translate, word_parts
from marcwalk.reports.causes import (
    FAULTY_FIELD,
    SETTING_USED,
    UNMAPPED,
    VALUES_KEPT,
    Cause,
    CauseKey,
    Causes,
    Consequence,
    consequence_of,
    detail,
)
from marcwalk.reports.text import Example, clip, safe_text

CONSEQUENCE_NAMES = {
    Consequence.LOST: N_("Not converted"),
    Consequence.MAY_NOT_LOAD: N_("May not load"),
    Consequence.INCOMPLETE: N_("Missing or wrong"),
    Consequence.TO_CHECK: N_("To check"),
}
_LISTED = 3
_SETTING = re.compile(r"--set ([a-z-]+)=[\w-]+")
_OPTION = re.compile(r"(?<!leave out )(?<![\w-])--(?!set\b)[a-z]+(?:-[a-z]+)*", re.IGNORECASE)


class Concern(NamedTuple):
    """A cause in words that are safe to show. `records` is 0 where a whole file is concerned."""

    consequence: Consequence
    records: int
    # The finding under which the records are listed.
    code: str
    severity: str
    title: str
    # The commonest values and where they stand.
    found: str
    # The full text of its commonest finding, and a record that has it.
    message: str
    advice: str
    example: Example
    # What cures it, where anything does.
    setting: str
    tables: list[str]
    cure: str

    @property
    def headline(self) -> str:
        return f"{self.title} ({self.found})" if self.found else self.title


def concerns(causes: Causes, language: str) -> list[Concern]:
    """Rank by consequence, then by records. What concerns a whole file leads its rank."""
    open_causes = [item for item in _joined(causes) if not _is_answered(*item)]
    worded = [_concern(key, cause, language) for key, cause in open_causes]
    return sorted(worded, key=lambda c: (c.consequence, c.records > 0, -c.records, c.code, c.found))


def is_placeholder(setting: str, value: str) -> bool:
    return value == base_settings().get(setting, {}).get("default")


def _is_answered(key: CauseKey, cause: Cause) -> bool:
    return key.code == SETTING_USED and not any(
        is_placeholder(key.subject, v) for v in cause.values
    )


def _joined(causes: Causes) -> Iterator[tuple[CauseKey, Cause]]:
    """Local codes that were kept make one line, with the count of their commonest subfield."""
    kept = Cause()
    for key, cause in causes.items():
        if key.code != VALUES_KEPT:
            yield key, cause
            continue
        kept.records = max(kept.records, cause.records)
        kept.fields |= cause.fields
        kept.values[key.subject] = cause.commonest()[0]
    if kept.values:
        yield CauseKey(VALUES_KEPT, "info", ""), kept


def _concern(key: CauseKey, cause: Cause, language: str) -> Concern:
    commonest = cause.commonest()
    notice, example = commonest[0].notice, commonest[0].example
    message, advice = word_parts(notice, language)
    title = translate(notice.kind.title, language)
    found = _some(sorted(cause.fields))
    setting, tables, cure = "", [], ""
    if key.code == SETTING_USED:
        setting, cure = key.subject, f"--set {key.subject}=…"
        title = translate("Placeholder written for a setting", language)
        found = f"{setting} = {notice.value}"
        advice = translate("Give your own value with {option}", language).format(option=cure)
    elif key.code in (UNMAPPED, VALUES_KEPT):
        tables = [*dict.fromkeys(filter(None, (detail(met.notice, "table") for met in commonest)))]
        cure = _table_cure(tables, notice, language)
        if key.code == UNMAPPED:
            values = _some(clip(met.notice.value, 30).strip() for met in commonest)
            found = translate("{fields}: {values}", language).format(fields=found, values=values)
    elif key.code == FAULTY_FIELD:
        title = translate("Field with several faults", language)
    elif named := _SETTING.search(notice.kind.advice):
        cure, setting = named[0], named[1]
    else:
        found = found or key.subject * (not notice.kind.once)
        cure = " ".join(dict.fromkeys(_OPTION.findall(notice.kind.advice)))
    texts = (safe_text(clip(text, 800)) for text in (title, found, message, advice))
    example = example._replace(id=safe_text(clip(example.id, 60)))
    return Concern._make(
        (
            *(consequence_of(key), cause.records, notice.kind.code, notice.kind.severity),
            *(*texts, example, setting, tables, safe_text(cure)),
        )
    )


def _table_cure(tables: list[str], notice: Notice, language: str) -> str:
    if not tables:
        return ""
    if file := detail(notice, "file"):
        return translate("table {table} in {file}", language).format(table=tables[0], file=file)
    if len(tables) == 1:
        return translate("table {table}", language).format(table=tables[0])
    return translate("tables {tables}", language).format(tables=_some(tables))


def _some(names: Iterable[str]) -> str:
    listed = [*dict.fromkeys(names)]
    return ", ".join(listed[:_LISTED] + ["…"] * (len(listed) > _LISTED))


def init_hint(concerns: list[Concern], language: str) -> str:
    """Point to the command that writes the settings and tables, unless the user has them."""
    if any(c.severity == "info" and (c.setting or c.tables) for c in concerns):
        return translate(
            "To get these settings and tables as files to fill in: marcwalk init INPUT -o FOLDER",
            language,
        )
    return ""
