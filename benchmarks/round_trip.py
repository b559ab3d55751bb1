"""Measure how much of a file comes back from a conversion there and back, with default settings."""

import argparse
import re
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import get_args

import marcwalk
from marcwalk.engine.carrying import unwrap
from marcwalk.formats import open_input, parse_chunk
from marcwalk.record import CARRIER_TAGS, DELIMITER, Field, Flavour, Record


def records(path: Path) -> Iterator[Record]:
    with open_input(path, encoding=None) as file:
        for chunk in file.chunks():
            yield from (parsed.record for parsed in parse_chunk(chunk) if parsed.record)


def unpunctuated(field: Field) -> Field:
    tag, text = field
    return tag, text[:2] + re.sub(rf"[^\w{DELIMITER}]", "", text[2:])


def is_carried(field: Field) -> bool:
    return field[0] in CARRIER_TAGS and any(unwrap(field[1], one) for one in get_args(Flavour))


def compare(pairs: list[tuple[Record, Record]], view: Callable[[Field], Field]) -> Counter[str]:
    """Count, by tag, the source fields that did not come back."""
    missing: Counter[str] = Counter()
    for before, after in pairs:
        lost = Counter(map(view, before.fields)) - Counter(map(view, after.fields))
        missing.update(tag for tag, _ in lost.elements())
    return missing


def row(path: Path, folder: Path) -> str:
    there, back = folder / "there.xml", folder / "back.xml"
    for source, result in ((path, there), (there, back)):
        if not marcwalk.convert_file(source, result, on_finding=lambda _: None).complete:
            return f"| {path.name} | some records were rejected |"
    pairs = list(zip(records(path), records(back), strict=True))
    total = sum(len(before.fields) for before, _ in pairs)
    exact, loose = compare(pairs, lambda field: field), compare(pairs, unpunctuated)
    shares = " | ".join(f"{100 - 100 * lost.total() / total:.1f}%" for lost in (exact, loose))
    commonest = ", ".join(tag for tag, _ in exact.most_common(3))
    carried = sum(map(is_carried, (f for record in records(there) for f in record.fields)))
    return f"| {path.name} | {len(pairs):,} | {carried / len(pairs):.1f} | {shares} | {commonest} |"


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    files = parser.parse_args(arguments).files
    print("| File | Records | Carried | Identical | But for punctuation | Differ most |")
    print("|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for path in files:
            print(row(path, Path(folder)))


if __name__ == "__main__":
    main()
