package io.qsweep.ansatz;

import static io.qsweep.cost.RegisterGates.ANCILLA;

import io.qsweep.circuit.Circuit;
import io.qsweep.cost.Overlap;
import io.qsweep.rotations.Angle;
import io.qsweep.rotations.RealGate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prepares two states of one circuit at once, one for each value of the ancilla. They share every
 * gate but the rotations, which the ancilla multiplexes.
 *
 * <p>A multiplexed rotation is left without its last CNOT, and so flips its qubit where the ancilla
 * is 1. Such flips are moved back through the circuit to its start, where a rotation of |0> pays
 * for them. One that meets a gate which it cannot pass takes a CNOT there.
 */
final class SharedGates {
  /** A gate, with its angle for each value of the ancilla. */
  private record Twin(RealGate gate, double whereZero, double whereOne) {}

  private final GridGates plain;
  private final boolean bothArms;
  private final List<Twin> twins = new ArrayList<>();

  /** With no state for 0, the register stays |0> there. */
  SharedGates(GridGates plain, Overlap.@Nullable State whereZero, Overlap.State whereOne) {
    this.plain = plain;
    bothArms = whereZero != null;
    List<GridGates.Step> ofZero = whereZero == null ? List.of() : plain.steps(whereZero);
    for (GridGates.Step step : plain.steps(whereOne)) {
      double angle = bothArms ? ofZero.get(twins.size()).angle() : 0;
      twins.add(new Twin(step.gate(), angle, step.angle()));
    }
  }

  /** Adds a rotation for both values of the ancilla. It joins one that ends the qubit's gates. */
  void turnBoth(int bit, double angle) {
    int last = twins.size() - 1;
    while (last >= 0 && (twins.get(last).gate.bits() >> bit & 1) == 0) {
      last--;
    }
    if (last >= 0 && twins.get(last).gate.kind() == RealGate.Kind.RY) {
      Twin own = twins.get(last);
      twins.set(last, new Twin(own.gate, own.whereZero + angle, own.whereOne + angle));
    } else {
      twins.add(new Twin(RealGate.ry(bit, Angle.ZERO), angle, angle));
    }
  }

  /** Where the ancilla is 1, it ends with an X on each bit of {@code flippedAtEnd}. */
  Circuit gates(int flippedAtEnd) {
    int[] touchedBefore = new int[twins.size() + 1];
    for (int i = 0; i < twins.size(); i++) {
      touchedBefore[i + 1] = touchedBefore[i] | twins.get(i).gate.bits();
    }
    Deque<Circuit> parts = new ArrayDeque<>();
    int flipped = flippedAtEnd;
    for (int i = twins.size() - 1; i >= 0; i--) {
      parts.addFirst(plain.register().newCircuit());
      flipped = add(parts.getFirst(), twins.get(i), flipped, touchedBefore[i]);
    }
    Circuit circuit = plain.register().newCircuit();
    // The noisy simulator joins registers whose qubits got their first gates in one order.
    IntStream.range(0, plain.bits()).forEach(bit -> circuit.phase(qubit(bit), 0));
    flip(circuit, flipped);
    parts.forEach(circuit::append);
    return circuit;
  }

  /** Takes the bits that are to be flipped after the gate, and returns those before it. */
  private int add(Circuit circuit, Twin twin, int flipped, int touchedBefore) {
    RealGate gate = twin.gate;
    int target = 1 << gate.target();
    int other = 1 << gate.qubits().get(0);
    int qubit = qubit(gate.target());
    double whereOne = (flipped & target) == 0 ? twin.whereOne : -twin.whereOne;
    return switch (gate.kind()) {
      case RY -> {
        // Half a turn more stands for a flip of |0>.
        boolean pays = ((flipped | touchedBefore) & target) == 0;
        double apart = pays ? whereOne - Math.PI : whereOne;
        circuit.ry(qubit, (twin.whereZero - apart) / 2);
        circuit.cx(ANCILLA, qubit);
        circuit.ry(qubit, (twin.whereZero + apart) / 2);
        yield pays ? flipped : flipped ^ target;
      }
      case CRY -> {
        int control = qubit(gate.qubits().get(0));
        double byControl = (flipped & other) == 0 ? whereOne : -whereOne;
        circuit.ry(qubit, (twin.whereZero - whereOne) / 4);
        circuit.cx(control, qubit);
        circuit.ry(qubit, (byControl - twin.whereZero) / 4);
        circuit.cx(ANCILLA, qubit);
        circuit.ry(qubit, -(twin.whereZero + byControl) / 4);
        circuit.cx(control, qubit);
        circuit.ry(qubit, (twin.whereZero + whereOne) / 4);
        yield flipped ^ target;
      }
      case X -> {
        if (bothArms) {
          circuit.phase(qubit, Math.PI);
          circuit.ry(qubit, Math.PI);
        }
        yield bothArms ? flipped : flipped ^ target;
      }
      case CX -> {
        plain.add(circuit, gate, 0);
        yield (flipped & other) == 0 ? flipped : flipped ^ target;
      }
      case SWAP -> {
        plain.add(circuit, gate, 0);
        yield Integer.bitCount(flipped & gate.bits()) == 1 ? flipped ^ gate.bits() : flipped;
      }
      case H, Z, CZ, CCX -> {
        if (gate.kind() == RealGate.Kind.H && bothArms) {
          circuit.h(qubit);
        } else {
          plain.add(circuit, gate, 0);
        }
        flip(circuit, flipped & gate.bits());
        yield flipped & ~gate.bits();
      }
    };
  }

  private void flip(Circuit circuit, int bits) {
    for (int left = bits; left != 0; left &= left - 1) {
      circuit.cx(ANCILLA, qubit(Integer.numberOfTrailingZeros(left)));
    }
  }

  private int qubit(int bit) {
    return plain.register().first() + bit;
  }
}
