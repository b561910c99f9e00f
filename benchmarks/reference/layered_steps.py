#!/usr/bin/python3
"""Prints src/test/resources/mclachlan.csv: advection to t = 1/4 by layered.py's McLachlan, from fitted points."""
import numpy as np

from layered import field, fit, velocity

random = np.random.default_rng(34)
print("qubits,layers,cutoff,start,field")
for qubits, layers, cutoff in [(2, 0, 1e-3), (3, 2, 1e-3), (4, 2, 1e-3), (4, 4, 0.05), (5, 7, 1e-3), (6, 12, 1e-3)]:
    points = 2**qubits
    eye = np.eye(points)
    pulse = np.exp(-(((np.arange(points) / points - 0.5) / 0.15) ** 2))
    rhs = -(np.roll(eye, 1, 1) - np.roll(eye, -1, 1)) * points / 2
    dt = 0.5 / points
    point = start = fit(eye, pulse, np.r_[1, random.uniform(-3, 3, qubits * (layers + 1))], qubits).x.round(6)
    for _ in range(points // 2):
        first = velocity(point, rhs, qubits, cutoff)
        point = point + dt / 2 * (first + velocity(point + dt * first, rhs, qubits, cutoff))
    columns = (" ".join(map(repr, row.tolist())) for row in (start, field(point, qubits)))
    print(qubits, layers, cutoff, *columns, sep=",")
