"""Twins for formats/iso2709/: taking a sound record apart, and putting one together."""

from cpython.bytes cimport PyBytes_FromStringAndSize
from cpython.unicode cimport PyUnicode_AsUTF8AndSize
from libc.string cimport memchr, memcpy

from marcwalk.native.text cimport DELIMITER, FIELD_END, RECORD_END, character, find

from sys import intern

cdef enum:
    LEADER_SIZE = 24
    ENTRY_SIZE = 12
    FIELD_LIMIT = 9_999
    RECORD_LIMIT = 99_999

# With one object for each tag, looking a tag up takes no hashing.
cdef list TAGS = [intern(f"{number:03}") for number in range(1000)]


def listed_tags(bytes raw not None):
    cdef const char *data = raw
    cdef const char *entry
    cdef const char *end
    cdef Py_ssize_t base = raw.find(b"\x1e") + 1, size = len(raw), start = base, number
    if (
        base <= LEADER_SIZE + ENTRY_SIZE
        or base % ENTRY_SIZE != 1
        or read_number(data, 5) != size
        or read_number(data + 12, 5) != base
        or data[size - 1] != RECORD_END
    ):
        return None
    tags = []
    entry = data + LEADER_SIZE
    while entry < data + base - 1:
        end = <const char *>memchr(data + start, FIELD_END, size - start)
        if (
            end == NULL
            or read_number(entry + 3, 4) != end + 1 - data - start
            or read_number(entry + 7, 5) != start - base
        ):
            return None
        number = read_number(entry, 3)
        tags.append(TAGS[number] if number >= 0 else entry[:3].decode("latin-1"))
        start = end + 1 - data
        entry += ENTRY_SIZE
    return tags if start == size - 1 else None


def sound_fields(list tags not None, str body not None):
    cdef Py_ssize_t start = 1, end, size = len(body), delimiter = find(body, DELIMITER, 0)
    cdef bint is_control = True
    cdef str tag
    if not tags or find(body, RECORD_END, 0) < size:
        return None
    fields = []
    for tag in tags:
        if start > size or not is_tag(tag):
            return None
        end = find(body, FIELD_END, start)
        is_control = is_control and delimiter >= end and tag < "010"
        if not is_control and not has_indicators(body, start):
            return None
        while delimiter < end:
            if not "!" <= character(body, delimiter + 1) <= "~":
                return None
            delimiter = find(body, DELIMITER, delimiter + 1)
        fields.append((tag, body[start:end]))
        start = end + 1
    return fields if start > size else None


cdef bint is_tag(str tag) except -1:
    cdef Py_UCS4 letter
    for letter in tag:
        if not ("0" <= letter <= "9" or "A" <= letter <= "Z" or "a" <= letter <= "z"):
            return False
    return len(tag) == 3


cdef bint has_indicators(str body, Py_ssize_t start) noexcept:
    return (
        " " <= character(body, start) <= "~"
        and " " <= character(body, start + 1) <= "~"
        and character(body, start + 2) == DELIMITER
    )


def in_utf8(str leader not None, list fields not None):
    cdef Py_ssize_t base = LEADER_SIZE + ENTRY_SIZE * len(fields) + 1, size = base + 1
    cdef Py_ssize_t length, start = 0
    cdef const char *body
    cdef str tag, text
    if not is_ascii(leader, LEADER_SIZE):
        return None
    for tag, text in fields:
        PyUnicode_AsUTF8AndSize(text, &length)
        if length >= FIELD_LIMIT or not is_ascii(tag, 3):
            return None
        size += length + 1
    if size > RECORD_LIMIT:
        return None

    record = PyBytes_FromStringAndSize(NULL, size)
    cdef char *data = record
    cdef char *entry = data + LEADER_SIZE
    memcpy(data, PyUnicode_AsUTF8AndSize(leader, NULL), LEADER_SIZE)
    write_number(data, 5, size)
    write_number(data + 10, 2, 22)
    write_number(data + 12, 5, base)
    write_number(data + 20, 3, 450)
    for tag, text in fields:
        body = PyUnicode_AsUTF8AndSize(text, &length)
        memcpy(entry, PyUnicode_AsUTF8AndSize(tag, NULL), 3)
        write_number(entry + 3, 4, length + 1)
        write_number(entry + 7, 5, start)
        memcpy(data + base + start, body, length)
        data[base + start + length] = FIELD_END
        start += length + 1
        entry += ENTRY_SIZE
    data[base - 1] = FIELD_END
    data[size - 1] = RECORD_END
    return record


cdef bint is_ascii(str text, Py_ssize_t wanted) except -1:
    """Whether it has just so many characters, each of one byte."""
    cdef Py_ssize_t length
    PyUnicode_AsUTF8AndSize(text, &length)
    return length == len(text) == wanted


cdef Py_ssize_t read_number(const char *digits, int count) noexcept:
    """Give -1 unless they are all digits."""
    cdef Py_ssize_t number = 0
    cdef int place
    for place in range(count):
        if not c"0" <= digits[place] <= c"9":
            return -1
        number = number * 10 + digits[place] - c"0"
    return number


cdef void write_number(char *digits, int count, size_t number) noexcept:
    cdef int place
    for place in reversed(range(count)):
        digits[place] = c"0" + number % 10
        number //= 10
