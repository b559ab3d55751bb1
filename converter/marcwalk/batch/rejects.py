"""Where rejected records go."""

import os
from collections.abc import Iterable, Iterator
from itertools import count, takewhile
from pathlib import Path

from marcwalk.atomic import AtomicFile
from marcwalk.batch.clashes import Claims
from marcwalk.batch.outputs import Frame, RecordFile, is_file
from marcwalk.errors import MarcwalkError

_SUFFIXES = (".mrc", ".xml", ".json", ".mrk", ".txt", ".seq")


class Rejects:
    """Rejected records as they were read, in a file for each input format, made on first use."""

    def __init__(
        self, stated: Path | None, output: Path | None, frames: Iterable[Frame], claims: Claims
    ) -> None:
        self._files: dict[Frame, RecordFile] = {}
        self._paths: dict[Frame, Path] = {}
        # An earlier run's rejects would pass for this one's.
        self._earlier = list(_earlier_files(stated, output, claims))
        for frame in dict.fromkeys(frames):
            if stated and (not self._paths or not is_file(stated)):
                path = stated
            elif stated:
                stem = stated.parent / stated.name
                path = next(filter(claims.is_free, _numbered(stem, frame.suffix)))
            elif output:
                path = next(filter(claims.is_free, _beside(output, frame.suffix)))
            else:
                continue
            if path not in self._paths.values():
                claims.write(path, "the rejects file")
            self._paths[frame] = path
        if stated and is_file(stated):
            # Fail now, not at the first reject.
            AtomicFile(stated).discard()

    @property
    def names(self) -> list[str]:
        return [str(file.path) for file in self._files.values()]

    def add(self, frame: Frame, records: list[bytes]) -> None:
        if frame not in self._paths:
            return
        if frame not in self._files:
            try:
                self._files[frame] = RecordFile(self._paths[frame], frame)
            except MarcwalkError as error:
                raise MarcwalkError(f"{error} Name another file with --rejects.") from error
        self._files[frame].add(frame.separator.join(records))

    @property
    def outdated(self) -> set[Path]:
        """The rejects files of an earlier run that this one does not replace."""
        return set(self._earlier).difference(file.path for file in self._files.values())

    def finish(self) -> list[AtomicFile]:
        return [own for file in self._files.values() for own in file.finish()]

    def discard(self) -> None:
        for file in self._files.values():
            file.discard()


def _earlier_files(stated: Path | None, output: Path | None, claims: Claims) -> Iterator[Path]:
    """Leave out those in the working folder, which may be from a run on something else."""
    if stated and is_file(stated):
        yield stated
    elif not stated and output and is_file(output):
        for suffix in _SUFFIXES:
            yield from filter(claims.is_free, takewhile(os.path.isfile, _beside(output, suffix)))


def _beside(output: Path, suffix: str) -> Iterator[Path]:
    if not is_file(output):
        return _numbered(Path("marcwalk.rejects"), suffix)
    # Runs that write out.mrc and out.xml from one input must not share a rejects file.
    return _numbered(output.parent / f"{output.name.removesuffix(suffix)}.rejects", suffix)


def _numbered(stem: Path, suffix: str) -> Iterator[Path]:
    yield Path(f"{stem}{suffix}")
    for number in count(2):
        yield Path(f"{stem}-{number}{suffix}")
