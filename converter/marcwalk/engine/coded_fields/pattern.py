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
        pieces = _pieces(rule, targets, own) if wanted else []
        # With the fixed texts after the filled ones, one getter puts them all in their order.
        self._fixed = tuple(piece for piece in pieces if isinstance(piece, str))
        order = [
            len(effects) + self._fixed.index(piece) if isinstance(piece, str) else numbers[piece]
            for piece in pieces
        ]
        self._in_order = itemgetter(*order) if pieces else itemgetter(slice(0))
        specimen = self.write(tuple(effect.specimen for effect in effects))
        self.needs_checking = not is_sound((rule.to, specimen))
        self.notices = [
            notice for effect in own for notice in effect.notices if pieces or not notice.kind.once
        ]

    def write(self, texts: tuple[str | None, ...]) -> str:
        """Give the field's text, from those of its targets; "" if there is nothing to write."""
        return "".join(self._in_order(texts + self._fixed))


def _pieces(
    rule: MakeRule, targets: list[Reference], effects: list[Effect]
) -> list[str | Reference]:
    """Return what the field is made of: fixed texts, and the targets that have a text."""
    pieces: list[str | Reference] = []
    code, reached = "", 0
    for target, effect in zip(targets, effects, strict=True):
        if not (effect.specimen or target.width):
            continue
        if target.element.code != code:
            pieces.append(("" if code else rule.indicators) + DELIMITER + target.element.code)
            code, reached = target.element.code, 0
        if target.start >= reached:
            pieces.append(" " * (target.start - reached))
            pieces.append(target if effect.specimen else FILL * target.width)
            reached = target.end or 0
    return [*filter(None, pieces)]
