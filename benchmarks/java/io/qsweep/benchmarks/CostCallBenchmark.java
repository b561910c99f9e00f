package io.qsweep.benchmarks;

import io.qsweep.ansatz.FourierModes;
import io.qsweep.ansatz.InWaves;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.equation.Equation;
import io.qsweep.equation.Problem;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.Lengths;
import io.qsweep.measurement.Meter;
import io.qsweep.measurement.RunRandom;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.scheme.Scheme;
import io.qsweep.state.States;
import io.qsweep.stepper.FieldGroup;
import io.qsweep.stepper.Minimisation;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One call of the paper's advection cost at 6 qubits, with no optimizer around it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class CostCallBenchmark {
  private static final int POINTS = 64;

  @Param({"7", "31"})
  public int modes;

  /** 0 for exact values. */
  @Param({"0", "20000", "100000000000"})
  public long shots;

  private Estimator estimator;
  private double[] point;

  @Setup
  public void prepareTheFirstStep() {
    Equation advection = BuiltInEquations.ADVECTION;
    Scheme scheme = Scheme.CRANK_NICOLSON;
    Problem problem = new Problem(advection, advection.defaults(), POINTS);
    States states =
        new States(
            problem,
            scheme.stages(),
            new FourierModes(modes),
            new InWaves(problem.space(), modes, modes));
    states.begin(scheme.stages().get(0), 0, 0.5 / POINTS);
    Minimisation first =
        Minimisation.of(
            FieldGroup.of(states, scheme.stages().get(0), 0, 0.5 / POINTS).get(0),
            CostForm.PAPER,
            Design.PAPER);

    Meter meter = new Meter();
    estimator =
        new Estimators(
                meter,
                shots,
                shots == 0 ? null : new RunRandom(0),
                null,
                new Mitigator(Mitigation.NONE))
            .of(first.cost(), false);
    estimator.prepare(new Lengths(1, 1, 1, 1), states.get(0, 0));
    // About as far from the old state as a step takes it.
    point = states.get(0, 0).clone();
    point[1] += 0.2;
  }

  @Benchmark
  public double evaluate() {
    return estimator.evaluate(point);
  }
}
