"""A run writes the same records and reports with the Cython twins as without."""

import json
import os
import subprocess
import sys

import pytest

from conversions import whole_record
from marcwalk.formats import make_writer


def there_and_back(source, folder, *, pure):
    environment = {**os.environ, "MARCWALK_PURE_PYTHON": "1" if pure else ""}
    written = []
    for name in ("there", "back"):
        output, findings, counts = (folder / f"{name}.{end}" for end in ("mrc", "csv", "json"))
        command = [sys.executable, "-m", "marcwalk", "convert", source, "-o", output, "--jobs", "1"]
        command += ["--report", findings, "--report", counts]
        assert subprocess.run(command, env=environment, capture_output=True).returncode in (0, 1)
        written += [output.read_bytes(), findings.read_bytes(), json.loads(counts.read_bytes())]
        source = output
    return written


def assert_the_runs_agree(source, folder):
    assert there_and_back(source, folder, pure=False) == there_and_back(source, folder, pure=True)


def test_the_switch_works():
    command = [sys.executable, "-c", "from marcwalk import api, native; print(native.REPLACED)"]
    environment = {**os.environ, "MARCWALK_PURE_PYTHON": "1"}
    assert subprocess.check_output(command, env=environment).strip() == b"{}"


def test_untidy_records(fixtures, tmp_path):
    call = f"generate(400, Path({str(tmp_path / 'in.mrc')!r}), odd_share=0.05)"
    program = f"from pathlib import Path; from benchmarks.generate import generate; {call}"
    subprocess.run([sys.executable, "-c", program], cwd=fixtures.parent, check=True)
    assert_the_runs_agree(tmp_path / "in.mrc", tmp_path)


@pytest.mark.parametrize("name", ["marc21.xml", "unimarc.xml", "authorities.xml"])
def test_records_that_recur_until_their_layouts_are_compiled(name, fixtures, tmp_path):
    once, recurring = tmp_path / "once.mrc", tmp_path / "in.mrc"
    command = [sys.executable, "-m", "marcwalk", "convert", fixtures / name, "--to", "same"]
    subprocess.run([*command, "-o", once], check=True, capture_output=True)
    recurring.write_bytes(once.read_bytes() * 6)
    assert_the_runs_agree(recurring, tmp_path)


def test_fields_beyond_the_buffers_of_the_twins(tmp_path):
    lines = [f"500 ## $a{'Été 紅 ' * size}fin." for size in (1, 165, 166, 167, 900)]
    lines += ["650 #0 $aRivers" + "$xSeine" * count for count in (47, 48, 49, 1_100)]
    record = whole_record("marc21", lines)
    encoded = make_writer("iso2709").encode(record, "marc21", "bibliographic", [])
    (tmp_path / "in.mrc").write_bytes(encoded * 6)
    assert_the_runs_agree(tmp_path / "in.mrc", tmp_path)


@pytest.mark.parametrize("name", ["marc21-bib/princeton.xml", "unimarc-bib/bnf_iso5426.mrc"])
def test_real_records(name, shared, tmp_path):
    assert_the_runs_agree(shared / "records" / name, tmp_path)
