package io.qsweep.solver;

import io.qsweep.cost.CostForm;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.equation.Equation;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects a run's settings. Those that are not set take the job file's defaults. */
public final class RunSpecBuilder {
  private final Equation equation;
  private int qubits;
  private SortedMap<String, Double> params;
  private @Nullable Method method;
  private int modes = 7;
  private double cfl = 0.5;
  private double finalTime = 1;
  private @Nullable Long shots;
  private long seed;
  private OptimizerSpec optimizer = OptimizerSpec.DEFAULT;
  private Scheme scheme;
  private CostForm cost = CostForm.PAPER;
  private Simulator simulator = Simulator.FAST;
  private int samples = RunSpec.DEFAULT_SAMPLES;

  RunSpecBuilder(Equation equation, int qubits) {
    this.equation = equation;
    this.qubits = qubits;
    this.params = equation.defaults();
    this.scheme = equation.equals(BuiltInEquations.ADVECTION) ? Scheme.CRANK_NICOLSON : Scheme.HEUN;
  }

  /** Sets one of the equation's parameters. */
  public RunSpecBuilder param(String name, double value) {
    params = new TreeMap<>(params);
    params.put(equation.parameterNamed(name), value);
    return this;
  }

  public RunSpecBuilder method(Method method) {
    this.method = method;
    return this;
  }

  public RunSpecBuilder qubits(int qubits) {
    this.qubits = qubits;
    return this;
  }

  public RunSpecBuilder modes(int modes) {
    this.modes = modes;
    return this;
  }

  public RunSpecBuilder cfl(double cfl) {
    this.cfl = cfl;
    return this;
  }

  public RunSpecBuilder finalTime(double finalTime) {
    this.finalTime = finalTime;
    return this;
  }

  public RunSpecBuilder shots(long shots) {
    this.shots = shots;
    return this;
  }

  public RunSpecBuilder seed(long seed) {
    this.seed = seed;
    return this;
  }

  public RunSpecBuilder optimizer(OptimizerSpec optimizer) {
    this.optimizer = optimizer;
    return this;
  }

  public RunSpecBuilder scheme(Scheme scheme) {
    this.scheme = scheme;
    return this;
  }

  public RunSpecBuilder cost(CostForm cost) {
    this.cost = cost;
    return this;
  }

  public RunSpecBuilder simulator(Simulator simulator) {
    this.simulator = simulator;
    return this;
  }

  public RunSpecBuilder samples(int samples) {
    this.samples = samples;
    return this;
  }

  /** Checks the settings, and throws InvalidInputException if they make no run. */
  public RunSpec build() {
    Method chosen = method != null ? method : shots != null ? Method.SEF : Method.SVF;
    return new RunSpec(
        equation, params, chosen, qubits, modes, cfl, finalTime, shots, seed, optimizer, scheme,
        cost, simulator, samples);
  }
}
