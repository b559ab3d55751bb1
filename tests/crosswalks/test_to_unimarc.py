"""What a cataloguer needs of a UNIMARC record, beyond the examples in the crosswalk."""

import pytest

from conversions import convert

SECRET = "Wrenfield"


def public_text(converted):
    return "".join(text for tag, text in converted.record.fields if tag not in ("830", "986"))


@pytest.mark.parametrize(
    "line",
    [
        f"541 0# $aMrs {SECRET};$h900 euros.",
        f"541 1# $aA donor;$b1 {SECRET} Lane.",
        f"561 0# $aFrom the {SECRET} family.",
        f"583 0# $aValued by {SECRET}.",
        f"526 0# $aRiver Readers$xAsk {SECRET}",
        f"590 0# $aAsk {SECRET}",
        f"599 ## $aAsk {SECRET}",
        f"876 ## $p0001$xLost by {SECRET}",
    ],
)
def test_private_data_is_in_no_public_field_and_comes_back(line):
    there = convert("marc21", line)
    assert SECRET not in public_text(there)
    assert there.back().lines(line[:3]) == [line]


@pytest.mark.parametrize(
    ("agency", "country"),
    [
        ("DLC-R", "$aUS"),
        ("NjP", "$aUS"),
        ("CStRLIN", "$aUS"),
        ("CaOONL", "$aCA"),
        ("UK-BiTAL", "$aGB"),
        ("DE-101", "$aDE"),
        ("DeU", "$aUS"),
        ("CZ PrNK", "$aCZ"),
        ("CU-S", "$aUS"),
        ("ZZQ", ""),
        ("UCLouvain", ""),
        ("OSt", ""),
    ],
)
def test_an_agency_gets_its_own_country_or_none(agency, country):
    there = convert("marc21", f"040 ## $a{agency}", country="FR")
    assert there.lines("801") == [f"801 #0 {country}$b{agency}$c20240115"]


@pytest.mark.parametrize(
    ("statement", "split"),
    [
        ("by A. Weir ; maps by B. Lock.", "$fby A. Weir$gmaps by B. Lock"),
        ("Dr. A. Weir. Ebb / B. Lock ; ed. C. Ford.", "$fDr. A. Weir$cEbb$fB. Lock$ged. C. Ford"),
        ("by A. Weir = Fleuves / par A. Weir.", "$fby A. Weir$dFleuves$fpar A. Weir"),
        ("A. Weir ; maps by B = cartes de B.", "$fA. Weir$gmaps by B$g= cartes de B."),
        ("River Trust (Leeds ; York).", "$fRiver Trust (Leeds ; York)"),
        ("River Trust / Map House.", "$fRiver Trust / Map House"),
    ],
)
def test_statements_of_responsibility_are_split(statement, split):
    there = convert("marc21", f"245 00 $aRivers /$c{statement}")
    assert there.lines("200") == [f"200 1# $aRivers{split}"]


@pytest.mark.parametrize(
    ("imprint", "split"),
    [
        ("Leeds ; York : Map House, c1999", "$cLeeds$cYork$nMap House$dc1999"),
        (": Map House,2012", "$nMap House$d2012"),
        ("Leeds, 1901-1910", "$cLeeds$d1901-1910"),
        ("[1999?]", "$d[1999?]"),
        ("[Leeds : Map House, 1987]", "$c[Leeds$nMap House$d1987]"),
    ],
)
def test_the_imprint_of_a_link_is_split(imprint, split):
    there = convert("marc21", f"775 1# $tRivers$d{imprint}")
    assert there.lines("451") == [f"451 #0 $tRivers{split}"]


@pytest.mark.parametrize(
    ("name", "split"),
    [
        ("Mill Club (Leeds : 1990)", "Mill Club$cLeeds$c1990"),
        ("Mill (Old) Club", "Mill (Old) Club"),
        ("Mill (Old) Club (Firm)", "Mill (Old) Club (Firm)"),
        ("Mill Club (Weir Society (Leeds))", "Mill Club$cWeir Society (Leeds)"),
    ],
)
def test_only_final_qualifiers_leave_a_name(name, split):
    assert convert("marc21", f"710 2# $a{name}").lines("711") == [f"711 02 $a{split}"]


def test_going_back_and_forth_keeps_one_old_number():
    back = convert("marc21", "003 XxTest").back()
    assert back.lines("003") == ["003 XxTest"]
    assert back.back().lines("035") == ["035 ## $a(XxTest)t1"]
