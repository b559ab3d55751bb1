"""The twin for validation/shapes.py."""

from marcwalk.native.text cimport DELIMITER, Buffer, add, character, find, text_of

# Stands for any shape that is not plain.
cdef str FAULTY = "\x1f"


def shape_reader(lengths):
    cdef dict by_tag = {tag: dict(by_code) for tag, by_code in lengths.items()}

    def shapes(list fields not None):
        return [shape_of(tag, text, by_tag.get(tag)) for tag, text in fields]

    return shapes


cdef str shape_of(str tag, str text, dict lengths):
    cdef Buffer shape
    cdef Py_ssize_t start, end = find(text, DELIMITER, 0)
    if lengths is not None and lengths.get("", end) != end:
        return FAULTY
    shape.length = 0
    add(&shape, tag, 0, len(tag))
    add(&shape, text, 0, min(end, 2))
    while end < len(text):
        add(&shape, text, end + 1, end + 2)
        start, end = end + 2, find(text, DELIMITER, end + 1)
        if lengths is not None and lengths.get(text[start - 1 : start], end - start) != end - start:
            return FAULTY
        while character(text, start) == " ":
            start += 1
        if start >= end:
            return FAULTY
    return text_of(&shape) or FAULTY
