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
from marcwalk.batch.planning import Plan, make_plan
from marcwalk.crosswalk import ConversionOptions, Converters
from marcwalk.errors import MarcwalkError
from marcwalk.formats import make_writer, parse_chunk
from marcwalk.record import FLAVOUR_NAMES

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


def restate(paths: list[Path], folder: Path) -> tuple[Plan, int]:
    """Write the records as clean UTF-8 ISO 2709 and MARCXML, which every tool can read.

    No record is used twice, since marcwalk is quicker on fields that it has seen.
    """
    writers = [make_writer("iso2709"), make_writer("marcxml")]
    usable: dict[bytes, bytes] = {}
    plans = []
    for path in paths:
        with closing(InputFile(path, None)) as file:
            converters = Converters(ConversionOptions())
            plans.append(make_plan(str(path), file.sample("en"), Request(), converters, []))
            source, _, kind, *_ = plans[-1]
            if source != plans[0].source:
                raise MarcwalkError(f"{path} is not in the format of {paths[0]}.")
            records = (parsed.record for chunk in file.chunks() for parsed in parse_chunk(chunk))
            for record in filter(None, records):
                iso, xml = (writer.encode(record, source, kind, []) for writer in writers)
                if iso and xml:
                    usable[iso] = xml
    if not usable:
        raise MarcwalkError("No record fits ISO 2709.")
    names, contents = ("in.mrc", "in.xml"), (usable.keys(), usable.values())
    for writer, name, data in zip(writers, names, contents, strict=True):
        (folder / name).write_bytes(writer.header + writer.separator.join(data) + writer.footer)
    (folder / "one.mrc").write_bytes(next(iter(usable)))
    return plans[0], len(usable)


def prepare(files: list[Path], records: int, folder: Path) -> tuple[Plan, int]:
    """Restate the files or, if there are none, so many generated records."""
    if not files:
        files = [folder / "generated.mrc"]
        generate(records, files[0])
    try:
        return restate(files, folder)
    except MarcwalkError as error:
        sys.exit(str(error))


def marcwalk(source: Path, output: Path, jobs: int, *options: str) -> list[str | Path]:
    report = output.with_name("report.json")
    options += ("--jobs", str(jobs))
    return [*MARCWALK, "convert", source, "-o", output, "--report", report, *options]


def contenders(folder: Path, plan: Plan, alone: bool) -> Iterator[Contender]:
    iso, converted, out = folder / "in.mrc", folder / "converted.mrc", folder / "out.mrc"
    clean, carry = folder / "clean.mrc", str(folder / "in.carry")
    there, back = f"to {FLAVOUR_NAMES[plan.target]}", f"back to {FLAVOUR_NAMES[plan.source]}"

    base = Contender("pymarc", "read and write", [*OTHERS, "pymarc", iso, out])
    yield base
    yield Contender("marcwalk", f"{there}, 1 job", marcwalk(iso, converted, 1), base)
    yield Contender("marcwalk", f"{there}, 2 jobs", marcwalk(iso, out, 2), base)
    carrying = marcwalk(iso, clean, 1, "--carry-file", carry, "--carry-replace")
    yield Contender("marcwalk", f"{there} with a carry file, 1 job", carrying, base)
    restoring = marcwalk(clean, out, 1, "--restore-from", carry)
    yield Contender("marcwalk", f"{back} from that file, 1 job", restoring, base)
    if not alone:
        yield from others(folder, plan, base)

    base = Contender("pymarc", "read and write the result", [*OTHERS, "pymarc", converted, out])
    yield base
    yield Contender("marcwalk", f"{back}, 1 job", marcwalk(converted, out, 1), base)
    yield Contender("marcwalk", f"{back}, 2 jobs", marcwalk(converted, out, 2), base)
    yield Contender("marcwalk", "one record", marcwalk(folder / "one.mrc", out, 1), None)


def others(folder: Path, plan: Plan, base: Contender) -> Iterator[Contender]:
    iso, xml, out, out_xml = (folder / name for name in ("in.mrc", "in.xml", "out.mrc", "out.xml"))
    tags = CODE_TAGS[plan.source]
    yield Contender("marcwalk", "XML to XML, 2 jobs", marcwalk(xml, out_xml, 2), base)
    only = marcwalk(iso, out, 1, "--only", tags)
    yield Contender("marcwalk", f"--only {tags}, 1 job", only, base)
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
    row = "| {:12} | {:44} | {:>7} | {:>5} | {:>7} |".format
    yield row("Tool", "Work", "Seconds", "Ratio", "Peak MB")
    yield row(*("-" * width for width in (12, 44, 7, 5, 7)))
    for contender, (seconds, megabytes) in zip(field, results, strict=True):
        tool, work, _, baseline = contender
        ratio = f"{seconds / results[field.index(baseline)].seconds:.2f}" if baseline else ""
        yield row(tool, work, f"{seconds:.2f}", ratio, f"{megabytes:.0f}")


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="record files; otherwise generated")
    parser.add_argument("--records", type=int, default=15_000, help="how many to generate")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--alone", action="store_true", help="leave out XML and the other tools")
    options = parser.parse_args(arguments)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        plan, count = prepare(options.files, options.records, folder)
        iso, xml = ((folder / name).stat().st_size / 1e6 for name in ("in.mrc", "in.xml"))
        print(
            f"{count:,} different {FLAVOUR_NAMES[plan.source]} records: "
            f"{iso:.0f} MB as ISO 2709, {xml:.0f} MB as XML.\n{machine()}."
        )
        field = list(contenders(folder, plan, options.alone))
        print("", *table(field, race(field, options.rounds, folder)), sep="\n")
        print(f"\nThe carry file has {(folder / 'in.carry').stat().st_size / 1e6:.1f} MB.")


if __name__ == "__main__":
    main()
