"""Steps that check a code in a record that keeps its format, where a faulty one must stay."""

from marcwalk.findings import Notice
from marcwalk.steps import findings
from marcwalk.steps.base import Context, Piece, Setup, Step, named_step
from marcwalk.steps.geography import area_code
from marcwalk.steps.periods import coded_date, period_code


@named_step
def check_area_code(setup: Setup, *, country_codes: str = "pad") -> Step:
    """Check and repair an area code as `area-code` does, but keep a value that is not one."""
    return _keeping(area_code(setup, country_codes=country_codes), setup)


@named_step
def check_period_code(setup: Setup) -> Step:
    """Check and repair a period code as `period-code` does, but keep a value that is not one."""
    return _keeping(period_code(setup), setup)


@named_step
def check_coded_date(setup: Setup) -> Step:
    """Check and repair a date as `coded-date` does, but keep a value that is not one."""
    return _keeping(coded_date(setup), setup)


def unrepaired(notice: Notice) -> Notice:
    """Turn the notice of a repair into one that only suggests it."""
    details = {"suggestion": (notice.details or {})["new"]}
    return notice._replace(kind=findings.CODE_MISTYPED, details=details)


def _keeping(step: Step, setup: Setup) -> Step:
    repairing = setup.settings.get("mistyped-codes") != "keep"

    def examine(value: str, context: Context) -> list[Piece]:
        assert step.examine is not None
        notices, before = context.notices, len(context.notices)
        pieces = [Piece(piece.value) for piece in step.examine(value, context)]
        for at, notice in enumerate(notices[before:], before):
            if notice.kind is findings.CODE_REPAIRED and not repairing:
                notices[at:] = [unrepaired(notice)]
                return [Piece(value)]
            notices[at] = notice._replace(kind=findings.LEFT_IN_PLACE.get(notice.kind, notice.kind))
        return pieces or [Piece(value)]

    return Step(examine=examine)
