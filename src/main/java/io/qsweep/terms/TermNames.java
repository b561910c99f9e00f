package io.qsweep.terms;

import io.qsweep.cost.CostForm;
import io.qsweep.equation.Coefficient;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.space.Direction;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes a term in bra-ket notation, such as {@code <u|u~ * S^1 u~>}. */
record TermNames(Problem problem, CostForm form) {

  String of(Term term) {
    return of(term, of(term.loads[0]));
  }

  /** With another state as its bra. */
  String of(Term term, String bra) {
    String shifted = shift(term.monomial.factors().get(0)) + bra;
    StringJoiner ket =
        new StringJoiner(" * ", "<" + shifted + (term.mirrors.isPlain() ? "|" : "|Z|"), ">");
    for (int i = 1; i < term.loads.length; i++) {
      ket.add(of(term, i));
    }
    return ket.toString();
  }

  private String of(Term term, int place) {
    return shift(term.monomial.factors().get(place)) + of(term.loads[place]);
  }

  private String shift(Factor factor) {
    StringBuilder text = new StringBuilder();
    for (Direction along : problem.space().directions()) {
      int points = factor.offset().along(along);
      String name = problem.space().isPlane() ? "S" + along.variable() : "S";
      text.append(points == 0 ? "" : name + "^" + points + " ");
    }
    return text.toString();
  }

  private String differenced(Factor factor) {
    String text = of(factor.operand());
    for (Direction along : problem.space().directions()) {
      int order = factor.stencil().orders().along(along);
      text = order == 0 ? text : "d" + along.variable().repeat(order) + "(" + text + ")";
    }
    return text;
  }

  private String of(Load load) {
    List<Monomial> parts = load.expression.monomials();
    StringJoiner sum = parts.size() == 1 ? new StringJoiner("") : new StringJoiner(" + ", "(", ")");
    for (Monomial part : parts) {
      Factor factor = part.factors().get(0);

      String weight = part.weight() == 1 ? "" : String.format(Locale.ROOT, "%.6g ", part.weight());
      sum.add(weight + shift(factor) + differenced(factor));
    }
    return sum.toString();
  }

  private String of(Operand operand) {
    if (problem.coefficient(operand.index()) instanceof Coefficient.WallResponse wall) {
      return (wall.inWaves() ? "wall_waves(" : "wall(")
          + of(new Operand(operand.level(), wall.source()))
          + ")";
    }
    int coefficient = operand.index() - problem.fieldCount();
    if (coefficient >= 0) {
      return coefficient == 0 ? "1" : "c" + coefficient + "'".repeat(operand.level());
    }
    String field = problem.fieldName(operand.index());
    if (operand.isUnknown()) {
      String unknown = form == CostForm.INCREMENT ? "delta_" + field : field;
      return operand.isMean() ? "mean(" + unknown + ")" : unknown;
    }
    return field + (operand.level() == 0 ? "~" : "'".repeat(operand.level()));
  }
}
