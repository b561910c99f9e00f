"""Reads the finished runs that are not in the tables yet, as JournalEntry.java encodes them."""

import struct
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

Row = dict[str, Any]
_BASES = ("grid", "fourier", "sine", "cosine", "quarter-sine", "quarter-cosine")
_HAS_ENDS, _WALLED, _COMPLEX, _PLANE = 0x10, 0x20, 0x40, 0x80
_HAS_ERROR, _HAS_INFIDELITY, _HAS_PARAMETERS = 1, 2, 4


class Entry:
    """One run."""

    def __init__(self, columns: list[str], payload: bytes) -> None:
        self.run_id = payload[:8].hex()
        self._columns, self._payload = columns, payload

    def rows(self, table: str) -> list[Row]:
        """Its rows of a measured table."""
        data = _Reader(self._payload)
        snapshots_start = data.take("qi")[1]
        row = {name: data.value() for name in self._columns}
        cells = ("name", "step", "t", "value", "exact")
        count, traces = range(row.get("observable_rows") or 0), []
        seen = [{"run_id": self.run_id, **{key: data.value() for key in cells}} for _ in count]
        while data.at < snapshots_start:
            call = dict(zip(("step", "stage", "call", "cost"), data.take("qiqd"), strict=True))
            call |= {"shots": data.value(), "field": data.text(), "offset": data.take("d")[0]}
            traces.append({"run_id": self.run_id, **call})
        rows = {"runs": [row], "traces": traces, "observables": seen}.get(table, [])
        while table in ("errors", "fields") and data.at < len(self._payload):
            which = {"run_id": self.run_id, "field": data.text()}
            which |= zip(("step", "t"), data.take("qd"), strict=True)
            rows.append(which | data.snapshot()[table])
        return rows


def entries(files: list[bytes]) -> dict[str, Entry]:
    """By run id, from the oldest file on. Of a run that is there twice, the newest file counts."""
    chosen: dict[str, Entry] = {}
    for file in reversed(files):
        frames = _frames(file)
        columns = next(frames, b"").decode().split(",")
        for entry in (Entry(columns, payload) for payload in frames):
            chosen.setdefault(entry.run_id, entry)
    return chosen


def _frames(file: bytes) -> Iterator[bytes]:
    """A file that a crash cut short gives those that are whole."""
    at = 0
    while at + 8 <= len(file):
        length, checksum = struct.unpack_from(">iI", file, at)
        payload = file[at + 8 : at + 8 + length]
        if length <= 0 or len(payload) < length or zlib.crc32(payload) != checksum:
            return
        yield payload
        at += 8 + length


class _Reader:
    def __init__(self, data: bytes) -> None:
        self._data, self.at = data, 0

    def take(self, layout: str) -> tuple[Any, ...]:
        values = struct.unpack_from(f">{layout}", self._data, self.at)
        self.at += struct.calcsize(f">{layout}")
        return values

    def text(self) -> str:
        return str(self.take(f"{self.take('i')[0]}s")[0], "utf-8")

    def numbers(self, count: int) -> Any:
        return np.frombuffer(self.take(f"{8 * count}s")[0], ">f8").astype(float)

    def value(self) -> Any:
        tag = self.take("c")[0]
        if tag == b"M":
            return {self.text(): self.take("d")[0] for _ in range(self.take("i")[0])}
        layout = {b"I": "i", b"L": "q", b"D": "d"}.get(tag)
        return self.take(layout)[0] if layout else self.text() if tag == b"S" else None

    def snapshot(self) -> dict[str, Row]:
        row: Row = {}
        bases = []
        for name, boundary in (("x", "boundary"), ("y", "boundary_y")):
            flags, points = self.take("Bi")
            start, end = self.take("dd") if flags & _HAS_ENDS else (0.0, 1.0)
            spacing, walled = (end - start) / points, flags & _WALLED
            row |= {f"first_{name}": start + (spacing / 2 if walled else 0), f"d{name}": spacing}
            row |= {boundary: "walls" if walled else "periodic", "points": points}
            bases.append(_BASES[flags & 0x0F])
            if not flags & _PLANE:
                break
        row |= {"basis": "*".join(bases), "solution": self.numbers(self.take("i")[0])}
        row["solution_im"] = self.numbers(len(row["solution"])) if flags & _COMPLEX else None
        has = self.take("B")[0]
        norms = self.take("ddd") if has & _HAS_ERROR else (None, None, None)
        error = dict(zip(("l1", "l2", "linf"), norms, strict=True))
        error["infidelity"] = self.take("d")[0] if has & _HAS_INFIDELITY else None
        row["parameters"] = self.numbers(self.take("i")[0]) if has & _HAS_PARAMETERS else None
        return {"fields": row, "errors": error | {"cost_calls": self.value()}}
