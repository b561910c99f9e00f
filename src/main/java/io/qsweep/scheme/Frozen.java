package io.qsweep.scheme;

import io.qsweep.equation.Factor;
import io.qsweep.equation.GridFunction;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The right-hand sides near one place, linearised with their coefficients at the initial data. */
final class Frozen {
  /**
   * How fast one field changes with a difference of another, taken at a spacing of 1.
   *
   * @param linear whether a split scheme takes it implicitly
   */
  private record Coupling(int field, Factor factor, double rate, boolean linear) {
    int source() {
      return factor.operand().index();
    }
  }

  private final Problem problem;
  private final int point;
  private final List<Coupling> couplings = new ArrayList<>();

  Frozen(Problem problem, List<Polynomial> rhs, int point) {
    this.problem = problem;
    this.point = point;
    for (int field = 0; field < rhs.size(); field++) {
      for (Monomial term : rhs.get(field).monomials()) {
        for (int varied = 0; varied < term.factors().size(); varied++) {
          Factor factor = term.factors().get(varied);
          if (factor.operand().index() < problem.fieldCount()) {
            double rate = term.weight() * productOfOthers(term, varied);
            double perCell = StrictMath.pow(problem.space().density(), factor.order());
            couplings.add(new Coupling(field, factor, rate * perCell, problem.isLinear(term)));
          } else if (problem.readsFields(factor.operand().index())) {
            addFunction(field, atStart(factor), term.weight() * productOfOthers(term, varied));
          }
        }
      }
    }
  }

  /** The matrix of dt times the right-hand side, on a mode that turns by this angle a point. */
  Complex[][] matrix(double angle, double dt, boolean onlyLinear) {
    Complex[][] entries = new Complex[problem.fieldCount()][problem.fieldCount()];
    for (Complex[] row : entries) {
      Arrays.fill(row, Complex.ZERO);
    }
    for (Coupling c : couplings) {
      if (c.linear() || !onlyLinear) {
        entries[c.field()][c.source()] =
            entries[c.field()][c.source()].add(symbol(c.factor(), angle).multiply(c.rate() * dt));
      }
    }
    return entries;
  }

  private double productOfOthers(Monomial term, int leftOut) {
    double product = 1;
    for (int i = 0; i < term.factors().size(); i++) {
      Factor factor = term.factors().get(i);
      // Frozen coefficients have no differences.
      product *= i == leftOut ? 1 : factor.order() > 0 ? 0 : valueOf(factor);
    }
    return product;
  }

  private double valueOf(Factor factor) {
    int operand = factor.operand().index();
    return problem.readsFields(operand)
        ? atStart(factor).at(point)
        : problem.valueAt(operand, problem.space().x(point), 0);
  }

  private GridFunction atStart(Factor factor) {
    return problem.function(factor, 0, problem::initialData);
  }

  private void addFunction(int field, GridFunction function, double weight) {
    for (int source = 0; source < problem.fieldCount(); source++) {
      for (int offset = -function.reach();
          offset <= function.reach() && function.reads(source);
          offset++) {
        double rate = weight * function.slope(point, source, offset);
        couplings.add(new Coupling(field, Factor.of(0, source).shifted(offset), rate, false));
      }
    }
  }

  /**
   * What the factor's differences, or else its shift, multiply the mode by, on a grid of spacing 1.
   */
  private static Complex symbol(Factor factor, double angle) {
    if (factor.shift() != 0) {
      return new Complex(0, factor.shift() * angle).exp();
    }
    double second = StrictMath.pow(-4 * StrictMath.pow(StrictMath.sin(angle / 2), 2), factor.dxx());
    return factor.dx() == 0 ? new Complex(second) : new Complex(0, second * StrictMath.sin(angle));
  }
}
