"""One run on a simulated chip whose qubits are in a line, under each mitigation."""

import warnings
from statistics import median
from typing import Any

from qiskit import generate_preset_pass_manager
from qiskit.primitives import BackendSamplerV2
from qiskit.providers.fake_provider import GenericBackendV2
from qiskit.transpiler import CouplingMap

import qsweep

WAVE = {"rhs": "-dx(u)", "initial": "sin(2*pi*x)", "exact": "sin(2*pi*(x - t))"}
RUN: dict[str, Any] = {"equation": {"fields": {"u": WAVE}}, "qubits": 4, "modes": 1}
RUN |= {"final_time": 1 / 4, "optimizer": "newton", "cost": "increment", "shots": 4000}
COUNTS = ("circuit_cnots", "batches", "total_shots", "limited_by")


def show(name: str, **settings: Any) -> None:
    rows = [qsweep.solve(**RUN | settings, seed=seed).row for seed in range(5)]
    errors = [row["l1_mean"] for row in rows]
    counts = {key: {row.get(key) for row in rows} for key in ("status", *COUNTS)}
    print(f"{name}: l1_mean {median(errors):.3g} ({min(errors):.3g} to {max(errors):.3g})", counts)


if __name__ == "__main__":
    warnings.simplefilter("ignore", qsweep.QsweepWarning)
    chip = GenericBackendV2(5, coupling_map=CouplingMap.from_line(5), seed=7)
    sampler = BackendSamplerV2(backend=chip, options={"seed_simulator": 1})
    passes = generate_preset_pass_manager(1, chip, seed_transpiler=1)
    show("ideal", method="ideal")
    show("sef")
    for mitigation in ("none", "rescale", "zne", "both"):
        show(mitigation, sampler=sampler, pass_manager=passes, mitigation=mitigation)
