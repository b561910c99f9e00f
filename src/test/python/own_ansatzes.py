"""Checks qsweep's runs on circuits that Qiskit builds.

`write DIR` writes the circuits and job.json. `check DIR` reads the results in DIR/out and
the exports in DIR/export. Each line that it prints is a kind of check and a gap from Qiskit.
"""

import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from qiskit import QuantumCircuit, qasm2, qasm3
from qiskit.circuit import Parameter, ParameterVector
from qiskit.circuit.library import real_amplitudes
from qiskit.quantum_info import Statevector

ENTANGLEMENTS = ["linear", "reverse_linear", "circular", "pairwise", "full"]
WIDTHS = {
    "h": 1,
    "x": 1,
    "z": 1,
    "cx": 2,
    "cz": 2,
    "swap": 2,
    "ccx": 3,
    "ry": 1,
    "cry": 2,
}
FACTORS = [1, 1, -1, 2, 0.5, 1 / 3, -0.666, np.pi]
POINTS = 2000


def add_gates(circuit, parameters, count, depth, rng):
    """Any gates, of which some are defined from others."""
    for _ in range(count):
        name = rng.choice([*WIDTHS, "ry", "ry", "cry", "nested", "nested"])
        qubits = [int(qubit) for qubit in rng.permutation(circuit.num_qubits)]
        if name == "nested" and depth > 0:
            inner = QuantumCircuit(2, name=f"block{rng.integers(10**6)}")
            inner.ry(rng.choice(parameters), 0)
            add_gates(inner, parameters, 3, depth - 1, rng)
            circuit.append(inner.to_gate(), qubits[:2])
        elif WIDTHS.get(name, 99) <= circuit.num_qubits:
            angle = float(rng.choice(FACTORS)) * rng.choice(parameters) + rng.integers(3) * 0.7
            angles = [angle] if name.endswith("ry") else []
            getattr(circuit, name)(*angles, *qubits[: WIDTHS[name]])


def random_circuit(seed):
    rng = np.random.default_rng(seed)
    count = int(rng.integers(2, 13))
    vector = list(ParameterVector("θ", count))
    parameters = vector if seed % 4 else [Parameter(f"p{k}") for k in range(count)]
    circuit = QuantumCircuit(3 + seed % 2)
    circuit.cry(parameters[0], 0, 1)
    circuit.barrier()
    add_gates(circuit, parameters, 25, 2, rng)
    return circuit


def tied_circuit():
    a, b, c = ParameterVector("a", 3)
    circuit = QuantumCircuit(3)
    circuit.h(2)
    circuit.ry(a, [0, 1])
    circuit.cry(2 * b + 0.3, 0, 2)
    circuit.ry(-b, 1)
    circuit.cx(1, 0)
    circuit.ry(3 * c, 2)
    return circuit


def library(entanglement, qubits):
    return real_amplitudes(qubits, entanglement=entanglement, reps=2)


CIRCUITS = {
    **{f"random{seed}": random_circuit(seed) for seed in range(50)},
    **{f"library_{name}": library(name, 4) for name in ENTANGLEMENTS},
    "tied": tied_circuit(),
}


def write(folder):
    short = {"equation": "advection", "final_time": 1 / 16, "method": "ideal"}
    searched = {
        "method": ["ideal", "svf"],
        "optimizer": {"name": "lbfgs", "max_calls": 2000},
    }
    grids = [
        {
            **short,
            "qubits": "2..5",
            "ansatz": "layered",
            "layers": 2,
            "entanglement": ENTANGLEMENTS,
        }
    ]
    for name, circuit in CIRCUITS.items():
        (folder / f"{name}.qasm").write_text(qasm3.dumps(circuit), encoding="utf-8")
        own = searched if name.startswith("random") else {"landscape": POINTS}
        grids.append({**short, "qubits": circuit.num_qubits, "ansatz": name, **own})
    ansatzes = {name: f"{name}.qasm" for name in CIRCUITS}
    job = {"diagnose": False, "ansatzes": ansatzes, "grids": grids}
    (folder / "job.json").write_text(json.dumps(job))


def state(circuit, angles):
    return Statevector(circuit.assign_parameters(angles)).data


def variance_gap(circuit, start, run):
    """In standard errors, for Crank-Nicolson's cost by finite differences in NumPy."""
    points = len(start)
    ahead = np.roll(np.eye(points), 1, axis=1)
    half_step = run.time_step / 2 * (ahead - ahead.T) * points / 2
    field = start / np.linalg.norm(start)

    def cost(angles):
        trial = state(circuit, angles).real
        return np.sum((trial - field + half_step @ (trial + field)) ** 2)

    rng = np.random.default_rng(0)
    squares = []
    for _ in range(POINTS):
        angles = rng.uniform(0, 4 * np.pi, circuit.num_parameters)
        step = 1e-5 * np.eye(len(angles))[rng.integers(len(angles))]
        # A derivative's mean over a period is zero.
        squares.append(((cost(angles + step) - cost(angles - step)) / 2e-5) ** 2)
    error = np.std(squares) * np.sqrt(2 / POINTS)
    return abs(run.gradient_variance - np.mean(squares)) / error


def check(folder):
    fields = pd.read_parquet(folder / "out/fields").sort_values("step").groupby("run_id")
    for run in pd.read_parquet(folder / "out/runs").itertuples():
        if run.ansatz == "layered":
            circuit = library(run.entanglement.replace("-", "_"), run.qubits)
        else:
            circuit = CIRCUITS[run.ansatz]
        rows = fields.get_group(run.run_id)
        gap = max(
            np.abs(point[0] * state(circuit, point[1:]) - values).max()
            for point, values in zip(rows.parameters, rows.solution)
        )
        print(run.ansatz.split("_")[0].rstrip("0123456789"), gap)
        if run.ansatz in ("tied", "library_circular"):
            print("variance", variance_gap(circuit, rows.solution.iloc[0], run))
    for terms in sorted(folder.glob("export/*/terms.json")):
        for term in json.loads(terms.read_text()):
            test = qasm2.load(terms.parent / term["file"]).remove_final_measurements(inplace=False)
            zero, one = Statevector(test).probabilities([0])
            print("export", abs(zero - one - term["expectation"]))


if __name__ == "__main__":
    {"write": write, "check": check}[sys.argv[1]](Path(sys.argv[2]))
