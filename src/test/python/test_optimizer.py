import contextlib
import pickle
import traceback
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from qiskit.circuit.library import real_amplitudes
from scipy.optimize import minimize

import qsweep
from support import SMALL, advected_sine

pytestmark = pytest.mark.filterwarnings("ignore::qsweep.QsweepWarning")


def bfgs(cost, x0):
    return minimize(cost, x0, method="BFGS")


def gradient_step(cost, x0):
    """Exact for an explicit stage on modes, whose Hessian is 2."""
    strides = cost.distance * np.eye(len(x0))
    ahead, behind = cost.batch(np.vstack([x0 + strides, x0 - strides])).reshape(2, -1)
    return x0 - (ahead - behind) / (4 * cost.distance)


def solve(optimizer, **settings):
    return qsweep.solve(**SMALL | {"optimizer": optimizer} | settings)


@pytest.mark.parametrize(
    "settings",
    [
        {"equation": "advection", "qubits": 5},
        {"equation": "wave", "qubits": 5, "cost": "increment"},
        {"equation": "burgers", "qubits": 5},
        {"equation": "burgers", "qubits": 4, "scheme": "crank-nicolson"},
        {"equation": "advection", "qubits": 3, "ansatz": real_amplitudes(3, reps=4)},
    ],
)
def test_scipys_bfgs_reaches_ideal(settings):
    run = qsweep.solve(**settings, final_time=0.25, optimizer=bfgs)
    ideal = qsweep.solve(**settings, final_time=0.25, method="ideal")
    for name, values in ideal.fields.items():
        np.testing.assert_allclose(run.fields[name], values, rtol=0, atol=1e-4)
    assert run.row["l1_mean"] == pytest.approx(ideal.row["l1_mean"], rel=1e-3)


def test_every_value_is_counted_and_traced_and_the_run_has_no_id():
    seen = []

    def watched(cost, x0):
        seen.append(cost(x0, shots=7))
        return gradient_step(cost, x0)

    run = solve(watched, shots=1e12, trace=True)
    assert run.row["cost_calls"] == 2 * 7
    assert run.trace.cost[run.trace.shots == 7].tolist() == seen
    assert run.row["optimizer"] == "python:watched"
    assert [run.row[id] for id in ("run_id", "setting_id", "series_id", "settings")] == [None] * 4
    np.testing.assert_allclose(run.fields["u"][-1], advected_sine(8, 1 / 16, 2), atol=1e-4)


def test_the_cost_says_which_coordinates_are_angles():
    told = []
    solve(lambda cost, x0: told.append(cost) or x0, ansatz="layered", layers=1, cost="paper")
    assert told[0].angles.tolist() == [False] + [True] * 6
    assert told[0].harmonics.tolist() == [0] + [1] * 6
    assert told[0].shots == 0


def test_the_diagnosis_calls_the_optimizer_only_when_asked_and_keeps_functions_apart():
    calls = []

    def counted(optimizer):
        return lambda cost, x0: calls.append(cost.shots) or optimizer(cost, x0)

    few = {"shots": 3, "qubits": 6, "final_time": 1 / 64}
    row = solve(counted(gradient_step), **few).row
    assert calls == [3, 3]
    assert row["limited_by"] is None
    assert "diagnose" in row["message"]
    assert row["l1_to_ideal"] > row["l1_grid"]
    assert solve(counted(gradient_step), **few, diagnose=True).row["limited_by"] == "shots"
    assert max(calls) > 3
    assert solve(counted(lambda _, x0: x0), **few, diagnose=True).row["limited_by"] == "optimizer"
    assert solve(gradient_step, **few, diagnose=False).row["l1_to_ideal"] is None


def test_an_exception_comes_with_its_own_traceback_and_the_steps_done():
    calls = []

    def breaks_later(cost, x0):
        calls.append(cost)
        return gradient_step(cost, x0) if len(calls) < 4 else {}["mine"]

    with pytest.raises(KeyError, match="mine") as caught:
        solve(breaks_later, final_time=1, samples=1)
    assert traceback.extract_tb(caught.value.__traceback__)[-1].name == "breaks_later"
    kept = caught.value.qsweep_run
    assert (kept.row["status"], kept.t.tolist()) == ("stopped", [0, 3 / 16])
    np.testing.assert_allclose(kept.fields["u"][-1], advected_sine(8, 1 / 16, 3), atol=1e-12)
    assert solve(gradient_step).row["status"] == "ok"


def test_an_exception_in_the_diagnosis_comes_through_too():
    def picky(cost, x0):
        assert cost.shots == 3, "not that many"
        return gradient_step(cost, x0)

    with pytest.raises(AssertionError, match="not that many"):
        solve(picky, shots=3, qubits=6, final_time=1 / 64, diagnose=True)


@pytest.mark.parametrize(
    ("optimizer", "message"),
    [
        (lambda cost, x0: None, "a point is 3 real numbers"),
        (lambda cost, x0: x0[1:], r"shape \(2,\)"),
        (lambda cost, x0: cost(x0), r"shape \(\)"),
        (lambda cost, x0: cost(x0 + 1e-20j), "complex128"),
        (lambda cost, x0: cost([x0, x0]), "cost.batch"),
        (lambda cost, x0: cost(x0, shots=101), "from 1 to 100"),
        (lambda cost, x0: cost(x0, shots=1.5), "whole"),
        (lambda cost, x0: pickle.dumps(cost), "cannot leave its process"),
    ],
)
def test_a_misused_cost_is_refused(optimizer, message):
    with pytest.raises(qsweep.InvalidInput, match=message):
        solve(optimizer, shots=100)


def test_a_point_that_is_not_finite_is_never_ok():
    assert solve(lambda cost, x0: x0 + np.nan).row["status"] == "diverged"


def test_an_earlier_cost_is_refused():
    costs = []
    with pytest.raises(qsweep.InvalidInput, match="minimisation is over"):
        solve(lambda cost, x0: costs.append(cost) or x0 + 0 * costs[0](x0))
    assert len(costs) == 2


def test_an_optimizer_may_use_threads_and_solve_another_run():
    def busy(cost, x0):
        points = np.random.default_rng(1).normal(size=(200, 3))
        with ThreadPoolExecutor(4) as threads:
            assert list(threads.map(cost, points)) == cost.batch(points).tolist()
        assert cost.batch(points[:0]).shape == (0,)
        assert solve(gradient_step).row["status"] == "ok"
        return gradient_step(cost, x0)

    np.testing.assert_allclose(solve(busy).fields["u"][-1], advected_sine(8, 1 / 16, 2), atol=1e-12)


def test_an_optimizer_that_catches_everything_cannot_pass_max_shots():
    def stubborn(cost, x0):
        for _ in range(50):
            with contextlib.suppress(BaseException):
                cost(x0 + 1)
        return x0

    row = solve(stubborn, shots=100, max_shots=1050).row
    assert (row["status"], row["steps"], row["total_shots"]) == ("stopped", 0, 1000)


NAMES = "nelder-mead newton powell bobyqa cma-es spsa adam icans cobyla lbfgs nft"


@pytest.mark.parametrize(("seed", "optimizer"), list(enumerate(NAMES.split())))
def test_max_shots_keeps_exactly_the_steps_of_the_whole_run(seed, optimizer):
    rod = {"u": {"rhs": "dxx(u)/20", "initial": "x^2"}}
    walls = {"left": {"value": "sin(9*t)"}, "right": {"slope": 2}}
    settings = {"equation": {"fields": rod, "boundary": walls}, "optimizer": optimizer}
    settings |= {"shots": 10**8, "scheme": "heun", "final_time": 0.5, "diagnose": False}
    whole = qsweep.solve(**SMALL | settings)
    most = int(whole.row["total_shots"] * np.random.default_rng(seed).uniform(0.2, 0.9))
    with pytest.warns(qsweep.QsweepWarning, match="stopped: .*max_shots"):
        cut = qsweep.solve(**SMALL | settings, max_shots=most)
    assert most - 10**9 < cut.row["total_shots"] <= most
    assert 0 < cut.row["steps"] == len(cut.t) - 1 < whole.row["steps"]
    assert np.array_equal(cut.fields["u"], whole.fields["u"][: len(cut.t)])
    just_enough = qsweep.solve(**SMALL | settings, max_shots=whole.row["total_shots"])
    assert just_enough.row["status"] == "ok"
