"""The sentences and table cells that the text and the page of a comparison share."""

from collections.abc import Iterator

from marcwalk.comparing.comparison import Comparison
from marcwalk.comparing.counts import ORDER, Example, Outcome, Row, TagCounts
from marcwalk.comparing.pairing import Entry
from marcwalk.comparing.reading import Side
from marcwalk.findings import N_
from marcwalk.language import format_number, translate, translate_count, word_parts
from marcwalk.reports.provenance import describe_input
from marcwalk.reports.text import clip, safe_text

_COLUMNS: dict[str, dict[Outcome, str]] = {
    "tags": {"removed": N_("Only in A"), "added": N_("Only in B"), "changed": N_("Changed")},
    "words": {"missing": N_("Not found"), "found": N_("Found")},
}
_MOST_PLACES = 4
# A place that is rarer than this is most likely a coincidence.
_LEAST_SHARE = 0.05


class Wording:
    """Puts a comparison into one language. All that it returns is safe to print."""

    def __init__(self, comparison: Comparison, language: str) -> None:
        self._comparison = comparison
        self._language = language
        self.by_words = comparison.method == "words"
        self.sides = {"A": comparison.a, "B": comparison.b}

    def file(self, side: Side) -> str:
        return safe_text(f"{side.facts.name} ({describe_input(side.facts, self._language)})")

    def verdict(self) -> str:
        comparison, language = self._comparison, self._language
        same, different = comparison.same, comparison.different
        if comparison.status == 0:
            return translate_count(
                "No differences in {count} record.",
                "No differences in {count} records.",
                same,
                language,
            )
        parts = [
            translate_count(
                "{count} record differs", "{count} records differ", different, language
            ),
            translate_count("{count} is the same", "{count} are the same", same, language),
        ]
        if self.by_words:
            both = same + different
            parts = [
                translate_count(
                    "{count} record is in both files",
                    "{count} records are in both files",
                    both,
                    language,
                )
            ]
        parts += [
            translate_count(
                "{count} is only in {file}", "{count} are only in {file}", n, language, file=name
            )
            for name, side in self.sides.items()
            if (n := side.alone)
        ]
        return ", ".join(parts) + "."

    def troubles(self) -> Iterator[str]:
        language = self._language
        for name, side in self.sides.items():
            if side.unreadable:
                yield translate_count(
                    "{count} record of {file} could not be read, and was not compared.",
                    "{count} records of {file} could not be read, and were not compared.",
                    side.unreadable,
                    language,
                    file=name,
                )
            if side.broken:
                yield translate("Part of {file} could not be read.", language).format(file=name)
            yield from (safe_text(word_parts(fault, language)[0]) for fault in side.faults)

    def losses(self) -> Iterator[str]:
        """Name what was never found in B, which is most likely what a conversion drops."""
        fields, parts = [], []
        for tag, whole, rows in self.tags() if self.by_words else ():
            if not whole.outcomes["found"]:
                fields.append(tag)
            elif codes := "".join(part for part, row in rows if not row.outcomes["found"]):
                parts.append(tag + codes)
        for sentence, names in (
            (translate("Fields never found in B: {tags}.", self._language), fields),
            (translate("Subfields never found in B: {tags}.", self._language), parts),
        ):
            if names:
                yield sentence.format(tags=", ".join(names))

    def method(self) -> Iterator[str]:
        """Say how the files were compared, where that is not simply by 001 and in every field."""
        comparison, language = self._comparison, self._language
        if comparison.match == "position":
            yield translate("Records were matched by position.", language)
        elif not comparison.same + comparison.different:
            yield translate("The files share no 001. Try --match position.", language)
        for name, side in self.sides.items():
            if side.without_own_id and comparison.match == "id":
                yield translate_count(
                    "In {file}, {count} record lacks a 001 or repeats one. It was matched with an "
                    "equal record, or else in order.",
                    "In {file}, {count} records lack a 001 or repeat one. They were matched with "
                    "equal records, or else in order.",
                    side.without_own_id,
                    language,
                    file=name,
                )
        for sentence, names in (
            (translate("Only these were compared: {tags}.", language), comparison.scope.only),
            (translate("These were ignored: {tags}.", language), comparison.scope.ignore),
        ):
            if names:
                yield safe_text(sentence.format(tags=", ".join(names)))
        if self.by_words:
            yield translate(
                "The words of each subfield of A were looked for in B, under any tag. A code that "
                "was translated counts as not found; the leader and 006-008 are left aside.",
                language,
            )

    def tags(self) -> list[TagCounts]:
        return list(self._comparison.counts.tags())

    def headings(self) -> list[str]:
        names = [*_COLUMNS[self._comparison.method].values(), N_("Records")]
        if self.by_words:
            names[-1] = N_("Found in")
        return [translate(name, self._language) for name in names]

    def cells(self, row: Row) -> list[str]:
        counts = [row.outcomes[outcome] for outcome in _COLUMNS[self._comparison.method]]
        numbers = [format_number(n, self._language) if n else "" for n in (*counts, row.records)]
        if self.by_words:
            least = row.outcomes["found"] * _LEAST_SHARE
            places = [tag for tag, n in row.found_in.most_common(_MOST_PLACES) if n >= least]
            numbers[-1] = ", ".join(places + ["…"] * (len(row.found_in) > len(places)))
        return numbers

    def name(self, tag_or_part: str) -> str:
        return translate("order", self._language) if tag_or_part == ORDER else tag_or_part

    def record(self, record: Example | Entry) -> str:
        number = translate("no. {number}", self._language).format(number=record.position)
        return f"{safe_text(clip(record.id, 60))} ({number})" if record.id else number
