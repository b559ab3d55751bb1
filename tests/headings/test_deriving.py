import pytest

from conversions import convert, whole_record
from marcwalk import MarcwalkError, convert_file
from marcwalk.crosswalk import ConversionOptions, Converters
from marcwalk.language import word_notice

TAGS = ("043", "045", "122", "160", "660", "661")
BOTH = {"area_codes": "derive", "period_codes": "derive"}


def reported(result, code):
    return [notice.value for notice in result.notices if notice.kind.code == code]


@pytest.mark.parametrize(
    ("source", "kind", "lines", "written"),
    [
        (
            "unimarc",
            "bibliographic",
            ["606 ## $31$aPonts$32$yKenya$33$yNairobi$z1890-1963", "607 ## $aPérou$xPonts$yKenya"],
            ["043 ## $af-ke---$as-pe---", "045 ## $aw9x6"],
        ),
        ("unimarc", "bibliographic", ["617 ## $aÉtats-Unis$bOhio$dLima"], ["043 ## $an-us-oh"]),
        ("unimarc", "bibliographic", ["608 ## $aAffiches$yItalie$z1920"], []),
        (
            "unimarc",
            "bibliographic",
            ["122 2# $ad1914$ad1918", "606 ## $aPonts$z1914-1918"],
            ["045 2# $ax1x1$bd1914$bd1918"],
        ),
        (
            "unimarc",
            "authority",
            ["215 ## $aPérou$z19e siècle"],
            ["043 ## $as-pe---", "045 ## $aw-w-"],
        ),
        (
            "marc21",
            "bibliographic",
            ["648 #7 $a1700-1799$2fast", "651 #7 $aOhio$zLima$2fast", "662 ## $aPeru$dLima"],
            ["660 ## $an-us-oh", "660 ## $as-pe---", "661 ## $av-v-"],
        ),
        ("marc21", "bibliographic", ["651 #7 $aParis$gTex.$2gnd"], ["660 ## $an-us-tx"]),
        ("marc21", "authority", ["151 ## $aGeorgia$y1861-1865"], ["160 ## $an-us-ga"]),
    ],
)
def test_headings_give_codes(source, kind, lines, written):
    assert convert(source, *lines, kind=kind, **BOTH).lines(*TAGS) == written


@pytest.mark.parametrize("setting", ["keep", "check"])
def test_nothing_is_derived_unasked(setting):
    assert convert("unimarc", "607 ## $aPérou$z1821", area_codes=setting).lines(*TAGS) == []


def test_findings_name_the_heading_and_derived_codes_are_counted_apart():
    lines = ["607 ## $aPérou", "607 ## $aCongo", "607 ## $aVal-Perdu.", "607 ## $aVal-Perdu"]
    result = convert("unimarc", *lines, **BOTH)
    assert reported(result, "code-derived") == ["Pérou"]
    assert reported(result, "place-unknown") == ["Congo", "Val-Perdu"]
    assert result.tally["area", "s-pe---"] == result.tally["derived-area", "s-pe---"] == 1


@pytest.mark.parametrize("setting", ["check", "derive"])
@pytest.mark.parametrize(
    ("codes", "places", "contradicted"),
    [
        ("e-xo---", ["Slovenia"], ["e-xo---"]),
        ("e-fr--- e-xo---", ["France", "Slovenia"], ["e-xo---"]),
        ("e-fr--- e-xo---", ["France"], []),
        ("e-fr---", ["France", "Slovenia"], []),
        ("ec-----", ["Slovenia"], []),
        ("e-xo---", ["Slovenia", "Val-Perdu"], []),
    ],
)
def test_given_codes_stand_and_only_a_contradiction_is_reported(
    setting, codes, places, contradicted
):
    given = "043 ## $a" + codes.replace(" ", "$a")
    result = convert("marc21", given, *(f"651 #0 $a{p}." for p in places), area_codes=setting)
    assert result.lines("660") == [f"660 ## $a{code}" for code in codes.split()]
    assert reported(result, "code-disagrees") == contradicted


@pytest.mark.parametrize(
    ("source", "kind", "lines"),
    [
        ("marc21", "bibliographic", ["043 ## $cPE", "651 #0 $aPeru."]),
        ("marc21", "bibliographic", ["043 ## $aAndes", "651 #0 $aPeru."]),
        ("marc21", "bibliographic", ["045 2# $c9000000$c8000000", "651 #0 $aPeru$y1821."]),
        ("marc21", "bibliographic", ["045 ## $bd1821", "651 #0 $aPeru$y1821."]),
        ("marc21", "bibliographic", ["045 ## $a19. stol.", "651 #0 $aPeru$y1821."]),
        ("marc21", "authority", ["043 ## $cXD-PE", "151 ## $aPeru"]),
        ("unimarc", "bibliographic", ["122 ## $ad1821", "607 ## $aPérou$z1821", "660 ## $aPE"]),
        ("unimarc", "bibliographic", ["607 ## $aPérou$z1821", "661 ## $aw2"]),
        ("unimarc", "authority", ["160 ## $aAndes", "215 ## $aPérou"]),
    ],
)
def test_derived_codes_do_not_make_a_carried_field_look_edited(source, kind, lines):
    back = convert(source, *lines, kind=kind, **BOTH).back()
    assert "carried-field-changed" not in back.codes
    assert {line for line in lines if line[:3] in TAGS} <= {*back.lines(*TAGS)}


def test_only_reads_the_headings_but_writes_just_the_codes(tmp_path):
    source, result = tmp_path / "in.txt", tmp_path / "out.txt"
    source.write_text(
        "LDR 00000nam0#2200000###450#\n001 t1\n100 ## $a20240115d2024    u  y0frey50      ba\n"
        "200 1# $aAtlas\n607 ## $aPérou$z1821\n",
        "utf-8",
    )
    settings = {"area-codes": "derive", "period-codes": "derive"}
    done = convert_file(source, result, only="660", settings=settings)
    lines = result.read_text("utf-8").split("\n")
    assert [line for line in lines if "04" <= line < "9"] == ["043 ## $as-pe---"]
    assert [finding.code for finding in done.findings] == ["code-derived"]


def test_a_derived_field_has_its_origin():
    converters = Converters(ConversionOptions(settings={"area-codes": "derive"}))
    converter = converters.converter("marc21", "unimarc", "bibliographic")
    done = converter.convert(whole_record("marc21", ["651 #0 $aPeru.", "651 #0 $aChile."]), [])
    pairs = zip(done.record.fields, done.origins(), strict=True)
    assert [tag for (tag, _), origin in pairs if origin.rule == "derived"] == ["660", "660"]


@pytest.mark.parametrize(
    ("value", "suggestion"),
    [("e-sr---", "e-xr---"), ("CZE-?", "e-xr---"), ("Kenya", "f-ke---"), ("e-de---", "e-gx---")],
)
def test_headings_improve_a_guess_but_not_a_sure_reading(value, suggestion):
    result = convert("marc21", f"043 ## $a{value}", "651 #7 $aČesko$2czenas")
    (notice,) = (one for one in result.notices if one.kind.code.startswith("code-"))
    assert suggestion in word_notice(notice, "en")


def own_file(tmp_path, extends, tables):
    path = tmp_path / "own.yaml"
    path.write_text(f"extends: {extends}\ntables:\n  {tables}\n", "utf-8")
    return [path]


NAMES = "place-names: {Val-Perdu: e-fr-vp $2house, Haute-Brume: e-fr-hb $2other, Ailleurs: none}"


def test_a_library_adds_names_with_local_codes(tmp_path):
    files = own_file(tmp_path, "unimarc-bib-to-marc21", NAMES)
    lines = [
        "606 ## $aPonts$yFrance$yHaute-Brume",
        "607 ## $aBourg (Val-Perdu)",
        "607 ## $aAilleurs",
    ]
    result = convert("unimarc", *lines, files=files, **BOTH)
    assert result.lines("043") == ["043 ## $ae-fr---$be-fr-hb$2other$be-fr-vp$2house"]
    assert reported(result, "place-unknown") == []


@pytest.mark.parametrize(
    ("target", "written"), [("unimarc", "$ae-fr---"), ("comarc", "$ae-fr---$be-fr-vp")]
)
def test_a_local_code_is_written_only_where_its_source_is_known(tmp_path, target, written):
    files = own_file(tmp_path, f"marc21-auth-to-{target}", NAMES)
    heading = "151 ## $aVal-Perdu$xRoads$zHaute-Brume"
    options = {"files": files, "local_source": "house", **BOTH}
    result = convert("marc21", heading, kind="authority", to=target, **options)
    assert result.lines("160") == [f"160 ## {written}"]


def test_a_library_adds_headings_and_periods(tmp_path):
    tables = 'place-headings: {"691": a z, "651": ""}\n  period-names: {Tudor: 1485-1603}'
    files = own_file(tmp_path, "marc21-bib-to-unimarc", tables)
    result = convert("marc21", "651 #0 $aPeru$yTudor.", "691 ## $aChile", files=files, **BOTH)
    assert result.lines(*TAGS) == ["660 ## $as-cl---", "661 ## $as8u0"]


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ("place-names: {Brume: e-fr}", "“e-fr” is not an area code. Did you mean e-fr---"),
        ("place-names: {Brume: e-fr-br}", "no source"),
        ("place-names: {Brume: $bBR $2house}", "Give a listed area code too"),
        ("period-names: {Brume: soon}", "Give a period code"),
        ("place-headings: {subject: a}", "Give a tag"),
    ],
)
def test_a_mistake_in_those_tables_is_named(tmp_path, tables, message):
    with pytest.raises(MarcwalkError, match=message):
        convert("marc21", files=own_file(tmp_path, "marc21-bib-to-unimarc", tables))


def test_the_report_tells_given_from_derived_and_ranks_unknown_names(tmp_path):
    head = "LDR 00000nam#a2200000#i#4500\n245 00 $aAtlas.\n"
    rests = ["043 ## $as-pe---", "651 #0 $aPeru.", "651 #0 $aPeru.", "651 #0 $aBrume."]
    rests += ["651 #0 $aVal-Perdu.", "650 #0 $aWeirs$zVal-Perdu."]
    source, report = tmp_path / "in.txt", tmp_path / "report.html"
    source.write_text("\n".join(f"{head}{rest}\n" for rest in rests), "utf-8")
    convert_file(source, None, reports=report, settings={"area-codes": "derive"})
    section = report.read_text("utf-8").partition('id="geography"')[2]
    assert "Given in the records: 1. Derived: 2." in section
    assert section.index('Val-Perdu</bdi></td><td class="n">2<') < section.index("Brume</bdi>")
