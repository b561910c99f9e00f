package io.qsweep.stepper;

import io.qsweep.equation.Factor;
import io.qsweep.equation.GridPolynomial;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Problem;
import io.qsweep.expression.Expression;
import io.qsweep.expression.GridFunction;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The functions of fields that a classical stage takes at its unknown. Its residuals see them as
 * coefficients of the result's level, and this keeps them at the latest guess.
 */
final class ImplicitFunctions {
  /** How one field's residual changes with one function, at each point. */
  private record Use(int field, Factor function, GridPolynomial slope) {}

  private final FieldGroup group;
  private final int level;
  private final List<Use> uses = new ArrayList<>();
  private final double[][] base;

  ImplicitFunctions(FieldGroup group, Function<Polynomial, GridPolynomial> onGrid) {
    this.group = group;
    level = group.stage.resultLevel();
    for (int field = 0; field < group.count; field++) {
      Polynomial residual = group.increments().get(field);
      for (Factor factor : residual.factors()) {
        if (factor.operand().level() == level
            && group.states.problem().readsFields(factor.operand().index())) {
          uses.add(new Use(field, factor, onGrid.apply(residual.derivative(factor))));
        }
      }
    }
    base = new double[uses.isEmpty() ? 0 : group.count][group.states.length()];
  }

  boolean isEmpty() {
    return uses.isEmpty();
  }

  /** That of their terms, whose rounding a field cannot settle below. */
  double size() {
    double sum = 0;
    for (Use use : uses) {
      double[] term = function(use).values();
      Vectors.multiply(term, use.slope().evaluate());
      sum += Vectors.norm(term);
    }
    return sum;
  }

  /** Keeps the base, whose place the guesses take. */
  void begin() {
    for (int field = 0; field < base.length; field++) {
      System.arraycopy(
          group.states.get(level, group.fields.get(field)), 0, base[field], 0, base[field].length);
    }
  }

  void moveTo(double[][] change) {
    if (isEmpty()) {
      return;
    }
    restoreBase();
    for (int field = 0; field < base.length; field++) {
      group.add(field, change[field], 0);
    }
    group.centre();
    group.states.coefficients().followFields(level);
  }

  void restoreBase() {
    for (int field = 0; field < base.length; field++) {
      System.arraycopy(
          base[field], 0, group.states.get(level, group.fields.get(field)), 0, base[field].length);
    }
  }

  /** Their part of the Jacobian, by the chain rule. */
  List<Coupling> couplings() {
    List<Coupling> couplings = new ArrayList<>();
    for (Use use : uses) {
      GridFunction function = function(use);
      double[] outer = use.slope().evaluate();
      for (int source :
          IntStream.range(0, group.count)
              .filter(i -> function.reads(group.fields.get(i)))
              .toArray()) {
        for (Counts offset : function.offsets()) {
          double[] weights =
              Vectors.of(
                  outer.length,
                  at ->
                      group.unit(source)
                          * outer[at]
                          * function.slope(at, group.fields.get(source), offset));
          couplings.add(
              new Coupling(
                  use.field(), Factor.of(Operand.UNKNOWN, source).shifted(offset), weights));
          if (isCentred(source, use.field())) {
            couplings.add(
                new Coupling(
                    use.field(),
                    Factor.of(Operand.MEAN, source),
                    Vectors.of(weights.length, at -> -weights[at])));
          }
        }
      }
    }
    return couplings;
  }

  /** The same through their integrals, each of which couples all the points. */
  List<LowRankUpdate.Product> throughIntegrals() {
    List<LowRankUpdate.Product> products = new ArrayList<>();
    for (Use use : uses) {
      GridFunction function = function(use);
      for (Expression.Reduction integral : function.integrals()) {
        double[] column = function.slopes(integral);
        Vectors.multiply(column, use.slope().evaluate());
        products.add(
            new LowRankUpdate.Product(
                LowRankUpdate.column(group.count, use.field(), column),
                step -> function.tangent(integral, asFields(step))));
      }
    }
    return products;
  }

  private GridFunction.Fields asFields(double[][] step) {
    Problem problem = group.states.problem();
    double[] means =
        Vectors.of(
            step.length,
            i ->
                group.freeMeans.fields().contains(group.fields.get(i)) ? Vectors.mean(step[i]) : 0);
    return problem
        .boundaries()
        .mirrored(
            (field, i, j) -> {
              int place = group.fields.indexOf(field);
              return place < 0
                  ? 0
                  : group.unit(place)
                      * (step[place][i + j * problem.space().side()] - means[place]);
            });
  }

  private boolean isCentred(int source, int row) {
    return group.freeMeans.hidesMean(group.fields.get(source), group.fields.get(row));
  }

  private GridFunction function(Use use) {
    return group.states.coefficients().function(use.function(), level);
  }
}
