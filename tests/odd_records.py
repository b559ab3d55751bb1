"""Draws records of well-known tags with unlikely subfields and values."""

from hypothesis import strategies as st

from conversions import whole_record
from marcwalk.record import Record, field_text

TAGS = {
    "marc21": "020 040 041 043 045 100 110 151 245 246 260 300 336 400 "
    "490 505 550 600 650 670 700 776 830 856 880",
    "unimarc": "010 100 101 102 122 160 181 200 210 215 225 240 327 400 "
    "410 461 500 604 606 660 700 801 810 886",
}
VALUES = st.sampled_from(
    ["Rivers", "A. B.,", " x ", "", "=", "(1)", "e-fr---", "fre", "070", "a01", "245-01", "2001 "]
)


@st.composite
def odd_records(draw):
    flavour = draw(st.sampled_from(list(TAGS)))
    parts = st.lists(
        st.tuples(st.sampled_from("aabcdefgtvxz0123467"), VALUES), min_size=1, max_size=5
    )
    texts = st.builds(field_text, st.text(" 0127|", min_size=2, max_size=2), parts)
    fields = draw(st.lists(st.tuples(st.sampled_from(TAGS[flavour].split()), texts), max_size=6))
    leader = whole_record(flavour, []).leader
    return flavour, "unimarc" if flavour == "marc21" else "marc21", Record(leader, fields)
