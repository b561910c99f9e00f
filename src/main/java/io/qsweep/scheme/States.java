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

  private final double[][][] values;
  private final Coefficients coefficients;

  /** Starts at the initial data. {@code modes} is null for grid values. */
  public States(Problem problem, Scheme scheme, @Nullable Integer modes) {
    this.problem = problem;
    this.modes = modes;
    UnaryOperator<double[]> encoding =
        modes == null ? UnaryOperator.identity() : waves().transform()::encode;
    values = new double[scheme.stages().size() + 1][problem.fieldCount()][];
    for (int field = 0; field < problem.fieldCount(); field++) {
      double[] initial = encoding.apply(problem.onGrid(field, 0));
      for (double[][] level : values) {
        level[field] = initial.clone();
      }
    }
    coefficients = new Coefficients(problem, values.length, encoding);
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
    return index < problem.fieldCount() ? values[level][index] : coefficients.get(index)[level];
  }

  public double[] get(Operand known) {
    return get(known.level(), known.index());
  }

  /** Sets the coefficients that the stage reads, and puts its base where its result goes. */
  public void begin(Stage stage, double t, double dt) {
    coefficients.begin(stage, t, dt);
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
    boolean changing = problem.changesInTime(operand);
    double norm = 0;
    for (int level = 0; level < (changing ? values.length : 1); level++) {
      norm = Math.max(norm, Vectors.norm(get(level, operand)));
    }
    return norm / Math.sqrt(problem.points());
  }
}
