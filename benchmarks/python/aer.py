"""Times Qiskit Aer on one thread, on the circuits of an export, and checks its values.

The circuits are read, transpiled and batched first. The time is Aer's own for running them, which
leaves out its Python side. It is the least over some batches, with and without transpiling.
"""

import json
import sys
from pathlib import Path
from time import perf_counter
from typing import Any

from qiskit import qasm2, transpile
from qiskit_aer import AerSimulator
from qiskit_aer.noise import NoiseModel, depolarizing_error

LEAST_SECONDS = 1.5
# The transpiler drops rotations by tiny angles.
TOLERANCE = 1e-6


def simulator(noise: dict[str, float]) -> Any:
    options = {"max_parallel_threads": 1, "fusion_enable": True}
    if noise["cnot_error"] == 0:
        return AerSimulator(method="statevector", **options)
    model = NoiseModel()
    model.add_all_qubit_quantum_error(depolarizing_error(4 * noise["cnot_error"] / 3, 2), ["cx"])
    model.add_all_qubit_quantum_error(depolarizing_error(2 * noise["gate_error"], 1), ["h", "ry"])
    return AerSimulator(method="density_matrix", noise_model=model, **options)


def least_seconds(aer: Any, circuits: list[Any], expected: list[float]) -> float:
    batch = [circuit.copy() for circuit in circuits]
    for circuit in batch:
        circuit.save_probabilities([0])
    times: list[float] = []
    started = perf_counter()
    while perf_counter() - started < LEAST_SECONDS:
        results = aer.run(batch, shots=1).result().results
        times.append(sum(result.time_taken for result in results))
    for result, value in zip(results, expected, strict=True):
        zero, one = result.data.probabilities
        if not abs(zero - one - value) < TOLERANCE:
            sys.exit(f"Aer gives {zero - one}, and qsweep {value}")
    return min(times)


def main(folder: Path) -> None:
    terms = json.loads((folder / "terms.json").read_text())
    noise = terms[0]["noise"]
    aer = simulator(noise)
    stated = [qasm2.load(folder / term["file"]).remove_final_measurements(False) for term in terms]
    versions = [stated]
    # Merging gates would change the noise.
    if noise["cnot_error"] == 0:
        versions.append([transpile(circuit, aer, optimization_level=2) for circuit in stated])
    expected = [term["noisy_expectation"] for term in terms]
    print(json.dumps({"seconds": min(least_seconds(aer, each, expected) for each in versions)}))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
