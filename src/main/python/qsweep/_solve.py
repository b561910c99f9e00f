"""One run: its solution, or its circuits."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from qsweep import _engine, _settings
from qsweep._callbacks import Callbacks, Optimizer
from qsweep._errors import InvalidInput, require, warn
from qsweep._run import Run
from qsweep._settings import Jars, StrPath

if TYPE_CHECKING:
    from qiskit import QuantumCircuit
    from qiskit.primitives import BaseSamplerV2
    from qiskit.transpiler import PassManager


def solve(
    job: StrPath | None = None,
    *,
    optimizer: str | Mapping[str, Any] | Optimizer | None = None,
    sampler: "BaseSamplerV2 | None" = None,
    pass_manager: "PassManager | None" = None,
    jars: Jars = (),
    **settings: Any,
) -> Run:
    """Solves one run, without Spark, and warns if it did not finish or has no correct digit.

    Args:
        job: A job file that supplies equations, ansatzes and devices.
        optimizer: A name, a dict of "name" and options, or a function of a `Cost` and a
            starting point that returns the best point, or a result that has it as `x`.
        sampler: Runs every circuit, in place of qsweep's simulator. It needs `shots`.
        pass_manager: Compiles the circuits for the sampler.
        jars: Plug-ins with your own optimizers.
        **settings: One value for any axis of a job, as in `equation="burgers", qubits=6`;
            None is its default. `equation` may be a definition, and `ansatz` a QuantumCircuit.
            Also `samples`, `trace`, `landscape`, and these two. `max_shots` ends the run before
            its shots would pass that total. `diagnose=False` leaves the diagnosis out, and
            `True` lets it call a Python optimizer again; it never calls a sampler.

    An exception in a callback comes through, with the steps done so far as its `qsweep_run`.
    """
    parts: dict[str, object] = {}
    function = optimizer if callable(optimizer) else None
    if function is None:
        settings["optimizer"] = optimizer
    else:
        parts["optimizer"] = f"python:{getattr(function, '__name__', type(function).__name__)}"
    device = None
    if sampler is not None:
        require("qiskit", "a sampler")
        from qsweep._sampler import Device

        device = Device(sampler, pass_manager)
        parts.update(device.for_request)
    elif pass_manager is not None:
        raise InvalidInput("pass_manager compiles for a sampler. Give one, or leave it out.")
    callbacks = Callbacks(function, device)
    reply = _engine.ask(_engine.SOLVE, _request(job, jars, settings, parts), callbacks)
    row = {**reply["row"], **(device.for_row if device else {})}
    run = Run(row, reply["recorded"], reply["engine_seconds"])
    if callbacks.error:
        vars(callbacks.error)["qsweep_run"] = run
        raise callbacks.error
    warn(reply["warnings"])
    return run


class Term(NamedTuple):
    """A Hadamard test, which adds `weight` times `expectation` to the cost.

    That is P0 - P1 of the circuit's qubit 0 without noise, and `noisy_expectation` is the
    same under the run's noise. `mitigation` has the circuits that mitigation adds, of weight 0.
    Under design register, each value k of the register counts `register_weights[k]` times.
    Under mclachlan it adds to the entry of the metric or the force that starts its name.
    """

    name: str
    circuit: "QuantumCircuit"
    weight: float
    expectation: float
    noisy_expectation: float
    mitigation: tuple["Term", ...]
    register_weights: tuple[float, ...]


def circuits(job: StrPath | None = None, *, jars: Jars = (), **settings: Any) -> list[Term]:
    """The terms of a run's first cost function that has any, at a point drawn from its id.

    It takes the settings as `solve` does, but no callback. Under mclachlan it is the field's point.
    """
    require("qiskit", "circuits")
    from qiskit import qasm2

    reply = _engine.ask(_engine.CIRCUITS, _request(job, jars, settings, {}), Callbacks())

    def term(entry: dict[str, Any]) -> Term:
        name = entry.get("term", entry["file"].removesuffix(".qasm"))
        values = entry.get("weight", 0.0), entry["expectation"], entry["noisy_expectation"]
        added = tuple(map(term, entry.get("mitigation", [])))
        weights = tuple(entry.get("register_weights", [1.0]))
        return Term(name, qasm2.loads(reply["files"][entry["file"]]), *values, added, weights)

    return [term(entry) for entry in reply["terms"]]


def _request(job: Any, jars: Any, settings: dict[str, Any], parts: dict[str, object]) -> str:
    given = {"jars": _settings.of_jars(jars), **parts, **(_settings.of_file(job) if job else {})}
    return _engine.request(given, _settings.of_run(settings))
