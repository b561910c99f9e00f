"""The compact and register designs, against Qiskit and Aer."""

import json

import numpy as np
import pytest
from qiskit import generate_preset_pass_manager, qasm2
from qiskit.primitives import BackendSamplerV2
from qiskit.quantum_info import Statevector
from qiskit.transpiler import InstructionProperties
from qiskit_aer import AerSimulator, noise

import qsweep
from support import SMALL, advected_sine, command
from test_sampler import RATES, Logged, final_waves, on_a_line, with_our_noise

pytestmark = pytest.mark.filterwarnings("ignore::qsweep.QsweepWarning")
JOB = """
equations:
  drift: {boundary: dirichlet, fields: {u: {rhs: "dxx(u)/50 - dx(u)", initial: "sin(pi*x)^3"}}}
  cubic: {fields: {psi: {complex: true, rhs: "i*dxx(psi)/50 + i*abs(psi)^2*psi",
                         initial: "1 + exp(2*i*pi*x)"}}}
  rod: {boundary: neumann, fields: {u: {constraint: "dx((1 + x)*dx(u)) = cos(pi*x)"}}}
  plane: {domain: {x: [0, 1], y: [0, 2]},
          fields: {u: {rhs: "dyy(u)/9 - u*dx(u)", initial: "sin(2*pi*x + pi*y) + 1/2"}}}
"""
READ = "--design=register --cost=increment --optimizer=newton"
KINGSTON = "--device=ibm-kingston"
RELAXING = "--cnot-error=4e-3 --gate-error=1e-3 --readout-error=0.02 --t1=300 --t2=200"


def outcomes(circuit, chances, entry, misread=0):
    """Those of the index: by the read qubits, where the other measured ones are read as 0."""
    table = chances.reshape([-1] + [2] * circuit.num_clbits).sum(0)
    for axis in range(table.ndim):
        table = (1 - misread) * table + misread * np.flip(table, axis)
    return table.ravel()[: 2 * len(entry.get("register_weights", [1]))]


def on_aer(circuit, rates):
    """The manual's model, in Aer's channels."""
    noisy = circuit.copy_empty_like()
    relaxation = rates["t1"] and noise.thermal_relaxation_error(rates["t1"], rates["t2"], 1)
    # Qiskit's own way to remove measurements reorders the gates, and with them the relaxation.
    for each in circuit.data[: -circuit.num_clbits]:
        noisy.append(each)
        if each.name in ("h", "ry"):
            noisy.append(noise.depolarizing_error(2 * rates["gate_error"], 1), each.qubits)
        elif each.name == "cx":
            noisy.append(noise.depolarizing_error(4 / 3 * rates["cnot_error"], 2), each.qubits)
            spared = each.qubits if rates.get("relaxing") == "idle" else ()
            for qubit in set(circuit.qubits) - set(spared):
                noisy.append(relaxation, [qubit])
    noisy.save_probabilities()
    aer = AerSimulator(method="density_matrix", enable_truncation=False)
    return aer.run(noisy, shots=1).result().data()["probabilities"]


@pytest.mark.parametrize(
    "flags",
    [
        f"advection --qubits=6 --design=compact {KINGSTON} --mitigation=both",
        f"advection --qubits=6 {READ} {KINGSTON} --mitigation=both",
        f"burgers --qubits=16 --modes=3 --design=compact --cost=increment --dt=0.01 {RELAXING}",
        f"burgers --qubits=6 {READ} {KINGSTON}",
        f"burgers --qubits=2 --ansatz=layered --layers=1 --design=compact {KINGSTON}",
        f"drift --qubits=3 --ansatz=layered --layers=1 --design=compact {RELAXING}",
        f"drift --qubits=5 --modes=2 {READ} {RELAXING} --mitigation=rescale",
        f"cubic --qubits=2 {READ} {RELAXING}",
        f"rod --qubits=2 --cost=energy --design=compact {KINGSTON}",
        f"plane --qubits=4 --modes=1 {READ} {KINGSTON}",
    ],
    ids=lambda flags: " ".join(flags.split()[:3]),
)
def test_qiskit_gives_an_exports_values_and_aer_its_noisy_ones(flags, tmp_path):
    (tmp_path / "job.yaml").write_text(JOB)
    command(
        "circuits", tmp_path / "job.yaml", "--out", tmp_path / "out", "--equation", *flags.split()
    )
    terms = json.loads((tmp_path / "out/terms.json").read_text())
    gaps = []
    for term in terms:
        for entry in [term, *term.get("mitigation", [])]:
            circuit = qasm2.load(tmp_path / "out" / entry["file"])
            exact = Statevector(circuit.remove_final_measurements(inplace=False)).probabilities()
            misread = term["noise"]["readout_error"]
            for prefix, found in (
                ("", outcomes(circuit, exact, entry)),
                ("noisy_", outcomes(circuit, on_aer(circuit, term["noise"]), entry, misread)),
            ):
                value = (found[::2] - found[1::2]) @ entry.get("register_weights", [1])
                gaps.append(abs(value - entry[f"{prefix}expectation"]))
                if "register" in flags:
                    gaps.append(abs(found - entry[f"{prefix}probabilities"]).max())
    print(f"{len(terms)} terms differ by at most {max(gaps):.1e}")
    assert max(gaps) < 1e-10
    assert max(abs(term["expectation"] - term["noisy_expectation"]) for term in terms) > 1e-4


@pytest.mark.parametrize("design", ["compact", "register"])
def test_a_product_on_aer_is_within_sampling_error_of_sef(design):
    equation = {"fields": {"u": {"rhs": "-u*dx(u)", "initial": "1 + sin(2*pi*x)"}}}
    settings = SMALL | {"equation": equation, "design": design, "shots": 2000}
    settings |= {"mitigation": "rescale", "calibrate": "run", "final_time": 1 / 16}
    theirs = final_waves(range(20), **settings, sampler=with_our_noise())
    own = final_waves(range(200), **settings, **RATES)
    unmitigated = final_waves(range(50), **settings | {"mitigation": None}, **RATES)
    error = own.std(axis=0) * np.sqrt(1 / len(theirs) + 1 / len(own))
    assert abs((theirs.mean(0) - own.mean(0)) / error).max() < 3.5
    assert abs(np.log(theirs.std(0, ddof=1) / own.std(0))).max() < 3.5 / np.sqrt(2 * 19)
    assert abs((theirs.mean(0) - unmitigated.mean(0)) / error).max() > 7


@pytest.mark.parametrize(("calibrate", "circuits"), [("call", 8), ("step", 8), ("run", 5)])
def test_the_row_counts_every_calibration(calibrate, circuits):
    sampler = Logged()
    settings = SMALL | {"design": "register", "mitigation": "rescale", "calibrate": calibrate}
    row = qsweep.solve(**settings, shots=50, sampler=sampler).row
    assert (row["circuits"], row["batches"], row["calibrate"]) == (circuits, 2, calibrate)
    assert row["circuits"] == len(sampler.circuits())
    assert row["total_shots"] == sum(shots for *_, shots in sampler.circuits())


def test_the_read_out_is_calibrated_on_the_qubits_where_routing_leaves_the_register():
    """Only the read-out is faulty, and each qubit's by another amount."""
    chip = on_a_line(5)
    for qubit, error in enumerate((0.02, 0.2, 0.06, 0.15, 0.1)):
        chip.target.update_instruction_properties(
            "measure", (qubit,), InstructionProperties(error=error)
        )
    model = noise.NoiseModel.from_backend(chip, gate_error=False, thermal_relaxation=False)
    aer = AerSimulator(noise_model=model, seed_simulator=1)
    passes = generate_preset_pass_manager(1, chip, initial_layout=[0, 4, 2], seed_transpiler=1)
    settings = SMALL | {"design": "register", "shots": 200_000, "calibrate": "run"}

    def error(mitigation):
        device = {"sampler": BackendSamplerV2(backend=aer), "pass_manager": passes}
        run = qsweep.solve(**settings, **device, mitigation=mitigation, diagnose=False)
        return abs(run.fields["u"][-1] - advected_sine(8, 1 / 16, 2)).max()

    # Four times the sampling error.
    assert error("rescale") < 0.025
    assert error("none") > 0.15


def test_a_function_gets_measured_gradients_under_register_alone():
    def step(cost, x0):
        return x0 - cost.gradient(x0) / 2

    settings = SMALL | {"optimizer": step}
    run = qsweep.solve(**settings, design="register")
    assert np.allclose(run.fields["u"][-1], advected_sine(8, 1 / 16, 2), rtol=0, atol=1e-13)
    assert (run.row["cost_calls"], run.row["circuits"]) == (2, 2)
    with pytest.raises(qsweep.InvalidInput, match="only design register measures a gradient"):
        qsweep.solve(**settings, design="compact")


def test_a_terms_register_weights_give_its_expectation():
    (term,) = qsweep.circuits(**SMALL, design="register")
    chances = Statevector(term.circuit.remove_final_measurements(inplace=False)).probabilities()
    assert (chances[::2] - chances[1::2]) @ term.register_weights == pytest.approx(term.expectation)


def test_a_device_can_be_defined_in_the_call_and_is_no_samplers():
    slow = {"slow": {"from": "ibm-kingston", "batch_seconds": 10, "cnot_seconds": 0}}
    settings = SMALL | {"design": "register", "shots": 1000, "device": "slow", "devices": slow}
    row = qsweep.solve(**settings).row
    assert (row["device"], row["cnot_error"]) == ("slow", 1.8e-3)
    assert row["qpu_seconds"] == pytest.approx(2 * 10 + 2000 * 250e-6)
    with pytest.raises(qsweep.InvalidInput, match="the sampler is the device"):
        qsweep.solve(**settings, sampler=Logged())
