"""Cython twins of the few functions that a run calls for every field.

The Python function says what is to be done, and its twin does the same more quickly. The twins are
built at installation if there is a C compiler; without them the results are the same.
"""

import os
from collections.abc import Callable
from functools import cache
from importlib import import_module
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from typing import Any, TypeVar
from zlib import crc32

Function = TypeVar("Function", bound=Callable[..., Any])
_HERE = Path(__file__).parent
# The Python function that each twin has replaced.
REPLACED: dict[Callable[..., Any], Callable[..., Any]] = {}


def build_folder() -> Path:
    """Its name comes from the sources, so a build that they have outdated is never used."""
    sources = sorted([*_HERE.glob("*.pyx"), *_HERE.glob("*.pxd")])
    return _HERE / "built" / f"{crc32(b''.join(map(Path.read_bytes, sources))):08x}"


@cache
def in_use() -> bool:
    """Whether the twins are built for this Python, and not switched off."""
    if os.environ.get("MARCWALK_PURE_PYTHON"):
        return False
    folder = build_folder()
    __path__.append(str(folder))
    return any(folder.glob(f"*{EXTENSION_SUFFIXES[0]}"))


def plain_str(text: str) -> str:
    """The twins take no subclass of str, such as the StrEnum that a caller of the API may give."""
    return str.__str__(text)


def has_twin_in(file: str) -> Callable[[Function], Function]:
    """Replace a function by the one of its name in a .pyx file of this folder."""

    def choose(function: Function) -> Function:
        if not in_use():
            return function
        try:
            module = import_module(f"{__name__}.{file.removesuffix('.pyx')}")
        except ImportError:
            # It was built for another system. A twin works beside Python functions too.
            return function
        twin: Function = getattr(module, function.__name__)
        REPLACED[twin] = function
        return twin

    return choose
