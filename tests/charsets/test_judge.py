import pytest

from format_samples import LEADER, UNIMARC_LEADER, Reading, iso2709

FRENCH = "Éléments de géométrie à l'usage des élèves"
RUSSIAN = "Война и мир"
IN_MARC8 = b"\xe2El\xe2ements de g\xe2eom\xe2etrie \xe1a l'usage des \xe2el\xe1eves"
IN_ISO5426 = IN_MARC8.replace(b"\xe2", b"\xc2").replace(b"\xe1", b"\xc1")
SAMPLES = [
    (FRENCH.encode(), FRENCH, "UTF-8"),
    (IN_MARC8, FRENCH, "MARC-8"),
    (IN_ISO5426, FRENCH, "ISO 5426"),
    (FRENCH.encode("cp1252"), FRENCH, "Windows-1252"),
    (RUSSIAN.encode("cp1251"), RUSSIAN, "Windows-1251"),
]


def declaring(charset, title):
    if charset in ("UTF-8", "MARC-8"):
        leader = LEADER if charset == "UTF-8" else LEADER.replace("nam a", "nam  ")
        return iso2709(("245", b"10\x1fa" + title), leader=leader)
    coded = b"  \x1fa20200101d2020    m  y0frey0103    ba"
    return iso2709(("100", coded), ("200", b"1 \x1fa" + title), leader=UNIMARC_LEADER)


def titles(reading):
    return [fields[-1][1][4:] for fields in reading.fields]


@pytest.mark.parametrize("declared", ["UTF-8", "MARC-8", "ISO 5426"])
@pytest.mark.parametrize(("raw", "text", "actual"), SAMPLES)
def test_the_bytes_outweigh_the_declaration(declared, raw, text, actual):
    reading = Reading(declaring(declared, raw))
    assert (titles(reading), reading.input.charset) == ([text], actual)
    mismatches = (
        [] if declared == actual else [("charset-mismatch", actual, {"declared": declared})]
    )
    assert [(own.kind.code, own.value, own.details) for own in reading.notices] == mismatches


def test_each_record_of_a_mixed_file_is_judged_apart():
    samples = [SAMPLES[1]] * 5 + SAMPLES
    reading = Reading(b"".join(declaring("MARC-8", raw) for raw, _, _ in samples))
    assert titles(reading) == [text for _, text, _ in samples]


def test_thin_evidence_is_reported_and_the_rest_of_the_file_settles_it():
    thin = declaring("UTF-8", b"Pr\xe9s")
    alone = Reading(thin)
    assert "--encoding" in alone.notices[0].kind.advice
    assert alone.codes[0] == "charset-uncertain"
    for raw, expected in [(IN_MARC8, "Prš"), (FRENCH.encode("cp1252"), "Prés")]:
        reading = Reading(thin + declaring("UTF-8", raw) * 3)
        assert titles(reading)[0] == expected
        assert "charset-uncertain" not in reading.codes


def test_rare_letters_do_not_take_a_record_out_of_its_files_character_set():
    rare = b"h\xe6onp\xe6op Nguy\xe3\xe4en \xe8uber"
    reading = Reading(declaring("MARC-8", IN_MARC8) * 3 + declaring("MARC-8", rare))
    assert (titles(reading)[-1], reading.codes) == ("hŏnpŏp Nguyễn über", [])


@pytest.mark.parametrize("codec", ["koi8-r", "cp866", "shift_jis"])
def test_any_codec_can_be_named(codec):
    reading = Reading(declaring("MARC-8", RUSSIAN.encode(codec)), codec)
    assert (titles(reading), reading.codes) == ([RUSSIAN], [])


def test_naming_another_codec_for_utf8_is_obeyed_and_questioned():
    reading = Reading(declaring("UTF-8", "ő".encode()), "cp1251")
    assert (titles(reading), reading.codes) == (["Е‘"], ["charset-mismatch"])


def test_a_stray_byte_does_not_spoil_the_rest_of_a_utf8_record():
    reading = Reading(declaring("UTF-8", FRENCH.encode() + b"\xc3"))
    assert (titles(reading), reading.codes) == ([FRENCH + "\ufffd"], ["undecodable-bytes"])


@pytest.mark.parametrize("codec", ["latin-1", "cp1252"])
@pytest.mark.parametrize("text", ["géométrie", "Dvořák", "l’eau", "Мир", "紅樓"])
def test_double_encoding_is_reported(text, codec):
    twice = text.encode().decode(codec).encode()
    assert Reading(declaring("UTF-8", twice)).codes == ["double-encoded"]


@pytest.mark.parametrize("text", ["«IRMÃ»", "HYVÄ”", "l'été\xa0» à\xa0Paris", "Île, SÃO, 3 × ½"])
def test_sound_text_is_not_taken_for_double_encoding(text):
    assert Reading(declaring("UTF-8", text.encode())).codes == []


def test_references_to_ascii_are_resolved_only_in_the_older_sets():
    data = declaring("MARC-8", b"&#x4E2D;&#x26;") + declaring("UTF-8", b"&#x4E2D;&#x26;")
    assert titles(Reading(data)) == ["中&", "中&#x26;"]


def test_a_diacritic_on_a_reference_does_not_count_against_marc8():
    reading = Reading(declaring("MARC-8", b"Moi\xe8&#x034F;se et \xe2&#x0259;t\xe2e"))
    assert (reading.input.charset, reading.codes) == ("MARC-8", [])
