"""The built-in crosswalks as earlier releases had them.

The way back tells whether a field was edited by converting its carried original again, and that
takes the rules which wrote the record. Before the rules change after a release, freeze them:

    python -m marcwalk.crosswalk.releases VERSION
"""

import gzip
import json
import sys
from functools import cache, partial
from pathlib import Path
from typing import Any

from marcwalk.crosswalk.document import Map, read_document
from marcwalk.crosswalk.routes import ROUTES
from marcwalk.resources import BUILTIN

_FOLDER = BUILTIN / "releases"
_SUFFIX = ".json.gz"
# These change no result.
_LEFT_OUT = ("about", "examples")


def earlier_releases() -> list[str]:
    names = (path.name.removesuffix(_SUFFIX) for path in _FOLDER.glob(f"*{_SUFFIX}"))
    return sorted(names, key=lambda name: [*map(int, name.split("."))], reverse=True)


def read_as_released(release: str, path: Path) -> Map | None:
    """Return a built-in file as that release had it, if it did."""
    text = _files(release).get(path.relative_to(BUILTIN).as_posix())
    return None if text is None else json.loads(text, object_hook=partial(_as_map, path))


@cache
def _files(release: str) -> dict[str, str]:
    files: dict[str, str] = json.loads(
        gzip.decompress((_FOLDER / (release + _SUFFIX)).read_bytes())
    )
    return files


def _as_map(path: Path, entries: dict[str, Any]) -> Map:
    node = Map(entries)
    node.path, node.line, node.lines = path, 0, {}
    return node


def freeze(release: str) -> None:
    """Each file is kept as JSON text of its own, so that a run parses only those that it needs."""
    files = {
        path.relative_to(BUILTIN).as_posix(): json.dumps(_stripped(read_document(path)))
        for folder in ("shared", "tables", *ROUTES)
        for path in sorted((BUILTIN / folder).rglob("*.yaml"))
    }
    _FOLDER.mkdir(exist_ok=True)
    (_FOLDER / (release + _SUFFIX)).write_bytes(gzip.compress(json.dumps(files).encode(), mtime=0))


def _stripped(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: _stripped(value) for key, value in node.items() if key not in _LEFT_OUT}
    return [*map(_stripped, node)] if isinstance(node, list) else node


if __name__ == "__main__":
    freeze(sys.argv[1])
