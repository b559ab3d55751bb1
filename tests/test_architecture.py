import ast
import re
from pathlib import Path

import marcwalk

PACKAGE = Path(marcwalk.__file__).parent
# A package may import only from those after it. The modules at the top are open to all.
ROOMS = [
    *("cli", "web", "api", "starter", "comparing", "batch", "carry_file", "systems", "reports"),
    *("crosswalk", "stylesheets", "formats", "charsets", "headings", "engine", "steps"),
    *("validation", "codes"),
]


def nodes(room):
    for path in sorted((PACKAGE / room).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            yield path.name, node


def test_imports_point_one_way():
    backward = [
        (room, name, node.module)
        for number, room in enumerate(ROOMS)
        for name, node in nodes(room)
        if isinstance(node, ast.ImportFrom)
        and node.module.removeprefix("marcwalk.").partition(".")[0] in ROOMS[:number]
    ]
    assert backward == []


def test_no_tag_stands_in_the_engine():
    texts = [
        (name, node.value)
        for room in ("engine", "steps", "crosswalk")
        for name, node in nodes(room)
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
    ]
    assert len(texts) > 100
    assert [(name, text) for name, text in texts if re.fullmatch("[0-9]{3}", text)] == []
