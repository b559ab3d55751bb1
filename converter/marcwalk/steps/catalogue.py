"""Every step by its name in a crosswalk. A step's signature gives its arguments."""

from importlib import import_module
from pathlib import Path
from typing import Any

from marcwalk.steps.base import STEPS, Setup, Step

__all__ = ["STEPS", "make_step"]

for _module in sorted(Path(__file__).parent.glob("[a-z]*.py")):
    import_module(f"marcwalk.steps.{_module.stem}")


def make_step(name: str, argument: Any, setup: Setup) -> Step:
    maker = STEPS[name]
    if argument is None:
        return maker(setup)
    if maker.__code__.co_kwonlyargcount:
        return maker(setup, **{key.replace("-", "_"): value for key, value in argument.items()})
    return maker(setup, argument)
