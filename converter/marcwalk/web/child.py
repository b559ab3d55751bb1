"""Work done in another process, which cannot hold up the page and can be stopped at any point."""

import gc
import multiprocessing
import os
import signal
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

from marcwalk.batch.run import Progress
from marcwalk.errors import MarcwalkError
from marcwalk.findings import N_
from marcwalk.web.workspace import Workspace

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
# What long work calls with its progress, and with each result that it has.
Tell = Callable[[object], None]

_LONGEST_WAIT = 60
_DIED = N_("The work stopped unexpectedly. The computer may be short of memory.")
_TOO_SLOW = N_("This took more than a minute, and was given up.")


class ChildProcess:
    """Does one thing at a time. It is kept between them, with the crosswalks that it has read."""

    def __init__(self, workspace: Workspace) -> None:
        self._folders = workspace.files, workspace.scratch
        self._process: Any = None
        self._pipe: Any = None
        self._is_closed = False

    def call(
        self,
        work: Callable[Arguments, Result],
        *arguments: Arguments.args,
        **named: Arguments.kwargs,
    ) -> Result:
        """Wait for the result of something quick."""
        pipe = self.send(work, arguments, named)
        if not pipe.poll(_LONGEST_WAIT):
            self.stop()
            raise MarcwalkError(_TOO_SLOW)
        result: Result = _receive(pipe)[1]
        return result

    def send(self, work: Callable[..., object], arguments: Any, named: Any) -> Any:
        """Return the pipe on which the answers will come."""
        self.start()
        # If the process has just died, the pipe will say so when it is read.
        with suppress(OSError):
            self._pipe.send((work, arguments, named))
        return self._pipe

    def start(self) -> None:
        if self._is_closed:
            raise MarcwalkError(_DIED)
        if self._process is None or not self._process.is_alive():
            context = multiprocessing.get_context("spawn")
            self._pipe, theirs = context.Pipe()
            given = theirs, *self._folders, gc.get_threshold()
            process = context.Process(target=_serve, args=given)
            process.start()
            self._process = process
            theirs.close()

    def stop(self) -> None:
        """A conversion's own workers leave when they find it gone."""
        process, self._process = self._process, None
        if process is not None:
            process.kill()
            process.join()

    def close(self) -> None:
        self._is_closed = True
        self.stop()


class Task:
    """Long work that the page looks in on. The work is given a Tell, as the argument `tell`."""

    def __init__(self, child: ChildProcess, work: Callable[..., None], *arguments: object) -> None:
        self.progress = Progress(0, 0, None)
        self.result: Any = None
        self.problem = ""
        self._child = child
        pipe = child.send(work, arguments, {"tell": None})
        self._listener = threading.Thread(target=self._listen, args=(pipe,), daemon=True)
        self._listener.start()

    @property
    def is_running(self) -> bool:
        return self._listener.is_alive()

    def cancel(self) -> None:
        if self.is_running:
            self._child.stop()

    def _listen(self, pipe: Any) -> None:
        try:
            while not (message := _receive(pipe))[0]:
                if isinstance(news := message[1], Progress):
                    self.progress = news
                else:
                    self.result = news
        except MarcwalkError as error:
            self.problem = str(error)


def _receive(pipe: Any) -> tuple[bool, Any]:
    """Give whether this is the last message about a piece of work, and the message."""
    try:
        is_last, message = pipe.recv()
    except (EOFError, OSError):
        raise MarcwalkError(_DIED) from None
    if isinstance(message, MarcwalkError):
        raise message
    return is_last, message


def _serve(pipe: Any, folder: Path, scratch: Path, thresholds: tuple[int, int, int]) -> None:
    # Ctrl-C reaches the whole process group; the server decides what happens.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # A conversion chooses how to start its workers, as it does on the command line.
    multiprocessing.set_start_method(None, force=True)
    gc.set_threshold(*thresholds)
    os.chdir(folder)
    os.environ["TMPDIR"] = tempfile.tempdir = str(scratch)
    with suppress(EOFError, OSError):
        while True:
            work, arguments, named = pipe.recv()
            if "tell" in named:
                named["tell"] = lambda news: pipe.send((False, news))
            pipe.send((True, _attempt(work, arguments, named)))


def _attempt(work: Callable[..., object], arguments: Any, named: Any) -> object:
    try:
        return work(*arguments, **named)
    except MarcwalkError as error:
        return MarcwalkError(str(error))
    except OSError as error:
        return MarcwalkError(f"{error.strerror or error}.")
    except MemoryError:
        return MarcwalkError(_DIED)
    except Exception as error:
        if os.environ.get("MARCWALK_DEBUG"):
            raise
        return MarcwalkError(f"Internal fault: {error!r}. Please report it.")
