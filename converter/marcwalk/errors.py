"""The error that ends a run."""

from marcwalk.findings import Notice


class MarcwalkError(Exception):
    """The run cannot be made. The message names the cause in the user's terms."""


class RecordRejected(Exception):
    """One record cannot be converted. The run goes on, and the notice says why."""

    def __init__(self, notice: Notice) -> None:
        super().__init__(notice.kind.code)
        self.notice = notice


class RecordSkipped(Exception):
    """One record is left out because the user asked for that. The notice lists it."""

    def __init__(self, notice: Notice) -> None:
        super().__init__(notice.kind.code)
        self.notice = notice
