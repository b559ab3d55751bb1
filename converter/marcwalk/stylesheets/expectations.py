"""What input a stylesheet was written for, as its XPath shows.

Given another namespace or root, a stylesheet matches nothing, and says nothing about it.
"""

import re
from collections import Counter
from collections.abc import Sequence

from marcwalk.stylesheets.files import XSL, Expression, place

MARCXML = "http://www.loc.gov/MARC21/slim"
_PREFIX = r"(?:([\w.-]+):)?"
_END = r"(?![\w.:(-])"
_MARC_ELEMENT = re.compile(
    rf"(?<![\w.$@-])(?<![^:]:){_PREFIX}(collection|record|leader|controlfield|datafield|subfield)"
    + _END
)
_RECORD = f"{_PREFIX}record{_END}"
_RECORD_AT_ROOT = re.compile(rf"(?:^|[\s(\[|,=])/{_RECORD}")
_RECORD_AS_CHILD = re.compile(rf"(?:^|[\s(|,])(?:\./)?{_RECORD}")
_ENDS_IN_RECORD = re.compile(rf"(?:^|[/|\s]){_RECORD}\s*$")
_NEIGHBOUR = re.compile(rf"(?:preceding|following)(?:-sibling)?::{_RECORD}")
_PREDICATE = re.compile(r"\[[^\[\]]*\]")


def namespace(expressions: Sequence[Expression]) -> str:
    """Return the namespace in which it most often names MARC's elements; empty for none."""
    votes = Counter(
        element.nsmap.get(prefix, "") if prefix else ""
        for element, text, _ in expressions
        for prefix, _ in _MARC_ELEMENT.findall(text)
    )
    return max([MARCXML, *votes], key=votes.__getitem__)


def wants_lone_record(expressions: Sequence[Expression]) -> bool:
    """Whether it looks for <record> as the root, as those written for Koha and Zebra do."""
    names = {name for _, text, _ in expressions for _, name in _MARC_ELEMENT.findall(text)}
    return "collection" not in names and any(
        _RECORD_AT_ROOT.search(expression.text)
        or (_context(expression) == "/" and _RECORD_AS_CHILD.search(expression.text))
        for expression in expressions
    )


def use_of_other_records(expressions: Sequence[Expression]) -> str | None:
    """Return the first place whose result depends on the rest of the file."""
    for expression in expressions:
        element, text, _ = expression
        is_numbering = "position()" in _PREDICATE.sub("", text) and _ENDS_IN_RECORD.search(
            _PREDICATE.sub("", _context(expression))
        )
        if is_numbering or _NEIGHBOUR.search(text):
            return place(element.base, element.sourceline)
    return None


def _context(expression: Expression) -> str:
    """Return the pattern or selection that gives the expression its current node."""
    for outer in expression.element.iterancestors(XSL + "for-each", XSL + "template"):
        return outer.get("select", outer.get("match", "")).strip()
    return "" if expression.element.tag in (XSL + "template", XSL + "key") else "/"
