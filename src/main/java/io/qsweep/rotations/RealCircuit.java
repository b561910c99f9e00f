package io.qsweep.rotations;

import io.qsweep.input.Digests;
import io.qsweep.rotations.RealGate.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Real gates that start from |0...0>. Qubit k is bit k of an amplitude's index. It is a value. */
public final class RealCircuit {
  private final int qubits;
  private final int parameters;
  private final List<RealGate> gates;
  private final String digest;
  private final Turns turns;
  private volatile @Nullable Schedule schedule;

  /**
   * A Hadamard test gives a state the sign of its norm by a whole turn of an Ry. So a circuit with
   * none gets one, by zero, at its start.
   */
  public RealCircuit(int qubits, int parameters, List<RealGate> gates) {
    this.qubits = qubits;
    this.parameters = parameters;
    this.gates =
        gates.stream().anyMatch(gate -> gate.kind() == Kind.RY)
            ? List.copyOf(gates)
            : Stream.concat(Stream.of(RealGate.ry(0, Angle.ZERO)), gates.stream()).toList();
    digest = Digests.of(canonicalText());
    turns = new Turns(parameters, rotations());
  }

  public int qubits() {
    return qubits;
  }

  public int parameters() {
    return parameters;
  }

  public List<RealGate> gates() {
    return gates;
  }

  /** Its Ry gates, plain and controlled, in order. */
  public List<RealGate> rotations() {
    return gates.stream().filter(gate -> gate.kind().isRotation()).toList();
  }

  public Turns turns() {
    return turns;
  }

  /** The hash of its gates. Run ids hold it, so it can never change. */
  public String digest() {
    return digest;
  }

  /** The same gates, with a parameter of its own for each rotation. */
  public RealCircuit untied() {
    List<RealGate> free = new ArrayList<>();
    int count = 0;
    for (RealGate gate : gates) {
      Angle angle = gate.kind().isRotation() ? Angle.of(count++) : Angle.ZERO;
      free.add(new RealGate(gate.kind(), gate.qubits(), angle));
    }
    return new RealCircuit(qubits, count, free);
  }

  /** Made on first use, since a job is checked without it. Two threads may both make it. */
  Schedule schedule() {
    Schedule made = schedule;
    if (made == null) {
      made = new Schedule(this);
      schedule = made;
    }
    return made;
  }

  /** Numbers are given by their bits, since JDKs spell some of them differently. */
  private String canonicalText() {
    StringBuilder text = new StringBuilder().append(qubits).append(' ').append(parameters);
    for (RealGate gate : gates) {
      Angle angle = gate.angle();
      text.append('\n').append(gate.kind()).append(gate.qubits()).append(angle.parameter());
      text.append(' ').append(Double.doubleToLongBits(angle.factor()));
      text.append(' ').append(Double.doubleToLongBits(angle.offset()));
    }
    return text.toString();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RealCircuit that && digest.equals(that.digest);
  }

  @Override
  public int hashCode() {
    return digest.hashCode();
  }

  @Override
  public String toString() {
    return digest;
  }
}
