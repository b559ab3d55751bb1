import pytest

from marcwalk.record import Record
from marcwalk.reports.text import tag_list, title_of


@pytest.mark.parametrize(
    ("flavour", "kind", "tag", "text", "title"),
    [
        (
            "marc21",
            "bibliographic",
            "245",
            "$a<<The>> Nile :$ba\n life /$cby X.",
            "The Nile : a life",
        ),
        ("unimarc", "bibliographic", "200", "$a\x98Le \x9cNil$bTexte imprimé$fX", "Le Nil"),
        ("marc21", "authority", "100", "$aHugo, Victor,$d1802-1885", "Hugo, Victor, 1802-1885"),
        ("comarc", "authority", "215", "$7ba$aKaravanke", "Karavanke"),
        ("unimarc", "authority", "100", "$a20240115afrey50", ""),
        ("marc21", "bibliographic", "245", "$a" + "x" * 500, "x" * 99 + "…"),
    ],
)
def test_a_record_is_known_by_its_title_or_heading(flavour, kind, tag, text, title):
    record = Record(" " * 24, [("001", "1"), (tag, "00" + text.replace("$", "\x1f"))])
    assert title_of(record, flavour, kind) == title


def test_a_whole_block_of_tags_is_named_as_one():
    tags = ["043", *map(str, range(500, 600)), *map(str, range(650, 661))]
    assert tag_list(tags) == "043, 5XX, 65X, 660"
