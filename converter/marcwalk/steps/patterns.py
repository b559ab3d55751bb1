"""The step for replacing by regular expression."""

import re
from collections.abc import Mapping

from marcwalk.steps.base import Setup, Step, named_step


@named_step
def replace_pattern(setup: Setup, pairs: Mapping[str, str]) -> Step:
    r"""Replace each match of the regular expression on the left, wherever it occurs.

    On the right, \1 is the first group; all else is plain text.
    """
    rules = []
    for old, new in pairs.items():
        pattern = re.compile(old, re.DOTALL)
        if any(not 0 < int(group) <= pattern.groups for group in re.findall(r"\\([0-9])", new)):
            raise ValueError(f"“{new}” names a group that “{old}” does not have.")
        template = re.sub(r"\\([0-9])?", lambda m: rf"\g<{m[1]}>" if m[1] else r"\\", new)
        rules.append((pattern.sub, template))

    def edit(value: str) -> str:
        for substitute, template in rules:
            value = substitute(template, value)
        return value

    return Step(edit)
