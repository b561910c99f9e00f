"""The child JVMs, and the frames that pass to and from them. See io.qsweep.bridge."""

import atexit
import io
import json
import os
import struct
import subprocess
import weakref
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from tempfile import gettempdir
from typing import Any, NamedTuple, cast

import numpy as np

from qsweep import _java
from qsweep._errors import EngineError, InvalidInput, fault

SOLVE, CIRCUITS, SWEEP, REPORT = b"s", b"c", b"w", b"r"
NOTES, MINIMIZE, SAMPLE, UNWIND, RESULT, ERROR = b"N", b"M", b"S", b"U", b"R", b"E"
_HEADER = struct.Struct("<3scii")
_MARK = b"qs\0"
_SECONDS_TO_END = 10
_MOST_IDLE = os.cpu_count() or 1


class Frame(NamedTuple):
    kind: bytes
    doubles: bytes
    text: bytes

    def content(self) -> Any:
        numbers = np.frombuffer(self.doubles, "<f8")
        return json.loads(
            self.text, object_hook=lambda part: numbers[slice(*part["@"])] if "@" in part else part
        )


class Engine:
    """One JVM, which serves one call at a time."""

    def __init__(self) -> None:
        self.command = _java.command()
        self.has_answered = False
        pipes: Any = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
        # Java 17 reads file names in the locale's encoding, and the POSIX locale has no accents.
        locale = {"LC_ALL": "C.UTF-8"} if os.environ.get("LC_ALL") in ("C", "POSIX") else {}
        # In a session of its own, it gets no Ctrl-C that is meant for Python.
        self._process = subprocess.Popen(
            self.command, **pipes, cwd=gettempdir(), env=os.environ | locale, start_new_session=True
        )
        self._to = cast(io.FileIO, self._process.stdin)
        self._from = io.BufferedReader(cast(io.FileIO, self._process.stdout), 1 << 16)
        _alive.add(self)

    def send(self, kind: bytes, doubles: bytes = b"", text: bytes = b"") -> None:
        left = _HEADER.pack(_MARK, kind, len(doubles) // 8, len(text)) + doubles + text
        try:
            while left:
                left = left[self._to.write(left) :]
        except OSError:
            raise self._lost() from None

    def receive(self) -> Frame:
        mark, kind, doubles, text = _HEADER.unpack(self._read(_HEADER.size))
        if mark != _MARK:
            raise self._lost()
        self.has_answered = True
        return Frame(kind, self._read(8 * doubles), self._read(text))

    def stop(self) -> None:
        self.let_go()
        self._process.terminate()
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(_SECONDS_TO_END)
        self._process.kill()
        self._process.wait()

    def let_go(self) -> None:
        """Closes this process's ends of the pipes, and takes no lock that a fork has copied."""
        self._to.close()
        self._from.raw.close()
        self._process.poll()

    def _read(self, count: int) -> bytes:
        data = self._from.read(count)
        if len(data) < count:
            raise self._lost()
        return data

    def _lost(self) -> EngineError:
        self.stop()
        return EngineError(
            (not self.has_answered and _java.complaint(self.command))
            or f"the engine's JVM ended with status {self._process.returncode}, as it does when it"
            " is killed, or prints a log to standard output. The next call starts another."
        )


_idle: list[Engine] = []
_alive: "weakref.WeakSet[Engine]" = weakref.WeakSet()


def request(parts: Mapping[str, object], settings: Iterable[str] = ()) -> str:
    """The text of a request, without the parts that are None."""
    given = [f"{key}={value}" for key, value in parts.items() if value is not None]
    given += [f"={token}" for token in settings]
    if any("\0" in part for part in given):
        raise InvalidInput("a setting or a path holds a NUL character. Remove it.")
    return "\0".join([*given, f"cwd={os.getcwd()}"])


def ask(kind: bytes, asked: str, handle: Callable[[Engine, Frame], None] = lambda *_: None) -> Any:
    """The result of a request, on an idle JVM or a new one. `handle` gets the frames before it."""
    engine, frame = _begin(kind, asked.encode(errors="replace"))
    try:
        while frame.kind not in (RESULT, ERROR):
            handle(engine, frame)
            frame = engine.receive()
    except BaseException:
        engine.stop()
        raise
    reply = frame.content()
    if len(_idle) < _MOST_IDLE and (frame.kind == RESULT or reply["invalid"]):
        _idle.append(engine)
    else:
        engine.stop()
    if frame.kind == ERROR:
        raise fault(reply)
    return reply


def _begin(kind: bytes, text: bytes) -> tuple[Engine, Frame]:
    """The first frame comes before any work, so a JVM that died while idle can be replaced."""
    if kind in (SWEEP, REPORT) and any(engine.command != _java.command() for engine in _idle):
        stop_idle()  # PySpark may have been installed since they started.
    while True:
        try:
            engine = _idle.pop()
        except IndexError:
            engine = Engine()
        try:
            engine.send(kind, text=text)
            return engine, engine.receive()
        except BaseException as error:
            engine.stop()
            if not (engine.has_answered and isinstance(error, EngineError)):
                raise


@atexit.register
def stop_idle() -> None:
    with suppress(IndexError):
        while True:
            _idle.pop().stop()


def _leave_to_parent() -> None:
    for engine in list(_alive):
        engine.let_go()
    _idle.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_to_parent)
