#!/usr/bin/python3
"""Prints src/test/resources/layered.csv: states of layered.py at seeded angles."""
import numpy as np

from layered import states

random = np.random.default_rng(15)
print("qubits,layers,angles,amplitudes")
for qubits, layers in [(2, 0), (2, 3), (3, 1), (4, 4), (5, 7), (6, 12), (7, 2)]:
    angles = random.uniform(-15, 15, (1, qubits * (layers + 1))).round(4)
    columns = (" ".join(map(repr, row[0].tolist())) for row in (angles, states(angles, qubits)))
    print(qubits, layers, *columns, sep=",")
