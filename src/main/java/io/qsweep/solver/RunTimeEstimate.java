package io.qsweep.solver;

import io.qsweep.cost.CostForm;
import io.qsweep.optimizer.OptimizerSpec;
import java.util.List;

/** A rough guess at how long a run takes, good enough to order and batch runs. */
public final class RunTimeEstimate {
  private static final double SETUP_NANOS = 100_000;

  private RunTimeEstimate() {}

  public static double seconds(RunSpec spec) {
    TimeGrid grid = spec.timeGrid();
    int fields = spec.equation().fields().size();
    double recording = 30.0 * (double) grid.recordedTimes() * fields * spec.points();
    double stages = (double) grid.steps() * spec.scheme().stages().size();
    return 1e-9 * (SETUP_NANOS + recording + stages * stageNanos(spec, fields));
  }

  private static double stageNanos(RunSpec spec, int fields) {
    Integer modes = spec.modesUsed();
    boolean implicit = spec.scheme().isImplicit();
    if (modes == null) {
      return (implicit ? 30.0 : 3.0) * fields * spec.points();
    }
    double dimension = (2.0 * modes + 1) * (implicit ? fields : 1);
    double minimisations = implicit ? 1 : fields;
    OptimizerSpec optimizer = spec.optimizer();
    if (optimizer == null) {
      // It also runs with more modes and on a finer grid.
      return 5 * minimisations * 50 * dimension;
    }
    double callsPerCoordinate =
        switch (optimizer.name()) {
          case "newton" -> 2;
          case "bobyqa" -> 5;
          case "powell" -> 20;
          case "nelder-mead" -> 60 + 1.5 * dimension;
          default -> 80;
        };
    double ownNanos =
        switch (optimizer.name()) {
          case "bobyqa" -> 700 * dimension * dimension;
          case "cma-es" -> 400 * dimension;
          case "powell" -> 500;
          default -> 30;
        };
    boolean repeats =
        spec.shots() == null && !List.of("newton", "nelder-mead").contains(optimizer.name());
    double passes = repeats ? 2.5 : 1;
    return passes
        * minimisations
        * dimension
        * callsPerCoordinate
        * (ownNanos + callNanos(spec, dimension));
  }

  private static double callNanos(RunSpec spec, double dimension) {
    double circuits = spec.cost() == CostForm.INCREMENT ? 2 : 5;
    if (spec.simulator() == Simulator.GATES) {
      return circuits * 10 * dimension * (100 + 4.0 * spec.points());
    }
    Long shots = spec.shots();
    return shots == null ? dimension : 3 * dimension + circuits * (shots < 1e8 ? 70 : 5);
  }
}
