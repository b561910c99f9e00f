package io.qsweep.solver;

import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.input.Digests;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import java.util.SortedMap;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The resolved settings of one run. An axis that cannot affect the run is null, whatever was given
 * for it. Make one with {@link #builder}, which fills in the defaults.
 *
 * @param params a value for each of the equation's parameters
 * @param modes M as asked for; see {@link #modesUsed}
 * @param samples the most recorded times, besides the first and the last
 */
public record RunSpec(
    Equation equation,
    SortedMap<String, Double> params,
    Method method,
    int qubits,
    @Nullable Integer modes,
    double cfl,
    double finalTime,
    @Nullable Long shots,
    @Nullable Long seed,
    @Nullable OptimizerSpec optimizer,
    Scheme scheme,
    @Nullable CostForm cost,
    @Nullable Simulator simulator,
    int samples) {

  public static final int DEFAULT_SAMPLES = 32;

  public RunSpec {
    params = equation.resolveParams(params);
    modes = method == Method.CLASSICAL ? null : required("modes", modes, method);
    shots = method == Method.SEF ? required("shots", shots, method) : null;
    optimizer = method.runsCircuits() ? required("optimizer", optimizer, method) : null;
    cost = method.runsCircuits() ? required("cost", cost, method) : null;
    simulator = method.runsCircuits() ? required("simulator", simulator, method) : null;
    boolean random = method == Method.SEF || (optimizer != null && optimizer.usesRandomness());
    seed = random ? required("seed", seed, method) : null;

    checkRange("qubits", qubits, Limits.MIN_QUBITS, Limits.MAX_QUBITS);
    checkRange("samples", samples, 1, Limits.MAX_SAMPLES);
    checkPositive("cfl", cfl);
    checkPositive("final_time", finalTime);
    if (modes != null) {
      checkRange("modes", modes, 1, Limits.MAX_MODES);
    }
    if (shots != null) {
      checkRange("shots", shots, 1, Limits.MAX_SHOTS);
    }
  }

  /** Starts a run's settings from the two that have no default. */
  public static RunSpecBuilder builder(Equation equation, int qubits) {
    return new RunSpecBuilder(equation, qubits);
  }

  /** The number of grid points, N. */
  public int points() {
    return 1 << qubits;
  }

  /** M capped at N/2 - 1, or null for a classical run. */
  public @Nullable Integer modesUsed() {
    return modes == null ? null : Math.min(modes, mostModes());
  }

  /** Whether the run has every mode that its grid allows, so that only more qubits give more. */
  boolean usesAllModes() {
    return modes != null && modes >= mostModes();
  }

  private int mostModes() {
    return points() / 2 - 1;
  }

  /** The run's steps and recorded times. */
  public TimeGrid timeGrid() {
    return TimeGrid.of(qubits, cfl, finalTime, samples);
  }

  /** The hash of {@link #canonicalText}. All of the run's randomness derives from it. */
  public String runId() {
    return Digests.of(canonicalText());
  }

  /** The 64 bits of a run id. */
  public static long idNumber(String runId) {
    return Long.parseUnsignedLong(runId, 16);
  }

  /** Shared by the runs that differ only in their seed. */
  public String settingId() {
    return Digests.of(text(qubits, null));
  }

  /** Shared by the runs that differ only in their seed and qubits. */
  public String seriesId() {
    return Digests.of(text(null, null));
  }

  /** Everything that affects the result, spelled one way. The optimizer's label does not. */
  public String canonicalText() {
    return text(qubits, seed);
  }

  private String text(@Nullable Integer shownQubits, @Nullable Long shownSeed) {
    StringJoiner text = new StringJoiner(" ");
    add(text, "equation", equation.name());
    add(text, "definition", equation.isBuiltIn() ? null : equation.digest());
    params.forEach((name, value) -> add(text, "params." + name, Numbers.format(value)));
    add(text, "method", Names.of(method));
    add(text, "qubits", shownQubits);
    add(text, "modes", modes);
    add(text, "cfl", Numbers.format(cfl));
    add(text, "final_time", Numbers.format(finalTime));
    add(text, "shots", shots);
    add(text, "seed", shownSeed);
    add(text, "optimizer", optimizer == null ? null : optimizer.canonicalText());
    add(text, "scheme", Names.of(scheme));
    // These, and any axis added later, are left out at their default, so that ids stay the same.
    add(text, "cost", cost == null || cost == CostForm.PAPER ? null : Names.of(cost));
    add(text, "simulator", simulator == Simulator.GATES ? Names.of(simulator) : null);
    add(text, "samples", samples == DEFAULT_SAMPLES ? null : samples);
    return text.toString();
  }

  private static void add(StringJoiner text, String key, @Nullable Object value) {
    if (value != null) {
      text.add(key + "=" + value);
    }
  }

  private static <T> T required(String axis, @Nullable T value, Method method) {
    if (value == null) {
      throw new InvalidInputException(
          "method " + Names.of(method) + " needs " + axis + ". Give " + axis + " a value.");
    }
    return value;
  }

  private static void checkRange(String axis, long value, long least, long most) {
    if (value < least || value > most) {
      throw new InvalidInputException(
          axis + " must be from " + least + " to " + most + ", not " + value + ".");
    }
  }

  private static void checkPositive(String axis, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new InvalidInputException(axis + " must be a number above 0, not " + value + ".");
    }
  }
}
