"""The tables of docs/steps.md. Run this file to rewrite them from the steps' docstrings."""

import inspect
import re
from itertools import groupby
from pathlib import Path

from marcwalk.steps.catalogue import STEPS

PAGE = Path(__file__).resolve().parents[2] / "docs" / "steps.md"
START = "<!-- Written from the code by tests/crosswalk/step_table.py, from here to the end. -->"


def argument(maker):
    _, *parameters = inspect.signature(maker).parameters.values()
    if parameters and parameters[0].kind is inspect.Parameter.KEYWORD_ONLY:
        return ", ".join(f"`{parameter.name.replace('_', '-')}`" for parameter in parameters)
    return parameters[0].name.replace("_", " ") if parameters else ""


def row(name, maker):
    text = re.sub(r"([$|<*\\])", r"\\\1", " ".join(inspect.getdoc(maker).split()))
    return f"| `{name}` | {argument(maker)} | {text} |"


def tables():
    lines = [START]
    by_module = sorted(STEPS.items(), key=lambda step: step[1].__module__)
    for module, steps in groupby(by_module, lambda step: step[1].__module__):
        heading = module.rpartition(".")[2].replace("_", " ").capitalize().replace("Isbd", "ISBD")
        lines += ["", f"## {heading}", ""]
        lines += ["| Step | Takes | Does |", "|---|---|---|", *(row(*step) for step in steps)]
    return "\n".join([*lines, ""])


if __name__ == "__main__":
    introduction = PAGE.read_text(encoding="utf-8").partition(START)[0]
    PAGE.write_text(introduction + tables(), encoding="utf-8", newline="\n")
