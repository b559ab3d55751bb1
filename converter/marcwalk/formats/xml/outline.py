"""What can be told about XML from its bytes, without parsing it."""

import re

PREFIX = rb"(?:[\w.-]{1,60}:)?"
FIELD_ELEMENT = re.compile(rb"<" + PREFIX + rb"(?:leader|controlfield|datafield)[\s>/]")
_SERVER_MESSAGE = re.compile(rb"<" + PREFIX + rb"(?:message|error)(?:\s[^<>]*)?>([^<]{1,200})")
_FORBIDDEN_BYTES = bytes([*range(9), 11, 12, *range(14, 32)])
_ROOT = re.compile(rb"<!--.*?(?:-->|\Z)|<([A-Za-z_][\w.:-]*)", re.DOTALL)


def root_name(head: bytes) -> bytes:
    return next((found[1] for found in _ROOT.finditer(head) if found[1]), b"")


def server_message(markup: bytes) -> str:
    """Return the text of an SRU diagnostic or an OAI-PMH error."""
    found = _SERVER_MESSAGE.search(markup)
    return found[1].decode(errors="replace").strip() if found else ""


def has_forbidden_bytes(markup: bytes) -> bool:
    """Tell whether there is a control character that XML does not allow."""
    return len(markup.translate(None, _FORBIDDEN_BYTES)) < len(markup)
