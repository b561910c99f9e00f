"""Takes a stored solution to the grid. docs/method.md defines the bases."""

import math

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

# Between walls: the half waves of the first function, and whether the functions are sines.
_WALLS = {
    "sine": (1.0, True),
    "cosine": (0.0, False),
    "quarter-sine": (0.5, True),
    "quarter-cosine": (0.5, False),
}


def on_grid(basis: str, points: int, stored: Array) -> Array:
    """From [time, stored number] to [time, x] or [time, y, x]."""
    of_x, _, of_y = basis.partition("*")
    if of_y:
        side = math.isqrt(stored.shape[1])
        along_x = _along_last(of_x, points, stored.reshape(-1, side, side))
        return _along_last(of_y, points, along_x.swapaxes(1, 2)).swapaxes(1, 2).copy()
    if of_x not in _WALLS:
        return _along_last(of_x, points, stored)
    s = (np.arange(points) + 0.5) / points
    c0, c1, c2 = stored[:, -3:].T[..., None]
    return np.asarray(_along_last(of_x, points, stored[:, :-3]) + c0 + s * (c1 + s * c2))


def _along_last(basis: str, points: int, weights: Array) -> Array:
    if basis == "grid":
        return weights
    count = weights.shape[-1]
    if basis == "fourier":
        waves = weights[..., : count // 2 + 1].astype(complex)
        waves[..., 1:] = (waves[..., 1:] + 1j * weights[..., count // 2 + 1 :]) / math.sqrt(2)
        return np.fft.irfft(waves, points, norm="ortho")
    lowest, sines = _WALLS[basis]
    # The points are half a cell from the wall, on a ring of twice the length.
    waves = weights * np.exp(0.5j * np.pi * np.arange(count) / points) * math.sqrt(2 / points)
    waves[..., 0] /= 1 if lowest else math.sqrt(2)
    sums = np.fft.ifft(waves, 2 * points, norm="forward")[..., :points]
    sums = sums * np.exp(1j * np.pi * lowest * (np.arange(points) + 0.5) / points)
    return np.array(sums.imag if sines else sums.real)
