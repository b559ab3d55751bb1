"""Time a stylesheet under marcwalk and under xsltproc, and then `marcwalk diff` on the results."""

import argparse
import resource
import shutil
import sys
import tempfile
from pathlib import Path

from benchmarks.measure import MARCWALK, machine, measure
from benchmarks.speed import CODE_TAGS, HERE, Contender, marcwalk, prepare

ROW = "| {:8} | {:38} | {:>7} | {:>11} | {:>7} |".format


def contenders(folder: Path, stylesheet: Path, tags: str) -> list[Contender]:
    iso, xml = folder / "in.mrc", folder / "in.xml"
    theirs, ours, out = folder / "theirs.xml", folder / "ours.xml", folder / "out.mrc"
    xslt = ("--xslt", str(stylesheet))
    return [
        Contender("xsltproc", "XML to XML", ["xsltproc", "-o", theirs, stylesheet, xml]),
        Contender("marcwalk", "XML to XML, 1 job", marcwalk(xml, ours, 1, *xslt)),
        Contender("marcwalk", "XML to XML, 2 jobs", marcwalk(xml, ours, 2, *xslt)),
        Contender(
            "marcwalk",
            f"ISO 2709, --only {tags}, 2 jobs",
            marcwalk(iso, out, 2, *xslt, "--only", tags),
        ),
        Contender("marcwalk", "diff of the two XML results", [*MARCWALK, "diff", theirs, ours]),
    ]


def cpu_seconds() -> float:
    """Of all finished commands and their workers. A busy machine hardly disturbs it."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="record files; otherwise generated")
    parser.add_argument("--xslt", type=Path, default=HERE.parent / "examples/old.xsl")
    parser.add_argument("--records", type=int, default=10_000, help="how many to generate")
    options = parser.parse_args(arguments)
    if not shutil.which("xsltproc"):
        sys.exit("xsltproc is not installed.")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        plan, count = prepare(options.files, options.records, folder)
        size = (folder / "in.xml").stat().st_size / 1e6
        print(f"{count:,} records, {size:.0f} MB as XML; {options.xslt.name}.")
        print(f"{machine()}. Peak memory is that of the largest process.\n")
        print(ROW("Tool", "Work", "Seconds", "CPU seconds", "Peak MB"))
        print(ROW(*("-" * width for width in (8, 38, 7, 11, 7))))
        for contender in contenders(folder, options.xslt, CODE_TAGS[plan.source]):
            before = cpu_seconds()
            seconds, megabytes = measure(contender.command, output=folder / "stdout")
            figures = (f"{seconds:.1f}", f"{cpu_seconds() - before:.1f}", f"{megabytes:.0f}")
            print(ROW(contender.tool, contender.work, *figures))
        # The last command's output is still there: its verdict shows that both did the same work.
        print("\n" + (folder / "stdout").read_text("utf-8").splitlines()[3])


if __name__ == "__main__":
    main()
