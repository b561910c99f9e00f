package io.qsweep.run;

import io.qsweep.ansatz.GridValues;
import io.qsweep.ansatz.StateFamily;
import io.qsweep.equation.Problem;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.TimeGrid;
import io.qsweep.state.FieldSizes;
import io.qsweep.state.States;
import io.qsweep.stepper.DivergedException;
import java.util.Arrays;

/**
 * Tells blow-up from growth. Whenever a field has grown a millionfold, the last of that growth is
 * repeated without noise, by Crank-Nicolson at half the step, which no stability limit binds. Only
 * growth that this shares is the equation's own. All sizes are a field's own, so no unit matters.
 */
final class GrowthCheck {
  private static final double SUSPECT = 1e6;

  /** The repeat starts before a field had grown by this much. */
  private static final double CALM = 1e3;

  /** The repeat must end within this factor of the run: half its growth, in decades. */
  private static final double SHARED = 30;

  private static final int STEPS_BETWEEN_COPIES = 64;

  private final States states;

  private final TimeGrid grid;

  /** What growth is measured from; zero until a field has a size. */
  private final double[] startSizes;

  private final double[][] calmFields;
  private long calmStep;
  private double calmGrowth;

  GrowthCheck(States states, TimeGrid grid) {
    this.states = states;

    this.grid = grid;
    startSizes = new FieldSizes(states, 0, grid.length(1)).current();
    calmFields = new double[startSizes.length][states.length()];
    keepCalmState(0, 1);
  }

  /** Throws DivergedException if the fields have blown up after this many steps. */
  void inspect(long step) {
    double growth = 0;
    for (int field = 0; field < startSizes.length; field++) {
      double size = states.rootMeanSquare(field);
      if (!Double.isFinite(size)) {
        throw DivergedException.notFinite();
      }
      if (size > 0 && startSizes[field] == 0) {
        raiseStartSizes(step);
      }
      growth = Math.max(growth, size == 0 ? 0 : size / startSizes[field]);
    }
    if (growth > SUSPECT) {
      confirm(step);
      raiseStartSizes(step);
      keepCalmState(step, 1);
    } else if (growth <= CALM
        && (growth > 2 * calmGrowth || step - calmStep >= STEPS_BETWEEN_COPIES)) {
      keepCalmState(step, growth);
    }
  }

  private void raiseStartSizes(long step) {
    double[] sizes = new FieldSizes(states, grid.time(step - 1), grid.length(step)).current();
    Arrays.setAll(startSizes, field -> Math.max(startSizes[field], sizes[field]));
  }

  private void keepCalmState(long step, double growth) {
    calmStep = step;
    calmGrowth = growth;
    for (int field = 0; field < calmFields.length; field++) {
      System.arraycopy(states.get(0, field), 0, calmFields[field], 0, states.length());
    }
  }

  private void confirm(long step) {
    double[] repeated = repeatedSizes(step);
    for (int field = 0; field < startSizes.length; field++) {
      double size = states.rootMeanSquare(field);
      if (size > SUSPECT * startSizes[field] && !(size <= SHARED * repeated[field])) {
        throw blownUp();
      }
    }
  }

  private double[] repeatedSizes(long until) {
    Problem problem = states.problem();
    // Only finite differences take a function of the fields implicitly.
    boolean onGrid = problem.hasFunctionsOfFields();
    StateFamily linear = onGrid ? GridValues.NONE : states.ansatz().span();
    Evolution repeat = new Evolution(problem, linear, Scheme.CRANK_NICOLSON, grid);
    for (int field = 0; field < calmFields.length; field++) {
      double[] calm = onGrid ? states.onGrid(field, calmFields[field]) : calmFields[field];
      System.arraycopy(calm, 0, repeat.states.get(0, field), 0, calm.length);
    }
    try {
      for (long step = calmStep; step < until; step++) {
        repeat.step(grid, step, 2);
      }
    } catch (DivergedException e) {
      throw blownUp();
    }
    // These sizes do not dip where an oscillating field passes through zero.
    return new FieldSizes(repeat.states, grid.time(until - 1), grid.length(until)).current();
  }

  private static DivergedException blownUp() {
    return new DivergedException("the solution grew a millionfold, unlike a stable scheme's,");
  }
}
