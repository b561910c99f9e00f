package io.qsweep.circuit;

import io.qsweep.circuit.Gate.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** A list of gates. Larger gates are added as CNOTs and one-qubit gates, so counts are plain. */
public final class Circuit {
  private final int qubits;
  private final List<Gate> gates = new ArrayList<>();

  public Circuit(int qubits) {
    this.qubits = qubits;
  }

  public int qubits() {
    return qubits;
  }

  public List<Gate> gates() {
    return Collections.unmodifiableList(gates);
  }

  public long cnots() {
    return gates.stream().filter(gate -> gate.kind() == Kind.CX).count();
  }

  /** The longest chain of gates that share qubits; the measurement is not counted. */
  public int depth() {
    int[] depths = new int[qubits];
    for (Gate gate : gates) {
      int other = gate.kind() == Kind.CX ? gate.control() : gate.target();
      depths[gate.target()] = Math.max(depths[gate.target()], depths[other]) + 1;
      depths[other] = depths[gate.target()];
    }
    return Arrays.stream(depths).max().orElse(0);
  }

  public void h(int target) {
    gates.add(new Gate(Kind.H, -1, target, 0));
  }

  public void ry(int target, double angle) {
    gates.add(new Gate(Kind.RY, -1, target, angle));
  }

  public void phase(int target, double angle) {
    gates.add(new Gate(Kind.U1, -1, target, angle));
  }

  public void cx(int control, int target) {
    gates.add(new Gate(Kind.CX, control, target, 0));
  }

  public void controlledPhase(int control, int target, double angle) {
    phase(control, angle / 2);
    phase(target, angle / 2);
    cx(control, target);
    phase(target, -angle / 2);
    cx(control, target);
  }

  public void controlledRy(int control, int target, double angle) {
    ry(target, angle / 2);
    cx(control, target);
    ry(target, -angle / 2);
    cx(control, target);
  }

  public void controlledZ(int control, int target) {
    h(target);
    cx(control, target);
    h(target);
  }

  public void controlledH(int control, int target) {
    ry(target, Math.PI / 4);
    cx(control, target);
    ry(target, -Math.PI / 4);
  }

  /** The doubly controlled Z, as phases on the seven parities of its qubits, between two H. */
  public void toffoli(int first, int second, int target) {
    h(target);
    for (int parity = 0; parity < 4; parity++) {
      phase(target, parity % 2 == 0 ? Math.PI / 4 : -Math.PI / 4);
      cx(parity % 2 == 0 ? second : first, target);
    }
    controlledPhase(first, second, Math.PI / 2);
    h(target);
  }

  /** With no swaps, so it reverses the order of these qubits' bits. */
  public void inverseQft(int[] fromLowestBit) {
    for (int bit = fromLowestBit.length - 1; bit >= 0; bit--) {
      h(fromLowestBit[bit]);
      for (int lower = bit - 1; lower >= 0; lower--) {
        controlledPhase(fromLowestBit[lower], fromLowestBit[bit], -Math.PI / (1 << (bit - lower)));
      }
    }
  }

  public void append(Circuit other) {
    gates.addAll(other.gates);
  }

  /** With each gate G run an odd number of times, as G G† G for 3. */
  public Circuit folded(int folds) {
    if (folds == 1) {
      return this;
    }
    Circuit folded = new Circuit(qubits);
    for (Gate gate : gates) {
      for (int i = 0; i < folds; i++) {
        folded.gates.add(i % 2 == 0 ? gate : gate.inverse());
      }
    }
    return folded;
  }

  /** Only the gates whose target is one of these. */
  public Circuit targeting(IntPredicate targets) {
    Circuit part = new Circuit(qubits);
    gates.stream().filter(gate -> targets.test(gate.target())).forEach(part.gates::add);
    return part;
  }

  public Circuit inverse() {
    Circuit inverse = new Circuit(qubits);
    for (int i = gates.size() - 1; i >= 0; i--) {
      inverse.gates.add(gates.get(i).inverse());
    }
    return inverse;
  }
}
