package io.qsweep.solver;

import io.qsweep.cost.CostForm;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.optimizer.Options;
import io.qsweep.optimizer.Workload;
import java.util.HashMap;
import java.util.Map;

/** A rough guess at how long a run takes, good enough to order and batch runs. */
public final class RunTimeEstimate {
  private static final double SETUP_NANOS = 100_000;
  private static final double ABSURD = 1e18;

  private record Minimiser(OptimizerSpec spec, int dimension, boolean sampled) {
    /** A guess must not stop a sweep, whatever a user's optimizer answers or throws. */
    Workload workload() {
      try {
        Optimizer optimizer = Optimizers.named(spec.name());
        Workload stated =
            optimizer.workload(Options.of(optimizer, spec.options()), dimension, sampled);
        boolean sound =
            stated.calls() > 0
                && stated.nanosACall() >= 0
                && Math.max(stated.calls(), stated.nanosACall()) < ABSURD;
        return sound ? stated : Workload.usual(dimension, sampled);
      } catch (RuntimeException | LinkageError e) {
        return Workload.usual(dimension, sampled);
      }
    }
  }

  private final Map<Minimiser, Workload> workloads = new HashMap<>();

  /** For many runs on one thread: it looks each optimizer up once. */
  public RunTimeEstimate() {}

  public static double seconds(RunSpec spec) {
    return new RunTimeEstimate().of(spec);
  }

  /** In seconds. */
  public double of(RunSpec spec) {
    TimeGrid grid = spec.timeGrid();
    int fields = spec.equation().realFieldCount();
    double recording = 30.0 * (double) grid.recordedTimes() * fields * spec.points();
    double stages = (double) grid.steps() * spec.scheme().stages().size();
    return 1e-9 * (SETUP_NANOS + recording + stages * stageNanos(spec, fields));
  }

  private double stageNanos(RunSpec spec, int fields) {
    Integer modes = spec.modesUsed();
    boolean implicit = spec.scheme().isImplicit();
    if (modes == null) {
      return (implicit ? 30.0 : 3.0) * fields * spec.points();
    }
    int dimension = (2 * modes + 1) * (implicit ? fields : 1);
    double minimisations = implicit ? 1 : fields;
    OptimizerSpec optimizer = spec.optimizer();
    if (optimizer == null) {
      // It also runs with more modes and on a finer grid.
      return 5 * minimisations * 50 * dimension;
    }
    Workload workload =
        workloads.computeIfAbsent(
            new Minimiser(optimizer, dimension, spec.shots() != null), Minimiser::workload);
    return minimisations * workload.calls() * (workload.nanosACall() + callNanos(spec, dimension));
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
