"""Twins for engine/coded_fields/."""

from cpython.unicode cimport PyUnicode_Find

from marcwalk.native.text cimport DELIMITER, Buffer, add, character, find, text_of


def joiner(tuple pieces not None):
    def join(tuple texts not None):
        cdef Buffer buffer
        cdef str text
        buffer.length = 0
        for piece in pieces:
            text = texts[piece] if type(piece) is int else piece
            add(&buffer, text, 0, len(text))
        return text_of(&buffer) or "".join(
            [texts[piece] if type(piece) is int else piece for piece in pieces]
        )

    return join


def emptiness_test(str code not None, tuple gaps not None, str unsaid not None):
    cdef str opening = "\x1f" + code

    def is_empty(str text not None):
        cdef Py_ssize_t start = 0, end = find(text, DELIMITER, 0), first, last, place
        cdef Py_UCS4 letter
        if code:
            start = PyUnicode_Find(text, opening, 0, len(text), 1)
            if start < 0:
                return True
            start += len(opening)
            end = find(text, DELIMITER, start)
        elif end < len(text):
            return True
        for first, last in gaps:
            for place in range(start + first, start + min(last, end - start)):
                letter = character(text, place)
                if letter not in unsaid:
                    return False
        return True

    return is_empty
