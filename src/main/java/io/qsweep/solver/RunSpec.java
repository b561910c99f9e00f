package io.qsweep.solver;

import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.equation.TimeStep;
import io.qsweep.input.Digests;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.layers.Layers;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Space;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The resolved settings of one run. An axis that cannot affect the run is null, whatever was given
 * for it. Make one with {@link #builder}, which fills in the defaults.
 *
 * @param params a value for each of the equation's parameters
 * @param modes M as asked for; see {@link #modesUsed}
 * @param cfl NaN where dt is given in its place, or the equation is stationary
 * @param finalTime 0 for a stationary equation, where {@link #get} gives null
 * @param scheme likewise backward Euler, whose limit of an endless step is what is solved
 * @param samples the most recorded times, besides the first and the last
 * @param laterAxes the other axes and the views, where they are not at their default; read one with
 *     {@link #get}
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
    int samples,
    Map<Axis<?>, Object> laterAxes)
    implements AxisValues {
  public static final int DEFAULT_SAMPLES = 32;

  public RunSpec {
    params = equation.resolveParams(params);
    Choices given =
        new Choices()
            .set(Axes.EQUATION, equation)
            .set(Axes.PARAMS, params)
            .set(Axes.METHOD, method)
            .set(Axes.QUBITS, qubits)
            .set(Axes.MODES, modes)
            .set(Axes.CFL, cfl)
            .set(Axes.FINAL_TIME, finalTime)
            .set(Axes.SHOTS, shots)
            .set(Axes.SEED, seed)
            .set(Axes.OPTIMIZER, optimizer)
            .set(Axes.SCHEME, scheme)
            .set(Axes.COST, cost)
            .set(Axes.SIMULATOR, simulator)
            .set(Axes.SAMPLES, samples);
    for (Axis<?> axis : ReleasedAxes.LATER_AND_VIEWS) {
      copy(axis, laterAxes, given);
    }
    for (Axis<?> axis : Axes.WITH_VIEWS) {
      check(axis, given, method);
    }
    modes = given.get(Axes.MODES);
    cfl = Objects.requireNonNullElse(given.get(Axes.CFL), Double.NaN);
    finalTime = Objects.requireNonNullElse(given.get(Axes.FINAL_TIME), 0.0);
    scheme = Objects.requireNonNullElse(given.get(Axes.SCHEME), Scheme.BACKWARD_EULER);
    shots = given.get(Axes.SHOTS);
    seed = given.get(Axes.SEED);
    optimizer = given.get(Axes.OPTIMIZER);
    cost = given.get(Axes.COST);
    simulator = given.get(Axes.SIMULATOR);
    laterAxes = laterAxesOf(given);
  }

  /** A run with every later axis at its default. */
  public RunSpec(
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
    this(
        equation, params, method, qubits, modes, cfl, finalTime, shots, seed, optimizer, scheme,
        cost, simulator, samples, Map.of());
  }

  /** Starts a run's settings from the two that have no default. */
  public static RunSpecBuilder builder(Equation equation, int qubits) {
    return new RunSpecBuilder().set(Axes.EQUATION, equation).qubits(qubits);
  }

  /** A builder that starts from this run's values. */
  public RunSpecBuilder toBuilder() {
    RunSpecBuilder builder = new RunSpecBuilder();
    Axes.WITH_VIEWS.forEach(axis -> copyTo(builder, axis));
    return builder;
  }

  @Override
  public <T> @Nullable T get(Axis<T> axis) {
    Function<RunSpec, @Nullable Object> component = ReleasedAxes.component(axis);
    Object value = component == null ? laterAxes.get(axis) : component.apply(this);
    return value == null && axis.affects(this) ? axis.byDefault(this) : axis.cast(value);
  }

  /** The number of grid points in each direction, N. */
  public int points() {
    return 1 << qubits;
  }

  /** 1 on a line, and 2 in a plane. */
  int dimensions() {
    return equation.domain().intervals().size();
  }

  /** Over all directions. */
  long gridPoints() {
    return 1L << (dimensions() * qubits);
  }

  /** The run's grid. */
  public Space space() {
    return equation.space(params, points());
  }

  /** M capped at N/2 - 1, or null where the run has no modes. */
  public @Nullable Integer modesUsed() {
    return modes == null ? null : Math.min(modes, points() / 2 - 1);
  }

  /** The layered ansatz on this grid, or null if the run has another or none. */
  public @Nullable Layers layers() {
    Integer depth = get(Axes.LAYERS);
    return depth == null ? null : new Layers(dimensions() * qubits, depth);
  }

  /** The run's steps and recorded times. */
  public TimeGrid timeGrid() {
    return equation.isStationary()
        ? TimeGrid.NONE
        : TimeGrid.of(stepOn(space()), stepAxis(), finalTime, samples);
  }

  /** The time step that cfl or dt gives on a grid; NaN for a stationary equation. */
  public double stepOn(Space space) {
    TimeStep dt = get(Axes.DT);
    return dt == null ? cfl * space.leastSpacing() : dt.length(space, params);
  }

  /** Which of cfl and dt the run has. */
  public Axis<?> stepAxis() {
    return get(Axes.DT) == null ? Axes.CFL : Axes.DT;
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
    return Digests.of(IdText.of(this, Axes.SEED));
  }

  /** Shared by the runs that differ only in their seed and qubits. */
  public String seriesId() {
    String id = Digests.of(IdText.of(this, Axes.QUBITS, Axes.SEED, Axes.OWN_ANSATZ));
    OwnAnsatz own = get(Axes.OWN_ANSATZ);
    return own == null ? id : HexFormat.of().toHexDigits(IdText.withName(idNumber(id), own.name()));
  }

  /** Everything that affects the result, spelled one way. The optimizer's label does not. */
  public String canonicalText() {
    return IdText.of(this);
  }

  /** Whether it keeps the values that its optimizer sees. */
  public boolean isTraced() {
    return Boolean.TRUE.equals(get(Axes.TRACE));
  }

  /** The same run with the views that it lacks of these. Its own landscape stands. */
  public RunSpec alsoViewing(boolean trace, @Nullable Integer landscape) {
    RunSpec traced = trace && !isTraced() ? toBuilder().trace(true).build() : this;
    return landscape == null || isGiven(Axes.LANDSCAPE)
        ? traced
        : traced.toBuilder().landscape(landscape).build();
  }

  /** A default stays one, since it may follow another axis. */
  private <T> void copyTo(RunSpecBuilder builder, Axis<T> axis) {
    T value = axis.inId(this);
    if (value != null) {
      builder.set(axis, value);
    }
  }

  private static <T> void copy(Axis<T> axis, Map<Axis<?>, Object> from, Choices to) {
    to.set(axis, axis.cast(from.get(axis)));
  }

  private static <T> void check(Axis<T> axis, Choices given, Method method) {
    boolean required = axis.requiredLike() != null || ReleasedAxes.component(axis) != null;
    if (required && !given.isGiven(axis) && axis.affects(given)) {
      throw new InvalidInputException(
          "method " + Names.of(method) + " needs " + axis + ". Give " + axis + " a value.");
    }
    T value = given.get(axis);
    if (value != null) {
      axis.check(value);
    }
  }

  static Map<Axis<?>, Object> laterAxesOf(AxisValues run) {
    Map<Axis<?>, Object> values = new HashMap<>();
    for (Axis<?> axis : ReleasedAxes.LATER_AND_VIEWS) {
      Object value = axis.inId(run);
      if (value != null) {
        values.put(axis, value);
      }
    }
    return Map.copyOf(values);
  }
}
