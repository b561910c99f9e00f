package io.qsweep.device;

import io.qsweep.circuit.DensityMatrix;
import io.qsweep.circuit.Noise;
import io.qsweep.circuit.StateVector;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Experiment;
import java.util.Optional;

/** Simulates every gate: on a state vector, or under noise on a density matrix. */
public record GateSimulator(Noise noise) implements Emulator {
  @Override
  public double[] chances(Experiment circuit) {
    return noise.equals(Noise.NONE)
        ? StateVector.chances(circuit.gates(), circuit.measurement())
        : DensityMatrix.chances(circuit.gates(), circuit.measurement(), noise);
  }

  @Override
  public Optional<String> refusal(CircuitShape shape) {
    boolean noisy = !noise.equals(Noise.NONE);
    int most = noisy ? DensityMatrix.MAX_QUBITS : StateVector.MAX_QUBITS;
    return shape.width() <= most
        ? Optional.empty()
        : Optional.of(
            "of %s qubits, and the gate simulator stops at %s%s. Lower qubits, or use simulator fast."
                .formatted(shape.width(), most, noisy ? " under noise" : ""));
  }
}
