import json
import subprocess
import sys

import pytest

import marcwalk


@pytest.mark.parametrize(
    ("route", "name"),
    [
        ("marc21-bib", "marc21-bib/DATABASES_RECORD_SET_20240612.mrc"),
        ("marc21-bib", "marc21-bib/dnb.xml"),
        ("marc21-bib", "marc21-bib/oclc.xml"),
        ("unimarc-bib", "unimarc-bib/bnf_iso5426_as_utf8.xml"),
        ("unimarc-bib", "unimarc-bib/unimarc_BNF_totok.xml"),
    ],
)
def test_real_catalogues_pass_the_audit(shared, tmp_path, route, name):
    source, result = shared / "records" / name, tmp_path / "result.xml"
    assert marcwalk.convert_file(source, result).complete
    audit = [sys.executable, "-B", shared / "tools" / "audit", route, source, result, "--json"]
    scores = json.loads(subprocess.run(audit, capture_output=True, check=True).stdout)
    # A German heading has two authority numbers, and the second is rightly only carried.
    required = {"kept": 99.9, "mapped": 94, "placed": 98.5, "valid": 99}
    assert {key: scores[key] for key, least in required.items() if scores[key] < least} == {}
