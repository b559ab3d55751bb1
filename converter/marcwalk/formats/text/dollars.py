"""Telling a dollar sign from the $ that opens a subfield, in text that a person typed."""

import re

_AMOUNT = r"[0-9]{1,3}(?:,[0-9]{3})+|[0-9]{1,4}"
# No subfield looks like these. Each sign is followed by what would be a numeric code.
DOLLAR_SIGN = re.compile(
    r"\$(?:"
    # A value that would be empty without it: $c$15.
    rf"(?:(?<=\$[a-z]\$)|(?<=\$[a-z] \$))(?=(?:{_AMOUNT})(?:\.[0-9]{{2}}|(?=\s*(?:$|[$(]))))"
    # After a blank, a bracket or a currency's letters, and then:
    r"|(?:(?<=[ (\[]\$)|(?<=US\$)|(?<=[ac][ACR]\$)|(?<=CAN\$))(?="
    # cents or thousands;
    r"[0-9]{1,4}\.[0-9]{2}(?![0-9\\])|[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])"
    # a word, as in $100 boat and $5 a day;
    r"|[0-9]{2,6}(?: [^\W\d_]{2}| a |-[a-z])|[0-9] (?:[mb]illion|(?:a|an|per) \w)"
    # or a $1 that is too short for an embedded field or an address.
    r"|1[0-9]{1,3}(?:[.,;:)?!]| [:/;=]|\s*$)"
    r"))",
    re.MULTILINE,
)
# Where blanks set off each code, as in yaz-marcdump's text, any other $ is a sign.
_SPACED = re.compile(r"[^$]*\s\$\w \S.*\s\$\w \S")
_SIGN_IN_SPACED = re.compile(
    r"\$(?:(?<=\w\$)(?!\w[\sA-Z0-9])|(?=\s)|(?=[0-9][0-9.,]*[0-9](?![\w-])))"
)


def spell_dollar_signs(line: str) -> str:
    """Write each dollar sign in a field's line as {dollar}."""
    opening, delimiter, rest = line.partition("$")
    if not delimiter or rest.startswith("$") or re.search(r"[‡ǂ▼]|\|[a-z]", opening):
        return line
    spelled = DOLLAR_SIGN.sub("{dollar}", delimiter + rest) if "$" in rest else delimiter + rest
    if _SPACED.match(line) and not re.search(r"\W\$[a-z]\w", spelled):
        spelled = delimiter + _SIGN_IN_SPACED.sub("{dollar}", spelled[1:])
    return opening + spelled


def protect_delimiters(text: str) -> str:
    """For writing: spell the code of a real subfield that would be read as an amount."""
    parts = DOLLAR_SIGN.split(text)
    return "$".join([parts[0], *(f"{{U+{ord(part[0]):04X}}}{part[1:]}" for part in parts[1:])])
