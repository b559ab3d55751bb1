"""A comparison as plain text."""

from collections.abc import Iterator

from marcwalk.comparing.comparison import Comparison
from marcwalk.comparing.counts import ORDER
from marcwalk.comparing.excerpts import lines_of
from marcwalk.comparing.wording import Wording
from marcwalk.language import translate


def text_lines(comparison: Comparison, language: str) -> Iterator[str]:
    words = Wording(comparison, language)
    yield from (f"{name}  {words.file(side)}" for name, side in words.sides.items())
    yield from ("", words.verdict(), *words.troubles(), *words.losses(), *words.method())
    for name, side in words.sides.items():
        if side.alone:
            records = [*map(words.record, side.first_alone)]
            listed = ", ".join(records + ["…"] * (side.alone > len(records)))
            sentence = translate("Only in {file}: {records}", language)
            yield sentence.format(file=name, records=listed)
    if words.tags():
        yield from ("", *_table(words, language), *_examples(words, language))


def _table(words: Wording, language: str) -> Iterator[str]:
    rows = [[translate("Field", language), *words.headings()]]
    for tag, whole, parts in words.tags():
        rows.append([words.name(tag), *words.cells(whole)])
        # Of a field that is wholly there or wholly lost, the subfields say nothing more.
        if not words.by_words or (whole.outcomes["found"] and any(r.records for _, r in parts)):
            rows += [[f"  {words.name(part)}", *words.cells(row)] for part, row in parts]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    texts = (0, len(widths) - 1) if words.by_words else (0,)
    for row in rows:
        cells = (
            cell.ljust(width) if column in texts else cell.rjust(width)
            for column, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        yield "  ".join(cells).rstrip()


def _examples(words: Wording, language: str) -> Iterator[str]:
    for counts in words.tags():
        for example in counts.examples():
            heading = words.record(example)
            if counts.tag == ORDER:
                heading += " · " + translate("first fields in another order", language)
            yield from ("", heading)
            for file, stretches in lines_of(example):
                # With nothing to compare it with, what was not found has to be pointed out.
                marks = "[[{}]]" if example.missing else "{}"
                text = "".join(marks.format(text) if marked else text for text, marked in stretches)
                yield f"  {file}  {text.replace(']][[', '')}"
