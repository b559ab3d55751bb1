"""The identifiers of the records that an OAI-PMH response marks as deleted."""

import weakref
from collections.abc import Iterator
from typing import IO

from marcwalk.findings import Notice
from marcwalk.formats.findings import DELETED_RECORD

_HELD_IN_MEMORY = 1_000_000


class Deletions:
    """Keeps them until their input ends, and then gives a notice for each.

    A harvest may have millions, so a long list goes to a temporary file.
    """

    def __init__(self) -> None:
        self._file: IO[bytes] | None = None

    def add(self, identifier: str) -> None:
        if self._file is None:
            from tempfile import SpooledTemporaryFile

            self._file = SpooledTemporaryFile(_HELD_IN_MEMORY)  # noqa: SIM115
            weakref.finalize(self, self._file.close)
        self._file.write(" ".join(identifier.split()).encode() + b"\n")

    def __bool__(self) -> bool:
        return self._file is not None

    def __iter__(self) -> Iterator[Notice]:
        if self._file:
            self._file.seek(0)
            for line in self._file:
                yield Notice(DELETED_RECORD, value=line[:-1].decode())
