"""A results folder's tables, read without Java."""

import html
import os
from collections import Counter
from typing import TYPE_CHECKING, Any

from qsweep import _engine, _journal
from qsweep._errors import InvalidInput, require, warn
from qsweep._run import Run, table
from qsweep._settings import StrPath, listed

if TYPE_CHECKING:
    import pyarrow as pa

_SHOWN = ("runs", "ok", "l1_mean_median", "order", "limited_by")


def load(folder: StrPath, filesystem: Any = None) -> "Tables":
    """Opens a results folder of any format version, as it is now. It needs no Java.

    `folder` is a path, on any `pyarrow.fs.FileSystem` that is given, or a URI that pyarrow knows.
    Raises InvalidInput if it is no results folder, or is damaged.
    """
    return Tables(folder, filesystem)


class Tables:
    """The tables of a results folder as pandas frames, each read when it is first used."""

    runs = table("runs", "One row a run.")
    errors = table("errors", "One row a run, field and time.")
    fields = table("fields", "The same rows with the stored solution, which `run` decodes.")
    traces = table("traces", "The values that optimizers saw, in runs with `trace`.")
    observables = table("observables", "One row a run, observable and time.")
    convergence = table("convergence", "Each run against the next resolutions.")
    summary = table("summary", "One row a setting, over its seeds.")
    thresholds = table("thresholds", "One row a search.")

    def __init__(self, folder: StrPath, filesystem: Any = None) -> None:
        from qsweep._folder import Folder

        self.folder = os.fspath(folder)
        self._folder = Folder(self.folder, filesystem)
        self._pending = _journal.entries(self._folder.journal)

    def run(self, run_id: str) -> Run:
        """One run with its solution, as `solve` gives it."""
        rows = self._read("runs", str(run_id)).to_pylist(maps_as_pydicts="strict")
        if not rows:
            raise InvalidInput(f"{self.folder} has no run {run_id!r}. Take one of runs.run_id.")
        names = ("fields", "errors", "traces", "observables")
        return Run(rows[0], {name: _cells(self._read(name, run_id)) for name in names})

    def report(self, out: StrPath = "", *, where: str = "", figures: str | list[str] = "") -> str:
        """Writes the report as the command does with these flags, and returns its page's path."""
        require("pyspark", "report")
        parts = {"folder": self.folder, "out": out or None, "where": where or None}
        reply = _engine.ask(_engine.REPORT, _engine.request(parts, listed(figures)))
        warn(reply["warnings"])
        return str(reply["page"])

    def __reduce__(self) -> tuple[Any, ...]:
        """Open files cannot leave a process, so another opens the folder again."""
        return Tables, self._folder.place

    def __repr__(self) -> str:
        return f"<qsweep.Tables {self._headline()}>"

    def _repr_html_(self) -> str:
        summary, ids = self.summary, " " + " ".join(self.runs.get("settings", []))
        # The axes that tell its rows apart. The text of an id names those that a run has.
        axes = [name for name in summary.columns if f" {name}=" in ids or f" {name}." in ids]
        axes = [name for name in axes if summary[name].astype(str).nunique(dropna=False) > 1]
        shown = summary.sort_values([name for name in axes if name != "params"])
        shown = shown[[*axes, *(name for name in _SHOWN if name in summary)]]
        rows = shown.to_html(index=False, max_rows=20, float_format="{:.3g}".format)
        return f"<p>{html.escape(self._headline())}</p>{rows}"

    def _headline(self) -> str:
        counts = Counter(self.runs.get("status", []))
        return f"{self.folder}: {', '.join(f'{n} {s}' for s, n in counts.items()) or 'no runs'}"

    def _read(self, name: str, run_id: str | None = None) -> "pa.Table":
        import pyarrow as pa
        import pyarrow.compute as pc

        from qsweep._folder import MEASURED

        parts = self._folder.read(name, run_id)
        parts = [_with_grid(part) for part in parts] if name == "fields" else parts
        if name in self._folder.lost:
            warn([f"{name} has lost a file, and is empty until its jobs are swept again"])
        elif self._pending and name not in MEASURED:
            count = len(self._pending)
            warn([f"{name} lacks {count} runs of an unfinished sweep, until that is completed"])
        elif self._pending:
            replaced = ~pc.field("run_id").isin(list(self._pending))
            fresh = [e for e in self._pending.values() if run_id in (None, e.run_id)]
            rows = [row for entry in fresh for row in entry.rows(name)]
            parts = [part.filter(replaced) for part in parts] + [_of_rows(rows)]
        return pa.concat_tables(parts or [pa.table({})], promote_options="permissive")


def _with_grid(fields: "pa.Table") -> "pa.Table":
    """Format version 1 stored none, since all were the periodic [0, 1)."""
    if "dx" in fields.column_names:
        return fields
    spacing = 1 / fields["points"].to_numpy()
    fields = fields.append_column("first_x", [0 * spacing]).append_column("dx", [spacing])
    return fields.append_column("boundary", [["periodic"] * len(spacing)])


def _of_rows(rows: list[_journal.Row]) -> "pa.Table":
    import pyarrow as pa

    names = dict.fromkeys(name for row in rows for name in row)
    kinds = dict.fromkeys(("params", "observables"), pa.map_(pa.string(), pa.float64()))
    return pa.table({n: pa.array([row.get(n) for row in rows], kinds.get(n)) for n in names})


def _cells(rows: "pa.Table") -> dict[str, Any]:
    """By column, without the run's id. A solution stays an array."""
    return {
        name: cells.to_numpy() if hasattr(cells.type, "value_type") else cells.to_pylist()
        for name, cells in zip(rows.column_names, rows.columns, strict=True)
        if name != "run_id"
    }
