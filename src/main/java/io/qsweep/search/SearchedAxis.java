package io.qsweep.search;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.IdText;
import io.qsweep.solver.RunColumn;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a search varies.
 *
 * @param axis a numeric axis, or params
 * @param parameter which one, for params
 */
public record SearchedAxis(Axis<?> axis, @Nullable String parameter) {
  private static final String PREFIX = Axes.PARAMS.key() + ".";

  /** A seed is no quantity, and a job has one value of samples. */
  private static final List<Axis<?>> NUMERIC =
      Axes.plain().stream()
          .filter(axis -> axis.takesNumbers() && axis != Axes.SEED && axis != Axes.SAMPLES)
          .toList();

  /** Throws InvalidInputException unless the name is a numeric axis's or one of the parameters. */
  static SearchedAxis named(String typed, Collection<String> parameters) {
    if (typed.startsWith(PREFIX)) {
      return new SearchedAxis(
          Axes.PARAMS, Names.choose("parameter", typed.substring(PREFIX.length()), parameters));
    }
    Axis<?> axis = Axes.named(typed);
    if (axis != null && NUMERIC.contains(axis)) {
      if (parameters.contains(typed) && !axis.key().equals(typed)) {
        throw new InvalidInputException(
            "%s could be two things. Write %s or %s."
                .formatted(Names.quote(typed), axis, PREFIX + typed));
      }
      return new SearchedAxis(axis, null);
    }
    List<String> known =
        Stream.concat(NUMERIC.stream().map(Axis::key), parameters.stream()).toList();
    if (axis != null && !parameters.contains(typed)) {
      throw new InvalidInputException(
          "find cannot search along " + axis + ". Choose from: " + String.join(", ", known) + ".");
    }
    return named(PREFIX + Names.choose("numeric axis or parameter", typed, known), parameters);
  }

  /** As the thresholds table has it. */
  public String name() {
    if (parameter == null) {
      return axis.key();
    }
    return Axes.named(parameter) == null ? parameter : PREFIX + parameter;
  }

  boolean isWhole() {
    return axis.columnType() == RunColumn.Type.INT || axis.columnType() == RunColumn.Type.LONG;
  }

  /** Does nothing where the equation lacks the parameter. */
  RunSpecBuilder set(RunSpecBuilder builder, double value) {
    if (parameter == null) {
      return builder.setTyped(axis, Numbers.format(value));
    }
    return builder.equation().defaults().containsKey(parameter)
        ? builder.param(parameter, value)
        : builder;
  }

  boolean affects(RunSpec spec) {
    return parameter == null ? spec.get(axis) != null : spec.params().containsKey(parameter);
  }

  /** The id text of all the run's settings but this one and the seed. */
  String otherSettings(RunSpec spec) {
    return parameter == null
        ? IdText.of(spec, Axes.SEED, axis)
        : IdText.of(set(spec.toBuilder(), 0).build(), Axes.SEED);
  }
}
