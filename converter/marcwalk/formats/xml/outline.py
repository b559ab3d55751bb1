"""What can be told about XML from its bytes, without parsing it."""

import re

PREFIX = rb"(?:[\w.-]{1,60}:)?"
# The fields of MARCXML, then of OAI_MARC, SBN's XML and PMB's. Each group is named after the
# element that holds a record in that dialect.
FIELD_ELEMENT = re.compile(
    rb"<" + PREFIX + rb"(?:(?:leader|controlfield|datafield)[\s>/]|(?P<oai_marc>(?:fix|var)field\s)"
    rb"|(?P<rec>[cd]f\s[^<>]{0,40}\bt=)|(?P<notice>f\s[^<>]{0,40}\bc=))"
)
_SERVER_MESSAGE = re.compile(rb"<" + PREFIX + rb"(?:message|error)(?:\s[^<>]*)?>([^<]{1,200})")
_FORBIDDEN_BYTES = bytes([*range(9), 11, 12, *range(14, 32)])
_ROOT = re.compile(rb"<!--.*?(?:-->|\Z)|<([A-Za-z_][\w.:-]*)", re.DOTALL)


def root_name(head: bytes) -> bytes:
    return next((found[1] for found in _ROOT.finditer(head) if found[1]), b"")


def stated_encoding(head: bytes) -> bytes | None:
    found = re.match(rb"""\s*<\?xml[^<>]*encoding\s*=\s*["']([\w.:-]+)""", head)
    return found[1] if found else None


def dialect(head: bytes) -> str | None:
    """Name the element that holds a record, where that is not MARCXML's."""
    field = FIELD_ELEMENT.search(head)
    return field.lastgroup if field else None


def server_message(markup: bytes) -> str:
    """Return the text of an SRU diagnostic or an OAI-PMH error."""
    found = _SERVER_MESSAGE.search(markup)
    return found[1].decode(errors="replace").strip() if found else ""


def has_forbidden_bytes(markup: bytes) -> bool:
    """Tell whether there is a control character that XML does not allow."""
    return len(markup.translate(None, _FORBIDDEN_BYTES)) < len(markup)
