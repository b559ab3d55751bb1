"""Spares an edit the values whose ends show what it would do."""

from collections.abc import Mapping

from marcwalk.native import has_twin_in
from marcwalk.steps.base import Rewrite


@has_twin_in("edits.pyx")
def quick_at_plain_ends(
    edit: Rewrite,
    *,
    firsts: str = "",
    lasts: str = "",
    adds: str = "",
    drops: str = "",
    keeps_full_stop: Mapping[str, bool] | None = None,
    unless_holding: str = "",
) -> Rewrite:
    """Make promises about an edit, by which the twin can often do without calling it.

    They are about a value that begins neither with a blank nor with one of `firsts`:

    - If it ends neither in a blank nor in one of `lasts`, the edit only puts `adds` after it.
    - If it ends in one of `drops`, after a letter or digit and any spaces, the edit cuts those off.
    - If its last word is in `keeps_full_stop`, the edit keeps or cuts the full stop accordingly.

    Nothing is promised to be added to, or dropped from, a value that has `unless_holding` in it.
    In Python the tests would cost more than they save.
    """
    return edit
