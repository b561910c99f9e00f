"""Prints what Qiskit makes of each circuit in a folder from `qsweep circuits`.

A line has the file, an optimization level, the two-qubit gates that `transpile`
leaves, and the compiled circuit's P0 - P1 of q[0].
"""

import sys
from pathlib import Path

from qiskit import qasm2, transpile
from qiskit.quantum_info import Statevector

for file in sorted(Path(sys.argv[1]).glob("*.qasm")):
    for level in range(4):
        compiled = transpile(
            qasm2.load(file),
            basis_gates=["rz", "sx", "x", "cz"],
            optimization_level=level,
            seed_transpiler=1,
        )
        state = Statevector(compiled.remove_final_measurements(inplace=False))
        zero, one = state.probabilities([0])
        print(file.name, level, compiled.count_ops().get("cz", 0), zero - one)
