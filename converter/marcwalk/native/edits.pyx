"""The twin for steps/plain_ends.py."""

cimport cython
from cpython.unicode cimport PyUnicode_Find

from marcwalk.native.text cimport character


def quick_at_plain_ends(edit, **promises):
    return QuickEdit(edit, **promises)


@cython.final
cdef class QuickEdit:
    def __init__(
        self, edit, firsts="", lasts="", adds="", drops="", keeps_full_stop=None, unless_holding=""
    ):
        self.edit, self.firsts, self.lasts, self.adds = edit, firsts, lasts, adds
        self.drops, self.keeps_full_stop = drops, keeps_full_stop
        self.unless_holding = unless_holding
        for code in range(128):
            self.is_plain_first[code] = is_plain(code, firsts)
            self.is_plain_last[code] = is_plain(code, lasts)

    def __call__(self, str value not None):
        cdef Py_ssize_t end = self.kept_end(value, 0, len(value))
        return self.edit(value) if end == ASK_THE_EDIT else value[:end] + self.adds

    cdef Py_ssize_t kept_end(self, str text, Py_ssize_t start, Py_ssize_t end) except -2:
        """Tell where the edit would cut `text[start:end]` off, before it adds anything."""
        cdef Py_UCS4 first = character(text, start), last = character(text, end - 1)
        cdef Py_ssize_t place = end - 1
        if start >= end:
            return ASK_THE_EDIT
        if not (self.is_plain_first[<int>first] if first < 128 else is_plain(first, self.firsts)):
            return ASK_THE_EDIT
        if self.is_plain_last[<int>last] if last < 128 else is_plain(last, self.lasts):
            place = end
        elif last == "." and self.keeps_full_stop is not None:
            while place > start and character(text, place - 1) != " ":
                place -= 1
            keeps = self.keeps_full_stop.get(text[place:end])
            return ASK_THE_EDIT if keeps is None else end if keeps else end - 1
        elif last in self.drops:
            while place > start and character(text, place - 1) == " ":
                place -= 1
            if place == start or not character(text, place - 1).isalnum():
                return ASK_THE_EDIT
        else:
            return ASK_THE_EDIT
        if self.unless_holding and (place < end or self.adds):
            if PyUnicode_Find(text, self.unless_holding, start, end, 1) >= 0:
                return ASK_THE_EDIT
        return place


cdef bint is_plain(Py_UCS4 letter, str marks) except -1:
    return not (letter.isspace() or letter in marks)
