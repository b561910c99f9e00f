package io.qsweep.stepper;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.ansatz.LevenbergMarquardt;
import io.qsweep.ansatz.Misfit;
import io.qsweep.linalg.Vectors;
import io.qsweep.terms.Energy;
import io.qsweep.terms.Residuals;

/**
 * The energy's minimiser with no optimizer. Where an ansatz cannot hold the solution, it is not
 * that of the squared residual.
 */
final class EnergyStage {
  private EnergyStage() {}

  static StageSolver of(FieldGroup group) {
    AngleChart chart = group.states.ansatz().chart(group.count).orElse(null);
    return chart == null ? overCoordinates(group) : overAngles(new AngleSearch(group, chart));
  }

  private static StageSolver overCoordinates(FieldGroup group) {
    Residuals residuals = new Residuals(group.increments(), group.fields, group.states);
    double[] base = new double[group.dimension()];
    return () -> {
      group.read(group.stage.resultLevel(), base);
      residuals.averageSlopes();
      group.add(minimiser(residuals, base));
    };
  }

  private static StageSolver overAngles(AngleSearch search) {
    return () -> {
      double[] point = search.begin();
      if (point != null) {
        double[] onGrid = minimiser(search.residuals, new double[search.group.dimension()]);
        new LevenbergMarquardt(search.chart, awayFrom(onGrid, new Energy(search.residuals)))
            .minimise(point);
        search.finish();
      }
    };
  }

  private static double[] minimiser(Residuals residuals, double[] origin) {
    residuals.prepare();
    residuals.linearise();
    double[] change = new Energy(residuals).minimiser(origin, residuals.rootInverse());
    if (change == null) {
      throw new DivergedException("the energy has no minimum");
    }
    return change;
  }

  private static Misfit awayFrom(double[] minimiser, Energy energy) {
    return new Misfit() {
      @Override
      public int size() {
        return minimiser.length;
      }

      @Override
      public void evaluate(double[] coordinates, double[] residual) {
        energy.apply(Vectors.of(size(), i -> coordinates[i] - minimiser[i]), residual);
      }

      @Override
      public void linearise() {}

      @Override
      public void jacobian(double[] change, double[] residual) {
        energy.apply(change, residual);
      }

      @Override
      public double[] minimiser() {
        return minimiser;
      }
    };
  }
}
