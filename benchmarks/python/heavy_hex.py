"""The hardware study's advection run on ibm-kingston: in qsweep's model, and routed in Aer."""

import warnings
from typing import Any

import numpy as np
from qiskit import QuantumCircuit, generate_preset_pass_manager
from qiskit.circuit import Delay
from qiskit.providers.fake_provider import GenericBackendV2
from qiskit.transpiler import InstructionDurations, PassManager
from qiskit.transpiler.passes import ALAPScheduleAnalysis, PadDelay
from qiskit_aer import noise
from qiskit_aer.primitives import SamplerV2

import qsweep

# Two junctions of the lattice and the qubit between them, with the four that they also touch.
PATCH = [[0, 1], [1, 2], [1, 3], [3, 5], [4, 5], [5, 6]]
QUBITS = 7
RUN: dict[str, Any] = {"equation": "advection", "qubits": 6, "diagnose": False}
RUN |= {"optimizer": "newton", "cost": "increment", "design": "register", "calibrate": "run"}
# Each takes just under half an hour by the model.
SHOTS = {"rescale": 30_000, "both": 15_000}


class Chip(SamplerV2):  # type: ignore[misc]
    """A row's noise on every qubit. Only CZ takes time, and a qubit relaxes while it waits."""

    def __init__(self, row: dict[str, Any]) -> None:
        model, misread = noise.NoiseModel(["cz", "rz", "sx", "x"]), row["readout_error"]
        of_two = noise.depolarizing_error(row["cnot_error"] * 4 / 3, 2)
        model.add_all_qubit_quantum_error(of_two, "cz")
        of_one = noise.depolarizing_error(row["gate_error"] * 2, 1)
        model.add_all_qubit_quantum_error(of_one, ["sx", "x"])
        model.add_all_qubit_readout_error([[1 - misread, misread], [misread, 1 - misread]])
        options = {"noise_model": model, "method": "density_matrix"}
        super().__init__(seed=1, options={"backend_options": options})
        times = [(gate, None, int(gate == "cz")) for gate in ("cz", "rz", "sx", "x", "measure")]
        durations = InstructionDurations(times, dt=1)
        self._waits = PassManager([ALAPScheduleAnalysis(durations), PadDelay(durations=durations)])
        self._relax = noise.RelaxationNoisePass(
            [row["t1"]] * QUBITS, [row["t2"]] * QUBITS, 1, Delay
        )
        self._scheduled: dict[int, tuple[QuantumCircuit, QuantumCircuit]] = {}

    def run(self, pubs: Any) -> Any:
        """It schedules last, so that a folded circuit also waits three times as long."""
        for circuit, *_ in pubs:
            if id(circuit) not in self._scheduled:
                self._scheduled[id(circuit)] = circuit, self._relax(self._waits.run(circuit))
        return super().run([(self._scheduled[id(circuit)][1], *rest) for circuit, *rest in pubs])


def show(name: str, ideal: float, **settings: Any) -> dict[str, Any]:
    rows = [qsweep.solve(**RUN | settings, seed=seed).row for seed in range(1, 11)]
    ratios = np.array([row["l1_mean"] for row in rows]) / ideal
    counts = {key: rows[0][key] for key in ("circuit_cnots", "total_shots", "qpu_seconds")}
    spread = f"{np.median(ratios):.2f} ({ratios.min():.2f} to {ratios.max():.2f})"
    print(f"{name}: {spread} times the error of ideal", counts, flush=True)
    return rows[0]


if __name__ == "__main__":
    warnings.simplefilter("ignore", qsweep.QsweepWarning)
    ideal = qsweep.solve(**RUN, method="ideal").row["l1_mean"]
    links = PATCH + [link[::-1] for link in PATCH]
    patch = GenericBackendV2(QUBITS, ["cz", "rz", "sx", "x"], coupling_map=links, noise_info=False)
    passes = generate_preset_pass_manager(3, patch, seed_transpiler=1)
    for mitigation, shots in SHOTS.items():
        run: dict[str, Any] = {"shots": shots, "mitigation": mitigation}
        row = show(f"{mitigation}, the model", ideal, **run, device="ibm-kingston")
        show(f"{mitigation}, routed in Aer", ideal, **run, sampler=Chip(row), pass_manager=passes)
