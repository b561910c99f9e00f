package io.qsweep.scheme;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Von Neumann analysis of an explicit scheme, with coefficients frozen at the initial data. */
public final class Stability {
  private static final int PLACES = 16;
  private static final int MODES = 8;
  private static final double NOTABLE_GROWTH = 100;

  /** How fast one field changes with a difference of another, taken at a spacing of 1. */
  private record Coupling(int field, Factor factor, double rate) {
    int source() {
      return factor.operand().index();
    }
  }

  private Stability() {}

  /**
   * Whether these steps amplify a mode a hundredfold more than the equation does. Null modes are
   * all.
   */
  public static boolean isPastLimit(
      Problem problem, Scheme scheme, @Nullable Integer modes, double dt, long steps) {
    int highest = modes == null ? problem.points() / 2 : modes;
    return !scheme.isImplicit()
        && spuriousGrowth(problem, scheme, highest, dt) * (double) steps > Math.log(NOTABLE_GROWTH);
  }

  /** The logarithm of the most that one step amplifies a mode beyond what the equation does. */
  private static double spuriousGrowth(Problem problem, Scheme scheme, int highestMode, double dt) {
    List<Polynomial> rhs = problem.rhs(0, Stencils.DIFFERENCES);
    int places = rhs.stream().allMatch(p -> p.degree() <= 1) ? 1 : PLACES;
    double worst = 0;
    for (int place = 0; place < places; place++) {
      List<Coupling> couplings =
          linearise(problem, rhs, problem.space().x((double) place * problem.points() / places));
      for (int i = 1; i <= MODES; i++) {
        double angle = 2 * Math.PI * highestMode * i / MODES / problem.points();
        for (Complex z : eigenvalues(couplings, problem.fieldCount(), angle, dt)) {
          worst = Math.max(worst, Math.log(amplification(scheme, z)) - Math.max(0, z.getReal()));
        }
      }
    }
    return worst;
  }

  private static List<Coupling> linearise(Problem problem, List<Polynomial> rhs, double x) {
    List<Coupling> couplings = new ArrayList<>();
    for (int field = 0; field < rhs.size(); field++) {
      for (Monomial term : rhs.get(field).monomials()) {
        for (int varied = 0; varied < term.factors().size(); varied++) {
          Factor factor = term.factors().get(varied);
          if (factor.operand().index() < problem.fieldCount()) {
            double rate = term.weight() * productOfOthers(problem, term, varied, x);
            couplings.add(
                new Coupling(
                    field,
                    factor,
                    rate * StrictMath.pow(problem.space().density(), factor.order())));
          }
        }
      }
    }
    return couplings;
  }

  private static double productOfOthers(Problem problem, Monomial term, int leftOut, double x) {
    double product = 1;
    for (int i = 0; i < term.factors().size(); i++) {
      Factor factor = term.factors().get(i);
      // Frozen coefficients have no differences.
      double frozen = factor.order() > 0 ? 0 : problem.valueAt(factor.operand().index(), x, 0);
      product *= i == leftOut ? 1 : frozen;
    }
    return product;
  }

  /** Those of dt times the right-hand side, on a mode that turns by this angle a point. */
  private static List<Complex> eigenvalues(
      List<Coupling> couplings, int fields, double angle, double dt) {
    Complex[][] entries = new Complex[fields][fields];
    for (Complex[] row : entries) {
      Arrays.fill(row, Complex.ZERO);
    }
    for (Coupling c : couplings) {
      entries[c.field()][c.source()] =
          entries[c.field()][c.source()].add(symbol(c.factor(), angle).multiply(c.rate() * dt));
    }
    if (fields == 1) {
      return List.of(entries[0][0]);
    }
    double[] units = balancingUnits(entries);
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
    List<Complex> rates = new ArrayList<>();
    try {
      EigenDecomposition eigen = new EigenDecomposition(matrix);
      for (int i = 0; i < 2 * fields; i++) {
        rates.add(new Complex(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)));
      }
      return rates;
    } catch (MathArithmeticException | MathIllegalStateException e) {
      // A matrix that is zero or defective gives no verdict, and the other modes still do.
      return List.of();
    }
  }

  /** What the factor's differences multiply the mode by, on a grid of spacing 1. */
  private static Complex symbol(Factor factor, double angle) {
    double second = StrictMath.pow(-4 * StrictMath.pow(StrictMath.sin(angle / 2), 2), factor.dxx());
    return factor.dx() == 0 ? new Complex(second) : new Complex(0, second * StrictMath.sin(angle));
  }

  /** Units in which no entry is far above the eigenvalues, which its rounding would swamp. */
  private static double[] balancingUnits(Complex[][] entries) {
    double[][] gains = new double[entries.length][];
    Arrays.setAll(gains, f -> Arrays.stream(entries[f]).mapToDouble(Complex::abs).toArray());
    double[] rates = FieldSizes.feedbackRates(gains);
    double[] units = new double[gains.length];
    Arrays.fill(units, 1);
    for (int link = 1; link < units.length; link++) {
      for (int f = 0; f < units.length; f++) {
        for (int g = 0; g < units.length; g++) {
          units[f] = Math.max(units[f], gains[f][g] * units[g] / rates[f]);
        }
      }
    }
    return units;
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
}
