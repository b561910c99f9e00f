package io.qsweep.solver;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the first release fixed about its axes: each is a component of {@link RunSpec}, and they
 * have an order in tables and ids. A new axis does not go here.
 */
public final class ReleasedAxes {
  private static final Map<Axis<?>, Function<RunSpec, @Nullable Object>> COMPONENTS = components();

  /** In the order of their columns. */
  public static final List<Axis<?>> ALL = List.copyOf(COMPONENTS.keySet());

  /** The other axes. They come last in ids and tables, by key. */
  public static final List<Axis<?>> LATER =
      Axes.ALL.stream()
          .filter(axis -> !COMPONENTS.containsKey(axis))
          .sorted(Comparator.comparing(Axis::key))
          .toList();

  /** All that {@link RunSpec#laterAxes} can hold. */
  static final List<Axis<?>> LATER_AND_VIEWS =
      Stream.concat(LATER.stream(), Axes.VIEWS.stream()).toList();

  private ReleasedAxes() {}

  /** Null for a later axis. */
  static @Nullable Function<RunSpec, @Nullable Object> component(Axis<?> axis) {
    return COMPONENTS.get(axis);
  }

  private static Map<Axis<?>, Function<RunSpec, @Nullable Object>> components() {
    Map<Axis<?>, Function<RunSpec, @Nullable Object>> components = new LinkedHashMap<>();
    components.put(Axes.EQUATION, RunSpec::equation);
    components.put(Axes.METHOD, RunSpec::method);
    components.put(Axes.QUBITS, RunSpec::qubits);
    components.put(Axes.MODES, RunSpec::modes);
    components.put(Axes.CFL, spec -> Double.isNaN(spec.cfl()) ? null : spec.cfl());
    components.put(
        Axes.FINAL_TIME, spec -> spec.equation().isStationary() ? null : spec.finalTime());
    components.put(Axes.SHOTS, RunSpec::shots);
    components.put(Axes.SEED, RunSpec::seed);
    components.put(Axes.OPTIMIZER, RunSpec::optimizer);
    components.put(Axes.SCHEME, spec -> spec.equation().isStationary() ? null : spec.scheme());
    components.put(Axes.COST, RunSpec::cost);
    components.put(Axes.SIMULATOR, RunSpec::simulator);
    components.put(Axes.PARAMS, RunSpec::params);
    components.put(Axes.SAMPLES, RunSpec::samples);
    return components;
  }
}
