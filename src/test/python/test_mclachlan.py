"""McLachlan's principle against Qiskit, and against the NumPy oracle from the engine's own start."""

import re
import runpy

import numpy as np
import pytest
from qiskit import QuantumCircuit
from qiskit.circuit import ParameterVector
from qiskit.quantum_info import Statevector

import qsweep
from support import ROOT
from test_sampler import Logged

pytestmark = pytest.mark.filterwarnings("ignore::qsweep.QsweepWarning")
DT = 1 / 64

# An angle is its parameter times the common measure of its factors.
MEASURES = np.array([1, 1, 0.5, 1, 1, 1])


def shared():
    """Parameters that recur, with factors and offsets, in plain and controlled rotations."""
    a = ParameterVector("a", len(MEASURES))
    circuit = QuantumCircuit(3)
    circuit.ry(a[0], 0)
    circuit.ry(a[1], 1)
    circuit.ry(0.3 - a[0], 2)
    circuit.cx(0, 1)
    circuit.cry(a[2] / 2, 1, 2)
    circuit.h(0)
    circuit.ry(a[3], 0)
    circuit.cry(2 * a[1], 2, 0)
    circuit.cz(0, 1)
    circuit.ry(a[4], 1)
    circuit.ry(1.5 * a[2], 2)
    circuit.ccx(0, 1, 2)
    circuit.ry(a[5], 2)
    circuit.ry(a[4], 0)
    return circuit


def one_step(seed, **more):
    field = {"rhs": "-u*dx(u) - dx(u)", "initial": "exp(sin(2*pi*x))"}
    return {
        "equation": {"fields": {"u": field}},
        "qubits": 3,
        "ansatz": shared(),
        "algorithm": "mclachlan",
        "scheme": "euler",
        "dt": DT,
        "final_time": DT,
        "start": "seeded",
        "seed": seed,
        **more,
    }


def by_differences(point):
    """The metric and the force, from differences of fourth order."""

    def state(parameters):
        return Statevector(shared().assign_parameters(parameters)).data.real

    def slope(along, h=1e-3):
        near, far = (
            state(point[1:] + k * h * along) - state(point[1:] - k * h * along) for k in (1, 2)
        )
        return (8 * near - far) / (12 * h)

    own = state(point[1:])
    tangents = np.array([own, *(2 * slope(along) for along in np.diag(1 / MEASURES))])
    u = point[0] * own
    return tangents @ tangents.T, tangents @ (-(u + 1) * (np.roll(u, -1) - np.roll(u, 1)) * 4)


def from_export(settings):
    """The sums of the exported circuits, each run by Qiskit."""
    metric, force = np.zeros((7, 7)), np.zeros(7)
    for term in qsweep.circuits(**settings):
        gates = term.circuit.remove_final_measurements(inplace=False)
        zero, one = Statevector(gates).probabilities([0])
        assert zero - one == pytest.approx(term.expectation, abs=1e-10)
        kind, place = re.match(r"(metric|force)\[(.*?)]", term.name).groups()
        entries = metric if kind == "metric" else force
        entries[tuple(map(int, place.split(",")))] += term.weight * (zero - one)
    return metric, force


@pytest.mark.parametrize("design", ["paper", "compact"])
def test_the_exported_circuits_add_up_to_the_differences_but_for_a_constant(design):
    points, constants = [], []
    for seed in (1, 2):
        points.append(qsweep.solve(**one_step(seed)).parameters["u"][0])
        metric, force = by_differences(points[-1])
        measured_metric, measured_force = from_export(one_step(seed, design=design))
        assert measured_force == pytest.approx(force, abs=1e-8)
        constants.append(np.tril(metric) - measured_metric)

    assert abs(points[0] - points[1]).max() > 1
    assert constants[0] == pytest.approx(constants[1], abs=1e-9)
    # Each state against itself: an ry's squared factor, and half of that for a cry.
    assert np.diag(constants[0]) == pytest.approx([1, 2, 3, 9.5, 1, 2, 1], abs=1e-9)


@pytest.mark.parametrize(("seed", "cutoff"), [(1, 1e-6), (2, 1e-3), (3, 0.5)])
def test_a_step_solves_the_system_of_the_differences(seed, cutoff):
    start, end = qsweep.solve(**one_step(seed, cutoff=cutoff)).parameters["u"]
    metric, force = by_differences(start)
    values, vectors = np.linalg.eigh(metric)
    kept = vectors[:, values > cutoff]
    weights = kept @ (kept.T @ force / values[values > cutoff])

    assert (end - start) / DT == pytest.approx(
        weights * np.r_[1, 2 / start[0] / MEASURES], abs=1e-7
    )


def test_a_sampler_gets_each_stage_as_one_job():
    settings = {
        "equation": "advection",
        "qubits": 2,
        "ansatz": "layered",
        "layers": 1,
        "algorithm": "mclachlan",
        "cutoff": 0.05,
        "final_time": 1 / 8,
    }
    sampler = Logged()
    run = qsweep.solve(**settings, shots=20_000, sampler=sampler)
    exact = qsweep.solve(**settings).fields["u"]

    assert len(sampler.calls) == run.row["batches"] == 2
    assert len(sampler.circuits()) == run.row["circuits"] == run.row["total_shots"] / 20_000
    assert abs(run.fields["u"][-1] - exact[-1]).max() < abs(exact[0] - exact[-1]).max() / 10


def test_it_follows_the_oracle_from_its_own_start():
    oracle = runpy.run_path(str(ROOT / "benchmarks/reference/layered.py"))
    run = qsweep.solve(
        equation="advection",
        qubits=5,
        ansatz="layered",
        layers=7,
        algorithm="mclachlan",
        final_time=1 / 4,
    )
    rhs = -(np.roll(np.eye(32), 1, 1) - np.roll(np.eye(32), -1, 1)) * 16
    point = run.parameters["u"][0]
    for found in run.parameters["u"][1:]:
        first = oracle["velocity"](point, rhs, 5)
        point = point + DT / 2 * (first + oracle["velocity"](point + DT * first, rhs, 5))
        assert found == pytest.approx(point, abs=1e-10)

    assert len(run.t) == 17
    assert run.fields["u"][-1] == pytest.approx(oracle["field"](point, 5), abs=1e-10)
