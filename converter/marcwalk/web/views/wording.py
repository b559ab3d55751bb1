"""The page's words for the built-in settings, tables and systems. Others go by their own names."""

from typing import NamedTuple

from marcwalk.findings import N_


class Words(NamedTuple):
    """How a setting is asked for, with the words for its choices."""

    label: str
    hint: str = ""
    choices: dict[str, str] = {}  # noqa: RUF012


SETTINGS = {
    "agency": Words(
        N_("Your library's code"), N_("For records that name no cataloguing agency (040, 801).")
    ),
    "country": Words(N_("Country"), N_("That of your library, for UNIMARC's 801\u00a0$a.")),
    "cataloguing-language": Words(
        N_("Language of cataloguing"), N_("For records that do not state it.")
    ),
    "entry-date": Words(
        N_("Date entered on file"), N_("For records that have no date. Write it as 20240131.")
    ),
    "default-library": Words(
        N_("Library for items that have none"), N_("A code that the new system knows.")
    ),
    "default-item-type": Words(
        N_("Item type for records that have none"), N_("A code that the new system knows.")
    ),
    "area-codes": Words(
        N_("Geographic area codes (043, 660)"),
        choices={
            "keep": N_("Convert only those that are there"),
            "check": N_("Also check them against the headings"),
            "derive": N_("Also add missing ones from the headings"),
        },
    ),
    "period-codes": Words(
        N_("Time period codes (045, 661)"),
        choices={
            "keep": N_("Convert only those that are there"),
            "derive": N_("Also add missing ones from the headings"),
        },
    ),
    "obsolete-codes": Words(
        N_("Obsolete area codes"),
        choices={"keep": N_("Keep them"), "replace": N_("Replace those with one sure successor")},
    ),
    "iso-codes": Words(
        N_("ISO 3166 codes in 043 $c"),
        choices={"report": N_("Only report them"), "derive": N_("Turn them into area codes")},
    ),
    "mistyped-codes": Words(
        N_("Mistyped codes, when the format stays the same"),
        choices={"repair": N_("Repair them"), "keep": N_("Only report them")},
    ),
    "local-source": Words(N_("Source of your local area codes"), N_("As you write it in 043 $2.")),
    "isbd": Words(
        N_("ISBD punctuation in MARC 21"), choices={"yes": N_("Add it"), "no": N_("Do not add it")}
    ),
    "relators": Words(
        N_("Roles of names in MARC 21"),
        choices={
            "auto": N_("Terms if catalogued in English, or else codes"),
            "terms": N_("Terms ($e)"),
            "codes": N_("Codes ($4)"),
        },
    ),
    "unmarked-articles": Words(
        N_("Initial articles that UNIMARC titles do not mark"),
        choices={"file": N_("File under the article"), "count": N_("Find them, and skip them")},
    ),
    "isni-form": Words(
        N_("Form of an ISNI in MARC 21"),
        choices={"source-code": "(isni)0000…", "unchanged": "ISNI0000…"},
    ),
    "carry-tag": Words(N_("Tag of carried fields"), N_("Three digits, if you do not want 886.")),
}
ABOUT_THE_LIBRARY = (
    *("agency", "country", "cataloguing-language", "entry-date"),
    *("default-library", "default-item-type"),
)
ABOUT_PLACES = ("area-codes", "period-codes", "obsolete-codes", "iso-codes", "local-source")

TABLES = {
    "libraries": N_("Libraries"),
    "locations": N_("Shelving locations"),
    "collections": N_("Collections"),
    "item-types": N_("Item types"),
    "withdrawn-statuses": N_("Withdrawn statuses"),
    "lost-statuses": N_("Lost statuses"),
    "damaged-statuses": N_("Damaged statuses"),
    "restricted-statuses": N_("Restrictions on use"),
    "not-for-loan-statuses": N_("Not-for-loan statuses"),
}
SYSTEMS = {
    "koha": "Koha",
    "koha-fr": N_("Koha, with the French framework"),
    "pmb": N_("PMB, or Recommandation 995"),
    "sudoc": "Sudoc",
    "alma": "Alma",
}
CARRIED = {
    "records": (
        N_("Keep it in the records"),
        N_("In 886 fields, from which converting back restores it."),
    ),
    "file": (
        N_("Keep it in a separate carry file"),
        N_("The records stay clean. Store that file: it is your way back."),
    ),
    "drop": (N_("Leave it out"), N_("It is listed in the report, but cannot be restored.")),
}
FILE_FORMATS = {"line": N_("Plain text"), "aleph": "Aleph sequential"}
