package io.qsweep.solver;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One way in which runs differ. {@link Axes} has them all. */
public final class Axis<T> {
  /** Its place in {@link Axes#WITH_VIEWS}. */
  final int index;

  private final AxisDeclaration<T> declared;
  private final String label;

  Axis(AxisDeclaration<T> declared, String label, int index) {
    this.label = label;
    this.declared = declared;
    this.index = index;
  }

  /** Its name in a job, an id and a table. */
  public String key() {
    return declared.key;
  }

  /** The key, and then any alias. */
  public List<String> names() {
    return declared.alias == null ? List.of(key()) : List.of(key(), declared.alias);
  }

  /** Its meaning, choices and default, in sentences. */
  public String help() {
    List<String> choices = declared.type.choices();
    return declared.meaning
        + (choices.isEmpty() ? "" : " One of " + String.join(", ", choices) + ".")
        + (declared.defaultInWords == null ? "" : " Default: " + declared.defaultInWords + ".");
  }

  /** A value to suggest, if a run that it affects must be given one; else null. */
  public @Nullable String requiredLike() {
    return declared.requiredLike;
  }

  /** Whether one piece of text is a whole value. The equation, params and optimizer have parts. */
  public boolean isPlain() {
    return declared.type.parser() != null;
  }

  /** Whether any number in its range is a value, if perhaps not the only kind. */
  public boolean takesNumbers() {
    return isPlain() && declared.type.choices().isEmpty();
  }

  /** The axis that a run has in place of this one, or null. */
  public @Nullable Axis<?> alternative() {
    if (declared.replaced != null) {
      return declared.replaced;
    }
    for (Axis<?> other : Axes.ALL) {
      if (other.declared.replaced == this) {
        return other;
      }
    }
    return null;
  }

  public RunColumn.Type columnType() {
    return declared.type.column();
  }

  /** Reads a plain axis's value, and throws InvalidInputException if it is none. */
  public T parse(String typed) {
    return Objects.requireNonNull(declared.type.parser(), key()).apply(key(), typed);
  }

  /** The one spelling of a value. */
  public String text(T value) {
    return declared.type.text().apply(value);
  }

  /** The run's value as a table holds it. */
  public @Nullable Object cell(AxisValues run) {
    T value = usedBy(run);
    return value == null ? declared.otherCell.apply(run) : declared.type.cell().apply(value);
  }

  /** The part of the run's value that it uses: of its own ansatz, the circuit of its width. */
  public @Nullable T usedBy(AxisValues run) {
    T value = run.get(this);
    return value == null ? null : declared.used.apply(value, run);
  }

  /** The names to choose from, if it has any. */
  public List<String> choices() {
    return declared.type.choices();
  }

  /**
   * The cell of a stored row that is older than this axis: its default, where the row's plain axes
   * show that it applies.
   */
  public @Nullable Object cellImpliedBy(Function<String, @Nullable Object> row) {
    Choices choices = Choices.open().set(Axes.OWN_ANSATZ, null);
    Axes.plain().forEach(axis -> axis.setFromCell(choices, row.apply(axis.key())));
    return Choices.decided(() -> cell(choices));
  }

  /** A value in a figure's words, such as "M = 7". */
  public String label(String value) {
    return label.replace("%s", value);
  }

  /** Whether there is a run by this method that it affects. */
  public boolean mayAffect(Method method) {
    return Choices.open().set(Axes.METHOD, method).mayDependOn(this);
  }

  @Override
  public String toString() {
    return key();
  }

  boolean affects(AxisValues run) {
    return declared.affects.test(run);
  }

  @Nullable T byDefault(AxisValues run) {
    return declared.byDefault.apply(run);
  }

  /** The run's value, unless its id leaves that out. */
  @Nullable T inId(AxisValues run) {
    T value = run.get(this);
    return value == null || (!declared.alwaysInId && value.equals(byDefault(run))) ? null : value;
  }

  void check(T value) {
    declared.type.check().accept(key(), value);
  }

  /** A name that is none of the choices is a user's own, and leaves the axis open. */
  private void setFromCell(Choices choices, @Nullable Object cell) {
    if (cell == null || choices().isEmpty() || choices().contains(cell.toString())) {
      choices.set(this, cell instanceof String typed ? parse(typed) : cast(cell));
    }
  }

  @SuppressWarnings("unchecked") // Only what was stored under this axis.
  @Nullable T cast(@Nullable Object value) {
    return (T) value;
  }
}
