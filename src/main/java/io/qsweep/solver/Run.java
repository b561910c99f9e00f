package io.qsweep.solver;

import io.qsweep.ansatz.FourierBasis;
import io.qsweep.ansatz.Vectors;
import io.qsweep.circuit.HadamardCircuits;
import io.qsweep.circuit.StateVector;
import io.qsweep.cost.Meter;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.RunRandom;
import io.qsweep.cost.ShotSampler;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import io.qsweep.scheme.States;
import io.qsweep.stepper.ClassicalStage;
import io.qsweep.stepper.DivergedException;
import io.qsweep.stepper.IdealStage;
import io.qsweep.stepper.Interruption;
import io.qsweep.stepper.StageSolver;
import io.qsweep.stepper.Stepper;
import io.qsweep.stepper.Variational;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One run in progress: steps, records, and turns whatever ends it into a result. */
final class Run {
  /** A solution this many times its starting size, or 1 if that is larger, has blown up. */
  private static final double BLOW_UP = 1e6;

  private static final int LONGEST_MESSAGE = 1000;

  private final RunSpec spec;
  private final TimeGrid grid;
  private final Meter meter = new Meter(Interruption::check);

  /** The watchdog reads it from another thread. */
  private final List<Snapshot> snapshots = Collections.synchronizedList(new ArrayList<>());

  private @Nullable Variational variational;
  private long step;
  private long nanos;
  private double amplitudeLimit;

  Run(RunSpec spec) {
    this.spec = spec;
    this.grid = spec.timeGrid();
  }

  static States initialStates(RunSpec spec) {
    Problem problem = new Problem(spec.equation(), spec.params(), spec.points());
    Integer modes = spec.modesUsed();
    UnaryOperator<double[]> encoding =
        modes == null
            ? UnaryOperator.identity()
            : new FourierBasis(spec.points(), modes, spec.points())::encode;
    return new States(problem, spec.scheme(), encoding);
  }

  static RunRandom random(RunSpec spec) {
    return new RunRandom(RunSpec.idNumber(spec.runId()));
  }

  RunResult execute() {
    try {
      evolve();
      return result(Status.OK, null);
    } catch (DivergedException e) {
      return result(Status.DIVERGED, e.getMessage() + where());

    } catch (CancellationException e) {
      throw e;
    } catch (InvalidInputException e) {
      return result(Status.FAILED, e.getMessage());
    } catch (Exception | Error e) {
      // A user's optimizer can throw anything, and would again if Spark retried it.
      String thrown = e.toString();
      return result(
          Status.FAILED, thrown.substring(0, Math.min(thrown.length(), LONGEST_MESSAGE)) + where());
    }
  }

  /** The result of a run whose time is up, whether or not its thread has stopped. */
  RunResult cutOff(Duration timeout) {
    String seconds = Numbers.format((double) timeout.toNanos() / 1e9);
    return result(Status.TIMEOUT, "passed its timeout of " + seconds + " s" + where());
  }

  private void evolve() {
    States states = initialStates(spec);
    if (!Double.isFinite(states.amplitude())) {
      throw new InvalidInputException("the initial data is not finite. Correct it.");
    }
    amplitudeLimit = BLOW_UP * Math.max(1, states.amplitude());
    Stepper stepper = new Stepper(states, spec.scheme(), stageSolvers());
    Recorder recorder = new Recorder(spec, states);
    while (true) {
      snapshots.addAll(
          recorder.record(step, grid.time(step), variational == null ? null : meter.calls()));
      if (step == grid.steps()) {
        return;
      }
      long started = System.nanoTime();
      try {
        for (long until = grid.nextRecorded(step); step < until; step++) {

          stepper.step(grid.time(step), grid.length(step + 1));
          checkAmplitude(states);
        }
      } finally {
        nanos += System.nanoTime() - started;
      }
    }
  }

  private StageSolver.Factory stageSolvers() {
    if (spec.optimizer() == null || spec.cost() == null) {
      return spec.method() == Method.CLASSICAL ? ClassicalStage::new : IdealStage::new;
    }
    RunRandom random = random(spec);
    ShotSampler sampler = spec.shots() == null ? null : new ShotSampler(spec.shots(), random);
    ToDoubleFunction<Overlap> gates =
        spec.simulator() == Simulator.GATES
            ? overlap -> StateVector.ancillaExpectation(HadamardCircuits.of(overlap))
            : null;
    variational =
        new Variational(
            spec.cost(), meter, sampler, gates, spec.optimizer(), new RunRandom(random.nextLong()));
    return variational;
  }

  private void checkAmplitude(States states) {
    double amplitude = states.amplitude();
    if (!Double.isFinite(amplitude)) {
      throw new DivergedException("the solution is no longer finite");
    }
    if (amplitude <= amplitudeLimit) {
      return;
    }
    // Growth that the exact solution shares is no blow-up.
    for (int field = 0; field < states.problem().fieldCount(); field++) {
      double[] exact = states.problem().exact(field, grid.time(step + 1));
      double size = exact == null ? 0 : Vectors.norm(exact) / Math.sqrt(exact.length);
      amplitudeLimit = Math.max(amplitudeLimit, BLOW_UP * size);
    }
    if (amplitude > amplitudeLimit) {
      throw new DivergedException("the solution grew a millionfold");
    }
  }

  private String where() {
    return " in step "
        + (step + 1)
        + " of "
        + grid.steps()
        + ", from t = "
        + Numbers.format(grid.time(step));
  }

  private RunResult result(Status status, @Nullable String message) {
    return new RunResult(
        spec, status, message, step, effort(), (double) nanos / 1e9, List.copyOf(snapshots));
  }

  private @Nullable Effort effort() {
    Integer modes = spec.modesUsed();
    if (variational == null || modes == null) {
      return null;
    }
    int states = variational.mostStates();
    return new Effort(
        meter.calls(),
        variational.budgetHits(),
        meter.circuits(),
        spec.shots() == null ? null : meter.shots(),
        states == 0 ? null : HadamardCircuits.width(spec.qubits(), states),
        states == 0 ? null : HadamardCircuits.cnots(spec.qubits(), modes, states));
  }
}
