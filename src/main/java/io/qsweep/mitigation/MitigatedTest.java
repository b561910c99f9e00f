package io.qsweep.mitigation;

import io.qsweep.cost.Calibration;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** The circuits that a mitigation runs for one test, and what it makes of their measured values. */
public final class MitigatedTest {
  private final List<HadamardCircuit> circuits = new ArrayList<>();
  private final @Nullable Calibration calibration;
  private final int folds;

  public MitigatedTest(Overlap test, Mitigation mitigation) {
    calibration = mitigation.rescales() ? test.shape().preparation().calibration(test) : null;
    folds = mitigation.mostFolds();
    for (int each : folds == 1 ? List.of(1) : List.of(1, folds)) {
      circuits.add(new HadamardCircuit(test, each));
      if (calibration != null) {
        circuits.add(new HadamardCircuit(calibration.overlap(), each));
      }
    }
  }

  /** The plain test is the first. */
  public List<HadamardCircuit> circuits() {
    return circuits;
  }

  /** Takes the circuits' values in their order. */
  public double estimate(PrimitiveIterator.OfDouble measured) {
    double plain = rescaled(measured);
    return folds == 1 ? plain : (folds * plain - rescaled(measured)) / (folds - 1);
  }

  /** A calibration with no signal left gives nothing to divide by. */
  private double rescaled(PrimitiveIterator.OfDouble measured) {
    double value = measured.nextDouble();
    double survives = calibration == null ? 0 : measured.nextDouble() / calibration.value();
    return survives > 0 ? value / survives : value;
  }
}
