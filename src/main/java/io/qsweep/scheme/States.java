package io.qsweep.scheme;

import io.qsweep.ansatz.Vectors;
import io.qsweep.ansatz.Waves;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Problem;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The fields and coefficients at each level of a time step, as grid values or as coordinates. The
 * arrays are never replaced, so a stage can hold on to them.
 */
public final class States {
  private final Problem problem;
  private final @Nullable Integer modes;
  private final UnaryOperator<double[]> encoding;
  private final double[][][] values;
  private final int[] changingCoefficients;

  /** Starts at the initial data. {@code modes} is null for grid values. */
  public States(Problem problem, Scheme scheme, @Nullable Integer modes) {
    this.problem = problem;
    this.modes = modes;
    encoding = modes == null ? UnaryOperator.identity() : waves().transform()::encode;
    values = new double[scheme.stages().size() + 1][problem.operandCount()][];
    int[] changing = new int[problem.operandCount()];
    int count = 0;
    for (int operand = 0; operand < problem.operandCount(); operand++) {
      double[] initial = encoding.apply(problem.onGrid(operand, 0));
      boolean steady = problem.isSteady(operand);
      for (double[][] level : values) {
        level[operand] = steady ? initial : initial.clone();
      }
      if (problem.changesInTime(operand)) {
        changing[count++] = operand;
      }
    }
    changingCoefficients = Arrays.copyOf(changing, count);
  }

  public Problem problem() {
    return problem;
  }

  /** Null where the states are grid values. */
  public @Nullable Integer modes() {
    return modes;
  }

  /** What the coordinates are the weights of. */
  public Waves waves() {
    return new Waves(problem.space(), Objects.requireNonNull(modes));
  }

  /** How many numbers hold one field. */
  public int length() {
    return values[0][0].length;
  }

  public double[] get(int level, int index) {
    return values[level][index];
  }

  public double[] get(Operand known) {
    return values[known.level()][known.index()];
  }

  /** Sets the coefficients that the stage reads, and puts its base where its result goes. */
  public void begin(Stage stage, double t, double dt) {
    for (int operand : changingCoefficients) {
      refresh(stage.sourceLevel(), operand, t + stage.sourceTime() * dt);
      if (stage.isImplicit()) {
        refresh(stage.resultLevel(), operand, t + stage.resultTime() * dt);
      }
    }
    for (int field = 0; field < problem.fieldCount(); field++) {
      double[] base = values[stage.resultLevel()][field];
      Arrays.fill(base, 0);
      for (int level = 0; level < stage.resultLevel(); level++) {
        Vectors.addScaled(base, stage.stateWeights().get(level), values[level][field]);
      }
    }
  }

  /** Makes the last stage's result the current state, at level 0. */
  public void advance() {
    for (int field = 0; field < problem.fieldCount(); field++) {
      System.arraycopy(values[values.length - 1][field], 0, values[0][field], 0, length());
    }
  }

  /** Of a current field over the grid, in either form; a coefficient's largest in the step. */
  public double rootMeanSquare(int operand) {
    boolean changing = Arrays.binarySearch(changingCoefficients, operand) >= 0;
    double norm = 0;
    for (int level = 0; level < (changing ? values.length : 1); level++) {
      norm = Math.max(norm, Vectors.norm(values[level][operand]));
    }
    return norm / Math.sqrt(problem.points());
  }

  private void refresh(int level, int operand, double t) {
    double[] fresh = encoding.apply(problem.onGrid(operand, t));
    System.arraycopy(fresh, 0, values[level][operand], 0, fresh.length);
  }
}
