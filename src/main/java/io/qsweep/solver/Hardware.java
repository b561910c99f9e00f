package io.qsweep.solver;

import io.qsweep.circuit.DensityMatrix;
import io.qsweep.circuit.Noise;
import io.qsweep.circuit.StateVector;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.device.SplitSimulator;
import io.qsweep.input.InvalidInputException;
import io.qsweep.measurement.Backend;
import io.qsweep.mitigation.Device;
import io.qsweep.mitigation.Mitigation;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The quantum computer that a run's axes describe, and how it is simulated. */
public record Hardware(Noise noise, Mitigation mitigation, boolean gateByGate) {
  /** In CNOT durations. A qubit that lasts less runs no circuit, so the time is likely seconds. */
  private static final int SHORTEST_LIKELY_TIME = 10;

  /** Throws InvalidInputException if no hardware has this noise. */
  public static Hardware of(RunSpec spec) {
    Mitigation mitigation = spec.get(Axes.MITIGATION);
    boolean gates = spec.simulator() == Simulator.GATES;
    if (mitigation == null) {
      return new Hardware(Noise.NONE, Mitigation.NONE, gates);
    }
    Noise noise =
        new Noise(
            Objects.requireNonNull(spec.get(Axes.CNOT_ERROR)),
            Objects.requireNonNull(spec.get(Axes.GATE_ERROR)),
            Objects.requireNonNull(spec.get(Axes.READOUT_ERROR)),
            Objects.requireNonNullElse(spec.get(Axes.T1), Double.POSITIVE_INFINITY),
            Objects.requireNonNullElse(spec.get(Axes.T2), Double.POSITIVE_INFINITY));
    return new Hardware(noise, mitigation, gates);
  }

  public boolean isNoisy() {
    return !noise.equals(Noise.NONE);
  }

  /** A warning, where a time looks as if it were given in seconds. */
  Optional<String> doubtAboutUnits() {
    if (Math.min(noise.t1(), noise.t2()) >= SHORTEST_LIKELY_TIME) {
      return Optional.empty();
    }
    return Optional.of(
        (noise.t1() < SHORTEST_LIKELY_TIME ? Axes.T1 : Axes.T2)
            + " is in CNOT durations, not seconds, and under "
            + SHORTEST_LIKELY_TIME
            + " it leaves little but noise; divide the time by a CNOT's, so that 1e-4 s at 2e-7 s a CNOT is 500");
  }

  /** Whether a test's value comes from its circuit, and not from its states' coordinates. */
  boolean needsCircuits() {
    return gateByGate || isNoisy();
  }

  /** Null where no circuits are needed. */
  @Nullable Backend newBackend() {
    return needsCircuits() ? new Backend(newDevice(), mitigation) : null;
  }

  /** Throws InvalidInputException if a circuit of this shape is too wide to simulate exactly. */
  void requireRoomFor(CircuitShape shape, RunSpec spec) {
    String circuit = spec.equation() + " at " + spec.qubits() + " qubits has a circuit ";
    int held = SplitSimulator.qubitsHeld(shape);
    if (isNoisy() && !gateByGate && held > SplitSimulator.MAX_QUBITS) {
      throw new InvalidInputException(
          circuit
              + (shape.needsGrid() && !shape.preparation().givesGridValues()
                  ? "with a QFT on "
                  : "that loads its " + shape.preparation().sizeAxis() + " on ")
              + held
              + " qubits, and noise is simulated exactly on at most "
              + SplitSimulator.MAX_QUBITS
              + ". Lower "
              + (shape.needsGrid() ? "qubits" : shape.preparation().sizeAxis())
              + ", or leave the noise out.");
    }
    int width = shape.width();
    int most = isNoisy() ? DensityMatrix.MAX_QUBITS : StateVector.MAX_QUBITS;
    if (gateByGate && width > most) {
      throw new InvalidInputException(
          circuit
              + "of "
              + width
              + " qubits, and the gate simulator stops at "
              + most
              + (isNoisy() ? " under noise" : "")
              + ". Lower qubits, or use simulator fast.");
    }
  }

  /** One for a single thread. */
  public Device newDevice() {
    if (!gateByGate) {
      return new SplitSimulator(noise);
    }
    return isNoisy()
        ? (test, folds) ->
            DensityMatrix.ancillaExpectation(new HadamardCircuit(test, folds).gates(), noise)
        : (test, folds) -> StateVector.ancillaExpectation(new HadamardCircuit(test, 1).gates());
  }
}
