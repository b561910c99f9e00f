package io.qsweep.ansatz;

import io.qsweep.basis.Basis;
import io.qsweep.basis.FourierBasis;
import io.qsweep.basis.Waves;
import io.qsweep.cost.Calibration;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Preparation;
import io.qsweep.cost.Register;
import io.qsweep.cost.RegisterGates;
import io.qsweep.cost.Ring;
import io.qsweep.cost.TestGates;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The circuits of {@link FourierModes}. */
record FourierPreparation() implements Preparation {
  private static final Map<CircuitShape, Calibration> KNOWN = new ConcurrentHashMap<>();

  @Override
  public String sizeAxis() {
    return "modes";
  }

  @Override
  public boolean givesGridValues() {
    return false;
  }

  @Override
  public int numbers(List<Ring> rings) {
    return Ring.layout(rings).length();
  }

  @Override
  public Overlap.State state(
      Basis basis, double[] unit, double[] point, Counts shift, Basis widest, Counts copies) {
    double[] padded = basis.resizedTo(widest, unit);
    return new Overlap.State(((Waves) basis).asManyAs(widest).onRings(padded, copies), shift);
  }

  @Override
  public RegisterGates gates(int width, int first, List<Ring> rings) {
    return new FourierGates(new Register(width, first, rings, ModeAmplitudes.bits(rings)));
  }

  @Override
  public TestGates compactGates(CircuitShape shape) {
    return new CompactModes(shape);
  }

  @Override
  public Calibration calibration(Overlap test) {
    CircuitShape shape = test.shape();
    if (shape.design() == Design.REGISTER) {
      return KNOWN.computeIfAbsent(shape, FourierPreparation::ofKnownKets);
    }
    return shape.needsGrid()
        ? KNOWN.computeIfAbsent(shape, FourierPreparation::ofPeaks)
        : new Calibration(test.with(Collections.nCopies(2, test.states().get(1))), 1);
  }

  /** A register's read-out shows its ket, so that is a fixed one, and not the test's. */
  private static Calibration ofKnownKets(CircuitShape shape) {
    Overlap known = ofPeaks(shape).overlap();
    return new Calibration(known, HadamardCircuit.signal(new CompactModes(shape).chances(known)));
  }

  /**
   * Every state is the sharpest peak that its modes allow, in the middle of the first points of one
   * sign. A ket against itself would give zero with signs, and little in a longer product.
   */
  private static Calibration ofPeaks(CircuitShape shape) {
    // A register that is read on the grid loses most where its bits are 1. At a third, half are.
    int parts = shape.design() == Design.REGISTER && shape.needsGrid() ? 3 : 2;
    double[] products = {1};
    double value = shape.gates().gain();
    for (Ring ring : shape.rings()) {
      int points = 1 << ring.qubits();
      double[] spike = new double[points];
      spike[Integer.lowestOneBit(ring.signs() | points) / parts] = 1;
      FourierBasis basis = new FourierBasis(points, ring.modes(), points);
      double[] peak = basis.encode(spike);
      Vectors.scale(peak, 1 / Vectors.norm(peak));
      products = Vectors.outer(products, peak);
      value *= signedSum(basis.decode(peak), ring.signs(), shape.states());
    }
    Overlap.State peak = new Overlap.State(Ring.layout(shape.rings()).fromProducts(products), 0);
    return new Calibration(
        new Overlap(shape.rings(), Collections.nCopies(shape.states(), peak), shape.design()),
        value);
  }

  private static double signedSum(double[] values, int signs, int power) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      int sign = Integer.bitCount(i & signs) % 2 == 0 ? 1 : -1;
      sum += sign * StrictMath.pow(values[i], power);
    }
    return sum;
  }
}
