import json
from pathlib import Path
from typing import NamedTuple

import pytest

from marcwalk import __version__
from marcwalk.batch.run import Progress
from marcwalk.cli.process import run_command
from marcwalk.cli.progress import progress_line
from sample_records import UNREADABLE, lines, load, marc21, rows, save, unimarc


class Done(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def marcwalk(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save("in.mrc", marc21("m1"), marc21("m2", "043 ## $aEurope"))
    return lambda line: Done(run_command(line.split()), *capsys.readouterr())


def test_version(marcwalk):
    assert marcwalk("--version") == (0, f"marcwalk {__version__}\n", "")


def test_help_lists_every_command(marcwalk):
    listing = marcwalk("--help").out.partition("Commands:\n")[2]
    commands = [line.split()[0] for line in listing.splitlines()]
    assert " ".join(commands) == "serve convert check init show explain diff crosswalks"


def test_convert_keeps_stdout_for_records(marcwalk):
    status, out, err = marcwalk("convert in.mrc -o out.xml --report r.json --report r.csv")
    assert (status, out) == (0, "")
    assert "2 records read, 2 written, 0 rejected" in err
    assert json.loads(Path("r.json").read_bytes())["records"]["written"] == 2
    assert ("2", "m2", "code-invalid") in {(r["record"], r["id"], r["code"]) for r in rows("r.csv")}


def test_records_go_to_stdout_when_asked(marcwalk):
    status, out, err = marcwalk("convert in.mrc -o - --format line --only 043 --quiet")
    assert (status, err) == (0, "")
    assert out.splitlines()[1:3] == ["001 m1", "660 ## $ae-fr---"]


@pytest.mark.parametrize(("tag", "warned"), [("660", True), ("043", False)])
def test_only_says_when_the_input_has_none_of_the_tags(marcwalk, tag, warned):
    status, _, err = marcwalk(f"convert in.mrc -o out.mrc --only {tag}")
    assert status == 0
    assert ("--only takes the tags of the input" in err) == warned


@pytest.mark.parametrize("command", ["convert -o out.mrc", "check"])
def test_exit_statuses(marcwalk, command):
    save("damaged.mrc", marc21(), UNREADABLE)
    save("sound.mrc", unimarc())
    Path("page.html").write_text("<html><body>Not found</body></html>", encoding="utf-8")
    expected = {
        "in.mrc": 0,
        "in.mrc --strict": 1,
        "sound.mrc --strict --only 660": 0,
        "damaged.mrc": 1,
        "missing.mrc": 2,
        "page.html": 2,
        "in.mrc --jobs 0": 2,
        "in.mrc --set iso-codes": 2,
        "in.mrc --lang tlh": 2,
    }
    assert {line: marcwalk(f"{command} {line}").status for line in expected} == expected


@pytest.mark.parametrize("names", [("", "out.mrc"), ("in.mrc", ""), ("in.mrc", "new/")])
def test_an_empty_name_is_not_the_working_folder(marcwalk, names):
    assert run_command(["convert", names[0], "-o", names[1]]) == 2
    assert [path.name for path in Path().iterdir()] == ["in.mrc"]


def test_names_may_be_spelt_loosely(marcwalk):
    line = "convert in.mrc -o out --from MARC-21 --kind bib --format ISO_2709"
    assert marcwalk(f"{line} --output-encoding ISO-5426").status == 0
    assert lines(load("out")[0], "660") == ["660 ## $ae-fr---"]


def test_check_surveys_and_writes_nothing(marcwalk):
    status, out, _ = marcwalk("check in.mrc")
    assert status == 0
    assert "2 can be converted" in out
    assert "Europe" in out
    assert [path.name for path in Path().iterdir()] == ["in.mrc"]


def test_findings_in_french(marcwalk):
    marcwalk("check in.mrc --report en.csv")
    marcwalk("check in.mrc --report fr.csv --lang fr")
    english, french = (
        next(row for row in rows(name) if row["code"] == "code-invalid")
        for name in ("en.csv", "fr.csv")
    )
    assert english["message"] != french["message"]


def test_what_show_prints_can_be_read_again(marcwalk):
    Path("shown.txt").write_text(marcwalk("show in.mrc").out, encoding="utf-8")
    assert load("shown.txt") == load("in.mrc")


@pytest.mark.parametrize("choice", ["--record 2", "--id m2"])
def test_show_one_record(marcwalk, choice):
    out = marcwalk(f"show in.mrc {choice}").out
    assert "001 m2" in out
    assert "001 m1" not in out


@pytest.mark.parametrize(("choice", "cause"), [("--record 3", "last is 2"), ("--id m3", "'m3'")])
def test_show_a_record_that_is_not_there(marcwalk, choice, cause):
    status, _, err = marcwalk(f"show in.mrc {choice}")
    assert status == 2
    assert cause in err


@pytest.mark.parametrize("option", ["--result", "--to unimarc"])
def test_show_source_beside_result(marcwalk, option):
    out = marcwalk(f"show in.mrc {option}").out
    assert ["001 m1", "001 m1"] in [
        [s.strip() for s in line.split("|")] for line in out.splitlines()
    ]
    assert "| 660 ## $ae-fr---" in out
    assert "code-invalid 043 $a" in out


def test_trace_names_the_rule_of_each_field(marcwalk):
    out = marcwalk("show in.mrc --trace").out
    (line,) = (line for line in out.splitlines() if line.startswith("660"))
    assert "043" in line.partition("|")[2]
    assert "m2" not in out


@pytest.mark.parametrize("command", ["show", "show --result", "show --trace", "check"])
def test_record_text_cannot_drive_the_terminal(marcwalk, command):
    hostile = "{U+001B}[2J{U+009B}31m{U+202E}{U+0007}"
    Path("in.txt").write_text(f"001 {hostile}\n043 ## $a{hostile}\n", encoding="utf-8")
    _, out, err = marcwalk(f"{command} in.txt")
    assert "31m" in out
    assert not set("\x1b\x9b\u202e\x07").intersection(out + err)


def test_explain_goes_on_after_a_code_that_means_nothing(marcwalk):
    status, out, err = marcwalk("explain e-fr--- q-qqq-9 w2w5")
    assert status == 2
    assert "France" in out
    assert "1820" in out
    assert "q-qqq-9" in err


def test_progress_shows_rate_and_time_left():
    line = progress_line(Progress(30_000, 25, 100), 10, "en")
    assert line.endswith("25%  30,000 records, 3,000/s, 0:00:30 left")
    assert progress_line(Progress(30_000, 25, None), 10, "en") == "30,000 records, 3,000/s"
