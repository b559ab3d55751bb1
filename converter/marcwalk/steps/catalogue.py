"""Every step by its name in a crosswalk. A step's signature gives its arguments."""

from collections.abc import Callable
from typing import Any

from marcwalk.steps import geography, lookup, periods, punctuation, text
from marcwalk.steps.base import Setup, Step

_MAKERS: tuple[Callable[..., Step], ...] = (
    lookup.lookup,
    lookup.lookup_back,
    lookup.lookup_each,
    lookup.lookup_each_back,
    lookup.lookup_start,
    lookup.lookup_start_back,
    lookup.lookup_quietly,
    lookup.lookup_back_quietly,
    text.lowercase,
    text.uppercase,
    text.trim,
    text.prefix,
    text.suffix,
    text.remove_prefix,
    text.constant,
    text.replace,
    text.extract,
    text.rewrite,
    text.split,
    text.split_once,
    text.split_codes,
    text.script,
    text.checksum,
    punctuation.unenclose,
    punctuation.strip_isbd,
    geography.area_code,
    geography.local_code,
    geography.house_code,
    geography.parent_code,
    geography.iso_3166,
    periods.period_code,
    periods.coded_date,
    periods.add_century,
    periods.drop_century,
)
STEPS = {maker.__name__.replace("_", "-"): maker for maker in _MAKERS}


def make_step(name: str, argument: Any, setup: Setup) -> Step:
    maker = STEPS[name]
    if argument is None:
        return maker(setup)
    if maker.__code__.co_kwonlyargcount:
        return maker(setup, **{key.replace("-", "_"): value for key, value in argument.items()})
    return maker(setup, argument)
