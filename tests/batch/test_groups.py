"""A chunk is converted in groups of records, and nothing may depend on where a group ends."""

import pytest

import marcwalk
from marcwalk.batch import chunk_pass


@pytest.mark.parametrize("only", [None, ["660", "661", "160"]])
def test_records_findings_and_counts_are_the_same_for_any_size_of_group(
    only, fixtures, tmp_path, monkeypatch
):
    # With `only`, an authority record among the books is read a second time, by its position.
    mixed = tmp_path / "mixed.mrc"
    marcwalk.convert_file([fixtures / "marc21.xml", fixtures / "authorities.xml"], mixed)

    def outcome(size):
        monkeypatch.setattr(chunk_pass, "_GROUP_SIZE", size)
        output = tmp_path / "out.mrc"
        result = marcwalk.convert_file(mixed, output, only=only)
        return output.read_bytes(), result.findings, result.summary

    whole = outcome(1_000)
    assert max(finding.record for finding in whole[1]) > 3
    assert outcome(3) == whole
