package io.qsweep.device;

import static io.qsweep.device.PauliMap.X;
import static io.qsweep.device.PauliMap.Y;
import static io.qsweep.device.PauliMap.Z;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Gate;
import io.qsweep.circuit.Measurement;
import io.qsweep.circuit.Noise;
import io.qsweep.linalg.Vectors;
import io.qsweep.threads.Interruption;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A noisy circuit's density matrix, as tr(Pρ) for each string P of Paulis, on as few of them as its
 * outcomes need. A qubit joins at its first gate. Once it is only ever a control, its X and Y can
 * reach no outcome and are dropped. One that is not read leaves at its last gate.
 */
final class PauliState {
  private static final class Wire {
    final PauliMap pending = new PauliMap();
    int stride;

    /** 4, or 2 once it has only I and Z. */
    int paulis = 4;

    long relaxedUntil;
  }

  private final Noise noise;
  private final Measurement measurement;
  private final long duration;
  private final SortedMap<Integer, Wire> wires = new TreeMap<>();
  private double[] values = {1};
  private long clock;

  private PauliState(Noise noise, Measurement measurement, long duration) {
    this.noise = noise;
    this.measurement = measurement;
    this.duration = duration;
  }

  /** The chance of each outcome, as it is read after the circuit has run on |0...0>. */
  static double[] chances(Circuit circuit, Measurement measurement, Noise noise) {
    List<Gate> gates = circuit.gates();
    int[] lastTurn = new int[circuit.qubits()];
    int[] lastUse = new int[circuit.qubits()];
    Arrays.fill(lastTurn, -1);
    Arrays.fill(lastUse, -1);
    for (int i = 0; i < gates.size(); i++) {
      Gate gate = gates.get(i);
      lastUse[gate.target()] = i;
      if (gate.kind() == Gate.Kind.CX) {
        lastUse[gate.control()] = i;
      }
      if (gate.kind() != Gate.Kind.U1) {
        lastTurn[gate.target()] = i;
      }
    }
    PauliState state = new PauliState(noise, measurement, circuit.cnots());
    for (int i = -1; i < gates.size(); i++) {
      Interruption.check();
      if (i >= 0) {
        state.apply(gates.get(i));
      }
      for (int qubit = 0; qubit < lastUse.length; qubit++) {
        if (i == lastTurn[qubit]) {
          state.dephase(qubit);
        }
        if (i == lastUse[qubit] && qubit >= measurement.read()) {
          state.drop(qubit);
        }
      }
    }
    return state.read();
  }

  private void apply(Gate gate) {
    switch (gate.kind()) {
      case H -> depolarised(gate.target()).hadamard();
      case RY -> depolarised(gate.target()).turn(Z, X, gate.angle());
      // A phase commutes with relaxation, which can go on waiting.
      case U1 -> wire(gate.target()).pending.turn(X, Y, gate.angle());
      case CX -> cnot(flushed(gate.control(), clock), flushed(gate.target(), clock));
    }
  }

  private PauliMap depolarised(int qubit) {
    PauliMap pending = relaxed(qubit, clock).pending;
    pending.depolarise(noise.keptByGate());
    return pending;
  }

  private void cnot(Wire control, Wire target) {
    if (control.paulis == 2) {
      PauliCnot.fromBit(values, control.stride, target.stride, noise.keptByCnot());
    } else {
      PauliCnot.onBothSides(values, control.stride, target.stride, noise.keptByCnot());
    }
    clock++;
    if (noise.idleOnly()) {
      control.relaxedUntil = clock;
      target.relaxedUntil = clock;
    }
  }

  private void dephase(int qubit) {
    Wire wire = flushed(qubit, clock);
    double[] kept = new double[values.length / 2];
    for (int to = 0; to < kept.length; to += 2 * wire.stride) {
      System.arraycopy(values, 2 * to, kept, to, wire.stride);
      System.arraycopy(values, 2 * to + Z * wire.stride, kept, to + wire.stride, wire.stride);
    }
    wire.paulis = 2;
    halve(wire, kept);
  }

  /** Traces a qubit out, or if it is measured keeps the shots that read it as 0. */
  private void drop(int qubit) {
    boolean measured = qubit < measurement.qubits();
    Wire wire = measured ? flushed(qubit, duration) : wire(qubit);
    double ofI = measured ? 0.5 : 1;
    double ofZ = measured ? 0.5 * noise.keptByReadout() : 0;
    double[] kept = new double[values.length / 2];
    for (int to = 0; to < kept.length; to++) {
      int from = to + (to & -wire.stride);
      kept[to] = ofI * values[from] + ofZ * values[from + wire.stride];
    }
    wires.remove(qubit);
    halve(wire, kept);
  }

  private void halve(Wire shrunk, double[] kept) {
    values = kept;
    wires.values().forEach(wire -> wire.stride /= wire.stride > shrunk.stride ? 2 : 1);
  }

  private double[] read() {
    int[] strides = new int[measurement.read()];
    Arrays.setAll(strides, qubit -> flushed(qubit, duration).stride);
    for (int stride : strides) {
      for (int one = stride; one < values.length; one = (one + 1) | stride) {
        double z = noise.keptByReadout() * values[one];
        values[one] = (values[one ^ stride] - z) / 2;
        values[one ^ stride] = (values[one ^ stride] + z) / 2;
      }
    }
    return Vectors.of(
        measurement.outcomes(),
        outcome -> {
          int place = 0;
          for (int qubit = 0; qubit < strides.length; qubit++) {
            place += (outcome >> qubit & 1) * strides[qubit];
          }
          return values[place];
        });
  }

  private Wire flushed(int qubit, long until) {
    Wire wire = relaxed(qubit, until);
    if (wire.paulis == 2) {
      wire.pending.flushBit(values, wire.stride);
    } else {
      wire.pending.flush(values, wire.stride);
    }
    return wire;
  }

  private Wire relaxed(int qubit, long until) {
    Wire wire = wire(qubit);
    wire.pending.relax(noise, until - wire.relaxedUntil, false);
    wire.relaxedUntil = until;
    return wire;
  }

  /** A new qubit is |0>, which relaxation leaves alone. */
  private Wire wire(int qubit) {
    Wire wire = wires.get(qubit);
    if (wire == null) {
      wire = new Wire();
      wire.stride = values.length;
      wire.relaxedUntil = clock;
      wires.put(qubit, wire);
      values = Arrays.copyOf(values, 4 * wire.stride);
      System.arraycopy(values, 0, values, Z * wire.stride, wire.stride);
    }
    return wire;
  }
}
