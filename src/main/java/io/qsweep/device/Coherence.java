package io.qsweep.device;

import static io.qsweep.cost.RegisterGates.ANCILLA;
import static io.qsweep.device.PauliMap.I;
import static io.qsweep.device.PauliMap.X;
import static io.qsweep.device.PauliMap.Y;
import static io.qsweep.device.PauliMap.Z;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Gate;
import io.qsweep.circuit.Noise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The block B of a noisy density matrix whose row has the ancilla at 1 and whose column has it at
 * 0. While the ancilla is only a control, B evolves by itself, and its trace is what a Hadamard
 * test measures. It is held as tr(PB) for each string P of Paulis, on the qubits that gates have
 * touched so far. Run backwards, it holds the weights that take such a block to its final trace.
 */
final class Coherence {
  /** A qubit, with what has been done to it alone and has yet to reach the values. */
  private static final class Wire {
    final int qubit;
    final int stride;
    final PauliMap pending = new PauliMap();
    long relaxedUntil;

    Wire(int qubit, int stride, long now) {
      this.qubit = qubit;
      this.stride = stride;
      this.relaxedUntil = now;
    }
  }

  private final Noise noise;
  private final boolean backwards;
  private final List<Wire> wires = new ArrayList<>();

  /** An index has a bit for the imaginary part, and above it a digit in base 4 for each wire. */
  private double[] values = {1, 0};

  private long clock;

  // What the ancilla has met, and has yet to reach the values.
  private long ancillaTime;
  private double ancillaPhase;

  private Coherence(Noise noise, boolean backwards) {
    this.noise = noise;
    this.backwards = backwards;
  }

  /** After a circuit that starts from |0...0>. */
  static Coherence after(Circuit circuit, Noise noise) {
    Coherence block = new Coherence(noise, false);
    block.run(circuit);
    return block.settled();
  }

  /** The weights that give the trace after a circuit, from the block before it. */
  static Coherence before(Circuit circuit, Noise noise) {
    Coherence weights = new Coherence(noise, true);
    List<Gate> gates = circuit.gates();
    for (int i = gates.size() - 1; i >= 0; i--) {
      weights.apply(gates.get(i));
    }
    return weights.settled();
  }

  /** One string of Paulis on these qubits: a digit each, from the lowest. */
  static Coherence pauli(Noise noise, int string, int... qubits) {
    Coherence block = new Coherence(noise, false);
    Arrays.stream(qubits).forEach(block::wire);
    Arrays.fill(block.values, 0);
    block.values[2 * string] = 1;
    return block;
  }

  /** Other values on the same qubits. */
  Coherence with(double[] replaced) {
    Coherence block = new Coherence(noise, backwards);
    wires.forEach(wire -> block.wires.add(new Wire(wire.qubit, wire.stride, 0)));
    block.values = replaced;
    return block;
  }

  /** Of a settled block. */
  double[] values() {
    return values;
  }

  /** In the order of their digits, which is that in which gates first touched them. */
  int[] qubits() {
    return wires.stream().mapToInt(wire -> wire.qubit).toArray();
  }

  void run(Circuit circuit) {
    circuit.gates().forEach(this::apply);
  }

  /** Lets its qubits relax while this many CNOTs run on others. */
  void idle(long cnots) {
    clock += cnots;
  }

  /** Applies a map that is all that befalls one qubit during the next so many CNOTs. */
  void replace(int qubit, PauliMap map, long cnots) {
    Wire wire = flushed(qubit);
    map.apply(values, wire.stride);
    wire.relaxedUntil = clock + cnots;
  }

  /** Traces out all but its first qubits. What those had yet to do keeps their trace. */
  Coherence keeping(int qubits) {
    wires.subList(qubits, wires.size()).clear();
    values = Arrays.copyOf(values, 2 << (2 * qubits));
    return settled();
  }

  /** Brings the values up to date. */
  Coherence settled() {
    wires.forEach(wire -> flushed(wire.qubit));
    double size = StrictMath.exp(-ancillaTime / noise.t2());
    double cos = size * StrictMath.cos(ancillaPhase);
    double sin = size * StrictMath.sin(ancillaPhase);
    for (int at = 0; at < values.length; at += 2) {
      double re = values[at];
      values[at] = cos * re - sin * values[at + 1];
      values[at + 1] = sin * re + cos * values[at + 1];
    }
    ancillaTime = 0;
    ancillaPhase = 0;
    return this;
  }

  /** The real part of the final trace, given the weights for the rest of the circuit. */
  double traceBy(Coherence weights) {
    double sum = 0;
    for (int at = 0; at < values.length; at += 2) {
      sum += values[at] * weights.values[at] - values[at + 1] * weights.values[at + 1];
    }
    return sum;
  }

  private void apply(Gate gate) {
    double angle = backwards ? -gate.angle() : gate.angle();
    if (gate.target() == ANCILLA) {
      if (gate.kind() != Gate.Kind.U1) {
        throw new IllegalArgumentException("the ancilla must be only a control");
      }
      ancillaPhase += gate.angle();
      return;
    }
    switch (gate.kind()) {
      case H -> depolarised(gate.target()).hadamard();
      case RY -> depolarised(gate.target()).turn(Z, X, angle);
      // A phase commutes with relaxation, which can go on waiting.
      case U1 -> wire(gate.target()).pending.turn(X, Y, angle);
      case CX -> cnot(gate.control(), gate.target());
    }
  }

  /** Depolarising commutes with the gate, so it may come first. */
  private PauliMap depolarised(int qubit) {
    PauliMap pending = relaxed(qubit).pending;
    pending.depolarise(noise.keptByGate());
    return pending;
  }

  private void cnot(int control, int target) {
    // Relaxation follows the gate, so backwards it comes first.
    int before = backwards && !noise.idleOnly() ? 1 : 0;
    clock += before;
    Wire own = flushed(target);
    Wire other = control == ANCILLA ? own : flushed(control);
    if (control == ANCILLA) {
      PauliCnot.onRows(values, own.stride, noise.keptByCnot(), backwards);
    } else {
      PauliCnot.onBothSides(values, other.stride, own.stride, noise.keptByCnot());
    }
    clock += 1 - before;
    if (noise.idleOnly()) {
      own.relaxedUntil = clock;
      other.relaxedUntil = clock;
    }
    ancillaTime += noise.idleOnly() && control == ANCILLA ? 0 : 1;
  }

  private Wire flushed(int qubit) {
    Wire wire = relaxed(qubit);
    wire.pending.flush(values, wire.stride);
    return wire;
  }

  private Wire relaxed(int qubit) {
    Wire wire = wire(qubit);
    wire.pending.relax(noise, clock - wire.relaxedUntil, backwards);
    wire.relaxedUntil = clock;
    return wire;
  }

  /** A new qubit is |0>, or backwards is traced out. Relaxation changes neither. */
  private Wire wire(int qubit) {
    for (Wire wire : wires) {
      if (wire.qubit == qubit) {
        return wire;
      }
    }
    Wire wire = new Wire(qubit, values.length, clock);
    wires.add(wire);
    values = Arrays.copyOf(values, 4 * wire.stride);
    System.arraycopy(values, 0, values, (backwards ? I : Z) * wire.stride, wire.stride);
    return wire;
  }
}
