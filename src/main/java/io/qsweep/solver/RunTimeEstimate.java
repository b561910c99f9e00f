package io.qsweep.solver;

import io.qsweep.ansatz.Tangents;
import io.qsweep.checks.CircuitShapes;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.cost.ModeRegisters;
import io.qsweep.input.InvalidInputException;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.optimizer.Options;
import io.qsweep.optimizer.Workload;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A rough guess at a run's time, good enough to order and batch runs and to warn of a long wait.
 */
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
  private final Map<List<?>, Set<CircuitShape>> shapes = new HashMap<>();

  /** For many runs on one thread: it looks each optimizer up once. */
  public RunTimeEstimate() {}

  public static double seconds(RunSpec spec) {
    return new RunTimeEstimate().of(spec);
  }

  /** In seconds. */
  public double of(RunSpec spec) {
    TimeGrid grid = spec.timeGrid();
    int fields = spec.equation().realFieldCount();
    double recording = 30.0 * (double) grid.recordedTimes() * fields * points(spec);
    double stages = (double) grid.steps() * spec.scheme().stages().size();
    stages += spec.equation().hasConstraints() ? stages + 1 : 0;
    return 1e-9 * (SETUP_NANOS + recording + stages * stageNanos(Setup.of(spec), fields));
  }

  private double stageNanos(Setup setup, int fields) {
    RunSpec spec = setup.spec();
    boolean linear = setup.ansatz().isLinear();
    boolean implicit = spec.scheme().isImplicit();
    if (spec.method() == Method.CLASSICAL) {
      // It also runs on a finer grid, or with shorter steps.
      return 5
          * (implicit ? 30.0 * spec.dimensions() * spec.dimensions() : 3.0)
          * fields
          * points(spec);
    }
    int dimension = setup.ansatz().parameters(spec.space()) * (implicit ? fields : 1);
    double minimisations = implicit ? 1 : fields;
    Tangents tangents = spec.isGiven(Axes.CUTOFF) ? setup.ansatz().tangents().orElse(null) : null;
    if (tangents != null) {
      return fields * metricNanos(setup, tangents.states());
    }
    OptimizerSpec optimizer = spec.optimizer();
    if (optimizer == null && !linear) {
      // About twenty steps of least squares.
      return minimisations * 20.0 * dimension * dimension * (points(spec) + dimension);
    }
    if (optimizer == null) {
      // It also runs with more modes and on a finer grid.
      return 5 * minimisations * 50 * dimension;
    }
    Workload workload =
        workloads.computeIfAbsent(
            new Minimiser(optimizer, dimension, spec.shots() != null), Minimiser::workload);
    // Angles are badly conditioned, and a search over them takes many times the usual calls.
    double calls = workload.calls() * (linear ? 1 : 10);
    // A measured gradient is one call.
    calls /= setup.design() == Design.REGISTER ? 2 * dimension : 1;
    return minimisations
        * (calls * (workload.nanosACall() + callNanos(spec, linear, dimension))
            + noiseNanos(setup, calls));
  }

  /** One field's metric and force, of which the pairs of states take nearly all. */
  private double metricNanos(Setup setup, int states) {
    double tests = states * (states + 8.0) / 2;
    RunSpec spec = setup.spec();
    if (spec.simulator() == Simulator.GATES) {
      return tests * callNanos(spec, false, states) / 5 + noiseNanos(setup, tests);
    }
    if (!setup.isSimulated()) {
      return tests * (30 + (points(spec) + states) / 2);
    }
    // The paper's circuits load each state by itself, so its noise is simulated only once.
    double loads = setup.design() == Design.PAPER ? states : tests;
    return tests * (5000 + points(spec) * points(spec)) + noiseNanos(setup, loads);
  }

  /** What noise adds to a minimisation. It overrates a search whose probes recur. */
  private double noiseNanos(Setup setup, double calls) {
    RunSpec spec = setup.spec();
    Mitigation mitigation = spec.get(Axes.MITIGATION);
    if (mitigation == null) {
      return 0;
    }
    // Only a fully implicit stage has unknowns in its products, which each call must join again.
    double joins = spec.scheme().hasStabilityLimit() ? 1 : calls;
    double nanos = 0;
    for (CircuitShape shape : shapesOf(setup)) {
      boolean inModes = !shape.preparation().givesGridValues();
      int numbers = shape.preparation().numbers(shape.rings());
      boolean joined = shape.needsGrid() && (inModes || shape.states() > 2);
      double joining = joined ? 20 * Math.pow(8, shape.qubits()) : 0;
      double loading =
          inModes ? 10 * Math.pow(numbers + 1, 3) : 10 * numbers * Math.pow(4, shape.qubits());
      if (shape.design() != Design.PAPER) {
        // No part of such a circuit recurs.
        loading =
            shape.gates() instanceof ModeRegisters held
                ? (double) shape.cnots() * (500 + Math.pow(2, held.heldBits()))
                : loading + joining;
        joining = 0;
      }
      nanos +=
          spec.simulator() == Simulator.GATES
              ? calls * 2 * (double) shape.cnots() * Math.pow(4, shape.width())
              : calls * loading + joins * joining;
    }
    return mitigation.mostFolds() * nanos;
  }

  private Set<CircuitShape> shapesOf(Setup setup) {
    RunSpec spec = setup.spec();
    try {
      return shapes.computeIfAbsent(
          Arrays.asList(
              spec.equation(),
              spec.qubits(),
              unseeded(setup),
              spec.scheme(),
              spec.cost(),
              setup.design()),
          setting -> CircuitShapes.of(setup));
    } catch (InvalidInputException e) {
      // The run fails at once, and says why.
      return Set.of();
    }
  }

  private static List<?> unseeded(Setup setup) {
    return List.of(setup.ansatz().span(), setup.ansatz().preparation());
  }

  private static double callNanos(RunSpec spec, boolean linear, double dimension) {
    double circuits = spec.cost() == CostForm.INCREMENT ? 2 : 5;
    if (spec.simulator() == Simulator.GATES) {
      return circuits * 10 * dimension * (100 + 4.0 * points(spec));
    }
    Long shots = spec.shots();
    // A call on a circuit turns every grid value by every angle.
    double work = linear ? dimension : 300 + dimension * points(spec) / 3;
    return shots == null ? work : 3 * work + circuits * (shots < 1e8 ? 25 : 5);
  }

  private static double points(RunSpec spec) {
    return (double) spec.gridPoints();
  }
}
