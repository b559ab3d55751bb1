"""The step for a coordinate that is given as a decimal number."""

import re

from marcwalk.steps.base import Context, Piece, Setup, Step, named_step

_signed = re.compile(r"[-+]?[0-9]{1,3}\.[0-9]+").fullmatch
_with_hemisphere = re.compile(r"([EWNS])0{0,2}([0-9]{1,3}\.[0-9]+)").fullmatch


@named_step
def decimal_degrees(setup: Setup) -> Step:
    """Give a coordinate in decimal degrees, with a minus for west or south: -0.12 for W000.12."""

    def examine(value: str, context: Context) -> list[Piece]:
        found = _with_hemisphere(value)
        return [Piece(("-" if found[1] in "WS" else "") + found[2], lossy=True)] if found else []

    return Step(lambda value: value if _signed(value) else None, examine)
