"""Builds Python functions from source that is generated from rules."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any


class Program:
    """Collects the objects that a generated function refers to.

    Nothing from a crosswalk file enters the source: `refer` gives a name of its own making for it.
    So no YAML value can become code, and functions that differ only in their objects share one
    compilation.
    """

    def __init__(self) -> None:
        self._objects: dict[str, object] = {}

    def refer(self, thing: object, kind: str = "given") -> str:
        name = f"{kind}_{len(self._objects)}"
        self._objects[name] = thing
        return name

    def source(self, parameters: str, body: Iterable[str]) -> str:
        lines = "\n        ".join(body)
        return (
            f"def bind({', '.join(self._objects)}):\n"
            f"    def generated({parameters}):\n        {lines}\n    return generated"
        )

    def function(self, parameters: str, body: Iterable[str]) -> Callable[..., Any]:
        return _compiled(self.source(parameters, body))(*self._objects.values())


@lru_cache(maxsize=3_000)
def _compiled(source: str) -> Callable[..., Callable[..., Any]]:
    names: dict[str, Any] = {}
    exec(compile(source, "<compiled rule>", "exec"), names)
    bind: Callable[..., Callable[..., Any]] = names["bind"]
    return bind
