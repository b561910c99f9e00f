package io.qsweep.checks;

import io.qsweep.basis.Basis;
import io.qsweep.equation.Coefficient;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import io.qsweep.linalg.Vectors;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether a run's grid and modes can hold its initial data, coefficients and sources. */
public final class DataCheck {
  private static final int MOST_POINTS = 1 << 14;

  private static final double NOTABLE_LOSS = 0.05;

  /** A grid that misses this much may share its mistake with one twice as fine. */
  private static final double UNSEEN = 0.5;

  /** Fractions of the run at which a coefficient that changes is looked at. */
  private static final double[] MOMENTS = {0, 0.13, 0.29, 0.47, 0.61, 0.83, 1};

  private final Setup setup;
  private final RunSpec spec;
  private final Problem problem;
  private final int side;

  public DataCheck(Setup setup) {
    this.setup = setup;
    spec = setup.spec();
    problem = setup.problem(MOST_POINTS);
    side = problem.space().side();
  }

  /** Throws InvalidInputException where the data is not finite. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (int operand : operands()) {
      Datum datum = datum(operand);
      refuseNonFinite(Factor.of(0, operand), datum.atFirst());
      String contradiction =
          problem.space().walled() && datum.isField() ? contradiction(operand, datum) : null;
      if (problem.isConstrained(operand)) {
        // Its initial data is only a guess.
        Optional.ofNullable(contradiction).ifPresent(warnings::add);
        continue;
      }
      String misfit = contradiction != null ? contradiction : jump(operand, datum);
      if (misfit != null) {
        warnings.add(misfit);
      }

      // No number of modes holds what contradicts a wall, and a coefficient takes as many as it
      // needs.
      boolean inFieldsModes = datum.isField() ? contradiction == null : isSource(operand);
      Basis basis = setup.ansatz().basis(spec.space(), problem.walls(operand));
      double loss = inFieldsModes ? datum.truncationLoss(basis) : 0;
      if (misfit == null && isAliased(datum)) {
        warnings.add(
            "%s varies between the points of %s qubits; raise qubits"
                .formatted(name(operand), spec.qubits()));
      } else if (loss > NOTABLE_LOSS) {
        String held = "%s is badly held by %s".formatted(name(operand), setup.ansatz().size());
        String missed = Math.round(100 * loss) + "% of its variation";
        warnings.add(held + ", which miss " + missed + "; raise " + setup.axesToRaise());
      }
    }
    for (Polynomial rhs : problem.rhs(0, Stencils.DIFFERENCES)) {
      for (Factor factor : rhs.factors()) {
        int operand = factor.operand().index();
        if (problem.coefficient(operand) instanceof Coefficient.WallTerm wall
            && !problem.constraints().readsAGuess(operand)) {
          requireSolvable(factor, wall.field());
        }
        if (problem.coefficient(operand) instanceof Coefficient.Formula
            && !problem.constraints().readsAGuess(operand)
            && (problem.readsFields(operand) || factor.order() > 0)) {
          refuseNonFinite(factor, problem.function(factor, 0, problem::initialData).values());
        }
      }
    }
    return warnings;
  }

  /**
   * The first side, from the run's own, whose points see most of the data. It is the run's own
   * where none within reach does.
   */
  public int resolvingSide() {
    int most = spec.space().sideOf(MOST_POINTS);
    int needed = spec.points();
    for (int operand : data()) {
      Datum datum = datum(operand);
      int tried = needed;
      while (tried <= most && datum.aliasingLoss(tried) > UNSEEN && !datum.isInfiniteAtAWall()) {
        tried *= 2;
      }
      needed = tried <= most ? tried : needed;
    }
    return needed;
  }

  /** Whether some of the data has detail that the grid does not see. */
  public boolean isAliased() {
    return data().stream().map(this::datum).anyMatch(this::isAliased);
  }

  private List<Integer> data() {
    return operands().stream().filter(operand -> !problem.isConstrained(operand)).toList();
  }

  /**
   * The fields, and the formulas in the place and t. Between walls a formula is numbered again for
   * each of its uses.
   */
  private List<Integer> operands() {
    IntStream all = IntStream.range(0, problem.operandCount());
    if (problem.space().walled()) {
      IntStream used =
          terms()
              .flatMap(term -> term.factors().stream())
              .sorted()
              .mapToInt(factor -> factor.operand().index());
      all = IntStream.concat(IntStream.range(0, problem.fieldCount()), used).distinct();
    }
    return all.filter(
            i -> i < problem.fieldCount() || problem.coefficient(i) instanceof Coefficient.Formula)
        .filter(operand -> !problem.readsFields(operand))
        .boxed()
        .toList();
  }

  /** At the start, and later, when a weight that starts at zero is not. */
  private Stream<Monomial> terms() {
    return Stream.of(0.0, MOMENTS[1] * spec.finalTime())
        .flatMap(t -> problem.rhs(t, Stencils.DIFFERENCES).stream())
        .flatMap(rhs -> rhs.monomials().stream());
  }

  private boolean isSource(int operand) {
    return terms()
        .map(Monomial::factors)
        .anyMatch(factors -> factors.size() == 1 && factors.get(0).operand().index() == operand);
  }

  private String name(int operand) {
    if (operand < problem.fieldCount()) {
      return "the initial data of " + spec.equation() + "." + problem.fieldName(operand);
    }
    return problem.readsFields(operand)
        ? "at the start, a function or quotient of the fields of " + spec.equation()
        : "a coefficient or source of " + spec.equation();
  }

  private void refuseNonFinite(Factor factor, double[] values) {
    boolean pastWall = factor.order() > 0 && problem.space().walled();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i] * values[i])) {
        throw new InvalidInputException(
            name(factor.operand().index())
                + (pastWall ? " has a difference that" : "")
                + " is not finite at "
                + place(i)
                + (spec.params().isEmpty() ? "" : " with " + spec.params())
                + ". Correct the expression or its parameters."
                + (pastWall
                    ? " Differences read past the walls, where sqrt(abs(x)) is finite and sqrt(x) is not."
                    : ""));
      }
    }
  }

  private void requireSolvable(Factor wallTerm, int field) {
    if (!Double.isFinite(Vectors.largest(problem.values(wallTerm, 0, problem::initialData)))) {
      throw new InvalidInputException(
          "at the start, a wall of %s.%s gives no finite ghost point at %s qubits. Its data must be finite just past a corner too; and a slope that feeds its field needs cells too short for it to double across half of one. Correct it, or raise qubits."
              .formatted(spec.equation(), problem.fieldName(field), spec.qubits()));
    }
  }

  private String place(int point) {
    Space space = problem.space();
    return String.join(
        ", ",
        space.each(along -> along.variable() + " = " + Numbers.format(space.place(point, along))));
  }

  private @Nullable String jump(int operand, Datum datum) {
    String jump = EndCheck.jump(problem.space(), datum);
    return jump == null ? null : name(operand) + " " + jump;
  }

  private @Nullable String contradiction(int field, Datum datum) {
    double largest = datum.largest();
    String found =
        problem.isConstrained(field)
            ? null
            : EndCheck.contradiction(
                problem, field, (x, y) -> datum.at(x, y, 0), false, 0, largest);
    if (found != null) {
      return name(field) + " " + found;
    }

    for (double moment : MOMENTS) {
      double[] exact = problem.exact().onGrid(field, moment * spec.finalTime());
      largest = exact == null ? largest : Math.max(largest, Vectors.largest(exact));
    }
    for (int i = 1; found == null && i < MOMENTS.length; i++) {
      double t = MOMENTS[i] * spec.finalTime();
      found =
          EndCheck.contradiction(
              problem, field, (x, y) -> problem.exact().at(field, x, y, t), true, t, largest);
    }
    String owner = spec.equation() + "." + problem.fieldName(field);
    return found == null ? null : "the exact solution of " + owner + " " + found;
  }

  private boolean isAliased(Datum datum) {
    return datum.aliasingLoss(side) > NOTABLE_LOSS
        && !datum.isInfiniteAtAWall()
        && (side == spec.points() || datum.aliasingLoss(spec.points()) > NOTABLE_LOSS);
  }

  private Datum datum(int operand) {
    DoubleStream moments =
        problem.changesInTime(operand) ? Arrays.stream(MOMENTS) : DoubleStream.of(0);
    return new Datum(problem, operand, moments.map(moment -> moment * spec.finalTime()).toArray());
  }
}
