"""One run's result."""

from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from qsweep import _show
from qsweep._bases import Array, on_grid

# A first solve would take half as long again if it imported pandas.
if TYPE_CHECKING:
    import pandas as pd


def table(name: str, meaning: str) -> "cached_property[pd.DataFrame]":
    """A table of a run or a folder, read when it is first used."""

    def read(owner: Any) -> "pd.DataFrame":
        return _frame(owner._read(name))

    read.__doc__ = meaning
    return cached_property(read)


class Run:
    """A run, from `solve` or from a results folder. Its arrays go up to where it ended.

    Attributes:
        row: Its row of the table `runs`, with None for null.
        engine_seconds: From `solve`, the time of the run and its diagnosis.
    """

    errors = table("errors", "Its rows of the table `errors`.")
    trace = table("traces", "Its rows of the table `traces`, which `trace=True` asks for.")
    observables = table("observables", "Its rows of that table. `row` has the final values.")

    def __init__(self, row: dict[str, Any], recorded: Any, seconds: float | None = None) -> None:
        self.row, self.engine_seconds, self._read = row, seconds, recorded.get
        self._stored = recorded["fields"]

    @cached_property
    def t(self) -> Array:
        """The recorded times, from 0."""
        return np.array(self._stored.get("t", []))[next(iter(self._rows.values()), [])]

    @cached_property
    def x(self) -> Array:
        """The grid's points in x."""
        return self._line("x") if self._rows else np.empty(0)

    @cached_property
    def y(self) -> Array | None:
        """The same in y, or None on a line."""
        return self._line("y") if self._rows and "*" in self._stored["basis"][0] else None

    @cached_property
    def fields(self) -> dict[str, NDArray[Any]]:
        """Each field on the grid, as [time, x] or [time, y, x]. A complex field is complex."""
        return {name: self._on_grid(rows) for name, rows in self._rows.items()}

    @cached_property
    def parameters(self) -> dict[str, Array]:
        """On a circuit, each field's norm and then its parameters, as [time, coordinate]."""
        found = {name: self._stack("parameters", rows) for name, rows in self._rows.items()}
        return {name: points for name, points in found.items() if points is not None}

    def __repr__(self) -> str:
        return f"<qsweep.Run {_show.headline(self.row)}>"

    def _repr_html_(self) -> str:
        curves = None
        if self._rows and self.row["qubits"] <= _show.MOST_DRAWN_QUBITS and self.y is None:
            rows = next(iter(self._rows.values()))
            curves = self._on_grid([rows[0], rows[-1]])
        return _show.run(self.row, curves, self.t)

    @cached_property
    def _rows(self) -> dict[str, list[int]]:
        """Each field's rows of `fields`, by time, with the primary field first."""
        names = self._stored.get("field", [])
        rows: dict[str, list[int]] = {self.row["primary_field"]: []} if len(names) else {}
        for place in np.argsort(self._stored.get("step", []), kind="stable"):
            rows.setdefault(names[place], []).append(int(place))
        return rows

    def _line(self, name: str) -> Array:
        first, spacing = self._stored[f"first_{name}"][0], self._stored[f"d{name}"][0]
        return np.asarray(first + np.arange(self._stored["points"][0]) * spacing)

    def _stack(self, column: str, rows: list[int]) -> Array | None:
        cells = [self._stored[column][i] for i in rows] if column in self._stored else [None]
        return None if cells[0] is None else np.array(cells)

    def _on_grid(self, rows: list[int]) -> NDArray[Any]:
        basis, points = self._stored["basis"][rows[0]], self._stored["points"][rows[0]]
        parts = (self._stack(column, rows) for column in ("solution", "solution_im"))
        real, *imaginary = (on_grid(basis, points, part) for part in parts if part is not None)
        return real + 1j * imaginary[0] if imaginary else real


def _frame(rows: Any) -> "pd.DataFrame":
    """From an Arrow table or columns. Whole numbers stay whole beside a null; a map is a dict."""
    import pandas as pd
    import pyarrow as pa

    kinds = {pa.int32(): pd.Int64Dtype(), pa.int64(): pd.Int64Dtype()}
    return pd.DataFrame(pa.table(rows).to_pandas(types_mapper=kinds.get, maps_as_pydicts="strict"))
