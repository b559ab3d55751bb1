import pytest
from hypothesis import given
from hypothesis import strategies as st

from marcwalk.codes.periods import period_codes_named, read_period


@pytest.mark.parametrize(
    ("codes", "headings"),
    [
        ("x1x1", "1914-1918|1914-18.|World War, 1914-1918|Guerre de 1914-1918|1914-1918 гг."),
        ("x4x5", "1944-1958 (4e République)|Geschichte 1944-1958"),
        ("w-w-", "19th century.|Nineteenth century|XIXe siècle|19. Jh.|Sec. XIX|Séc. 19|Ottocento"),
        ("w-w-", "ХІХ в.|19 ст.|19ος αιώνας|19世纪|十九世纪|secolul al XIX-lea|19. storočie"),
        ("v-w-", "18.-19. stol.|18th-19th centuries|S. XVIII-XIX|XVIIIe-XIXe siècles"),
        ("v-w-", "кон. XVIII - нач. XIХ вв.|XVIII-XІХ ст."),
        ("x8x8", "1980s|1980-х гг.|1980-е гг.|20世纪80年代|1989"),
        ("d5d5", "5th century B.C.|5e siècle av. J.-C.|431-404 v. Chr.|公元前431-公元前404"),
        ("d9i7", "Empire, 30 B.C.-476 A.D."),
        ("a0d6", "To 332 B.C.|Jusqu'à 332 av. J.-C."),
        ("x1x1 x3x4", "1914-1918, 1939-1945"),
        ("", "1945-|1958-.... (5e République)|Depuis 1990|od 1989|Louis XIV|4th dynasty|19|1800s"),
        ("", "1300 A.H.|1918-1914|25th century|Moyen âge"),
    ],
)
def test_headings(codes, headings):
    found = {heading: " ".join(period_codes_named(heading)) for heading in headings.split("|")}
    assert found == dict.fromkeys(found, codes)


def test_words_in_place_of_a_code_get_a_suggestion():
    assert read_period("18.-19. stol.") == ("invalid", "18.-19. stol.", "v-w-")


PIECES = ["19", "1850", "0", "٣", "²", "XIX", "e", " siècle", " B.C.", "to ", "前", *" -.,()/"]


@given(st.lists(st.sampled_from(PIECES), max_size=7).map("".join))
def test_any_text_gives_sound_codes_or_none(text):
    assert all(read_period(code).status == "sound" for code in period_codes_named(text))
