package io.qsweep.job;

import io.qsweep.cost.CostForm;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Limits;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Simulator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A plain axis, as job files and flags both read it. Equations, params and optimizers are not. */
public final class Axis<T> {
  public static final Axis<Method> METHOD =
      named("method", Method.class, RunSpecBuilder::method, RunSpec::method);
  public static final Axis<Integer> QUBITS =
      small(
          "qubits", Limits.MIN_QUBITS, Limits.MAX_QUBITS, RunSpecBuilder::qubits, RunSpec::qubits);
  public static final Axis<Integer> MODES =
      small("modes", 1, Limits.MAX_MODES, RunSpecBuilder::modes, RunSpec::modes);
  public static final Axis<Double> CFL =
      new Axis<>("cfl", Axis::positive, RunSpecBuilder::cfl, RunSpec::cfl);
  public static final Axis<Double> FINAL_TIME =
      new Axis<>("final_time", Axis::positive, RunSpecBuilder::finalTime, RunSpec::finalTime);
  public static final Axis<Long> SHOTS =
      large("shots", 1, Limits.MAX_SHOTS, RunSpecBuilder::shots, RunSpec::shots);
  public static final Axis<Long> SEED =
      large("seed", Long.MIN_VALUE, Long.MAX_VALUE, RunSpecBuilder::seed, RunSpec::seed);
  public static final Axis<Scheme> SCHEME =
      named("scheme", Scheme.class, RunSpecBuilder::scheme, RunSpec::scheme);
  public static final Axis<CostForm> COST =
      named("cost", CostForm.class, RunSpecBuilder::cost, RunSpec::cost);
  public static final Axis<Simulator> SIMULATOR =
      named("simulator", Simulator.class, RunSpecBuilder::simulator, RunSpec::simulator);

  /** One value for a whole job, so no key of a grid. */
  public static final Axis<Integer> SAMPLES =
      small("samples", 1, Limits.MAX_SAMPLES, RunSpecBuilder::samples, RunSpec::samples);

  static final List<Axis<?>> IN_GRIDS =
      List.of(METHOD, QUBITS, MODES, CFL, FINAL_TIME, SCHEME, COST, SIMULATOR, SHOTS, SEED);

  private final String key;
  private final BiFunction<String, String, T> parser;
  private final BiConsumer<RunSpecBuilder, T> setter;
  private final Function<RunSpec, @Nullable T> getter;

  private Axis(
      String key,
      BiFunction<String, String, T> parser,
      BiConsumer<RunSpecBuilder, T> setter,
      Function<RunSpec, @Nullable T> getter) {
    this.key = key;
    this.parser = parser;
    this.setter = setter;
    this.getter = getter;
  }

  String key() {
    return key;
  }

  public T parse(String typed) {
    return parser.apply(key, typed);
  }

  public void set(RunSpecBuilder builder, T value) {
    setter.accept(builder, value);
  }

  /** The run's value, or null where this axis cannot affect it. */
  @Nullable T of(RunSpec spec) {
    return getter.apply(spec);
  }

  private static double positive(String key, String typed) {
    double value = Numbers.real(key, typed);
    if (value <= 0) {
      throw new InvalidInputException(key + " must be above 0, not " + Names.quote(typed) + ".");
    }
    return value;
  }

  private static <E extends Enum<E>> Axis<E> named(
      String key,
      Class<E> type,
      BiConsumer<RunSpecBuilder, E> setter,
      Function<RunSpec, @Nullable E> getter) {
    return new Axis<>(key, (what, typed) -> Names.choose(what, typed, type), setter, getter);
  }

  private static Axis<Integer> small(
      String key,
      int least,
      int most,
      BiConsumer<RunSpecBuilder, Integer> setter,
      Function<RunSpec, @Nullable Integer> getter) {
    return new Axis<>(
        key, (what, typed) -> (int) Numbers.whole(what, typed, least, most), setter, getter);
  }

  private static Axis<Long> large(
      String key,
      long least,
      long most,
      BiConsumer<RunSpecBuilder, Long> setter,
      Function<RunSpec, @Nullable Long> getter) {
    return new Axis<>(
        key, (what, typed) -> Numbers.whole(what, typed, least, most), setter, getter);
  }
}
