"""Time a stylesheet under marcwalk and under xsltproc, and then `marcwalk diff` on the results."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from benchmarks.generate import generate
from benchmarks.measure import MARCWALK, machine
from benchmarks.speed import CODE_TAGS, HERE, Contender, marcwalk, race, restate
from marcwalk.errors import MarcwalkError

ROW = "| {:8} | {:38} | {:>7} | {:>7} |".format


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


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="record files; otherwise generated")
    parser.add_argument("--xslt", type=Path, default=HERE.parent / "examples/old.xsl")
    parser.add_argument("--records", type=int, default=10_000, help="how many to generate")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args(arguments)
    if not shutil.which("xsltproc"):
        sys.exit("xsltproc is not installed.")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        sources = options.files or [folder / "generated.mrc"]
        if not options.files:
            generate(options.records, sources[0])
        try:
            plan, count = restate(sources, folder)
        except MarcwalkError as error:
            sys.exit(str(error))
        size = (folder / "in.xml").stat().st_size / 1e6
        print(f"{count:,} records, {size:.0f} MB as XML; {options.xslt.name}.")
        print(f"{machine()}. Peak memory is that of the largest process.\n")
        field = contenders(folder, options.xslt, CODE_TAGS[plan.source])
        results = race(field, options.rounds, folder)
        print(ROW("Tool", "Work", "Seconds", "Peak MB"))
        print(ROW(*("-" * width for width in (8, 38, 7, 7))))
        for (tool, work, *_), (seconds, megabytes) in zip(field, results, strict=True):
            print(ROW(tool, work, f"{seconds:.1f}", f"{megabytes:.0f}"))
        # The last command's output is still there: its verdict shows that both did the same work.
        print("\n" + (folder / "stdout").read_text("utf-8").splitlines()[3])


if __name__ == "__main__":
    main()
