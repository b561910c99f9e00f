import traceback
from types import SimpleNamespace

import numpy as np
import pytest
from qiskit import generate_preset_pass_manager
from qiskit.circuit.library import real_amplitudes
from qiskit.primitives import BackendSamplerV2, StatevectorSampler
from qiskit.providers.fake_provider import GenericBackendV2
from qiskit.quantum_info import Statevector
from qiskit.transpiler import CouplingMap
from qiskit_aer import AerSimulator, noise
from qiskit_aer.primitives import SamplerV2

import qsweep
from support import SMALL, advected_sine
from test_optimizer import gradient_step

pytestmark = pytest.mark.filterwarnings("ignore::qsweep.QsweepWarning")
RATES = {"cnot_error": 0.01, "gate_error": 0.002, "readout_error": 0.03}
TIMES = {"t1": 300, "t2": 200}
ONE_STEP = SMALL | {"final_time": 1 / 16}


class Logged(SamplerV2):
    def __init__(self, **options):
        super().__init__(seed=1, **options)
        self.calls = []

    def run(self, pubs):
        self.calls.append(pubs)
        return super().run(pubs)

    def circuits(self):
        return [(c, row, shots) for pubs in self.calls for c, rows, shots in pubs for row in rows]


def with_our_noise():
    """Aer takes the chance of depolarising, which is the infidelity times d/(d - 1)."""
    model, misread = noise.NoiseModel(), RATES["readout_error"]
    model.add_all_qubit_quantum_error(
        noise.depolarizing_error(RATES["cnot_error"] * 4 / 3, 2), "cx"
    )
    model.add_all_qubit_quantum_error(
        noise.depolarizing_error(RATES["gate_error"] * 2, 1), ["h", "ry"]
    )
    model.add_all_qubit_readout_error([[1 - misread, misread], [misread, 1 - misread]])
    return Logged(options={"backend_options": {"noise_model": model, "method": "density_matrix"}})


def relaxing(circuit):
    """Every qubit relaxes after each CNOT."""
    error = noise.thermal_relaxation_error(TIMES["t1"], TIMES["t2"], 1).to_instruction()
    relaxed = circuit.copy_empty_like()
    for each in circuit.data:
        relaxed.append(each)
        for qubit in circuit.qubits if each.name == "cx" else ():
            relaxed.append(error, [qubit])
    return relaxed


def on_a_line(qubits, **options):
    line = CouplingMap.from_line(qubits)
    return GenericBackendV2(qubits, coupling_map=line, seed=7, **options)


def final_waves(seeds, **settings):
    """By seed: the mean, and the cosine's and the sine's share."""
    runs = [qsweep.solve(**settings, seed=seed, diagnose=False) for seed in seeds]
    spectra = np.fft.rfft([run.fields["u"][-1] for run in runs])
    return np.transpose([spectra[:, 0].real, spectra[:, 1].real, spectra[:, 1].imag])


@pytest.mark.parametrize(
    ("sampler", "passes", "ours", "mitigation"),
    [
        (Logged, None, {}, None),
        (with_our_noise, SimpleNamespace(run=relaxing), RATES | TIMES, None),
        (with_our_noise, None, RATES, "both"),
    ],
    ids=["faultless", "noisy", "mitigated"],
)
def test_aer_is_within_sampling_error_of_sef(sampler, passes, ours, mitigation):
    settings = SMALL | {"shots": 1000, "mitigation": mitigation}
    theirs = final_waves(range(20), **settings, sampler=sampler(), pass_manager=passes)
    own = final_waves(range(400), **settings, **ours)
    error = own.std(axis=0) * np.sqrt(1 / len(theirs) + 1 / len(own))
    gap, spread = (theirs.mean(0) - own.mean(0)) / error, theirs.std(0, ddof=1) / own.std(0)
    print(f"standard errors apart: {gap.round(2)}; ratio of spreads: {spread.round(2)}")
    assert abs(gap).max() < 3.5
    assert abs(np.log(spread)).max() < 3.5 / np.sqrt(2 * 19)
    if ours:
        # The comparison can tell: without the mitigation or the noise, it is far off.
        other = final_waves(range(100), **SMALL, shots=1000, **(ours if mitigation else {}))
        assert abs((theirs.mean(0) - other.mean(0)) / error).max() > 10


@pytest.mark.parametrize(
    "sampler",
    [
        SamplerV2(seed=3),
        StatevectorSampler(seed=3),
        BackendSamplerV2(backend=AerSimulator(), options={"seed_simulator": 3}),
        BackendSamplerV2(backend=AerSimulator(seed_simulator=3)),
    ],
    ids=["aer", "statevector", "backend", "seeded-backend"],
)
def test_a_seed_does_not_make_shot_noise_repeat(sampler):
    def values(**device):
        found = []

        def repeat(cost, x0):
            found.extend([cost(x0 + 1) for _ in range(10)] + [*cost.batch([x0 + 1] * 10)])
            return x0

        qsweep.solve(**ONE_STEP | {"optimizer": repeat}, shots=400, **device)
        return np.reshape(found, (2, 10))

    first = values(sampler=sampler)
    assert first.std(axis=1).min() > values().std() / 3
    if getattr(sampler, "seed", None):
        assert sampler.seed == 3
        assert np.array_equal(values(sampler=sampler), first)


@pytest.mark.parametrize(("mitigation", "each"), [(None, 1), ("zne", 2), ("both", 4)])
def test_a_batch_is_one_call_and_the_row_counts_what_the_sampler_got(mitigation, each):
    sampler = Logged()
    row = qsweep.solve(**SMALL, shots=50, sampler=sampler, mitigation=mitigation, trace=True).row
    own = qsweep.solve(**SMALL, shots=50).row
    assert row["batches"] == len(sampler.calls) == 2
    assert row["cost_calls"] == own["cost_calls"]
    assert row["circuits"] == len(sampler.circuits()) == each * own["circuits"]
    assert row["total_shots"] == sum(shots for *_, shots in sampler.circuits())
    assert row["circuit_cnots"] == own["circuit_cnots"] * (3 if mitigation else 1)
    assert (row["run_id"], row["settings"], row["cnot_error"]) == (None, None, None)
    assert (row["simulator"], row["mitigation"]) == ("Logged", mitigation or "none")


@pytest.mark.parametrize("level", range(4))
@pytest.mark.parametrize("gate", ["cx", "cz", "ecr"])
def test_mitigation_survives_the_pass_manager_and_folds_what_routing_adds(gate, level):
    chip = on_a_line(5, basis_gates=["rz", "sx", "x", gate])
    passes = generate_preset_pass_manager(level, chip, seed_transpiler=1)
    sampler = Logged()
    settings = ONE_STEP | {"shots": 1, "optimizer": lambda cost, x0: x0 + 0 * cost(x0 + 1)}
    row = qsweep.solve(**settings, sampler=sampler, pass_manager=passes, mitigation="both").row
    (plain, angles, _), (folded, folded_angles, _) = sampler.calls[0]
    assert len(angles) == 2 * row["circuits"] / 4, "a test and its calibration share their gates"
    assert plain.count_ops()[gate] > qsweep.solve(**settings).row["circuit_cnots"]
    assert row["circuit_cnots"] == folded.count_ops()[gate] == 3 * plain.count_ops()[gate]
    assert folded.count_ops()["sx"] == 3 * plain.count_ops()["sx"]
    for each in folded.data:
        qubits = tuple(folded.find_bit(qubit).index for qubit in each.qubits)
        assert each.name == "barrier" or chip.target.instruction_supported(each.name, qubits)
    states = [
        Statevector(circuit.assign_parameters(values[0]).remove_final_measurements(inplace=False))
        for circuit, values in ((plain, angles), (folded, folded_angles))
    ]
    assert states[0].equiv(states[1])


def test_a_run_on_a_chip_finishes_and_mitigation_brings_it_nearer():
    chip = on_a_line(4)
    device = {"pass_manager": generate_preset_pass_manager(1, chip, seed_transpiler=1)}
    device["sampler"] = BackendSamplerV2(backend=chip, options={"seed_simulator": 1})
    misses = {}
    for mitigation in ("none", "both"):
        run = qsweep.solve(**ONE_STEP, shots=4000, mitigation=mitigation, **device)
        assert run.row["status"] == "ok"
        misses[mitigation] = abs(run.fields["u"][-1] - advected_sine(8, 1 / 16, 1)).mean()
    assert misses["both"] < misses["none"] / 2


@pytest.mark.parametrize(
    "settings",
    [
        {"equation": "burgers", "scheme": "imex"},
        {"equation": "wave", "scheme": "crank-nicolson", "qubits": 2},
        {"equation": SMALL["equation"] | {"boundary": "dirichlet"}},
        {
            "equation": {"domain": {"x": [0, 1], "y": [0, 1]}}
            | {"fields": {"u": {"complex": True, "rhs": "i*dy(u)", "initial": "exp(2*pi*i*y)"}}},
            "qubits": 2,
        },
        {"ansatz": real_amplitudes(3, reps=2), "cost": "paper", "mitigation": "both"},
    ],
    ids=["product", "system", "walls", "plane", "circuit"],
)
def test_every_kind_of_circuit_gives_the_cost_that_our_simulator_does(settings):
    def values(shots, repeats, **device):
        found = []

        def probe(cost, x0):
            found.append(cost.batch([x0 + np.cos(np.arange(len(x0))) / 5] * repeats))
            return x0

        qsweep.solve(**ONE_STEP | settings | {"optimizer": probe}, shots=shots, **device)
        return np.array(found)

    own = values(2000, 200)
    gaps = values(2000, 1, sampler=Logged())[:, 0] - own.mean(axis=1)
    # Extrapolation adds to the variance.
    assert (abs(gaps) <= 4 * 1.6 * own.std(axis=1) + 1e-12).all()


@pytest.mark.parametrize(
    ("sampler", "shots", "cause"), [(Logged, 5, "shots"), (with_our_noise, 2000, "noise")]
)
def test_the_diagnosis_tells_noise_from_shots_without_calling_the_sampler(sampler, shots, cause):
    device = sampler()
    fine = {"qubits": 4, "scheme": "heun", "final_time": 1 / 32}
    row = qsweep.solve(**SMALL | fine, shots=shots, sampler=device).row
    assert row["limited_by"] == cause
    assert len(device.circuits()) == row["circuits"]


@pytest.mark.parametrize("optimizer", ["newton", gradient_step])
def test_max_shots_ends_a_run_before_the_sampler_passes_it(optimizer):
    settings = SMALL | {"optimizer": optimizer, "final_time": 1, "samples": 1, "shots": 500}
    a_step = qsweep.solve(**settings).row["total_shots"] / 16
    sampler = Logged()
    run = qsweep.solve(**settings, sampler=sampler, max_shots=4 * a_step - 1)
    assert sum(shots for *_, shots in sampler.circuits()) == run.row["total_shots"] == 3 * a_step
    assert (run.row["status"], run.row["l1"], run.t.tolist()) == ("stopped", None, [0, 3 / 16])
    np.testing.assert_allclose(run.fields["u"][-1], advected_sine(8, 1 / 16, 3), atol=0.15)
    unpaid = qsweep.solve(**settings, sampler=sampler, max_shots=1).row
    assert (unpaid["batches"], unpaid["circuit_cnots"], len(sampler.calls)) == (0, None, 3)


def test_a_samplers_exception_passes_an_optimizer_that_would_swallow_it():
    class Offline(Logged):
        def run(self, pubs):
            self.calls.append(pubs)
            raise ConnectionError("the chip is offline")

    def forgiving(cost, x0):
        try:
            return gradient_step(cost, x0)
        except ConnectionError:
            return x0

    for optimizer in ("newton", forgiving):
        sampler = Offline()
        with pytest.raises(ConnectionError, match="offline") as caught:
            qsweep.solve(**SMALL | {"optimizer": optimizer}, shots=10, sampler=sampler)
        assert traceback.extract_tb(caught.value.__traceback__)[-1].name == "run"
        assert len(sampler.calls) == 1
    assert qsweep.solve(**SMALL, shots=10, sampler=Logged()).row["status"] == "ok"


def test_ctrl_c_while_the_sampler_waits_keeps_the_steps_that_were_paid_for():
    class Queued(Logged):
        def run(self, pubs):
            if self.calls:
                raise KeyboardInterrupt
            return super().run(pubs)

    with pytest.raises(KeyboardInterrupt) as caught:
        qsweep.solve(**SMALL, shots=10, sampler=Queued())
    assert caught.value.qsweep_run.t.tolist() == [0, 1 / 16]


class OwnShots(SamplerV2):
    def run(self, pubs):
        return super().run([pub[:2] for pub in pubs])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"shots": None}, "a sampler needs a run with shots"),
        ({"method": "ideal"}, "a sampler needs a run with shots"),
        ({"cnot_error": 1e-3}, "the sampler is the device"),
        ({"simulator": "gates"}, "the sampler is the device"),
        ({"mitigation": "some"}, "unknown mitigation"),
        ({"sampler": AerSimulator()}, "takes a SamplerV2"),
        ({"sampler": SamplerV2}, "takes a SamplerV2"),
        ({"pass_manager": 1}, "pass_manager takes"),
        ({"sampler": BackendSamplerV2(backend=on_a_line(3))}, "of 4 qubits, and .* has 3"),
        ({"sampler": OwnShots()}, "did not take each PUB's shots"),
    ],
)
def test_what_a_sampler_cannot_do_is_refused(change, message):
    sampler = Logged()
    with pytest.raises(qsweep.InvalidInput, match=message):
        qsweep.solve(**SMALL | {"shots": 10, "sampler": sampler} | change)
    assert not sampler.calls
