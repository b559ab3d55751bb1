"""Time marcwalk beside pymarc, yaz-marcdump, xsltproc and Saxon, on the same records.

Every time is that of a whole process, the best of several interleaved rounds. Ratios are to
pymarc's reading and writing of the same records as ISO 2709, with no conversion.
"""

import argparse
import importlib.util
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from benchmarks.generate import generate
from benchmarks.measure import MARCWALK, CommandFailed, Measurement, machine, measure
from marcwalk.batch.inputs import InputFile
from marcwalk.batch.job import Request
from marcwalk.batch.planning import NAMES, Plan, make_plan
from marcwalk.crosswalk import ConversionOptions, Converters
from marcwalk.errors import MarcwalkError
from marcwalk.formats import make_writer, parse_chunk

HERE = Path(__file__).resolve().parent
OTHERS = [sys.executable, HERE / "others.py"]
STYLESHEET = HERE / "geography.xsl"
CODE_TAGS = {"marc21": "043,045", "unimarc": "122,160,660,661", "comarc": "122,160"}


class Contender(NamedTuple):
    tool: str
    work: str
    command: list[str | Path]
    # The contender whose time this one's is divided by; None for pymarc itself.
    baseline: "Contender | None" = None
    target: str = ""


def restate(path: Path, least: int, folder: Path) -> tuple[Plan, int, int]:
    """Write the records as clean UTF-8 ISO 2709 and MARCXML, which every tool can read.

    A short file is repeated until there are enough. Returns the plan, and the numbers of distinct
    records and of copies.
    """
    writers = [make_writer("iso2709"), make_writer("marcxml")]
    with closing(InputFile(path, None)) as file:
        plan = make_plan(
            str(path), file.sample("en"), Request(), Converters(ConversionOptions()), []
        )
        records = (parsed.record for chunk in file.chunks() for parsed in parse_chunk(chunk))
        encoded = [
            [writer.encode(record, plan.source, plan.usual_kind, []) for writer in writers]
            for record in filter(None, records)
        ]
    usable = [pair for pair in encoded if all(pair)]
    if not usable:
        raise MarcwalkError(f"No record of {path} fits ISO 2709.")
    copies = -(-least // len(usable))
    for writer, name, data in zip(
        writers, ("in.mrc", "in.xml"), zip(*usable, strict=True), strict=True
    ):
        body = writer.separator.join(data * copies)
        (folder / name).write_bytes(writer.header + body + writer.footer)
    (folder / "one.mrc").write_bytes(usable[0][0])
    return plan, len(usable), copies


def marcwalk(source: Path, output: Path, jobs: int, *options: str) -> list[str | Path]:
    report = output.with_name("report.json")
    options += ("--jobs", str(jobs))
    return [*MARCWALK, "convert", source, "-o", output, "--report", report, *options]


def contenders(folder: Path, plan: Plan) -> Iterator[Contender]:
    iso, xml, converted = folder / "in.mrc", folder / "in.xml", folder / "converted.mrc"
    out, out_xml = folder / "out.mrc", folder / "out.xml"
    there, back = f"to {NAMES[plan.target]}", f"back to {NAMES[plan.source]}"
    tags = CODE_TAGS[plan.source]

    base = Contender("pymarc", "read and write", [*OTHERS, "pymarc", iso, out])
    yield base
    yield Contender("marcwalk", f"{there}, 1 job", marcwalk(iso, converted, 1), base, "1.5 (1.0)")
    yield Contender("marcwalk", f"{there}, 2 jobs", marcwalk(iso, out, 2), base, "0.9 (0.55)")
    yield Contender("marcwalk", "XML to XML, 2 jobs", marcwalk(xml, out_xml, 2), base, "1.3 (0.9)")
    only = marcwalk(iso, out, 1, "--only", tags)
    yield Contender("marcwalk", f"--only {tags}, 1 job", only, base, "0.3 (0.15)")
    only_xml = marcwalk(xml, out_xml, 2, "--only", tags)
    yield Contender("marcwalk", f"--only {tags}, XML to XML, 2 jobs", only_xml, base)
    if shutil.which("xsltproc"):
        xsltproc = ["xsltproc", "-o", out_xml, STYLESHEET, xml]
        yield Contender("xsltproc", "those fields alone, XML to XML", xsltproc, base)
    else:
        print("xsltproc is not installed, and is left out.")
    if importlib.util.find_spec("saxonche"):
        saxon = [*OTHERS, "saxon", STYLESHEET, xml, out_xml]
        yield Contender("Saxon", "those fields alone, XML to XML", saxon, base)
    else:
        print("saxonche is not installed, and is left out.")
    if shutil.which("yaz-marcdump"):
        yield Contender("yaz-marcdump", "read and write", ["yaz-marcdump", "-o", "marc", iso], base)
    else:
        print("yaz-marcdump is not installed, and is left out.")

    base = Contender("pymarc", "read and write the result", [*OTHERS, "pymarc", converted, out])
    yield base
    yield Contender("marcwalk", f"{back}, 1 job", marcwalk(converted, out, 1), base, "1.5 (1.0)")
    yield Contender("marcwalk", f"{back}, 2 jobs", marcwalk(converted, out, 2), base, "0.9 (0.55)")
    yield Contender("marcwalk", "one record", marcwalk(folder / "one.mrc", out, 1), None, "0.5 s")


def race(field: list[Contender], rounds: int, folder: Path) -> list[Measurement]:
    runs = [[] for _ in field]
    for number in range(1, rounds + 1):
        print(f"Round {number} of {rounds}", file=sys.stderr)
        for contender, own_runs in zip(field, runs, strict=True):
            try:
                own_runs.append(measure(contender.command, output=folder / "stdout"))
            except CommandFailed as failure:
                sys.exit(f"{contender.tool} ({contender.work}) failed: {failure}")
    return [
        Measurement(min(run.seconds for run in own), max(run.megabytes for run in own))
        for own in runs
    ]


def table(field: list[Contender], results: list[Measurement]) -> Iterator[str]:
    row = "| {:12} | {:44} | {:>7} | {:>5} | {:>11} | {:>7} |".format
    yield row("Tool", "Work", "Seconds", "Ratio", "Limit (aim)", "Peak MB")
    yield row(*("-" * width for width in (12, 44, 7, 5, 11, 7)))
    for contender, (seconds, megabytes) in zip(field, results, strict=True):
        tool, work, _, baseline, target = contender
        ratio = f"{seconds / results[field.index(baseline)].seconds:.2f}" if baseline else ""
        yield row(tool, work, f"{seconds:.2f}", ratio, target, f"{megabytes:.0f}")


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", type=Path, help="any record file; otherwise generated")
    parser.add_argument("--records", type=int, default=20_000, help="at least this many records")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args(arguments)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        source = options.file or folder / "generated.mrc"
        if not options.file:
            generate(options.records, source)
        try:
            plan, distinct, copies = restate(source, options.records, folder)
        except MarcwalkError as error:
            sys.exit(str(error))
        iso, xml = ((folder / name).stat().st_size / 1e6 for name in ("in.mrc", "in.xml"))
        repeats = f" ({distinct:,}, {copies} times over)" if copies > 1 else ""
        print(
            f"{distinct * copies:,} {NAMES[plan.source]} records{repeats} from {source.name}: "
            f"{iso:.0f} MB as ISO 2709, {xml:.0f} MB as XML.\n{machine()}."
        )
        field = list(contenders(folder, plan))
        print("", *table(field, race(field, options.rounds, folder)), sep="\n")


if __name__ == "__main__":
    main()
