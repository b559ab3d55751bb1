"""Reading a str in place, without making an object of each part."""

from cpython.unicode cimport (
    PyUnicode_1BYTE_KIND,
    PyUnicode_4BYTE_KIND,
    PyUnicode_DATA,
    PyUnicode_FindChar,
    PyUnicode_FromKindAndData,
    PyUnicode_KIND,
    PyUnicode_READ,
)
from libc.string cimport memchr

cdef enum:
    RECORD_END = 0x1D
    FIELD_END = 0x1E
    DELIMITER = 0x1F
    BUFFER_SIZE = 1000

# A text that is being put together. Once `length` is over the size, it has not fitted.
cdef struct Buffer:
    Py_ssize_t length
    Py_UCS4 letters[BUFFER_SIZE]


cdef inline Py_ssize_t find(str text, Py_UCS4 wanted, Py_ssize_t start) except -1:
    """Give the place of the next such character; the text's length if there is none."""
    cdef Py_ssize_t length = len(text), place
    cdef const char *data
    cdef const char *found
    if start >= length:
        return length
    if PyUnicode_KIND(text) != PyUnicode_1BYTE_KIND or wanted > 0xFF:
        place = PyUnicode_FindChar(text, wanted, start, length, 1)
        return length if place < 0 else place
    data = <const char *>PyUnicode_DATA(text)
    found = <const char *>memchr(data + start, wanted, length - start)
    return found - data if found else length


cdef inline Py_UCS4 character(str text, Py_ssize_t place) noexcept:
    """Give 0 for a place outside the text."""
    if place < 0 or place >= len(text):
        return 0
    return PyUnicode_READ(PyUnicode_KIND(text), PyUnicode_DATA(text), place)


cdef inline void add(Buffer *buffer, str text, Py_ssize_t start, Py_ssize_t end) noexcept:
    """Add `text[start:end]`."""
    cdef int kind = PyUnicode_KIND(text)
    cdef void *data = PyUnicode_DATA(text)
    cdef Py_ssize_t place, count = max(min(end, len(text)) - start, 0), at = buffer.length
    buffer.length += count
    if buffer.length <= BUFFER_SIZE:
        for place in range(count):
            buffer.letters[at + place] = PyUnicode_READ(kind, data, start + place)


cdef inline str text_of(Buffer *buffer):
    """Give None if it has not fitted."""
    if buffer.length > BUFFER_SIZE:
        return None
    return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, buffer.letters, buffer.length)
