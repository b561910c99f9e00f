package io.qsweep.solver;

import org.jspecify.annotations.Nullable;

/** A run's axes, as a default or a null rule reads them. */
public interface AxisValues {
  /** Null where the axis cannot affect the run. */
  <T> @Nullable T get(Axis<T> axis);

  /** Whether the axis has been given a value. Unlike {@link #get}, this applies no null rule. */
  default boolean isGiven(Axis<?> axis) {
    return get(axis) != null;
  }
}
