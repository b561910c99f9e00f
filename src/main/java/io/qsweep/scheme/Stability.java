package io.qsweep.scheme;

import io.qsweep.basis.Basis;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Von Neumann analysis of a scheme's explicit part, its coefficients frozen at the initial data.
 */
public final class Stability {
  public static final String DOWNWIND =
      "a one-sided difference leans downwind, which no step makes stable, so take dx_backward where the flow goes right and dx_forward where it goes left";

  // Where the coefficients are frozen, in each direction.
  private static final int PLACES_ON_A_LINE = 16;
  private static final int PLACES_IN_A_PLANE = 7;

  /** The ways in which modes are tried in a plane: along each line and each diagonal. */
  private static final List<Counts> RAYS =
      List.of(new Counts(1, 0), new Counts(0, 1), new Counts(1, 1), new Counts(1, -1));

  private static final int MODES = 8;
  private static final double NOTABLE_GROWTH = 100;

  private Stability() {}

  /** Whether these steps amplify one of the modes a hundredfold more than the equation does. */
  public static boolean isPastLimit(
      Problem problem, Scheme scheme, Basis modes, double dt, long steps) {
    List<Double> highest = problem.space().each(modes::highestAngle);
    return scheme.hasStabilityLimit()
        && spuriousGrowth(problem, scheme, highest, dt) * (double) steps > Math.log(NOTABLE_GROWTH);
  }

  /**
   * Whether one-sided differences amplify a mode a hundredfold more by this time than central ones
   * would. They do where they lean downwind, under any scheme and step.
   */
  public static boolean leansDownwind(Problem problem, Basis modes, double finalTime) {
    if (problem.equation().spaceOrder() > 1) {
      return false;
    }
    List<Polynomial> centred = problem.rhs(0, Stencils.CENTRED);
    for (int point : points(problem.space())) {
      Frozen own = new Frozen(problem, problem.rhs(0, Stencils.DIFFERENCES), point);
      Frozen central = new Frozen(problem, centred, point);
      for (List<Double> angles :
          modes(problem.space(), Scheme.IMEX, problem.space().each(modes::highestAngle))) {
        if (growth(own.matrix(angles, finalTime, false))
            > growth(central.matrix(angles, finalTime, false)) + Math.log(NOTABLE_GROWTH)) {
          return true;
        }
      }
    }
    return false;
  }

  private static double growth(Complex[][] entries) {
    return rates(entries).stream().mapToDouble(Complex::getReal).reduce(0, Math::max);
  }

  private static List<Complex> rates(Complex[][] entries) {
    return entries.length == 1
        ? List.of(entries[0][0])
        : eigenvalues(real(entries, balancingUnits(entries)));
  }

  /** The logarithm of the most that one step amplifies a mode beyond what the equation does. */
  private static double spuriousGrowth(
      Problem problem, Scheme scheme, List<Double> highest, double dt) {
    List<Polynomial> rhs = problem.rhs(0, Stencils.DIFFERENCES);
    boolean uniform =
        rhs.stream().allMatch(p -> p.degree() <= 1) && !problem.hasFunctionsOfFields();
    List<List<Double>> modes = modes(problem.space(), scheme, highest);
    double worst = 0;
    for (int point : uniform ? new int[1] : points(problem.space())) {
      Frozen frozen = new Frozen(problem, rhs, point);
      for (List<Double> angles : modes) {
        Complex[][] whole = frozen.matrix(angles, dt, false);
        Complex[][] linear = scheme.isImplicit() ? frozen.matrix(angles, dt, true) : null;
        double growth =
            linear == null ? explicitGrowth(scheme, whole) : splitGrowth(scheme, whole, linear);
        worst = Math.max(worst, growth);
      }
    }
    return worst;
  }

  private static int[] points(Space space) {
    int places = space.isPlane() ? PLACES_IN_A_PLANE : PLACES_ON_A_LINE;
    int[] points = {0};
    for (Direction along : space.directions()) {
      int stride = space.stride(along);
      points =
          Arrays.stream(points)
              .flatMap(point -> indices(space.line(along), places).map(i -> point + i * stride))
              .toArray();
    }
    return points;
  }

  /** A coefficient is often largest at a wall, so the places include both. */
  private static IntStream indices(Line line, int places) {
    int last = line.walled() ? 1 : 0;
    return IntStream.range(0, places)
        .map(place -> place * (line.points() - last) / (places - last));
  }

  /** Each as the angles by which it turns from one point to the next. */
  private static List<List<Double>> modes(Space space, Scheme scheme, List<Double> highest) {
    List<List<Double>> modes = new ArrayList<>();
    for (Counts ray : space.isPlane() ? RAYS : RAYS.subList(0, 1)) {
      for (double share : shares(scheme, Math.PI / space.side() / Collections.max(highest))) {
        modes.add(space.each(along -> ray.along(along) * share * along.in(highest)));
      }
    }
    return modes;
  }

  /** Of the highest angle. An implicit part can damp high modes and leave lower ones unstable. */
  private static double[] shares(Scheme scheme, double lowest) {
    return scheme.isImplicit()
        ? DoubleStream.iterate(1, share -> share >= lowest, share -> share * 0.75).toArray()
        : IntStream.rangeClosed(1, MODES).mapToDouble(i -> (double) i / MODES).toArray();
  }

  private static double explicitGrowth(Scheme scheme, Complex[][] entries) {
    double worst = 0;
    for (Complex z : rates(entries)) {
      worst = Math.max(worst, Math.log(amplification(scheme, z)) - Math.max(0, z.getReal()));
    }
    return worst;
  }

  private static double amplification(Scheme scheme, Complex z) {
    List<Complex> states = new ArrayList<>(List.of(Complex.ONE));
    for (Stage stage : scheme.stages()) {
      Complex next = states.get(stage.sourceLevel()).multiply(z).multiply(stage.explicitWeight());
      for (int level = 0; level < stage.resultLevel(); level++) {
        next = next.add(states.get(level).multiply(stage.stateWeights().get(level)));
      }
      states.add(next);
    }
    return states.get(states.size() - 1).abs();
  }

  /** The two parts need not commute, so this takes the matrix of a whole step. */
  private static double splitGrowth(Scheme scheme, Complex[][] all, Complex[][] onlyLinear) {
    double[] units = balancingUnits(all);
    RealMatrix whole = real(all, units);
    RealMatrix linear = real(onlyLinear, units);
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(2 * units.length);
    List<RealMatrix> states = new ArrayList<>(List.of(identity));
    for (Stage stage : scheme.stages()) {
      RealMatrix rest =
          whole.subtract(linear).scalarMultiply(Objects.requireNonNull(stage.restWeight()));
      RealMatrix explicit = linear.scalarMultiply(stage.explicitWeight()).add(rest);
      RealMatrix next = explicit.multiply(states.get(stage.sourceLevel()));
      for (int level = 0; level < stage.resultLevel(); level++) {
        next = next.add(states.get(level).scalarMultiply(stage.stateWeights().get(level)));
      }
      RealMatrix implicit = identity.subtract(linear.scalarMultiply(stage.implicitWeight()));
      DecompositionSolver solver = new LUDecomposition(implicit).getSolver();
      if (!solver.isNonSingular()) {
        return 0;
      }
      states.add(solver.solve(next));
    }
    double ofStep =
        eigenvalues(states.get(states.size() - 1)).stream()
            .mapToDouble(Complex::abs)
            .max()
            .orElse(0);
    double ofEquation = eigenvalues(whole).stream().mapToDouble(Complex::getReal).max().orElse(0);
    return Math.log(ofStep) - Math.max(0, ofEquation);
  }

  /** The complex matrix as it acts on real parts and then imaginary parts, in these units. */
  private static RealMatrix real(Complex[][] entries, double[] units) {
    int fields = units.length;
    RealMatrix matrix = MatrixUtils.createRealMatrix(2 * fields, 2 * fields);
    for (int f = 0; f < fields; f++) {
      for (int g = 0; g < fields; g++) {
        Complex entry = entries[f][g].multiply(units[g] / units[f]);
        matrix.setEntry(f, g, entry.getReal());
        matrix.setEntry(fields + f, fields + g, entry.getReal());
        matrix.setEntry(fields + f, g, entry.getImaginary());
        matrix.setEntry(f, fields + g, -entry.getImaginary());
      }
    }
    return matrix;
  }

  private static List<Complex> eigenvalues(RealMatrix matrix) {
    List<Complex> rates = new ArrayList<>();
    try {
      EigenDecomposition eigen = new EigenDecomposition(matrix);
      for (int i = 0; i < matrix.getRowDimension(); i++) {
        rates.add(new Complex(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)));
      }
      return rates;
    } catch (MathArithmeticException | MathIllegalStateException e) {
      // A matrix that is zero or defective gives no verdict, and the other modes still do.
      return List.of();
    }
  }

  /** Units in which no entry is far above the eigenvalues, which its rounding would swamp. */
  private static double[] balancingUnits(Complex[][] entries) {
    double[][] gains = new double[entries.length][];
    Arrays.setAll(gains, f -> Arrays.stream(entries[f]).mapToDouble(Complex::abs).toArray());
    double[] rates = Feedback.rates(gains);
    double[] units = Vectors.of(gains.length, field -> 1);
    for (int link = 1; link < units.length; link++) {
      for (int f = 0; f < units.length; f++) {
        for (int g = 0; g < units.length; g++) {
          units[f] = Math.max(units[f], gains[f][g] * units[g] / rates[f]);
        }
      }
    }
    return units;
  }
}
