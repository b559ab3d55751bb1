import gzip
import io
import zipfile

import pytest

from format_samples import FORMATS, Reading, numbered, write
from marcwalk import MarcwalkError, convert_file

RECORDS = [numbered(number) for number in range(6)]
IDS = [own.id for own in RECORDS]


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return file.getvalue()


@pytest.mark.parametrize("format", FORMATS)
def test_the_members_are_read_in_the_order_of_their_names(format):
    members = {
        "out/b": gzip.compress(write(RECORDS[3:], format)),
        "out/a": write(RECORDS[:3], format),
        "__MACOSX/out/._a": b"\0\5",
        "readme.txt": b"Monday's export",
    }
    reading = Reading(zipped(members))
    assert (reading.ids, reading.codes, reading.file_codes) == (IDS, [], ["member-skipped"])


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (zipped({}), "no file holds records"),
        (zipped({"inner.zip": zipped({"a": write(RECORDS)})}), "no file holds records"),
        (zipped({"a.mrc": write(RECORDS), "a.xml": write(RECORDS, "marcxml")}), "a.mrc, a.xml"),
        (zipped({"a.mrc": write(RECORDS)})[:-30], "cut short"),
        (zipped({"a.mrc": write(RECORDS)}).replace(b"Hugo", b"Hugh"), "damaged"),
    ],
    ids=range(5),
)
def test_other_archives_are_refused_with_the_cause(data, cause):
    with pytest.raises(MarcwalkError, match=cause):
        Reading(data)


def test_an_archive_in_a_folder_is_not_read_beside_its_contents(tmp_path):
    (tmp_path / "export.zip").write_bytes(zipped({"a.mrc": write(RECORDS)}))
    assert convert_file(tmp_path, None).read == 6
    (tmp_path / "a.mrc").write_bytes(write(RECORDS))
    assert convert_file(tmp_path, None).read == 6


def test_bytes_after_a_complete_gzip_stream_lose_nothing():
    reading = Reading(gzip.compress(write(RECORDS)) + b"-- end of transfer --")
    assert (reading.ids, reading.file_codes, reading.input.broken) == (IDS, ["text-skipped"], False)
