import csv

import pytest
from lxml import html

from marcwalk.crosswalk.converters import open_crosswalk
from marcwalk.crosswalk.publishing import export, overview, rules_for
from marcwalk.crosswalk.routes import ROUTES
from marcwalk.errors import MarcwalkError

BIBLIOGRAPHIC = "marc21-bib-to-unimarc"


def test_the_overview_lists_settings_and_rules():
    text = "\n".join(overview(open_crosswalk(BIBLIOGRAPHIC)))
    assert "iso-codes=report" in text
    assert "043 → 660" in text


def test_one_tag_is_shown_with_its_steps_and_examples():
    crosswalk = open_crosswalk(BIBLIOGRAPHIC)
    text = "\n".join(rules_for(crosswalk, "043"))
    assert "area-code" in text
    assert "> 660 ## $an-us---" in text
    assert "008/35-37" in "\n".join(rules_for(crosswalk, "008"))
    assert "it is carried" in next(rules_for(crosswalk, "042"))


def test_the_csv_has_a_row_for_each_subfield(tmp_path):
    export(open_crosswalk(BIBLIOGRAPHIC), tmp_path / "map.csv")
    with (tmp_path / "map.csv").open(encoding="utf-8-sig", newline="") as file:
        pairs = {(row["source"], row["target"]) for row in csv.DictReader(file)}
    assert {("650$y", "606$z"), ("008/06", "100$a/08")} <= pairs


@pytest.mark.parametrize("name", ROUTES)
def test_the_page_has_every_rule(tmp_path, name):
    crosswalk = open_crosswalk(name)
    export(crosswalk, tmp_path / "map.html")
    page = html.parse(str(tmp_path / "map.html"))
    assert len(page.xpath("//section/p/code[contains(.., 'Rule ')]")) == len(crosswalk.rules)


def test_a_users_text_stays_text(tmp_path):
    own = tmp_path / "own.yaml"
    own.write_text(f"extends: {BIBLIOGRAPHIC}\nrules: [{{from: 590, to: 300, about: <script>}}]")
    export(open_crosswalk(own), tmp_path / "map.html")
    assert "<script>" not in (tmp_path / "map.html").read_text("utf-8")


def test_another_file_type_is_refused(tmp_path):
    with pytest.raises(MarcwalkError, match="must end in"):
        export(open_crosswalk(BIBLIOGRAPHIC), tmp_path / "map.pdf")
