package io.qsweep.mitigation;

import io.qsweep.cost.Calibration;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Design;
import io.qsweep.cost.Experiment;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.ReadoutCheck;
import io.qsweep.linalg.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Adds the circuits that a run's tests take to a batch, and makes estimates of their outcomes. */
public final class Mitigator {
  /** Circuits that will run together. */
  public interface Batch {
    /** Once the batch has run, the result gives each outcome's share of the shots. */
    Supplier<double[]> add(Experiment circuit, long shots);
  }

  private record Kind(CircuitShape shape, int folds) {}

  /**
   * Times fewer shots than a shared calibration: misreading is rare, so its rate scatters little.
   */
  private static final int CHECKS_TAKE_LESS = 16;

  private final Mitigation mitigation;
  private final Calibrate calibrate;
  private final long sharedShots;
  private final Map<CircuitShape, Supplier<ReadoutErrors>> readouts = new HashMap<>();

  /** The share of a calibration's signal that survives. */
  private final Map<Kind, Supplier<Double>> survivals = new HashMap<>();

  /** One that calibrates on every call. */
  public Mitigator(Mitigation mitigation) {
    this(mitigation, Calibrate.CALL, 0);
  }

  /** {@code sharedShots} are those of a calibration that serves more than one call. */
  public Mitigator(Mitigation mitigation, Calibrate calibrate, long sharedShots) {
    this.mitigation = mitigation;
    this.calibrate = calibrate;
    this.sharedShots = sharedShots;
  }

  public void beginStep() {
    expire(Calibrate.STEP);
  }

  /**
   * Adds a test's circuits, the plain one first. Once they have run, the result gives the estimate
   * of its noise-free {@link HadamardCircuit#signal}.
   */
  public Supplier<double[]> plan(Overlap test, long shots, Batch batch) {
    expire(Calibrate.CALL);
    Supplier<double[]> plain = rescaled(new HadamardCircuit(test, 1), shots, batch);
    int folds = mitigation.mostFolds();
    if (folds == 1) {
      return plain;
    }
    Supplier<double[]> folded = rescaled(new HadamardCircuit(test, folds), shots, batch);
    return () -> {
      double[] once = plain.get();
      double[] often = folded.get();
      return Vectors.of(once.length, k -> (folds * once[k] - often[k]) / (folds - 1));
    };
  }

  private Supplier<double[]> rescaled(HadamardCircuit test, long shots, Batch batch) {
    Supplier<double[]> measured = batch.add(test, shots);
    if (!mitigation.rescales()) {
      return () -> HadamardCircuit.signal(measured.get());
    }
    long ownShots = calibrate == Calibrate.CALL ? shots : sharedShots;
    UnaryOperator<double[]> toSignal =
        toSignal(test.shape(), Math.max(shots, ownShots / CHECKS_TAKE_LESS), batch);
    Supplier<Double> survives =
        survivals.computeIfAbsent(
            new Kind(test.shape(), test.folds()),
            kind -> {
              Calibration known = kind.shape.preparation().calibration(test.overlap());
              Supplier<double[]> shares =
                  batch.add(new HadamardCircuit(known.overlap(), kind.folds), ownShots);
              return once(() -> known.shareIn(toSignal.apply(shares.get())));
            });
    return () -> {
      double[] signal = toSignal.apply(measured.get());
      double share = survives.get();
      // A calibration with no signal left gives nothing to divide by.
      return share > 0 ? Vectors.of(signal.length, k -> signal[k] / share) : signal;
    };
  }

  /** Misreading the ancilla alone only weakens a signal, where a register's also mixes it. */
  private UnaryOperator<double[]> toSignal(CircuitShape shape, long shots, Batch batch) {
    if (shape.design() != Design.REGISTER) {
      return HadamardCircuit::signal;
    }
    Supplier<ReadoutErrors> errors =
        readouts.computeIfAbsent(
            shape,
            unused -> {
              Supplier<double[]> zeros = batch.add(new ReadoutCheck(shape, false), shots);
              Supplier<double[]> ones = batch.add(new ReadoutCheck(shape, true), shots);
              return once(() -> new ReadoutErrors(zeros.get(), ones.get()));
            });
    return shares -> HadamardCircuit.signal(errors.get().undo(shares));
  }

  private void expire(Calibrate ended) {
    if (calibrate == ended) {
      readouts.clear();
      survivals.clear();
    }
  }

  private static <T> Supplier<T> once(Supplier<T> compute) {
    List<T> kept = new ArrayList<>(1);
    return () -> {
      if (kept.isEmpty()) {
        kept.add(compute.get());
      }
      return kept.get(0);
    };
  }
}
