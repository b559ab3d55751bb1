"""Take the area codes out of real records, derive them from the headings again, and compare."""

import argparse
from collections import Counter
from pathlib import Path

from benchmarks.round_trip import records
from marcwalk.batch.job import Request
from marcwalk.batch.planning import make_plan
from marcwalk.codes.area_list import covers
from marcwalk.crosswalk import ConversionOptions, Converters
from marcwalk.findings import Notice
from marcwalk.headings.deriving import given_areas
from marcwalk.headings.layout import Layout

_OPTIONS = ConversionOptions(settings={"area-codes": "derive"})


def is_right(code: str, given: list[str]) -> bool:
    """It is the cataloguer's code, or by the structure of the codes lies within or around one."""
    return any(covers(code, other) or covers(other, code) for other in given)


def share(part: int, whole: int) -> str:
    return f"{100 * part / whole:.1f}% of {whole:,}" if whole else "–"


def row(path: Path, *, listing: bool) -> str:
    every, converters = [*records(path)], Converters(_OPTIONS)
    plan = make_plan(path.name, every[:50], Request(same_format=True), converters, [])
    converter = converters.converter(plan.source, plan.target, plan.usual_kind)
    field = Layout(plan.source, plan.usual_kind).areas
    assert field is not None
    counts: Counter[str] = Counter()
    for record in every:
        notices: list[Notice] = []
        bare = record._replace(fields=[one for one in record.fields if one[0] != field.tag])
        derived = given_areas(converter.convert(bare, notices).record, field)
        names = [n.value for n in notices if n.kind.code in ("code-derived", "place-unknown")]
        if not names:
            continue
        counts.update(headed=1, coded=bool(derived))
        if given := given_areas(record, field):
            right = [code for code in derived if is_right(code, given)]
            counts.update(compared=1, found=bool(right), codes=len(derived), right=len(right))
            counts["equal"] += len({*derived} & {*given})
            if listing and (not right or right != derived):
                print(f"{record.id}: {' '.join(given)} | {' '.join(derived)} | {'; '.join(names)}")
    cells = [
        share(counts["coded"], counts["headed"]),
        share(counts["found"], counts["compared"]),
        share(counts["right"], counts["codes"]),
        share(counts["equal"], counts["codes"]),
    ]
    return f"| {path.name} | {' | '.join(cells)} |"


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--list", action="store_true", help="show the records that differ")
    options = parser.parse_args(arguments)
    rows = [row(path, listing=options.list) for path in options.files]
    print(
        "| File | Records with a place heading that get a code | Those with a cataloguer's code "
        "that get a right one | Their derived codes that are right | That are equal |"
    )
    print("|---|---|---|---|---|", *rows, sep="\n")


if __name__ == "__main__":
    main()
