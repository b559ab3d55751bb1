"""Twins for the functions that go through all the fields of a record, or all its text."""


def index_fields(list fields not None):
    tags, texts, repeated = [], {}, {}
    for tag, text in fields:
        tags.append(tag)
        count = len(texts)
        first = texts.setdefault(tag, text)
        if len(texts) > count:
            continue
        if tag in repeated:
            repeated[tag].append(text)
        else:
            repeated[tag] = [first, text]
    return tags, texts, repeated


def tags_among(list fields not None, frozenset wanted not None):
    return [tag for tag, _ in fields if tag in wanted]


def holds_any(str text not None, str signs not None):
    cdef char[256] is_sign = [0] * 256
    cdef Py_UCS4 letter
    for letter in signs:
        is_sign[<unsigned int>letter % 256] = True
    for letter in text:
        if is_sign[<unsigned int>letter % 256] and letter in signs:
            return True
    return False
