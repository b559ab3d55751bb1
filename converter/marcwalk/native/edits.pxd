cimport cython

cdef enum:
    ASK_THE_EDIT = -1


@cython.final
cdef class QuickEdit:
    cdef readonly object edit
    cdef str adds, firsts, lasts, drops, unless_holding
    cdef dict keeps_full_stop
    cdef char[128] is_plain_first, is_plain_last

    cdef Py_ssize_t kept_end(self, str text, Py_ssize_t start, Py_ssize_t end) except -2
