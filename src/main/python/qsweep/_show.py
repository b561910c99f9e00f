"""How results and progress look, in a notebook and out of one."""

import html
import re
import sys
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

MOST_DRAWN_QUBITS = 16
_MOST_DRAWN_POINTS = 256
_LEFT_OUT = ("settings", "definition", "setting_id", "series_id", "engine_version")


def headline(row: dict[str, Any]) -> str:
    words = f"{row['equation']} at {row['qubits']} qubits by {row['method']}: {row['status']}"
    words += "" if row["l1"] is None else f", l1 = {row['l1']:.3g}"
    return words + (f" ({row['message']})" if row["message"] else "")


def run(row: dict[str, Any], curves: NDArray[Any] | None, t: NDArray[np.float64]) -> str:
    texts = {name: f"{v:.4g}" if isinstance(v, float) else str(v) for name, v in row.items()}
    cells = "".join(
        f"<div><b>{html.escape(name)}</b> {html.escape(text)}</div>"
        for name, text in texts.items()
        if row[name] is not None and name not in _LEFT_OUT
    )
    figure = "" if curves is None else _figure(row["primary_field"], curves, t[-1])
    return f"<p>{html.escape(headline(row))}</p>{figure}<div style='columns:18em'>{cells}</div>"


def _figure(name: str, curves: NDArray[Any], last: float) -> str:
    if np.iscomplexobj(curves):
        name, curves = f"|{name}|", abs(curves)
    low, high = curves.min(), curves.max()
    drawn = (curves[:, :: max(1, curves.shape[1] // _MOST_DRAWN_POINTS)] - low) / (high - low or 1)
    lines = ""
    for curve, colour in zip(drawn, ("#999", "#1f77b4"), strict=True):
        x, y = np.linspace(0, 480, len(curve)), 135 - 130 * curve
        points = " ".join(map("{:.1f},{:.1f}".format, x, y))
        lines += f"<polyline points='{points}' fill='none' stroke='{colour}' stroke-width='2'/>"
    caption = f"{name} along x, from {low:.3g} to {high:.3g}"
    caption += f": grey at t = 0, blue at t = {last:.4g}" if last else ""
    return f"<svg width='480' height='140' role='img'>{lines}</svg><p>{html.escape(caption)}</p>"


class Progress:
    """Takes what a sweep would write to a terminal. A notebook gets one output, kept up to date."""

    def __init__(self) -> None:
        shell = getattr(sys.modules.get("IPython"), "get_ipython", lambda: None)()
        self._in_notebook = hasattr(shell, "kernel")
        self.redraws = self._in_notebook or bool(sys.stderr and sys.stderr.isatty())
        self._text = ""
        self._output: Any = None

    def __call__(self, more: str) -> None:
        if not self._in_notebook:
            print(more, end="", file=sys.stderr, flush=True)
        elif more:
            from IPython.display import display

            self._text = re.sub(r"[^\n]*\r\033\[K", "", self._text + more)
            show = self._output.update if self._output else partial(display, display_id=True)
            self._output = show({"text/plain": self._text}, raw=True) or self._output
