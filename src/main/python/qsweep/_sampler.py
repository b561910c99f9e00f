"""Runs the engine's circuits on a Qiskit SamplerV2."""

import contextlib
import functools
from collections.abc import Iterator
from typing import Any

import numpy as np
from qiskit import QuantumCircuit, transpile
from qiskit.circuit import Gate, ParameterVector
from qiskit.circuit.library import XGate
from qiskit.primitives import BaseEstimatorV2, StatevectorSampler
from qiskit.providers import Backend

from qsweep._errors import InvalidInput

_NO_LIMIT = 2**31 - 1


class Device:
    """A sampler and a pass manager, for one run. Each arrangement of gates is compiled once."""

    def __init__(self, sampler: Any, pass_manager: Any) -> None:
        if isinstance(sampler, type | Backend | BaseEstimatorV2) or not hasattr(sampler, "run"):
            raise InvalidInput("sampler takes a SamplerV2, like BackendSamplerV2(backend=chip).")
        if pass_manager is not None and not hasattr(pass_manager, "run"):
            raise InvalidInput("pass_manager takes what generate_preset_pass_manager returns.")
        self._sampler, self._pass_manager, self._largest = sampler, pass_manager, (0, 0)
        self._compiled: list[tuple[int, dict[tuple[int, ...], QuantumCircuit]]] = []
        qubits = getattr(_backend(sampler), "num_qubits", None) or _NO_LIMIT
        self.for_request = {"sampler": type(sampler).__name__, "sampler_qubits": qubits}
        self.for_row: dict[str, Any] = {"circuit_cnots": None}

    def count(self, batch: dict[str, Any]) -> bytes:
        """How often each circuit gives each outcome, from one call of the sampler."""
        for each in batch["templates"]:
            self._compiled.append((each["qubits"], {(1, 0): self._compile(**each)}))
        pubs = [self._pub(*each) for each in batch["pubs"]]
        self.for_row["circuit_cnots"] = self._largest[1]
        with _fresh_seed(self._sampler, batch["seed"]):
            read = [result.data.c for result in self._sampler.run(pubs).result()]
        if [(bits.size, bits.num_shots) for bits in read] != [(len(a), n) for _, a, n in pubs]:
            raise InvalidInput("the sampler did not take each PUB's shots. Use one that does.")
        counts = np.concatenate([*map(_counts, read, batch["outcomes"])], None)
        return counts.astype("<f8").tobytes()

    def _compile(self, qubits: int, gates: Any, measured: int, barriers: bool) -> QuantumCircuit:
        angles = iter(ParameterVector("a", sum(name in ("ry", "u1") for name, *_ in gates)))
        circuit = QuantumCircuit(qubits, measured)
        for name, *on in gates:
            angle = [next(angles)] if name in ("ry", "u1") else []
            getattr(circuit, "p" if name == "u1" else name)(*angle, *on)
            if barriers:
                # A calibration must keep the gates of its test.
                circuit.barrier(*on)
        circuit.measure(range(measured), range(measured))
        if self._pass_manager is not None:
            circuit = self._pass_manager.run(circuit)
        circuit.global_phase = 0
        return circuit

    def _pub(self, template: int, form: list[int], angles: Any, shots: int) -> tuple[Any, Any, int]:
        width, forms = self._compiled[template]
        if (key := tuple(form)) not in forms:
            forms[key] = _folded(forms[1, 0], *form)
        circuit = forms[key]
        # A swap that no pass has translated is three CNOTs.
        cnots = circuit.num_nonlocal_gates() + 2 * circuit.count_ops().get("swap", 0)
        self._largest = max(self._largest, (width, cnots))
        return circuit, np.array(angles)[:, [each.index for each in circuit.parameters]], shots


def _backend(sampler: Any) -> Any:
    backend = getattr(sampler, "backend", getattr(sampler, "_backend", None))
    return backend() if callable(backend) else backend


def _counts(bits: Any, outcomes: int) -> list[Any]:
    """A shot that reads a higher bit as 1 is discarded."""
    values = np.minimum(bits.array @ 256.0 ** np.arange(bits.array.shape[-1])[::-1], outcomes)
    return [np.bincount(shots, minlength=outcomes)[:outcomes] for shots in values.astype(int)]


def _folded(circuit: QuantumCircuit, folds: int, ones: int) -> QuantumCircuit:
    """With each gate G as G G† G, in the gates that the compiled circuit has. No folds leave its
    measurement, on the qubits where routing has put it, with so many of the bits at 1."""
    native = frozenset(each.name for each in circuit.data if isinstance(each.operation, Gate))
    folded = circuit.copy_empty_like()
    for each in circuit.data if folds else circuit.get_instructions("measure"):
        if each.clbits and circuit.find_bit(each.clbits[0]).index < ones:
            folded.compose(_translated(XGate, native), each.qubits, inplace=True)
        folded.append(each)
        if each.name in native:
            undo = QuantumCircuit(len(each.qubits))
            undo.append(each.operation.inverse(), undo.qubits)
            if undo[0].name not in native:
                undo = _translated(undo[0].operation.base_class, native, *undo[0].params)
            for _ in range(folds // 2):
                folded.barrier(each.qubits)
                folded.compose(undo, each.qubits, inplace=True)
                folded.barrier(each.qubits)
                folded.append(each)
    return folded


@functools.lru_cache(maxsize=64)
def _translated(kind: type[Gate], native: frozenset[str], *angles: Any) -> QuantumCircuit:
    gate = kind(*angles)
    alone = QuantumCircuit(gate.num_qubits)
    alone.append(gate, alone.qubits)
    return transpile(alone, basis_gates=sorted(native), optimization_level=1)


@contextlib.contextmanager
def _fresh_seed(sampler: Any, draw: int) -> Iterator[None]:
    """A simulator starts from its seed on every call, which would repeat the same shot noise."""
    own, of_backend = (getattr(each, "options", None) for each in (sampler, _backend(sampler)))
    holders = own, of_backend, getattr(own, "simulator", None)
    places = [(sampler, "_seed"), *((holder, "seed_simulator") for holder in holders)]
    with contextlib.ExitStack() as restore:
        for holder, name in places:
            if isinstance(seed := getattr(holder, name, None), int | np.integer):
                random = np.random.default_rng([abs(int(seed)), draw])
                # This one starts from a number again for each circuit, too.
                streams = isinstance(sampler, StatevectorSampler)
                setattr(holder, name, random if streams else int(random.integers(2**31)))
                restore.callback(setattr, holder, name, seed)
        yield
