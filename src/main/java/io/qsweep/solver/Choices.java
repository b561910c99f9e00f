package io.qsweep.solver;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Values given for some axes, from which defaults and null rules give the rest. With some axes left
 * open it stands for many runs, and says what holds for all of them.
 */
public final class Choices implements AxisValues {
  /** Ends a rule that has read an open axis. */
  private static final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Undecided() {
      super("the axis is still open", null, false, false);
    }
  }

  private static final Object OPEN = new Object();

  private final @Nullable Object[] given;

  /** Nothing is given yet. */
  public Choices() {
    this(new Object[Axes.WITH_VIEWS.size()]);
  }

  private Choices(@Nullable Object[] given) {
    this.given = given;
  }

  /** Every axis is open. */
  public static Choices open() {
    Choices choices = new Choices();
    Axes.ALL.forEach(choices::leaveOpen);
    return choices;
  }

  /** Null takes the value back. */
  public <T> Choices set(Axis<T> axis, @Nullable T value) {
    given[axis.index] = value;
    return this;
  }

  /** The axis counts as given, with a value that is not known. */
  public Choices leaveOpen(Axis<?> axis) {
    given[axis.index] = OPEN;
    return this;
  }

  @Override
  public <T> @Nullable T get(Axis<T> axis) {
    if (!axis.affects(this)) {
      return null;
    }
    Object value = given[axis.index];
    if (value == OPEN) {
      throw new Undecided();
    }
    return value == null ? axis.byDefault(this) : axis.cast(value);
  }

  @Override
  public boolean isGiven(Axis<?> axis) {
    return given[axis.index] != null;
  }

  /** False only if the axis affects none of the runs. */
  public boolean mayDependOn(Axis<?> axis) {
    return !Boolean.FALSE.equals(decided(() -> axis.affects(this)));
  }

  /** True only if the axis affects all of the runs. */
  public boolean mustDependOn(Axis<?> axis) {
    return Boolean.TRUE.equals(decided(() -> axis.affects(this)));
  }

  Choices copy() {
    return new Choices(given.clone());
  }

  /** Null where the answer hangs on an open axis. */
  static <T> @Nullable T decided(Supplier<@Nullable T> question) {
    try {
      return question.get();
    } catch (Undecided e) {
      return null;
    }
  }
}
