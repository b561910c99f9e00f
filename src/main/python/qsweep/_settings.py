"""Writes Python's values as the JSON of a job. It knows no axis but the two that have blocks."""

import json
import os
import re
import sys
from collections.abc import Iterable, Mapping
from itertools import chain
from numbers import Real
from typing import Any, TypeAlias

import numpy as np

from qsweep._errors import InvalidInput

StrPath: TypeAlias = str | os.PathLike[str]
Jars: TypeAlias = StrPath | Iterable[StrPath]


def of_run(settings: Mapping[str, Any]) -> list[str]:
    blocks: dict[str, Any] = {}
    return _tokens(_plain({**_with_names(settings, blocks), **blocks}, "a setting"))


def of_job(job: Mapping[str, Any]) -> str:
    whole = dict(job)
    for key in ("grid", "grids"):
        if key in job:
            grids = [_with_names(grid, whole) for grid in listed(job[key])]
            whole[key] = grids if _is_list(job[key]) else grids[0]
    return json.dumps(_plain(whole, "the job"), indent=1)


def of_file(job: StrPath) -> dict[str, str]:
    """The part of a request that gives a job: its path, or else its text."""
    if not isinstance(job, str | os.PathLike):
        raise InvalidInput("a job is a path or text, or for sweep a dict. Give settings by name.")
    if isinstance(job, str) and re.search(r":\s", job) and not os.path.exists(job):
        return {"text": job}
    return {"job": os.fspath(job)}


def of_jars(jars: Jars) -> str | None:
    return os.pathsep.join(os.path.abspath(jar) for jar in listed(jars)) or None


def _with_names(grid: Any, job: dict[str, Any]) -> Any:
    """Moves a grid's definitions and circuits to the job's blocks, and leaves their names."""
    if not isinstance(grid, Mapping):
        return grid
    named = dict(grid)
    for key, name_of in (("equation", _name_equation), ("ansatz", _name_ansatz)):
        names = [name_of(each, job) for each in listed(grid.get(key))]
        named[key] = names[0] if names and names.count(names[0]) == len(names) else names
    return named


def _name_equation(equation: Any, job: dict[str, Any]) -> Any:
    if not isinstance(equation, Mapping):
        return equation
    definition = _plain(equation, "equation")
    name = str(definition.pop("name", "custom"))
    block = job["equations"] = dict(job.get("equations") or {})
    if block.setdefault(name, definition) != definition:
        raise InvalidInput(f"two equations are called {name!r}. Give each a 'name' of its own.")
    return name


def _name_ansatz(ansatz: Any, job: dict[str, Any]) -> Any:
    if not _is_circuit(ansatz):
        return ansatz
    # Qiskit numbers the circuits that have no name, and a job takes only a word.
    name = re.sub(r"[^\w-]+", "-", re.sub(r"^circuit-[\d-]+$", "circuit", ansatz.name))
    block = job["ansatzes"] = dict(job.get("ansatzes") or {})
    block[name] = list(dict.fromkeys(_plain([*listed(block.get(name, [])), ansatz], "ansatz")))
    return name


def _plain(value: Any, key: str) -> Any:
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, Mapping):
        return {str(k): _plain(item, str(k)) for k, item in value.items() if item is not None}
    if isinstance(value, Real | np.generic) or getattr(value, "shape", None) == ():
        return str(value)
    if isinstance(value, os.PathLike):
        return os.path.abspath(value)
    if isinstance(value, range) and len(value) > 1:
        return {"from": value[0], "to": value[-1], "step": value.step}
    if _is_circuit(value):
        from qiskit import qasm3

        try:
            return qasm3.dumps(value)
        except qasm3.QASM3ExporterError as error:
            raise InvalidInput(f"{error.message}. Give the ansatz only real gates.") from None
    if _is_list(value):
        return [_plain(item, key) for item in value]
    if key in ("sampler", "pass_manager") or (key == "optimizer" and callable(value)):
        raise InvalidInput(
            f"a Python {key} is a callback, which only solve takes: it cannot cross to Spark's"
            " executors. Call solve in a loop, or give jars a plug-in jar with the optimizer."
        )
    raise InvalidInput(f"{key} cannot be a {type(value).__name__}. Give a number, text or a list.")


def _tokens(value: Any) -> list[str]:
    """As OneRun.java reads them."""
    if not isinstance(value, dict | list):
        return ["=" if value is None else f"={value}"]
    items = chain(*value.items()) if isinstance(value, dict) else value
    return ["{" if isinstance(value, dict) else "[", *chain(*map(_tokens, items)), ")"]


def _is_circuit(value: Any) -> bool:
    """Without importing Qiskit, which has been imported if this is one."""
    return isinstance(value, getattr(sys.modules.get("qiskit"), "QuantumCircuit", ()))


def _is_list(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping)


def listed(value: Any) -> list[Any]:
    return list(value) if _is_list(value) else [value]
