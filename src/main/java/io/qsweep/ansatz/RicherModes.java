package io.qsweep.ansatz;

import io.qsweep.basis.EndFit;
import io.qsweep.basis.LineWaves;
import io.qsweep.basis.Waves;
import io.qsweep.equation.Coefficient;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.threads.Interruption;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** How many modes show what M modes lose: those of the data, and those that products make. */
record RicherModes(Problem problem, int modes, long steps, double dt, double finalTime) {
  /** Of the squared norm that M modes miss of some data: how much may still be missed. */
  private static final double STILL_MISSED = 0.04;

  /** Of the data's squared norm. */
  private static final double ROUNDING = 1e-28;

  /** Times M: past this many modes, what is left of smooth data is its misfit at the walls. */
  private static final int TO_TELL_ENDS = 8;

  long wanted() {
    long highest = modes;
    for (int operand = 0; operand < problem.operandCount(); operand++) {
      // What a lift adds has no detail of its own.
      if (operand < problem.fieldCount()
          || (problem.coefficient(operand) instanceof Coefficient.Formula formula
              && formula.encoding().isProjection())) {
        highest = Math.max(highest, highestMode(power(operand)));
      }
    }
    // A function of the fields makes all harmonics, and the third shows the rest.
    int degree = problem.hasFunctionsOfFields() ? 3 : 1;
    for (double t : List.of(0.0, dt, finalTime)) {
      for (Polynomial rhs : problem.rhs(t, Stencils.DIFFERENCES)) {
        degree = Math.max(degree, rhs.degree());
      }
    }
    return Math.max(2L * modes, degree * highest) + 1;
  }

  private int highestMode(double[] power) {
    double missed = Arrays.stream(power, modes + 1, power.length).sum();
    double allowed = Math.max(STILL_MISSED * missed, ROUNDING * Arrays.stream(power).sum());
    int highest = power.length - 1;
    for (double above = power[highest];
        highest > modes && above <= allowed;
        above += power[highest]) {
      highest--;
    }
    return highest;
  }

  /** A misfit at a wall has a long tail, but twice the modes already show most of what it loses. */
  private static UnaryOperator<double[]> withoutEnds(LineWaves waves) {
    if (!waves.line().walled()) {
      return UnaryOperator.identity();
    }
    EndFit fit = new EndFit(waves);
    return fit::withoutOtherPart;
  }

  /**
   * The squared amplitude of each mode up to N/2, by the higher of its directions. One that changes
   * is summed over every step.
   */
  private double[] power(int operand) {
    Space space = problem.space();
    Sides walls = problem.walls(operand);
    int most = space.side() / 2 - 1;
    Waves waves = Waves.all(space, walls);
    Waves smooth = Waves.of(space, Math.min(most, TO_TELL_ENDS * modes), walls);
    List<UnaryOperator<double[]>> detail = space.each(along -> withoutEnds(smooth.line(along)));
    List<UnaryOperator<double[]>> encoders =
        space.each(along -> waves.line(along).transform()::encode);
    double[] power = new double[most + 2];
    boolean followed = problem.changesInTime(operand) && !problem.readsFields(operand);
    for (long step = 0; step <= (followed ? steps : 0); step++) {
      Interruption.check();
      double[] values = problem.onGrid(operand, step == steps ? finalTime : step * dt);
      double[] weights = space.alongEach(space.alongEach(values, detail), encoders);
      for (int j = 0; j < weights.length; j++) {
        int mode = 0;
        for (Direction along : space.directions()) {
          mode = Math.max(mode, waves.line(along).modeOf(space.index(j, along)));
        }
        power[mode] += weights[j] * weights[j];
      }
    }
    return power;
  }
}
