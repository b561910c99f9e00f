import json
import pickle
import warnings
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from qiskit import QuantumCircuit
from qiskit.circuit import Gate
from qiskit.circuit.library import efficient_su2, real_amplitudes
from qiskit.quantum_info import Statevector

import qsweep
from support import ROOT, SMALL, advected_sine, command, job_of_every_basis, without_seconds

pytestmark = pytest.mark.filterwarnings("ignore::qsweep.QsweepWarning")
OWN = ROOT / "jobs/own-ansatz.yaml"


@pytest.mark.parametrize(
    ("settings", "flags"),
    [
        (
            {"equation": "burgers", "qubits": 6, "optimizer": "newton", "cost": "increment"}
            | {"shots": 20_000, "params": {"nu": 0.02}, "seed": -(2**63)},
            (
                "--equation burgers --qubits 6 --optimizer newton --cost increment --shots 2e4"
                " --param nu=0.02 --seed=-9223372036854775808"
            ),
        ),
        (
            {"equation": "wave", "qubits": np.int64(4), "M": 3, "dt": "dx/3", "samples": 4}
            | {"final_time": Fraction(1, 3), "optimizer": {"name": "powell", "tolerance": 1e-5}},
            (
                "--equation wave --qubits 4 -M 3 --dt dx/3 --samples 4 --final-time 1/3"
                " --optimizer powell --option tolerance=1e-5"
            ),
        ),
        (
            {"equation": "advection", "qubits": 3, "optimizer": "newton", "final_time": 0.125}
            | {"cnot_error": np.float32(1e-3), "mitigation": "both", "diagnose": False, "t1": None},
            (
                "--equation advection --qubits 3 --optimizer newton --final-time 1/8"
                " --cnot-error 1e-3 --mitigation both --no-diagnose"
            ),
        ),
        (
            {"job": OWN, "equation": "burgers", "qubits": 4, "ansatz": "brick", "method": "ideal"}
            | {"landscape": 10},
            f"{OWN} --equation burgers --qubits 4 --ansatz brick --method ideal --landscape 10",
        ),
    ],
)
def test_the_row_is_the_commands_bit_for_bit(settings, flags):
    printed = json.loads(command("solve", *flags.split(), "--json"))
    row = qsweep.solve(**settings).row
    assert list(row) == list(printed)
    assert repr(without_seconds(row)) == repr(without_seconds(printed))


def test_the_solution_is_the_schemes_closed_form():
    run = qsweep.solve(**SMALL, trace=True)
    assert run.t.tolist() == [0, 1 / 16, 1 / 8]
    assert run.x.tolist() == [i / 8 for i in range(8)]
    assert run.y is None
    expected = [advected_sine(8, 1 / 16, steps) for steps in range(3)]
    np.testing.assert_allclose(run.fields["u"], expected, atol=1e-12)
    assert run.errors.cost_calls.iloc[-1] == run.row["cost_calls"] == len(run.trace)
    assert run.errors.l1.isna().all()
    assert np.array_equal(pickle.loads(pickle.dumps(run)).fields["u"], run.fields["u"])


@pytest.mark.parametrize("equation", ["line-2", "plane-13"])
def test_the_commands_csv_has_the_same_arrays(equation, tmp_path):
    job = tmp_path / "job.json"
    job.write_text(
        json.dumps({"equations": {equation: job_of_every_basis()["equations"][equation]}})
    )
    flags = ["--equation", equation, "--qubits=3", "--method=ideal", "--final-time=1/8"]
    command("solve", job, *flags, "--fields", tmp_path / "new/u.csv")
    table = pd.read_csv(tmp_path / "new/u.csv")
    run = qsweep.solve(job, equation=equation, qubits=3, method="ideal", final_time=1 / 8)
    axes = {"t": run.t, **({} if run.y is None else {"y": run.y}), "x": run.x}
    columns = dict(zip(axes, np.meshgrid(*axes.values(), indexing="ij"), strict=True))
    for name, values in run.fields.items():
        parts = {f"re({name})": values.real, f"im({name})": values.imag}
        columns |= parts if np.iscomplexobj(values) else {name: values}
    assert set(table) == set(columns)
    for name, values in columns.items():
        np.testing.assert_allclose(table[name], values.ravel(), rtol=0, atol=1e-13)


def test_a_grid_too_large_to_hold_is_not_decoded_unasked():
    run = qsweep.solve(
        equation="advection", qubits=20, method="ideal", final_time=1e-6, diagnose=False
    )
    assert "20 qubits" in run._repr_html_()
    assert "fields" not in vars(run)


def test_a_circuit_is_the_ansatz_and_its_parameters_give_the_field():
    circuit = real_amplitudes(3, reps=3, entanglement="linear")
    shared = {"equation": "advection", "qubits": 3, "optimizer": "lbfgs", "final_time": 1 / 8}
    run = qsweep.solve(**shared, ansatz=circuit)
    built_in = qsweep.solve(**shared, ansatz="layered", layers=3, entanglement="linear")
    assert run.row["ansatz"] == "RealAmplitudes"
    assert np.array_equal(run.fields["u"], built_in.fields["u"])
    norm, *angles = run.parameters["u"][-1]
    state = Statevector(circuit.assign_parameters(angles)).data
    np.testing.assert_allclose(norm * state, run.fields["u"][-1], atol=1e-13)


@pytest.mark.parametrize("name", [None, "my circuit (v2)", "ψ"])
def test_a_circuit_needs_no_tidy_name(name):
    circuit = QuantumCircuit(3, name=name).compose(real_amplitudes(3))
    run = qsweep.solve(equation="advection", qubits=3, method="ideal", ansatz=circuit)
    assert run.row["status"] == "ok"
    assert run.row["ansatz_id"].startswith("3-")


def test_each_circuit_has_its_expectation_in_qiskit():
    terms = qsweep.circuits(equation="burgers", qubits=3, cnot_error=1e-3, mitigation="both")
    assert len(terms) > 3
    assert all(term.weight != 0 and len(term.mitigation) == 3 for term in terms)
    for term in [*terms, *terms[0].mitigation]:
        state = Statevector(term.circuit.remove_final_measurements(inplace=False))
        zero, one = state.probabilities([0])
        assert zero - one == pytest.approx(term.expectation, abs=1e-12)
        assert term.noisy_expectation != term.expectation


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"qbits": 3}, "^unknown setting 'qbits'; did you mean 'qubits'"),
        ({"qubits": None}, "^a run needs qubits"),
        ({"equation": None}, "^a run needs equation"),
        ({"qubits": 99}, "^qubits must be from 2 to 24"),
        ({"qubits": True}, "^qubits must be a number"),
        ({"qubits": [3, 4]}, "^'qubits' takes a single value"),
        ({"qubits": range(3, 6)}, "^'qubits' takes a single value"),
        ({"cfl": float("nan")}, "^cfl must be a number"),
        ({"cfl": 1j}, "^cfl cannot be a complex"),
        ({"cfl": 0.5, "dt": 0.1}, "set the same thing"),
        ({"modes": 3, "M": 3}, "repeats the key"),
        ({"params": {"mu": 1}}, "^unknown parameter 'mu'"),
        ({"optimizer": ["newton", "spsa"]}, "single value"),
        ({"optimizer": "newtn"}, "did you mean 'newton'"),
        ({"equation": "wave\0job=/"}, "NUL character"),
        ({"equation": {"fields": {"u": {"rhs": "dx(", "initial": 0}}}}, "^u's rhs|^the rhs|rhs"),
        ({"equation": {"fields": {"u": {"rhs": 0, "initial": np.sin}}}}, "^initial cannot be"),
        ({"ansatz": real_amplitudes(4)}, "no circuit of 3 qubits"),
        ({"ansatz": real_amplitudes(3, name="layered")}, "cannot name an ansatz"),
        ({"ansatz": QuantumCircuit(3).compose(Gate("mine", 3, []))}, "no definition. Give"),
        ({"ansatz": efficient_su2(3)}, "rz"),
        ({"max_shots": 1000}, "^max_shots needs a run with shots"),
        ({"max_shots": 0, "shots": 10}, "^max_shots must be from 1"),
        ({"pass_manager": object()}, "^pass_manager compiles for a sampler"),
        ({"jars": "missing.jar"}, "^there is no jar at"),
        ({"job": "missing.yaml"}, "^there is no file"),
        ({"job": {"qubits": 3}}, "^a job is a path"),
    ],
)
def test_bad_input_is_a_value_error_in_plain_words(change, message):
    with pytest.raises(qsweep.InvalidInput, match=message) as caught:
        qsweep.solve(**{"equation": "wave", "qubits": 3} | change)
    assert isinstance(caught.value, ValueError)
    assert "Exception" not in str(caught.value)


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"qubits": 3}, "modes 7 is capped at 3"),
        ({"qubits": 5, "scheme": "euler", "cfl": 4, "final_time": 99}, "diverged: "),
        ({"equation": "wave", "qubits": 4}, "no correct digit in P"),
    ],
)
def test_doubts_are_warnings_at_the_callers_line_every_time(settings, said):
    for _ in range(2):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            qsweep.solve(**{"equation": "advection"} | settings)
        assert [each.filename for each in caught if said in str(each.message)] == [__file__]


def test_users_text_stays_text_in_a_notebook():
    label = "<script>é😀</script>"
    run = qsweep.solve(**SMALL | {"optimizer": {"name": "newton", "label": label}})
    assert run.row["optimizer"] == label
    assert "<script>" not in run._repr_html_()
    assert "&lt;script&gt;é😀" in run._repr_html_()
    assert run._repr_html_().count("<polyline") == 2
    assert repr(run).startswith("<qsweep.Run drift at 3 qubits by svf: ok")


def test_a_stationary_run_has_one_time_and_its_observables():
    poisson = {
        "fields": {"u": {"constraint": "-dxx(u) = sin(2*pi*x)", "exact": "sin(2*pi*x)/(2*pi)^2"}},
        "observables": {"peak": "at(u, 1/4)"},
    }
    run = qsweep.solve(equation=poisson, qubits=3, modes=1, cost="energy", optimizer="newton")
    peak = 1 / (16 * np.sin(np.pi / 8)) ** 2
    assert (run.t.tolist(), run.row["scheme"], run.row["final_time"]) == ([0], None, None)
    np.testing.assert_allclose(run.fields["u"], [peak * np.sin(2 * np.pi * run.x)], atol=1e-14)
    assert run.row["observables"] == {"peak": pytest.approx(peak)}
    assert run.observables.to_dict("records") == [
        {"name": "peak", "step": 0, "t": 0}
        | {"value": pytest.approx(peak), "exact": pytest.approx(1 / (2 * np.pi) ** 2)}
    ]
    assert "t = 0" not in run._repr_html_()


def test_data_may_be_arrays_in_columns_or_rows_or_a_file(tmp_path):
    x = np.linspace(0, 1, 1001) ** 2
    rows = np.column_stack([x, np.exp(x)])
    np.savetxt(tmp_path / "k.txt", rows, header="x k")

    def solve(data):
        fields = {"u": {"rhs": "0*u", "initial": "k(x)"}}
        equation = {"boundary": "neumann", "data": {"k": data}, "fields": fields}
        return qsweep.solve(equation=equation, qubits=4, method="classical")

    run = solve((x, np.exp(x)))
    np.testing.assert_allclose(run.fields["u"][0], np.interp(run.x, x, np.exp(x)), atol=1e-15)
    for same in (rows[::-1], {"x": pd.Series(x), "value": np.exp(x)}, tmp_path / "k.txt"):
        assert solve(same).row["run_id"] == run.row["run_id"]
    with pytest.raises(qsweep.InvalidInput, match="of one length"):
        solve((x, x[1:]))
    with pytest.raises(qsweep.InvalidInput, match="nan"):
        solve((x, x * np.nan))


def test_a_plane_with_data_on_its_walls_comes_back_on_the_grid():
    x, y = np.linspace(0, 1, 3), np.linspace(0, 2, 5)
    equation = {
        "domain": {"x": [0, 1], "y": [0, 2]},
        "data": {"g": (x, y, 1 + np.outer(y, x))},
        "boundary": {side: {"value": "g(x, y)"} for side in ("left", "right", "bottom", "top")},
        "fields": {"u": {"constraint": "laplace(u)"}},
    }
    run = qsweep.solve(equation=equation, qubits=3, modes=1, optimizer="newton")
    np.testing.assert_allclose(run.fields["u"][0], 1 + np.outer(run.y, run.x), atol=1e-12)
