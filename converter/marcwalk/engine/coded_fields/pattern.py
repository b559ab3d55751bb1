"""Lays the filled targets out as one field."""

from collections.abc import Callable
from operator import itemgetter

from marcwalk.engine.coded_fields.fillings import Effect, Use
from marcwalk.engine.rules.references import Reference
from marcwalk.engine.rules.rulebook import MakeRule
from marcwalk.engine.rules.values import FILL
from marcwalk.record import DELIMITER, Field


class Pattern:
    """All of a coded field that follows from the effects of filling it, whatever the texts."""

    def __init__(
        self, rule: MakeRule, effects: tuple[Effect, ...], is_sound: Callable[[Field], bool]
    ) -> None:
        numbers = {effect.target: n for n, effect in enumerate(effects) if effect.target}
        codes = list(dict.fromkeys(target.element.code for target in numbers))
        targets = sorted(numbers, key=lambda t: (codes.index(t.element.code), t.start))
        own = [effects[numbers[target]] for target in targets]
        implied = [effect for effect in effects if effect.target is None]
        self.uses: tuple[Use, ...] = tuple(use for effect in own + implied for use in effect.uses)
        wanted = rule.always or any(effect.real for effect in own)
        # Empty if there is nothing to write.
        self.template, written = _template(rule, targets, own) if wanted else ("", [])
        # Picks the template's values from all the texts.
        self.pick = itemgetter(*map(numbers.get, written)) if written else itemgetter(slice(0))
        specimen = self.template % self.pick(tuple(effect.specimen for effect in effects))
        self.needs_checking = not is_sound((rule.to, specimen))
        self.notices = [
            notice
            for effect in own
            for notice in effect.notices
            if self.template or not notice.kind.once
        ]


def _template(
    rule: MakeRule, targets: list[Reference], effects: list[Effect]
) -> tuple[str, list[Reference]]:
    """Return the field's text with %s for each target that has a text, and those targets."""
    template, code, reached, written = "", "", 0, []
    for target, effect in zip(targets, effects, strict=True):
        if not (effect.specimen or target.width):
            continue
        if target.element.code != code:
            template += "" if code else rule.indicators.replace("%", "%%")
            code, reached = target.element.code, 0
            template += DELIMITER + code
        if target.start >= reached:
            template += " " * (target.start - reached)
            template += "%s" if effect.specimen else FILL * target.width
            written += [target] if effect.specimen else []
            reached = target.end or 0
    return template, written
