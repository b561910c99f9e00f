package io.qsweep.device;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Noise;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Design;
import io.qsweep.cost.Experiment;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.ModeRegisters;
import io.qsweep.cost.Overlap;
import io.qsweep.threads.SharedCache;
import java.util.List;
import java.util.Optional;

/**
 * Each circuit's exact outcomes, by the quickest way that its design allows. It serves one thread.
 */
public final class FastSimulator implements Emulator {
  /** A {@link PauliState} has at most 2 to this power of values, and then takes 64 MB. */
  private static final int MAX_BITS = 23;

  /** The most qubits of a register whose outcomes are listed, which then take as much. */
  private static final int MAX_READ = 22;

  private static final long CACHE_BYTES = 4L << 20;

  private final Noise noise;
  private final SplitSimulator split;

  /** A calibration recurs on every call. */
  private final SharedCache<double[]> recent =
      new SharedCache<>(CACHE_BYTES, chances -> 4L * Double.BYTES * chances.length + 4000);

  public FastSimulator(Noise noise) {
    this.noise = noise;
    split = new SplitSimulator(noise);
  }

  @Override
  public double[] chances(Experiment experiment) {
    if (!(experiment instanceof HadamardCircuit circuit)) {
      return PauliState.chances(experiment.gates(), experiment.measurement(), noise);
    }
    if (!(circuit.shape().gates() instanceof ModeRegisters registers)) {
      double z = split.run(circuit.overlap(), circuit.folds());
      return new double[] {(1 + z) / 2, (1 - z) / 2};
    }
    return isClosedForm(circuit.shape()) ? registers.chances(circuit.overlap()) : inPaulis(circuit);
  }

  private boolean isClosedForm(CircuitShape shape) {
    return shape.design() == Design.REGISTER && noise.equals(Noise.NONE);
  }

  private double[] inPaulis(HadamardCircuit circuit) {
    // A register's circuit has no bra, so it too can recur on every call.
    int unloaded = circuit.shape().design() == Design.REGISTER ? 1 : 0;
    List<Overlap.State> states = circuit.overlap().states().stream().skip(unloaded).toList();
    return recent.get(
        List.of(
            circuit.shape(),
            circuit.folds(),
            states.stream().map(StateKey::new).toList(),
            states.stream().map(Overlap.State::offset).toList()),
        () -> {
          Repetition repetition = Repetition.of(circuit.folds(), noise);
          Circuit gates = repetition.gates(new HadamardCircuit(circuit.overlap(), 1).gates());
          return PauliState.chances(gates, circuit.measurement(), repetition.noise());
        });
  }

  @Override
  public Optional<String> refusal(CircuitShape shape) {
    if (!(shape.gates() instanceof ModeRegisters registers)) {
      return split.refusal(shape);
    }
    if (isClosedForm(shape)) {
      return Optional.of(
              "that reads a register of %s qubits, and the limit is %s. Lower modes, or use design compact."
                  .formatted(registers.bits(), MAX_READ))
          .filter(unused -> registers.bits() > MAX_READ);
    }
    int bits = registers.heldBits();
    return bits <= MAX_BITS
        ? Optional.empty()
        : Optional.of(
            "whose noise takes 2^%s numbers to simulate, and the limit is 2^%s. Lower modes, or leave the noise out."
                .formatted(bits, MAX_BITS));
  }
}
