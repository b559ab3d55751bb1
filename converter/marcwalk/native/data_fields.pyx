"""The twin for the loop in engine/data_fields/field_converter.py."""

from marcwalk.native.recipes cimport Follower
from marcwalk.native.text cimport DELIMITER, Buffer, add, find, text_of

from marcwalk.engine.data_fields.plan_cache import Fork


def convert_each(record, dict plans, dict unusual, longer_way, has_blank, draft):
    cdef list results = draft.results, rules = draft.rules, accounts = draft.accounts
    cdef set unchecked = draft.unchecked
    cdef dict carried = draft.carried, unsettled = {}
    cdef Follower follower
    cdef str tag, text
    for index, (tag, text) in enumerate(<list?>record.fields):
        shape = shape_of(tag, text)
        plan = plans.get((shape, unusual[index]) if index in unusual else shape)
        while type(plan) is Fork:
            plan = (<dict?>plan.branches).get(plan.test(record, index, text))
        if plan is None:
            converted = longer_way(index)
        elif type(convert := plan.convert) is not Follower:
            converted = convert(text, record)
        else:
            follower = convert
            written = follower.write(text, record)
            if written is None:
                converted = follower.otherwise(text, record)
            elif follower.is_incomplete:
                converted = written, follower.layout, follower.remarks
            else:
                # The same as below, without looking anything up.
                if follower.needs_checking:
                    unchecked.add(index)
                if follower.needs_settling:
                    unsettled[index] = written, follower.layout, follower.remarks
                results.append(written)
                rules.append(follower.rules)
                accounts.append(follower.account)
                continue
        written, layout, remarks = <tuple?>converted
        if layout.account.incomplete and has_blank(text):
            written, layout, remarks = converted = longer_way(index)
        if layout.account.incomplete:
            carried[index] = tag, text
        if layout.needs_checking:
            unchecked.add(index)
        if remarks is not None or layout.needs_settling:
            unsettled[index] = converted
        results.append(written)
        rules.append(layout.rules)
        accounts.append(layout.account)
    return unsettled


cdef str shape_of(str tag, str text):
    cdef Buffer shape
    cdef Py_ssize_t place = find(text, DELIMITER, 0)
    if place == len(text):
        return tag + ("\x1f" if tag < "010" or not tag.isdigit() else text)
    shape.length = 0
    add(&shape, tag, 0, len(tag))
    add(&shape, text, 0, place)
    while place < len(text):
        add(&shape, text, place + 1, place + 2)
        place = find(text, DELIMITER, place + 1)
    # No plan is kept under None, so a field with more subfields than fit goes the longer way.
    return text_of(&shape)
