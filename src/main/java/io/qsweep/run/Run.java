package io.qsweep.run;

import io.qsweep.algorithm.Bench;
import io.qsweep.algorithm.StageAlgorithm;
import io.qsweep.checks.AlgorithmCheck;
import io.qsweep.checks.AnsatzCheck;
import io.qsweep.checks.DesignCheck;
import io.qsweep.checks.EnergyCheck;
import io.qsweep.cost.CircuitShape;
import io.qsweep.device.Backend;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import io.qsweep.machine.Machine;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.Meter;
import io.qsweep.measurement.RunRandom;
import io.qsweep.measurement.StoppedException;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.observable.Observation;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Effort;
import io.qsweep.solver.Hardware;
import io.qsweep.solver.Limits;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Snapshot;
import io.qsweep.solver.Status;
import io.qsweep.solver.TimeGrid;
import io.qsweep.state.States;
import io.qsweep.stepper.DivergedException;
import io.qsweep.stepper.Landscape;
import io.qsweep.stepper.StageSolver;
import io.qsweep.stepper.Stepper;
import io.qsweep.threads.Cores;
import io.qsweep.trace.Trace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run in progress: steps, records, and turns whatever ends it into a result. */
public final class Run {
  private static final int LONGEST_MESSAGE = 1000;

  private final Setup setup;
  private final RunSpec spec;
  private final boolean drawsShots;
  private final TimeGrid grid;
  private final Meter meter;
  private @Nullable Mitigator mitigator;

  /** The watchdog reads it from another thread. */
  private final List<Snapshot> snapshots = Collections.synchronizedList(new ArrayList<>());

  private final List<Observation> observations = Collections.synchronizedList(new ArrayList<>());
  private final Set<CircuitShape> shapes = ConcurrentHashMap.newKeySet();
  private final @Nullable Trace trace;
  private boolean runsCircuits;
  private @Nullable Double gradientVariance;

  private long step;
  private boolean started;
  private long callsOfWholeSteps;
  private long nanos;

  public Run(Setup setup) {
    this(setup, true);
  }

  /** A sampled run whose optimizer acts as under shot noise, but gets each circuit's mean. */
  public static Run withoutShotNoise(Setup setup) {
    return new Run(setup, false);
  }

  private Run(Setup setup, boolean drawsShots) {
    this.drawsShots = drawsShots;
    this.setup = setup;
    this.spec = setup.spec();
    this.grid = spec.timeGrid();
    meter = new Meter(setup.overrides().maxShots());
    trace = spec.isTraced() ? new Trace(spec.shots() != null, grid.steps()) : null;
  }

  public static States initialStates(Setup setup) {
    AlgorithmCheck.requirePossible(setup);
    DesignCheck.requirePossible(setup);
    AnsatzCheck.requirePossible(setup);
    EnergyCheck.requirePossible(setup);
    return new States(
        setup.problem(), setup.spec().scheme(), setup.ansatz(), setup.spec().finalTime());
  }

  static RunRandom random(RunSpec spec) {
    return new RunRandom(RunSpec.idNumber(spec.runId()));
  }

  /** The run itself, with no diagnosis. */
  public RunResult attempt() {
    try {
      Cores.occupy(this::evolve);
      return result(Status.OK, null);
    } catch (DivergedException e) {
      return result(Status.DIVERGED, e.getMessage() + where());
    } catch (StoppedException e) {
      return result(Status.TIMEOUT, e.getMessage() + where());
    } catch (CancellationException e) {
      throw e;
    } catch (InvalidInputException e) {
      return result(Status.FAILED, e.getMessage());
    } catch (OutOfMemoryError e) {
      String fix = "; raise -Xmx in QSWEEP_JAVA_OPTS, or --executor-memory on a cluster";
      return result(Status.FAILED, "ran out of memory" + where() + fix);
    } catch (Exception | Error e) {
      // A user's optimizer can throw anything, and would again if Spark retried it.
      String thrown = e.toString();
      return result(
          Status.FAILED, thrown.substring(0, Math.min(thrown.length(), LONGEST_MESSAGE)) + where());
    }
  }

  /** The result of a run whose time is up, whether or not its thread has stopped. */
  public RunResult cutOff(Duration timeout) {
    String seconds = Numbers.format((double) timeout.toNanos() / 1e9);
    return result(Status.TIMEOUT, "passed its timeout of " + seconds + " s" + where());
  }

  private void evolve() {
    States states = initialStates(setup);
    for (int field = 0; field < states.problem().fieldCount(); field++) {
      if (!Double.isFinite(states.rootMeanSquare(field))) {
        throw new InvalidInputException("the initial data is not finite. Correct it.");
      }
    }
    Recorder recorder = new Recorder(states);
    Integer points = spec.get(Axes.LANDSCAPE);
    if (points != null) {
      gradientVariance =
          Landscape.gradientVariance(FirstCost.group(setup), spec.cost(), points, random(spec));
    }
    try {
      stepToTheEnd(states, recorder);
    } catch (StoppedException e) {
      // The steps since the last recorded time have been paid for.
      if (started && step > snapshots.get(snapshots.size() - 1).step()) {
        takeSnapshots(recorder);
      }
      throw e;
    }
    // The stages' arrays are free by now, which leaves room on the largest grids.
    takeSnapshots(recorder);
  }

  private void stepToTheEnd(States states, Recorder recorder) {
    Stepper stepper = new Stepper(states, stageSolvers());
    ConstraintCheck constraints = new ConstraintCheck(states);
    timed(() -> stepper.settle(0));
    started = true;
    callsOfWholeSteps = meter.calls();
    GrowthCheck growth = new GrowthCheck(states, grid);
    long solvable = BlowUpCheck.solvableSteps(setup, states.problem());
    while (step < grid.steps()) {
      takeSnapshots(recorder);
      timed(
          () -> {
            for (long until = grid.nextRecorded(step); step < until; step++) {
              if (step == solvable) {
                throw new DivergedException("the implicit stage has no solution");
              }
              if (trace != null) {
                trace.beginStep(step + 1);
              }
              if (mitigator != null) {
                mitigator.beginStep();
              }
              stepper.step(grid.time(step), grid.length(step + 1));
              callsOfWholeSteps = meter.calls();
              growth.inspect(step + 1);
              constraints.inspect(grid.time(step + 1));
            }
          });
    }
  }

  private void timed(Runnable solving) {
    long before = System.nanoTime();
    try {
      solving.run();
    } finally {
      nanos += System.nanoTime() - before;
      if (trace != null) {
        trace.flush();
      }
    }
  }

  private void takeSnapshots(Recorder recorder) {
    observations.addAll(recorder.observe(step, grid.time(step)));
    snapshots.addAll(
        recorder.record(step, grid.time(step), runsCircuits ? callsOfWholeSteps : null));
  }

  private StageSolver.Factory stageSolvers() {
    StageAlgorithm algorithm = setup.algorithm();
    if (algorithm == null) {
      return StageSolver::noiseFree;
    }
    RunRandom random = random(spec);
    long shots = spec.shots() == null ? 0 : spec.shots();
    Hardware hardware = setup.hardware();
    Backend backend = setup.newBackend();
    // A noisy cost is no polynomial, so the optimizer must not take its values for exact ones.
    long claimedShots = shots == 0 && hardware.isNoisy() ? Limits.MAX_SHOTS : shots;
    RunRandom draws = shots > 0 && drawsShots ? random : null;
    mitigator = hardware.newMitigator(claimedShots, grid.steps());
    Estimators estimators =
        new Estimators(meter, claimedShots, draws, backend, mitigator, setup.isTimed());
    Consumer<Set<CircuitShape>> note = shapes::addAll;
    Consumer<Set<CircuitShape>> admit = note.andThen(ofCost -> setup.requireRoom(backend, ofCost));
    StageSolver.Factory solvers =
        algorithm.solvers(new Bench(estimators, new RunRandom(random.nextLong()), admit, trace));
    runsCircuits = true;
    return solvers;
  }

  private String where() {
    if (!started && spec.equation().hasConstraints()) {
      return " at t = 0";
    }
    String from = Numbers.format(grid.time(step));
    return step == grid.steps()
        ? " after the last step"
        : " in step %s of %s, from t = %s".formatted(step + 1, grid.steps(), from);
  }

  private RunResult result(Status status, @Nullable String message) {
    return new RunResult(
        spec,
        status,
        message,
        step,
        effort(),
        (double) nanos / 1e9,
        List.copyOf(snapshots),
        null,
        gradientVariance,
        trace == null ? List.of() : trace.rows(),
        List.copyOf(observations));
  }

  private @Nullable Effort effort() {
    if (!runsCircuits) {
      return null;
    }
    Optional<CircuitShape> widest =
        shapes.stream()
            .max(
                Comparator.comparingInt(CircuitShape::width)
                    .thenComparingLong(CircuitShape::cnots));
    int folds = setup.hardware().mitigation().mostFolds();
    boolean onCircuits = setup.device() != null || setup.isSimulated();
    boolean batched = setup.isTimed() || (spec.shots() != null && onCircuits);
    Machine device = spec.get(Axes.DEVICE);
    return new Effort(
        meter.calls(),
        meter.budgetHits(),
        meter.circuits(),
        spec.shots() == null ? null : meter.shots(),
        widest.map(CircuitShape::width).orElse(null),
        widest.map(shape -> folds * shape.cnots()).orElse(null),
        batched ? meter.batches() : null,
        batched && device != null
            ? device.seconds(meter.batches(), meter.shots(), meter.cnots())
            : null);
  }
}
