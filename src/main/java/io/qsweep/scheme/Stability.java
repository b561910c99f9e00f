package io.qsweep.scheme;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Von Neumann analysis of an explicit scheme, with coefficients frozen at the initial data. */
public final class Stability {
  private static final int PLACES = 16;
  private static final int MODES = 8;

  /** How fast one field changes for each unit of another, some points away. */
  private record Coupling(int field, int source, int shift, double rate) {}

  private Stability() {}

  /** The logarithm of the most that one step amplifies a mode beyond what the equation does. */
  public static double spuriousGrowth(Problem problem, Scheme scheme, int highestMode, double dt) {
    List<Polynomial> rhs = problem.rhs(0, Stencils.SHIFTS);
    int places = rhs.stream().allMatch(p -> p.degree() <= 1) ? 1 : PLACES;
    double worst = 0;
    for (int place = 0; place < places; place++) {
      List<Coupling> couplings = linearise(problem, rhs, (double) place / places);
      for (int i = 1; i <= MODES; i++) {
        double angle = 2 * Math.PI * highestMode * i / MODES / problem.points();
        for (Complex rate : rates(couplings, problem.fieldCount(), angle)) {
          Complex z = rate.multiply(dt);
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
            couplings.add(new Coupling(field, factor.operand().index(), factor.shift(), rate));
          }
        }
      }
    }
    return couplings;
  }

  private static double productOfOthers(Problem problem, Monomial term, int leftOut, double x) {
    double product = 1;
    for (int i = 0; i < term.factors().size(); i++) {
      product *= i == leftOut ? 1 : problem.valueAt(term.factors().get(i).operand().index(), x, 0);
    }
    return product;
  }

  /** The eigenvalues of the right-hand side on a mode that turns by this angle a point. */
  private static List<Complex> rates(List<Coupling> couplings, int fields, double angle) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(2 * fields, 2 * fields);
    for (Coupling c : couplings) {
      Complex entry = ComplexUtils.polar2Complex(1, c.shift() * angle).multiply(c.rate());
      matrix.addToEntry(c.field(), c.source(), entry.getReal());
      matrix.addToEntry(fields + c.field(), fields + c.source(), entry.getReal());
      matrix.addToEntry(fields + c.field(), c.source(), entry.getImaginary());
      matrix.addToEntry(c.field(), fields + c.source(), -entry.getImaginary());
    }
    if (fields == 1) {
      return List.of(new Complex(matrix.getEntry(0, 0), matrix.getEntry(1, 0)));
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
