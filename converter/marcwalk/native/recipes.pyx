"""The twin for engine/data_fields/recipe.py.

A value stays a stretch of its field's text until some edit needs it as a str.
"""

cimport cython
from cpython.object cimport PyObject
from cpython.ref cimport Py_INCREF
from cpython.tuple cimport PyTuple_New, PyTuple_SET_ITEM

from marcwalk.native.edits cimport QuickEdit
from marcwalk.native.text cimport DELIMITER, Buffer, add, find, text_of

from marcwalk.engine.data_fields.examining import Unusual

# As in recipe.py.
cdef enum:
    MOST_VALUES = 100

# Stands for `text[start:end] + ending`. The recipe, the field or `made` keeps those two alive.
cdef struct Stretch:
    PyObject *text
    PyObject *ending
    Py_ssize_t start, end

cdef str NOTHING = ""


def follower(recipe, otherwise):
    return Follower(recipe, otherwise)


@cython.final
cdef class Follower:
    def __init__(self, recipe, otherwise):
        self.values, self.fields, self.layout, self.remarks = recipe
        self.otherwise = otherwise
        self.rules, self.account = self.layout.rules, self.layout.account
        self.is_incomplete = self.account.incomplete
        self.needs_checking = self.layout.needs_checking
        self.needs_settling = self.layout.needs_settling or self.remarks is not None
        if len(self.values) > MOST_VALUES:
            raise ValueError("the recipe has too many values")

    def __call__(self, str text not None, record):
        written = self.write(text, record)
        if written is None:
            return self.otherwise(text, record)
        return written, self.layout, self.remarks

    cdef tuple write(self, str text, record):
        """Give the result fields; None if the field does not fit the recipe."""
        cdef Stretch values[MOST_VALUES]
        cdef list made = []
        try:
            if not work_out(self.values, values, made, text, record):
                return None
        except Unusual:
            return None
        written = PyTuple_New(len(self.fields))
        for number in range(len(self.fields)):
            tag, pieces, settle = <tuple?>self.fields[number]
            result = text if pieces is None else joined(pieces, values, len(self.values))
            if settle is not None and find(text, "=", 0) < len(text):
                result = settle(result)
            field = tag, result
            Py_INCREF(field)
            PyTuple_SET_ITEM(written, number, field)
        return written


cdef bint work_out(tuple wanted, Stretch *values, list made, str text, record) except -1:
    cdef Py_ssize_t first = find(text, DELIMITER, 0), reached = -1, start = 0, end = first
    cdef Stretch *value = values
    for entry in wanted:
        origin, operations, is_written = <tuple?>entry
        if type(origin) is not int:
            whole(value, origin)
        elif first == len(text):
            whole(value, text)
        else:
            if <Py_ssize_t>origin < reached:
                reached, end = -1, first
            while reached < <Py_ssize_t>origin:
                start = min(end + 2, len(text))
                end = find(text, DELIMITER, start)
                reached += 1
            value[0] = Stretch(<PyObject *>text, <PyObject *>NOTHING, start, end)
        for operation in <tuple?>operations:
            operate(operation, value, made, text, record)
            if value.start == value.end:
                break
        if (value.start < value.end) != <bint>is_written:
            return False
        value += 1
    return True


cdef inline int operate(tuple operation, Stretch *value, list made, str text, record) except -1:
    cdef Py_ssize_t end
    edit, edit_in_record, examine = operation
    if type(edit) is QuickEdit and value.ending == <PyObject *>NOTHING:
        end = (<QuickEdit>edit).kept_end(<str>value.text, value.start, value.end)
        if end > value.start:
            value.end, value.ending = end, <PyObject *>(<QuickEdit>edit).adds
            return 0
        edit = (<QuickEdit>edit).edit
    given, edited = as_str(value), None
    if edit is not None:
        edited = edit(given)
    elif edit_in_record is not None:
        edited = edit_in_record(given, record)
    if examine is not None and not edited:
        edited = examine(given, text, record)
    made.append(edited)
    whole(value, edited or NOTHING)


cdef inline int whole(Stretch *value, str text) except -1:
    value[0] = Stretch(<PyObject *>text, <PyObject *>NOTHING, 0, len(text))


cdef inline str as_str(Stretch *value):
    return (<str>value.text)[value.start : value.end] + <str>value.ending


cdef str joined(tuple pieces, Stretch *values, Py_ssize_t count):
    cdef Buffer buffer
    cdef Stretch *value
    buffer.length = 0
    for piece in pieces:
        if type(piece) is not int:
            add(&buffer, piece, 0, len(<str?>piece))
        elif 0 <= <Py_ssize_t>piece < count:
            value = values + <Py_ssize_t>piece
            add(&buffer, <str>value.text, value.start, value.end)
            add(&buffer, <str>value.ending, 0, len(<str>value.ending))
        else:
            raise IndexError("the recipe has no such value")
    return text_of(&buffer) or "".join(
        [as_str(values + <Py_ssize_t>piece) if type(piece) is int else piece for piece in pieces]
    )
