package io.qsweep.solver;

import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.scheme.Scheme;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects a run's settings. Those that are not set take the job file's defaults. */
public final class RunSpecBuilder {
  private final Choices given;

  /** It needs the equation and qubits, which {@link RunSpec#builder} sets. */
  public RunSpecBuilder() {
    this(new Choices());
  }

  private RunSpecBuilder(Choices given) {
    this.given = given;
  }

  /** Sets any of the {@link Axes}, and takes back its {@link Axis#alternative}. */
  public <T> RunSpecBuilder set(Axis<T> axis, T value) {
    Axis<?> alternative = axis.alternative();
    if (alternative != null) {
      given.set(alternative, null);
    }
    given.set(axis, value);
    return this;
  }

  /** Takes an axis back to its default. */
  public RunSpecBuilder unset(Axis<?> axis) {
    given.set(axis, null);
    return this;
  }

  /** Sets a plain axis from text, as a job file would. */
  public <T> RunSpecBuilder setTyped(Axis<T> axis, String typed) {
    return set(axis, axis.parse(typed));
  }

  /** Sets one of the equation's parameters. */
  public RunSpecBuilder param(String name, double value) {
    SortedMap<String, Double> params = new TreeMap<>(params());
    params.put(equation().parameterNamed(name), value);
    return set(Axes.PARAMS, params);
  }

  public RunSpecBuilder method(Method method) {
    return set(Axes.METHOD, method);
  }

  public RunSpecBuilder qubits(int qubits) {
    return set(Axes.QUBITS, qubits);
  }

  public RunSpecBuilder modes(int modes) {
    return set(Axes.MODES, modes);
  }

  /** Chooses the layered ansatz, with this many layers. */
  public RunSpecBuilder layers(int layers) {
    return set(Axes.ANSATZ, Ansatz.LAYERED).set(Axes.LAYERS, layers);
  }

  /** Chooses a user's own circuits. */
  public RunSpecBuilder ansatz(OwnAnsatz own) {
    return set(Axes.OWN_ANSATZ, own);
  }

  public RunSpecBuilder trace(boolean on) {
    return set(Axes.TRACE, on);
  }

  /** Asks for the gradient's variance over so many random points. */
  public RunSpecBuilder landscape(int points) {
    return set(Axes.LANDSCAPE, points);
  }

  public RunSpecBuilder cfl(double cfl) {
    return set(Axes.CFL, cfl);
  }

  /** In place of cfl: a number, or an expression such as {@code dx^2/4}. */
  public RunSpecBuilder dt(String typed) {
    return setTyped(Axes.DT, typed);
  }

  public RunSpecBuilder finalTime(double finalTime) {
    return set(Axes.FINAL_TIME, finalTime);
  }

  public RunSpecBuilder shots(long shots) {
    return set(Axes.SHOTS, shots);
  }

  public RunSpecBuilder seed(long seed) {
    return set(Axes.SEED, seed);
  }

  public RunSpecBuilder optimizer(OptimizerSpec optimizer) {
    return set(Axes.OPTIMIZER, optimizer);
  }

  public RunSpecBuilder scheme(Scheme scheme) {
    return set(Axes.SCHEME, scheme);
  }

  public RunSpecBuilder cost(CostForm cost) {
    return set(Axes.COST, cost);
  }

  public RunSpecBuilder simulator(Simulator simulator) {
    return set(Axes.SIMULATOR, simulator);
  }

  public RunSpecBuilder samples(int samples) {
    return set(Axes.SAMPLES, samples);
  }

  public Equation equation() {
    return always(Axes.EQUATION);
  }

  /** One that changes apart from this one. */
  public RunSpecBuilder copy() {
    return new RunSpecBuilder(given.copy());
  }

  /** Checks the settings, and throws InvalidInputException if they make no run. */
  public RunSpec build() {
    return new RunSpec(
        equation(),
        params(),
        always(Axes.METHOD),
        always(Axes.QUBITS),
        given.get(Axes.MODES),
        Objects.requireNonNullElse(given.get(Axes.CFL), Double.NaN),
        Objects.requireNonNullElse(given.get(Axes.FINAL_TIME), 0.0),
        given.get(Axes.SHOTS),
        given.get(Axes.SEED),
        given.get(Axes.OPTIMIZER),
        Objects.requireNonNullElse(given.get(Axes.SCHEME), Scheme.BACKWARD_EULER),
        given.get(Axes.COST),
        given.get(Axes.SIMULATOR),
        always(Axes.SAMPLES),
        RunSpec.laterAxesOf(given));
  }

  private SortedMap<String, Double> params() {
    return Objects.requireNonNullElse(given.get(Axes.PARAMS), equation().defaults());
  }

  private <T> T always(Axis<T> axis) {
    T value = given.get(axis);
    if (value == null) {
      throw new InvalidInputException("a run needs " + axis + ". Give " + axis + " a value.");
    }
    return value;
  }
}
