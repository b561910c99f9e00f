"""What the Python package adds to the engine's time, and what Aer takes for the same run."""

import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from statistics import median
from typing import Any

from qiskit_aer.primitives import SamplerV2

import qsweep

RUN: dict[str, Any] = {"equation": "burgers", "qubits": 6, "optimizer": "newton"}
RUN |= {"cost": "increment", "shots": 20_000}
ON_AER: dict[str, Any] = {**RUN, "equation": "advection", "qubits": 4, "modes": 3, "shots": 4000}
ROUNDS = 7
CALLS = 5000


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def spread(values: list[float]) -> str:
    return f"{median(values):.3g} ({min(values):.3g} to {max(values):.3g})"


def first_solve() -> None:
    """Whole processes, in turn."""
    command = ["submit/qsweep", "solve", *(f"--{key}={value}" for key, value in RUN.items())]
    script = [sys.executable, "-c", f"import qsweep; qsweep.solve(**{RUN}).fields"]

    def process(words: list[str]) -> float:
        return seconds(lambda: subprocess.run(words, check=True, stdout=subprocess.DEVNULL))

    pairs = [(process(script), process(command)) for _ in range(ROUNDS)]
    print(f"the command: {spread([theirs for _, theirs in pairs])} s")
    print(f"a first solve over it: {spread([ours / theirs for ours, theirs in pairs])}")


def added_millis(**change: Any) -> float:
    started = time.perf_counter()
    run = qsweep.solve(**RUN | change)
    return 1e3 * (time.perf_counter() - started - (run.engine_seconds or 0))


def later_solves() -> None:
    added = [added_millis(seed=seed) for seed in range(500)]
    for first, last in ((2, 20), (21, 100), (101, 500)):
        print(f"solves {first} to {last} add {spread(added[first - 1 : last])} ms")
    fresh = [added_millis(params={"nu": 0.01 + k / 1e4}) for k in range(100)]
    print(f"one of a new setting, which is checked first, adds {spread(fresh)} ms")
    runs = [qsweep.solve(**RUN) for _ in range(100)]
    print(f"the run and its diagnosis: {spread([1e3 * (r.engine_seconds or 0) for r in runs])} ms")
    decoding = [1e3 * seconds(partial(getattr, run, "fields")) for run in runs]
    print(f"its fields on the grid: {spread(decoding)} ms")


def callback() -> None:
    micros = []

    def timed(cost: qsweep.Cost, x0: Any) -> Any:
        micros.append(1e6 * seconds(lambda: [cost(x0 + 1) for _ in range(CALLS)]) / CALLS)
        return x0

    settings: dict[str, Any] = {**RUN, "optimizer": timed}
    qsweep.solve(**settings, final_time=1 / 32, diagnose=False)
    print(f"a call of the cost from Python, with the engine's work: {spread(micros)} µs")


def through_aer() -> None:
    ratios = []
    for _ in range(3):
        own = median(seconds(lambda: qsweep.solve(**ON_AER)) for _ in range(20))
        aer = seconds(lambda: qsweep.solve(**ON_AER, sampler=SamplerV2(seed=1)))
        ratios.append(aer / own)
    circuits = qsweep.solve(**ON_AER).row["circuits"]
    print(f"{circuits} circuits: {1e3 * own:.3g} ms here and {aer:.3g} s through Aer")
    print(f"Aer's time over ours: {min(ratios):.0f} to {max(ratios):.0f}")


if __name__ == "__main__":
    first_solve()
    later_solves()
    callback()
    through_aer()
