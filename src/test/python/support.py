"""What the package's tests share. The commands of submit/qsweep are their oracle."""

import itertools
import json
import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd

import qsweep

ROOT = Path(__file__).parents[3]

# Two steps of a sine that one mode holds, so that shots and noise are all that move it.
SMALL = {
    "equation": {"name": "drift", "fields": {"u": {"rhs": "-dx(u)", "initial": "sin(2*pi*x)"}}},
    "qubits": 3,
    "modes": 1,
    "final_time": 1 / 8,
    "scheme": "euler",
    "cost": "increment",
    "optimizer": "newton",
}

# Hours of work, in little memory.
ENDLESS = {"equation": "advection", "qubits": 5, "final_time": 1e6, "optimizer": "powell"}


def command(*words, stdin=""):
    done = subprocess.run(
        [ROOT / "submit/qsweep", *map(str, words)],
        input=stdin,
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def sql(folder, *queries):
    lines = command("sql", folder, "--format=json", stdin=";\n".join(queries) + ";\n")
    return [json.loads(line) for line in lines.splitlines()]


def script(code, *arguments, python=sys.executable, cwd=None, **variables):
    """The output of a Python process of its own."""
    done = subprocess.run(
        [python, "-c", code, *map(str, arguments)],
        capture_output=True,
        text=True,
        cwd=cwd,
        env={**os.environ, **variables},
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return found


def without_seconds(row):
    return {name: value for name, value in row.items() if name != "seconds"}


def advected_sine(points, dt, steps):
    """Euler's steps of central differences multiply the wave by one number each."""
    gain = 1 - 1j * dt * points * np.sin(2 * np.pi / points)
    return (gain**steps * np.exp(2j * np.pi * np.arange(points) / points)).imag


def job_of_every_basis():
    """Each kind of wall on a line and each pair in a plane, with real and complex fields."""
    ends = [None, *itertools.product(("value", "slope"), repeat=2)]
    equations = {}
    for number, walls in enumerate(ends):
        data = walls and {"left": {walls[0]: "1 + t"}, "right": {walls[1]: "2"}}
        fields = {
            "w": {"rhs": "dxx(w)/50", "initial": "exp(sin(3*x))"},
            "psi": {"complex": True, "rhs": "i*dxx(psi)/50", "initial": "exp(i*x^2) + x"},
        }
        equations[f"line-{number}"] = {"domain": [-1, 2], "boundary": data, "fields": fields}
    equations["line-0"]["observables"] = {"mass": "integral(abs(psi)^2)", "none": "log(-t - 1)"}
    equations["still"] = {
        "fields": {"u": {"constraint": "u = 2", "exact": "2"}},
        "observables": {"größe": "at(u, 0.3)"},
    }
    for number, (of_x, of_y) in enumerate(itertools.product(ends, repeat=2)):
        sides = dict(zip(("left", "right"), of_x or (), strict=False))
        sides |= zip(("bottom", "top"), of_y or (), strict=False)
        field = {"complex": True, "rhs": "laplace(u)/50", "initial": "exp(x*y + i*(x - 2*y))"}
        equations[f"plane-{number}"] = {
            "domain": {"x": [0, 1], "y": [1, 1.5]},
            "boundary": {side: {kind: 0} for side, kind in sides.items()} or None,
            "fields": {"u": field},
        }
    short = {"final_time": 1 / 64, "dt": 1 / 128, "qubits": 3}
    return {
        "diagnose": False,
        "equations": equations,
        "grids": [
            {"equation": list(equations), "method": "ideal", "modes": [2, 3], **short},
            {"equation": ["line-2", "plane-3"], "method": "classical", **short},
            {"equation": "wave", "method": "ideal", **short, "qubits": 9, "dt": 1 / 512},
            {"equation": "advection", "ansatz": "layered", "layers": 1, "optimizer": "nft", **short}
            | {"shots": 1000, "seed": 2**63 - 1, "trace": True},
        ],
    }


def assert_as_in_sql(folder):
    """Holds every run of `load` to what `sql` prints, and returns the bases that it met."""
    printed = sql(
        folder,
        "SELECT * FROM runs",
        "SELECT *, 'errors' AS of FROM errors",
        "SELECT *, 'fields' AS of, on_grid(basis, points, solution) AS re,"
        " on_grid(basis, points, solution_im) AS im FROM fields",
    )
    tables = qsweep.load(folder)
    runs = {run_id: tables.run(run_id) for run_id in tables.runs.run_id}
    assert len(printed) == len(tables.runs) + len(tables.errors) + len(tables.fields)
    worst = 0
    for row in printed:
        run = runs[row["run_id"]]
        if "of" not in row:
            # Only the engine knows the default of an axis that is newer than a row.
            stored = {name: value for name, value in run.row.items() if value is not None}
            assert stored == {name: row[name] for name in stored}
            assert {"status", "params", "settings"} <= stored.keys()
        elif row["of"] == "errors":
            (own,) = run.errors.query("field == @row['field'] and step == @row['step']").index
            for name in {"t", "l1", "l2", "linf", "cost_calls", "infidelity"} & set(run.errors):
                assert row[name] == (None if pd.isna(cell := run.errors[name][own]) else cell)
        else:
            found = run.fields[row["field"]][run.t.tolist().index(row["t"])]
            expected = np.array(row["re"]) + (1j * np.array(row["im"]) if row["im"] else 0)
            assert (found.dtype, found.ndim) == (expected.dtype, 1 + ("*" in row["basis"]))
            worst = max(worst, abs(found.ravel() - expected).max())
            for name, line in (("x", run.x), ("y", run.y))[: found.ndim]:
                steps = np.arange(row["points"])
                assert np.array_equal(line, row[f"first_{name}"] + steps * row[f"d{name}"])
    print(f"{len(runs)} runs differ from on_grid by at most {worst:.1e}")
    assert worst < 1e-13
    return {row["basis"] for row in printed if "basis" in row}
