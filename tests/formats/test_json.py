import json

import pytest

from format_samples import LEADER, Reading


def marc(id="1", value='"Été" {['):
    title = {"ind1": "1", "ind2": "0", "subfields": [{"a": value}]}
    return {"leader": LEADER, "fields": [{"001": id}, {"245": title}]}


BOTH = [marc("1"), marc("2")]


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(BOTH),
        json.dumps(BOTH, indent=0, sort_keys=True),
        "\r\n".join(map(json.dumps, BOTH)),
        "".join(json.dumps(own, indent=2) for own in BOTH),
        "\n".join(json.dumps(json.dumps(own)) for own in BOTH),
        json.dumps([{"_id": "x"} | own for own in BOTH]),
        json.dumps({"total": 2, "records": BOTH, "next": {"page": 2}}),
    ],
)
def test_any_arrangement_reads_alike(text):
    reading = Reading(text.encode())
    assert reading.fields == [[("001", id), ("245", '10\x1fa"Été" {[')] for id in "12"]
    assert reading.codes + reading.file_codes == []


@pytest.mark.parametrize("frame", ["{}\n{}\n{}\n", "[{},\n{},\n{}]"])
@pytest.mark.parametrize(
    "bad",
    [
        json.dumps(marc())[:-10],
        json.dumps(marc())[:20],
        json.dumps(marc(value=["x"])),
        '{"leader": 5, "fields": "x"}',
        '{"fields": ' + "[" * 5000 + "]" * 5000 + "}",
        "rubbish",
    ],
    ids=range(6),
)
def test_a_bad_record_costs_only_itself(frame, bad):
    reading = Reading(frame.format(json.dumps(marc("1")), bad, json.dumps(marc("3"))).encode())
    assert reading.ids == ["1", None, "3"]
    assert reading.parsed[1].raw == bad.encode()


def test_a_delimiter_in_a_value_makes_no_subfield():
    reading = Reading(json.dumps(marc(value="a\x1fzb\x1e\ud800")).encode())
    assert reading.records[0].first("245") == "10\x1faa zb  "
    assert set(reading.codes) == {"forbidden-character"}


def test_an_array_that_never_closes_is_incomplete():
    reading = Reading(json.dumps(BOTH)[:-1].encode())
    assert (reading.ids, reading.input.broken) == (["1", "2"], True)


@pytest.mark.parametrize(
    "title",
    [
        [{"tag": "245", "ind1": "1", "ind2": "0", "subfield": [{"code": "a", "content": "Été"}]}],
        {"tag": 245, "ind": "10", "subfield": {"code": "a", "data": "Été"}},
    ],
)
def test_json_that_mirrors_marcxml(title):
    record = {"leader": LEADER, "controlfield": [{"tag": "001", "data": "1"}], "datafield": title}
    reading = Reading(json.dumps([record, record], sort_keys=True).encode())
    assert (reading.fields, reading.codes) == ([[("001", "1"), ("245", "10\x1faÉté")]] * 2, [])
