package io.qsweep.scheme;

import io.qsweep.equation.Coefficient;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.expression.GridFunction;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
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
      for (Monomial term : rhs.get(field).filter(this::isAwayFromWalls).monomials()) {
        for (int varied = 0; varied < term.factors().size(); varied++) {
          Factor factor = term.factors().get(varied);
          if (factor.operand().index() < problem.fieldCount()) {
            double rate = term.weight() * productOfOthers(term, varied);
            double perCell = problem.space().power(Line::density, factor.stencil().orders());
            couplings.add(new Coupling(field, factor, rate * perCell, problem.isLinear(term)));
          } else if (problem.readsFields(factor.operand().index())) {
            addFunction(field, atStart(factor), term.weight() * productOfOthers(term, varied));
          }
        }
      }
    }
  }

  /** The matrix of dt times the right-hand side, on a mode that turns by these angles a point. */
  Complex[][] matrix(List<Double> angles, double dt, boolean onlyLinear) {
    Complex[][] entries = new Complex[problem.fieldCount()][problem.fieldCount()];
    for (Complex[] row : entries) {
      Arrays.fill(row, Complex.ZERO);
    }
    for (Coupling c : couplings) {
      if (c.linear() || !onlyLinear) {
        entries[c.field()][c.source()] =
            entries[c.field()][c.source()].add(
                symbol(c.factor().stencil(), angles).multiply(c.rate() * dt));
      }
    }
    return withoutConstraints(entries);
  }

  /** Solves each constraint for its field, which then has no part in the matrix. */
  private Complex[][] withoutConstraints(Complex[][] entries) {
    for (List<Integer> block : problem.constraints().blocks()) {
      List<Integer> rows = new ArrayList<>(block);
      for (int field : block) {
        Integer pivot =
            Collections.max(rows, Comparator.comparingDouble(row -> entries[row][field].abs()));
        rows.remove(pivot);
        Complex[] solved = entries[pivot].clone();
        for (Complex[] row : entries) {
          Complex ratio =
              solved[field].abs() == 0 ? Complex.ZERO : row[field].divide(solved[field]);
          Arrays.setAll(
              row, j -> j == field ? Complex.ZERO : row[j].subtract(ratio.multiply(solved[j])));
        }
        Arrays.fill(entries[pivot], Complex.ZERO);
      }
    }
    return entries;
  }

  private boolean isAwayFromWalls(Monomial term) {
    return term.factors().stream()
        .noneMatch(
            factor -> problem.coefficient(factor.operand().index()) instanceof Coefficient.OfWalls);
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
    Space space = problem.space();
    return problem.readsFields(operand)
        ? atStart(factor).at(point)
        : problem.valueAt(
            operand, space.place(point, Direction.X), space.place(point, Direction.Y), 0);
  }

  private GridFunction atStart(Factor factor) {
    return problem.function(factor, 0, problem::initialData);
  }

  private void addFunction(int field, GridFunction function, double weight) {
    for (int source = 0; source < problem.fieldCount(); source++) {
      for (Counts offset : function.reads(source) ? function.offsets() : List.<Counts>of()) {
        double rate = weight * function.slope(point, source, offset);
        couplings.add(new Coupling(field, Factor.of(0, source).shifted(offset), rate, false));
      }
    }
  }

  /** What a stencil multiplies the mode by, on a grid of spacing 1. */
  private static Complex symbol(Stencil stencil, List<Double> angles) {
    Complex product = Complex.ONE;
    for (Direction along : Direction.of(angles)) {
      product = product.multiply(symbol(stencil, along, along.in(angles)));
    }
    return product;
  }

  /** It has differences, or else a shift. */
  private static Complex symbol(Stencil stencil, Direction along, double angle) {
    if (stencil.shift().along(along) != 0) {
      return new Complex(0, stencil.shift().along(along) * angle).exp();
    }
    double second =
        StrictMath.pow(
            -4 * StrictMath.pow(StrictMath.sin(angle / 2), 2), stencil.second().along(along));
    return stencil.first().along(along) == 0
        ? new Complex(second)
        : new Complex(0, second * StrictMath.sin(angle));
  }
}
