"""Steps for $7 of a UNIMARC/A heading: the script of cataloguing, then that of the heading.

Each half has a script code, a direction and a transliteration code, as in ba0yca0y.
"""

from marcwalk.record import first_value
from marcwalk.steps.base import Context, Piece, Setup, Step, named_step
from marcwalk.steps.text import script_name

_LATIN = "ba0"
_NOT_TRANSLITERATED = "y"


def _script_of(text: str, setup: Setup) -> str | None:
    name = script_name(text)
    return _LATIN if name == "LATIN" else setup.table("heading-scripts").exact.get(name)


@named_step
def non_latin(setup: Setup) -> Step:
    """Let a value pass only if it has letters of another script than Latin."""
    return Step(lambda value: None if value.isascii() or script_name(value) == "LATIN" else value)


@named_step
def heading_scripts(setup: Setup, language: str) -> Step:
    """Give the $7 of a heading that is not in the script of cataloguing, such as ba0yca0y.

    The argument is the subfield that has the language of cataloguing, such as 040$b.
    """
    tag, _, code = language.partition("$")
    scripts = setup.table("cataloguing-scripts").exact

    def examine(value: str, context: Context) -> list[Piece]:
        field = next((text for own_tag, text in context.fields if own_tag == tag), "")
        usual, own = scripts.get(first_value(field, code) or "", _LATIN), _script_of(value, setup)
        if own is None or own == usual:
            return []
        return [Piece(usual + _NOT_TRANSLITERATED + own + _NOT_TRANSLITERATED)]

    return Step(examine=examine, reads_record=True, tags=(tag,))


@named_step
def evident_scripts(setup: Setup) -> Step:
    """Let a heading's $7 pass only if heading-scripts would give it again from the letters."""

    def examine(value: str, context: Context) -> list[Piece]:
        own = _script_of("".join(text for code, text in context.subfields if code in "at"), setup)
        evident = own and value[3:] == _NOT_TRANSLITERATED + own + _NOT_TRANSLITERATED
        return [Piece(value)] if evident and not value.startswith(own or "") else []

    return Step(examine=examine)
