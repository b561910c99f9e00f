"""Serves the engine's calls back into Python: an optimizer, and a sampler."""

import os
import struct
import sys
import threading
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from qsweep._engine import MINIMIZE, NOTES, SAMPLE, UNWIND, Engine, Frame
from qsweep._errors import InvalidInput, warn

if TYPE_CHECKING:
    from qsweep._sampler import Device

_EVALUATE, _GRADIENT, _ANSWER, _GIVE_UP = b"e", b"d", b"a", b"g"
Optimizer: TypeAlias = Callable[["Cost", NDArray[np.float64]], Any]


class _Unwind(BaseException):
    """Leaves an optimizer whose run has ended. It passes `except Exception`."""


class Cost:
    """What an optimizer may learn of one minimisation. Every value is a counted call.

    Attributes:
        shots: The most shots for a circuit, or 0 where values are exact.
        distance: Roughly how far the minimiser is from the starting point.
        size: Roughly how long the minimiser is.
        degree: The cost's degree as a polynomial; at least 4 where it is none.
        has_gradient: Whether the design measures gradients.
        angles: Whether each coordinate is an angle, of period 4π.
        harmonics: For each angle θ, the highest k among the cost's sinusoids in kθ/2.
    """

    def __init__(self, engine: Engine, start: dict[str, Any], callbacks: "Callbacks") -> None:
        self.shots: int = start["shots"]
        self.distance: float = start["distance"]
        self.size: float = start["size"]
        self.degree: int = start["degree"]
        self.has_gradient: bool = start["has_gradient"]
        self.angles: NDArray[np.bool_] = start["angles"].astype(bool)
        self.harmonics: NDArray[np.int64] = start["harmonics"].astype(np.int64)
        self._engine, self._callbacks, self._pid = engine, callbacks, os.getpid()
        self._lock = threading.Lock()
        self._ended_by: BaseException | None = None

    def __call__(self, x: ArrayLike, shots: int | None = None) -> float:
        """The cost at a point, with up to `self.shots` shots a circuit."""
        return float(struct.unpack("<d", self._evaluate(self._checked(x, 1), shots))[0])

    def batch(self, points: ArrayLike, shots: int | None = None) -> NDArray[np.float64]:
        """The cost at each row. A sampler gets all their circuits in one call."""
        return np.frombuffer(self._evaluate(self._checked(points, 2), shots), "<f8").copy()

    def gradient(self, x: ArrayLike, shots: int | None = None) -> NDArray[np.float64]:
        """The measured gradient at a point, as one call."""
        if not self.has_gradient:
            raise InvalidInput("only design register measures a gradient. Use that design.")
        return np.frombuffer(self._evaluate(self._checked(x, 1), shots, _GRADIENT), "<f8").copy()

    def __reduce__(self) -> str:
        raise InvalidInput("a cost cannot leave its process. Use cost.batch in place of workers.")

    def _checked(self, points: Any, dimensions: int) -> bytes:
        array, length = np.asarray(points), len(self.angles)
        if array.ndim != dimensions or array.shape[-1] != length or array.dtype.kind not in "fiu":
            raise InvalidInput(
                f"a point is {length} real numbers, like x0, not {array.dtype} of shape"
                f" {array.shape}. Give cost one and cost.batch rows of them, and return the best."
            )
        return array.astype("<f8", copy=False).tobytes()

    def _evaluate(self, points: bytes, shots: int | None, kind: bytes = _EVALUATE) -> bytes:
        if shots is None or self.shots == 0:
            shots = self.shots
        elif not 1 <= shots <= self.shots or shots != int(shots):
            raise InvalidInput(f"shots must be whole, from 1 to {self.shots}, not {shots}.")
        if os.getpid() != self._pid:
            self.__reduce__()
        with self._lock:
            if self._ended_by:
                raise self._ended_by
            try:
                self._engine.send(kind, struct.pack("<d", shots) + points)
                while (frame := self._engine.receive()).kind == SAMPLE:
                    self._callbacks(self._engine, frame)
                if frame.kind == UNWIND:
                    raise _Unwind
                return frame.doubles
            except BaseException as error:
                # If the optimizer caught this and went on, it would get another point's value.
                self._ended_by = error
                raise

    def _close(self) -> BaseException | None:
        """Returns what has ended the minimisation early."""
        with self._lock:
            early = self._ended_by
            self._ended_by = InvalidInput("this cost's minimisation is over. Use the current one.")
        return early


class Callbacks:
    """Those of one run. The first exception of one ends the run, and is kept for the caller."""

    def __init__(self, optimizer: Optimizer | None = None, device: "Device | None" = None) -> None:
        self._optimizer, self._device = optimizer, device
        self.error: BaseException | None = None

    def __call__(self, engine: Engine, frame: Frame) -> None:
        content = frame.content()
        if frame.kind == NOTES:
            warn(content["warnings"])
            if content["forecast"]:
                print(content["forecast"], file=sys.stderr)
        elif frame.kind == MINIMIZE and (optimizer := self._optimizer):
            cost = Cost(engine, content, self)
            best = self._attempt(lambda: _minimize(optimizer, cost, content["point"].copy()))
            if (early := cost._close()) is None:
                engine.send(*best)
            elif not isinstance(early, _Unwind):
                raise early
        elif device := self._device:
            engine.send(*self._attempt(lambda: device.count(content)))

    def _attempt(self, callback: Callable[[], bytes]) -> tuple[bytes, bytes]:
        try:
            if self.error is None:
                return _ANSWER, callback()
        except BaseException as error:  # noqa: BLE001 - solve raises it, once the run has ended.
            self.error = self.error or (None if isinstance(error, _Unwind) else error)
        return _GIVE_UP, b""


def _minimize(optimizer: Optimizer, cost: Cost, start: NDArray[np.float64]) -> bytes:
    best = optimizer(cost, start)
    return cost._checked(getattr(best, "x", best), 1)
