package io.qsweep.solver;

import io.qsweep.circuit.Noise;
import io.qsweep.device.Emulator;
import io.qsweep.device.FastSimulator;
import io.qsweep.device.GateSimulator;
import io.qsweep.mitigation.Calibrate;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
import java.util.Objects;
import java.util.Optional;

/** The quantum computer that a run's axes describe, and how it is simulated. */
public record Hardware(
    Noise noise, Mitigation mitigation, Calibrate calibrate, boolean gateByGate) {
  /** In CNOT durations. A qubit that lasts less runs no circuit, so the time is likely seconds. */
  private static final int SHORTEST_LIKELY_TIME = 10;

  /** Throws InvalidInputException if no hardware has this noise. */
  public static Hardware of(RunSpec spec) {
    Mitigation mitigation = spec.get(Axes.MITIGATION);
    boolean gates = spec.simulator() == Simulator.GATES;
    if (mitigation == null) {
      return new Hardware(Noise.NONE, Mitigation.NONE, Calibrate.CALL, gates);
    }
    Noise noise =
        new Noise(
            Objects.requireNonNull(spec.get(Axes.CNOT_ERROR)),
            Objects.requireNonNull(spec.get(Axes.GATE_ERROR)),
            Objects.requireNonNull(spec.get(Axes.READOUT_ERROR)),
            Objects.requireNonNullElse(spec.get(Axes.T1), Double.POSITIVE_INFINITY),
            Objects.requireNonNullElse(spec.get(Axes.T2), Double.POSITIVE_INFINITY),
            spec.get(Axes.DEVICE) != null);
    Calibrate calibrate = Objects.requireNonNullElse(spec.get(Axes.CALIBRATE), Calibrate.CALL);
    return new Hardware(noise, mitigation, calibrate, gates);
  }

  /**
   * For a run of so many steps. A single calibration's error acts in all of them alike, where those
   * of the tests average out. So its shots must grow with the steps.
   */
  public Mitigator newMitigator(long shots, long steps) {
    double times = calibrate == Calibrate.RUN ? Math.ceil((double) Math.max(1, steps) / 2) : 1;
    return new Mitigator(
        mitigation, calibrate, (long) Math.min(times * (double) shots, (double) Limits.MAX_SHOTS));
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
        "%s is in CNOT durations, not seconds, and under %s it leaves little but noise; divide the time by a CNOT's, so that 1e-4 s at 2e-7 s a CNOT is 500"
            .formatted(
                noise.t1() < SHORTEST_LIKELY_TIME ? Axes.T1 : Axes.T2, SHORTEST_LIKELY_TIME));
  }

  /** Whether a test's value comes from its circuit, and not from its states' coordinates. */
  boolean needsCircuits() {
    return gateByGate || isNoisy();
  }

  /** One for a single thread. */
  public Emulator newEmulator() {
    return gateByGate ? new GateSimulator(noise) : new FastSimulator(noise);
  }
}
