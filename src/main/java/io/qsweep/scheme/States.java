package io.qsweep.scheme;

import io.qsweep.basis.Basis;
import io.qsweep.equation.Coefficient;
import io.qsweep.equation.Encoding;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Stencil;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields and coefficients at each level of a time step, as grid values or as coordinates. The
 * arrays are never replaced, so a stage can hold on to them.
 */
public final class States {
  private final Problem problem;
  private final Representation representation;
  private final double[][][] values;

  /** On the layered ansatz, the points of those values, and of the unknowns as they are tried. */
  private final double[][][] points;

  private final double[][] triedPoints;
  private final Coefficients coefficients;

  /** Each field's lift as an operand, or -1 where that is zero. */
  private final int[] lifts;

  /**
   * Starts at the initial data. {@code modes}, which coefficients share, is null for grid values.
   */
  public States(Problem problem, Scheme scheme, @Nullable Integer modes) {
    this(problem, scheme, modes, modes, null);
  }

  /**
   * The same, with at most one of {@code modes} and {@code layers}, and the {@link
   * CoefficientModes} of a run to this time.
   */
  public static States forRun(
      Problem problem,
      Scheme scheme,
      @Nullable Integer modes,
      @Nullable Layers layers,
      double finalTime) {
    return new States(
        problem,
        scheme,
        modes,
        modes == null ? null : CoefficientModes.needed(problem, scheme, modes, finalTime),
        layers);
  }

  /** {@code coefficientModes} is from {@code modes} to half the side, and null where that is. */
  public States(
      Problem problem,
      Scheme scheme,
      @Nullable Integer modes,
      @Nullable Integer coefficientModes,
      @Nullable Layers layers) {
    if (modes != null || layers != null) {
      scheme.requireCircuitsFor(problem);
    }
    this.problem = problem;
    representation = new Representation(problem.space(), modes, coefficientModes, layers);
    values = new double[scheme.stages().size() + 1][problem.fieldCount()][];
    points = new double[values.length][problem.fieldCount()][];
    triedPoints = new double[problem.fieldCount()][];
    lifts = new int[problem.fieldCount()];
    for (int field = 0; field < problem.fieldCount(); field++) {
      double[] initial =
          representation.encode(
              problem.onGrid(field, 0), Encoding.projection(problem.walls(field)));
      triedPoints[field] = representation.newPoint();
      representation.fit(initial, triedPoints[field]);
      for (int level = 0; level < values.length; level++) {
        values[level][field] = initial.clone();
        points[level][field] = triedPoints[field].clone();
      }
      List<Monomial> lift = problem.liftItself(field).monomials();
      lifts[field] = lift.isEmpty() ? -1 : lift.get(0).factors().get(0).operand().index();
    }
    coefficients = new Coefficients(problem, scheme, representation, values);
  }

  public Problem problem() {
    return problem;
  }

  public Representation representation() {
    return representation;
  }

  public Coefficients coefficients() {
    return coefficients;
  }

  /** Null where the states are grid values. */
  public @Nullable Integer modes() {
    return representation.modes();
  }

  /** Null unless the ansatz is the layered one. */
  public @Nullable Layers layers() {
    return representation.layers();
  }

  /** What an operand's coordinates are the weights of. */
  public Basis basis(int operand) {
    Coefficient coefficient = problem.coefficient(operand);
    return coefficient == null
        ? representation.basis(problem.walls(operand))
        : representation.basis(coefficient.encoding());
  }

  /** The same for a factor, once it has its differences. */
  public Basis basis(Factor factor) {
    Basis own = basis(factor.operand().index());
    Counts first = afterLoading(factor).first();
    return first.isZero() ? own : own.differenced(first);
  }

  /** The part of a factor's shifts and differences that its state does not hold. */
  public Stencil afterLoading(Factor factor) {
    return factor.stencil().after(problem.held(factor).stencil());
  }

  /** Whether a term of a field's residual is linear, and in the field's own modes. */
  public boolean staysInModes(int field, Monomial term) {
    return modes() != null
        && term.factors().size() == 1
        && basis(term.factors().get(0)).equals(basis(field));
  }

  /** How many numbers hold one field. */
  public int length() {
    return values[0][0].length;
  }

  public double[] get(int level, int field) {
    return values[level][field];
  }

  /** What a state {@link Problem#held holds} of a known factor. */
  public double[] get(Factor held) {
    Operand operand = held.operand();
    return operand.index() < problem.fieldCount()
        ? values[operand.level()][operand.index()]
        : coefficients.get(held)[operand.level()];
  }

  /** On the layered ansatz: the norm and angles of what a state holds of any factor. */
  public double[] point(Factor held) {
    Operand operand = held.operand();
    if (operand.index() >= problem.fieldCount()) {
      return coefficients.points(held)[operand.level()];
    }
    return (operand.isUnknown() ? triedPoints : points[operand.level()])[operand.index()];
  }

  /** What the current field has besides what is held of it. */
  public Quadratic lift(int field) {
    return problem.lift(field).at(coefficients.time(0));
  }

  /** Sets the coefficients that the stage reads, and puts its base where its result goes. */
  public void begin(Stage stage, double t, double dt) {
    for (int field = 0; field < problem.fieldCount(); field++) {
      double[] base = values[stage.resultLevel()][field];
      Arrays.fill(base, 0);
      for (int level = 0; level < stage.resultLevel(); level++) {
        Vectors.addScaled(base, stage.stateWeights().get(level), values[level][field]);
      }
    }
    coefficients.begin(stage, t, dt);
  }

  /** Makes the last stage's result the current state, at level 0. */
  public void advance() {
    for (int field = 0; field < problem.fieldCount(); field++) {
      System.arraycopy(values[values.length - 1][field], 0, values[0][field], 0, length());
      double[] point = points[points.length - 1][field];
      System.arraycopy(point, 0, points[0][field], 0, point.length);
    }
    coefficients.advance();
  }

  /**
   * Of a current field over the grid, in either form, or of its lift if that is more. Of a
   * coefficient, the largest in the step.
   */
  public double rootMeanSquare(int operand) {
    if (operand < problem.fieldCount()) {
      return Math.max(Vectors.norm(values[0][operand]), liftNorm(operand))
          / Math.sqrt(problem.points());
    }
    return coefficients.norm(operand) / Math.sqrt(problem.points());
  }

  /** The largest that a field's lift has in the step. */
  public double liftNorm(int field) {
    return lifts[field] < 0 ? 0 : coefficients.norm(lifts[field]);
  }
}
