package io.qsweep.stepper;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fields of a group whose constraints leave their mean free. Each mean is to be zero, and a
 * constant is taken off the source so that there is a solution. The unknown's mean stands for that
 * constant, and is dropped once it is found.
 */
record FreeMeans(Problem problem, List<Integer> fields) {
  static FreeMeans among(List<Integer> group, Problem problem, double t) {
    List<Integer> free = new ArrayList<>(group);
    free.removeIf(field -> !problem.constraints().leavesMeanFree(field, t));
    return new FreeMeans(problem, free);
  }

  /** Takes the residuals of a group's fields. */
  List<Polynomial> addedTo(List<Polynomial> residuals, List<Integer> group) {
    return fields.isEmpty()
        ? residuals
        : IntStream.range(0, group.size())
            .mapToObj(i -> addedTo(residuals.get(i), group.get(i)))
            .toList();
  }

  /**
   * Whether a field's mean must be kept from another's residual. Its own constraints cannot see it.
   */
  boolean hidesMean(int field, int row) {
    return fields.contains(field) && !problem.constraints().blockOf(field).contains(row);
  }

  private Polynomial addedTo(Polynomial residual, int row) {
    Polynomial centred =
        residual.substitute(
            factor -> {
              int field = factor.operand().index();
              boolean seesMean = factor.isUnknown() && factor.order() == 0 && hidesMean(field, row);
              return Polynomial.of(1, factor)
                  .plus(seesMean ? mean(field).times(-1) : Polynomial.ZERO);
            });
    return fields.contains(row) ? centred.plus(mean(row)) : centred;
  }

  private static Polynomial mean(int field) {
    return Polynomial.of(1, Factor.of(Operand.MEAN, field));
  }
}
