cimport cython


@cython.final
cdef class Follower:
    cdef tuple values, fields
    cdef object layout, remarks, otherwise
    # The loop over the fields needs these of the layout, and finds them more quickly here.
    cdef object rules, account
    cdef bint is_incomplete, needs_checking, needs_settling

    cdef tuple write(self, str text, record)
