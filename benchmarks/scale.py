"""Show that memory stays flat and time grows in proportion, with every report on.

The first size is also written to a pipe with a slow reader. A million generated
records need about 5 GB of temporary disk space.
"""

import argparse
import json
import sys
import tempfile
from pathlib import Path

from benchmarks.generate import generate
from benchmarks.measure import MARCWALK, machine, measure

ROW = "| {:>9} | {:25} | {:>7} | {:>13} | {:>7} |".format


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sizes", nargs="*", type=int, default=[100_000, 1_000_000])
    parser.add_argument("--jobs", default="2")
    options = parser.parse_args(arguments)
    print(f"{machine()}; --jobs {options.jobs}. Peak memory is that of the largest process.\n")
    print(ROW("Records", "Output", "Seconds", "µs per record", "Peak MB"))
    print(ROW(*("-" * width for width in (9, 25, 7, 13, 7))), flush=True)
    for size in options.sizes:
        with tempfile.TemporaryDirectory() as folder:
            measure_size(size, options.jobs, Path(folder), pipe=size == options.sizes[0])


def measure_size(size: int, jobs: str, folder: Path, *, pipe: bool) -> None:
    source, output = folder / "in.mrc", folder / "out.mrc"
    generate(size, source)
    command = [*MARCWALK, "convert", source, "--jobs", jobs]
    for suffix in ("html", "xlsx", "csv", "json"):
        command += ["--report", folder / f"report.{suffix}"]

    def print_row(label: str, seconds: float, megabytes: float) -> None:
        counts = json.loads((folder / "report.json").read_bytes())["records"]
        if counts["written"] != size:
            sys.exit(f"Only {counts['written']:,} of {size:,} records were written.")
        figures = (f"{seconds:.1f}", f"{seconds / size * 1e6:.0f}", f"{megabytes:.0f}")
        print(ROW(f"{size:,}", label, *figures), flush=True)

    to_file = measure([*command, "-o", output])
    print_row("a file", *to_file)
    if not pipe:
        return
    half_speed = output.stat().st_size / to_file.seconds / 2
    output.unlink()
    print_row("a pipe read at half speed", *measure([*command, "-o", "-"], reader_rate=half_speed))


if __name__ == "__main__":
    main()
