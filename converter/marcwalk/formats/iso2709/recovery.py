"""Matching tags to fields in an ISO 2709 record whose numbers or terminators are wrong."""

import re
from itertools import accumulate

from marcwalk.findings import Notice
from marcwalk.formats import findings
from marcwalk.formats.chunk import Unreadable
from marcwalk.formats.iso2709.directory import ENTRY_SIZE, FIELD_LIMIT, LEADER_SIZE

_ENTRIES = re.compile(rb"(?:[0-9A-Za-z]{3}[0-9]{9})++")
_TRAILING_PADDING = b"\x00\t\n\r \x1a"


def unwrap_lines(raw: bytes) -> bytes | None:
    """Return the record without its line ends, if that gives it the length that it states."""
    joined = raw.translate(None, b"\r\n")
    return joined if len(joined) < len(raw) and joined[:5] == b"%05d" % len(joined) else None


def recover(raw: bytes, notices: list[Notice]) -> tuple[str, list[str], list[bytes]]:
    """Return the leader, the tags and the fields' bytes."""
    is_terminated = raw.endswith(b"\x1d")
    content = raw.removesuffix(b"\x1d")
    if (trimmed := content.rstrip(_TRAILING_PADDING)).endswith(b"\x1e"):
        content = trimmed
    elif not is_terminated and raw[:5].isdigit():
        raise Unreadable(findings.CUT_SHORT)
    leader, directory, data = _part(content)
    bodies = data.removesuffix(b"\x1e").split(b"\x1e") if data else []
    if not directory and not bodies:
        raise Unreadable(findings.NO_FIELDS)
    entries = _entries(directory, bodies)
    placed = _by_offsets(entries, bodies)
    is_directory_right = placed is not None and _number(leader[12:17]) == raw.find(b"\x1e") + 1
    has_stray = not is_terminated or not data.endswith(b"\x1e")
    if placed is None and len(entries) == len(bodies):
        placed = _by_order(entries, bodies)
    if placed is None:
        placed = _by_lengths(entries, data, "latin-1") or _by_lengths(entries, data, "utf-8")
        has_stray = True
    if placed is None:
        if len(bodies) < len(entries) and not is_terminated:
            raise Unreadable(findings.CUT_SHORT)
        raise Unreadable(findings.BAD_DIRECTORY, listed=len(entries), held=len(bodies))
    if not data.endswith(b"\x1e") and _number(entries[-1][3:-5]) > len(placed[-1]) + 1:
        raise Unreadable(findings.CUT_SHORT)
    if has_stray:
        notices.append(Notice(findings.STRAY_TERMINATOR))
    elif leader[:5] != f"{len(raw):05}":
        notices.append(
            Notice(findings.WRONG_LENGTH, value=leader[:5], details={"actual": len(raw)})
        )
    if not is_directory_right and not has_stray:
        notices.append(Notice(findings.WRONG_DIRECTORY))
    return leader, [entry[:3] for entry in entries], placed


def _part(content: bytes) -> tuple[str, str, bytes]:
    """Part the leader, the directory and the data."""
    end = content.find(b"\x1e")
    listed = _ENTRIES.match(content, LEADER_SIZE)
    if (
        listed
        and listed.end() < end
        and _number(content[12:17].decode("latin-1")) == listed.end() + 1
    ):
        # Something else stands in place of the directory's terminator.
        end = listed.end()
    if end < LEADER_SIZE or b"\x1f" in content[:end]:
        raise Unreadable(findings.NO_DIRECTORY, content[:40].decode(errors="replace"))
    head = content[:end].decode("latin-1")
    size = LEADER_SIZE
    if overflow := re.match("[0-9]{6,7}(?=[a-z]{2})", head):
        size += overflow.end() - 5
    elif end % ENTRY_SIZE and (
        entry_map := re.search("45[0 ][0 ]?(?=00[01])", head[:32], re.ASCII)
    ):
        size = entry_map.end() if (end - entry_map.end()) % ENTRY_SIZE == 0 else size
    return head[:size], head[size:], content[end + 1 :]


def _entries(directory: str, bodies: list[bytes]) -> list[str]:
    """Cut the directory into entries, allowing for numbers that overflowed their places."""
    if len(directory) > ENTRY_SIZE * len(bodies):
        entries, at, start = [], 0, 0
        for body in bodies:
            size = 3 + len(f"{len(body) + 1:04}{start:05}")
            entries.append(directory[at : at + size])
            at, start = at + size, start + len(body) + 1
        if at == len(directory):
            return entries
    entries = [directory[at : at + ENTRY_SIZE] for at in range(0, len(directory), ENTRY_SIZE)]
    if entries and len(entries[-1]) < ENTRY_SIZE:
        # With a byte gained or lost, every later tag would be read from the wrong place.
        if len(bodies) > 1 and not _by_offsets(entries[: len(bodies)], bodies):
            raise Unreadable(findings.BAD_DIRECTORY, listed=len(entries), held=len(bodies))
        return entries[: max(len(bodies), 1)]
    return entries


def _number(digits: str) -> int:
    return int(digits) if digits.isascii() and digits.isdigit() else -1


def _by_offsets(entries: list[str], bodies: list[bytes]) -> list[bytes] | None:
    """Follow a directory that is right, in whatever order the fields are stored."""
    starts = accumulate([len(body) + 1 for body in bodies], initial=0)
    body_at = dict(zip(starts, bodies, strict=False))
    placed = []
    for entry in entries:
        body = body_at.pop(_number(entry[7:]), None)
        if body is None or len(body) + 1 != _number(entry[3:7]):
            return None
        placed.append(body)
    return None if any(body_at.values()) else placed


def _by_order(entries: list[str], bodies: list[bytes]) -> list[bytes]:
    """Pair entries with fields in turn; in the order of their offsets, if those form a chain."""
    order = sorted(range(len(entries)), key=lambda index: _number(entries[index][7:]))
    chain = accumulate([_number(entries[index][3:7]) for index in order], initial=0)
    is_chain = all(_number(entries[index][7:]) == next(chain) for index in order)
    if not is_chain or any(len(body) >= FIELD_LIMIT for body in bodies):
        return bodies
    return [body for _, body in sorted(zip(order, bodies, strict=True))]


def _by_lengths(entries: list[str], data: bytes, counted_in: str) -> list[bytes] | None:
    """Trust a directory that covers the data exactly, though the terminators do not agree.

    Some programs count characters, not bytes.
    """
    text = data.decode(counted_in, "surrogateescape")
    placed, at = [], 0
    for entry in entries:
        size = _number(entry[3:7])
        if _number(entry[7:]) != at or size < 1:
            return None
        placed.append(
            text[at : at + size - 1].replace("\x1e", " ").encode(counted_in, "surrogateescape")
        )
        at += size
    return placed if at == len(text) else None
