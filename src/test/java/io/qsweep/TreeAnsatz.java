package io.qsweep;

import io.qsweep.ansatz.CircuitFamily;
import io.qsweep.circuit.Circuit;
import io.qsweep.cost.RegisterGates;
import java.util.ArrayList;
import java.util.List;

/**
 * A toy ansatz that the source knows nothing of: each qubit turns by an angle that depends on those
 * above it. It holds every real function.
 */
public record TreeAnsatz(int qubits) implements CircuitFamily {
  /** An Ry on the target, and then a CNOT unless the control is -1. */
  private record Step(int target, int control) {}

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (int target = qubits - 1; target >= 0; target--) {
      int count = 1 << (qubits - 1 - target);
      for (int i = 1; i <= count; i++) {
        int above = Integer.numberOfTrailingZeros(Math.min(Integer.lowestOneBit(i), count / 2));
        steps.add(new Step(target, count == 1 ? -1 : target + 1 + above));
      }
    }
    return steps;
  }

  @Override
  public String label() {
    return "tree";
  }

  @Override
  public String sizeAxis() {
    return "qubits";
  }

  @Override
  public int angles() {
    return (1 << qubits) - 1;
  }

  @Override
  public Amplitudes newAmplitudes() {
    List<Step> steps = steps();
    return (point, from) -> {
      double[] state = new double[1 << qubits];
      state[0] = 1;
      for (int k = 0; k < steps.size(); k++) {
        int bit = 1 << steps.get(k).target;
        int control = steps.get(k).control;
        double cos = Math.cos(point[from + k] / 2);
        double sin = Math.sin(point[from + k] / 2);
        for (int one = bit; one < state.length; one = (one + 1) | bit) {
          double low = cos * state[one ^ bit] - sin * state[one];
          double high = sin * state[one ^ bit] + cos * state[one];
          boolean flips = control >= 0 && (one >> control) % 2 == 1;
          state[one ^ bit] = flips ? high : low;
          state[one] = flips ? low : high;
        }
      }
      return state;
    };
  }

  @Override
  public void addGates(Circuit circuit, int first, double[] angles) {
    int k = 0;
    for (Step step : steps()) {
      circuit.controlledRy(RegisterGates.ANCILLA, first + step.target, angles[k++]);
      if (step.control >= 0) {
        circuit.cx(first + step.control, first + step.target);
      }
    }
  }

  @Override
  public double[] uniformAngles() {
    double[] angles = new double[angles()];
    for (int level = 0; level < qubits; level++) {
      angles[(1 << level) - 1] = Math.PI / 2;
    }
    return angles;
  }
}
