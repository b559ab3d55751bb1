import pytest

import marcwalk
from sample_records import load, marc21, save


def with_note(text):
    record = marc21()
    record.fields.append(("500", f"  \x1fa{text}"))
    return record


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("One.\r\n  Two\tthree", "One. Two three"),
        ("\n  One\n\x1f5X\n", "One\x1f5X"),
        ("Peel\u200e", "Peel"),
    ],
)
def test_line_ends_and_stray_marks_leave_a_value(tmp_path, text, expected):
    (record,) = load(save(tmp_path / "in.mrc", with_note(text)))
    assert record.first("500") == f"  \x1fa{expected}"


def test_they_stay_when_the_format_does(tmp_path):
    source = save(tmp_path / "in.mrc", with_note("One.\nTwo"))
    result = marcwalk.convert_file(source, tmp_path / "out.mrc", target="same")
    assert (tmp_path / "out.mrc").read_bytes() == source.read_bytes()
    assert result.findings == []
