"""Convert a few fields in line notation from one library system to another."""

from collections import Counter
from functools import cache

from conversions import Converted, whole_record
from marcwalk.accounts import add_up
from marcwalk.batch.options import make_request
from marcwalk.crosswalk import Converters


@cache
def _converters(old, new, files, settings):
    request = make_request(
        from_system=old, to_system=new, crosswalks=files, settings=dict(settings)
    )
    return Converters(request.conversion)


def migrate_record(record, route, old, new, files=(), **named):
    settings = tuple((name.replace("_", "-"), value) for name, value in named.items())
    notices = []
    done = _converters(old, new, tuple(files), settings).converter(*route).convert(record, notices)
    return Converted(done.record, notices, add_up(Counter(done.accounts)), route)


def migrate(source, old, new, *lines, to=None, kind="bibliographic", leader=None, **options):
    route = source, to or ("unimarc" if source == "marc21" else "marc21"), kind
    return migrate_record(whole_record(source, lines, kind, leader), route, old, new, **options)


def migrate_back(there, old, new, **options):
    source, target, kind = there.route
    return migrate_record(there.record, (target, source, kind), old, new, **options)


def reported(result, code):
    return [notice for notice in result.notices if notice.kind.code == code]
