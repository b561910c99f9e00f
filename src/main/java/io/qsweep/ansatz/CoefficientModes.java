package io.qsweep.ansatz;

import io.qsweep.basis.Basis;
import io.qsweep.basis.Waves;
import io.qsweep.equation.Coefficient;
import io.qsweep.equation.Encoding;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Space;
import io.qsweep.threads.Interruption;
import io.qsweep.threads.SharedCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * How many modes a run's coefficients take: the fields' M, doubled until every term's are held
 * well, up to the whole grid. They share one number, so that the fit is one linear map, and both
 * costs keep the same minimiser.
 */
public final class CoefficientModes {
  private static final SharedCache<Integer> KNOWN = new SharedCache<>(1 << 20, modes -> 0);

  /** Fractions of the run at which a coefficient that changes is looked at. */
  private static final double[] MOMENTS = {0, 0.13, 0.47, 0.97};

  /** A finer grid is looked at only if this one's modes are not enough. */
  private static final int ENOUGH_POINTS = 1 << 14;

  /** Of the squared spacing, in lengths of the domain: differences lose a tenfold of this. */
  private static final double UNDER_THE_GRID = 0.1;

  private static final double LEAST_TOLERANCE = 1e-6;

  /** The mean relative error, point by point, that the coefficient of a difference may have. */
  private static final double POINTWISE = 0.01;

  /** Of a coefficient's root mean square: smaller values count as this large. */
  private static final double VANISHED = 1e-10;

  private record Use(Monomial term, double t) {}

  private final Problem problem;
  private final Space space;
  private final int modes;
  private final boolean coupled;
  private final List<Use> uses = new ArrayList<>();

  private CoefficientModes(Problem problem, Scheme scheme, int modes, double finalTime) {
    this.problem = problem;
    this.space = problem.space();
    this.modes = modes;
    boolean anyCoupling = false;
    for (double moment : MOMENTS) {
      double t = moment * finalTime;
      List<Polynomial> rhs = problem.rhs(t, Stencils.DIFFERENCES);
      for (int field = 0; field < rhs.size(); field++) {
        for (Monomial term : rhs.get(field).monomials()) {
          anyCoupling |= couplesModes(scheme, field, term);
          List<Factor> known = coefficients(term);
          boolean changes =
              known.stream().anyMatch(f -> problem.changesInTime(f.operand().index()));
          if (!known.isEmpty()
              && (changes
                  || uses.stream().noneMatch(use -> use.term.factors().equals(term.factors())))) {
            uses.add(new Use(term, t));
          }
        }
      }
    }
    coupled = anyCoupling;
  }

  /** From {@code modes} to half the side, which is the whole grid. */
  public static int needed(Problem problem, Scheme scheme, int modes, double finalTime) {
    if (problem.operandCount() == problem.fieldCount() + 1) {
      return modes;
    }
    return KNOWN.get(
        List.of(problem.identity(), scheme, modes, finalTime),
        () -> {
          int side = problem.space().side();
          int enough = problem.space().sideOf(ENOUGH_POINTS);
          int first = Math.min(side, Math.max(enough, 16 * Integer.highestOneBit(modes)));
          int found =
              new CoefficientModes(problem.withSide(first), scheme, modes, finalTime).fewest();
          return 2 * found < first || first == side
              ? found
              : new CoefficientModes(problem.withSide(side), scheme, modes, finalTime).fewest();
        });
  }

  private int fewest() {
    for (int tried = modes; 2 * tried < space.side(); tried = 2 * tried + 1) {
      Representation fitted = new InWaves(space, modes, tried);
      int held = tried;
      if (uses.stream().allMatch(use -> serves(held, fitted, use))) {
        return tried;
      }
    }
    return space.side() / 2;
  }

  private boolean serves(int tried, Representation fitted, Use use) {
    int factors = use.term.factors().size();
    if (factors == 1 && !coupled) {
      // Only a source's projection acts.
      return true;
    }
    List<Factor> known = coefficients(use.term);
    if (tried < (long) factors * modes) {
      // The initial data does not show what a function of the fields will become.
      if (known.stream().anyMatch(factor -> problem.readsFields(factor.operand().index()))) {
        return false;
      }
    } else if (!coupled && !space.walled() && known.size() == 1) {
      // No higher wave can meet the fields' own and come back to them.
      return true;
    }
    // Between walls, the last wave makes a circuit no longer, and saves the fit's second state.
    return !(space.walled() && 2 * tried + 2 == space.side()) && isHeld(fitted, use, known);
  }

  /** It judges the product, since 1/x magnifies what the fit of x misses. */
  private boolean isHeld(Representation fitted, Use use, List<Factor> known) {
    Interruption.check();
    double tolerance = Math.max(LEAST_TOLERANCE, UNDER_THE_GRID / space.side() / space.side());
    double[] exact = Vectors.of(space.points(), point -> 1);
    double[] held = exact.clone();
    double[] scale = exact.clone();
    for (Factor factor : known) {
      double[] values = values(factor, use.t);
      Vectors.multiply(exact, values);
      Vectors.multiply(held, throughFit(fitted, factor, values));
      Vectors.multiply(scale, scale(factor, use.t, values, tolerance));
    }
    Vectors.addScaled(held, -1, exact);
    if (Vectors.norm(held) > tolerance * Vectors.norm(scale)) {
      return false;
    }
    // Where a diffusivity is small, an error that is small beside its largest can turn it negative.
    boolean ofDifference =
        use.term.factors().stream().anyMatch(factor -> isField(factor) && factor.order() > 0);
    double least = VANISHED * Vectors.norm(scale) / Math.sqrt(scale.length);
    double lost = 0;
    for (int i = 0; ofDifference && i < held.length; i++) {
      lost += Math.min(1, Math.abs(held[i]) / (scale[i] + least));
    }
    return !(lost > POINTWISE * held.length);
  }

  /** A difference can be zero but for rounding, so it also counts by what it is taken of. */
  private double[] scale(Factor factor, double t, double[] values, double tolerance) {
    Counts orders = factor.stencil().orders();
    double[] scale = Arrays.stream(values).map(Math::abs).toArray();
    if (!orders.isZero()) {
      double[] own = values(Factor.of(0, factor.operand().index()), t);
      double rounding = Math.ulp(1.0) * space.power(line -> 2 * line.density(), orders);
      double weight = space.power(Line::leastWavenumber, orders) + rounding / tolerance;
      Arrays.setAll(scale, i -> scale[i] + weight * Math.abs(own[i]));
    }
    return scale;
  }

  private double[] throughFit(Representation fitted, Factor factor, double[] values) {
    double[] sum = new double[values.length];
    Coefficient coefficient = Objects.requireNonNull(problem.coefficient(factor.operand().index()));
    for (Encoding part : problem.partsOf(coefficient, fitted.fit())) {
      Vectors.addScaled(sum, 1, fitted.decode(fitted.encode(values, part), part));
    }
    return sum;
  }

  private double[] values(Factor factor, double t) {
    if (problem.coefficient(factor.operand().index()) instanceof Coefficient.LiftDerivative lift
        && !space.isPlane()) {
      double[] values = new double[space.points()];
      Quadratic whole = problem.lift(lift.field()).at(t);
      whole.derivative(lift.order(), space.line(Direction.X).length()).addTo(values, values.length);
      return values;
    }
    return problem.function(factor, t, problem::initialData).values();
  }

  /** Whether the scheme takes the term at its unknown, and the term leaves its field's modes. */
  private boolean couplesModes(Scheme scheme, int field, Monomial term) {
    Factor first = term.factors().get(0);
    boolean joint = scheme.movesAllFieldsTogether(problem.equation());
    if (problem.isConstrained(field) && !joint) {
      if (term.factors().stream()
          .noneMatch(
              factor -> problem.constraints().blockOf(field).contains(factor.operand().index()))) {
        return false;
      }
    } else if (!scheme.isImplicit() || !isField(first) || (!joint && !problem.isLinear(term))) {
      return false;
    }
    if (term.factors().size() > 1) {
      return true;
    }
    return !waves(first.operand().index())
        .differenced(first.stencil().first())
        .equals(waves(field));
  }

  private Basis waves(int field) {
    return Waves.of(space, 1, problem.walls(field));
  }

  /**
   * But for the constant 1 and integrals, which any fit holds, and what the walls add, which takes
   * none.
   */
  private List<Factor> coefficients(Monomial term) {
    return term.factors().stream()
        .filter(factor -> factor.operand().index() > problem.fieldCount())
        .filter(factor -> !problem.isUniform(factor.operand().index()))
        .filter(
            factor ->
                !(problem.coefficient(factor.operand().index()) instanceof Coefficient.OfWalls))
        .toList();
  }

  private boolean isField(Factor factor) {
    return factor.operand().index() < problem.fieldCount();
  }
}
