package io.qsweep.equation;

import org.jspecify.annotations.Nullable;

/**
 * One field of an equation, as typed.
 *
 * @param rhs the field's time derivative
 * @param initial its value at t = 0, as a function of the place
 * @param exact its exact solution in the place and t, or null
 * @param boundary null for a periodic field
 */
public record FieldDefinition(
    String name,
    String rhs,
    String initial,
    @Nullable String exact,
    @Nullable Boundary boundary,
    boolean complex) {
  /** A real field. */
  public FieldDefinition(
      String name,
      String rhs,
      String initial,
      @Nullable String exact,
      @Nullable Boundary boundary) {
    this(name, rhs, initial, exact, boundary, false);
  }

  /** A real, periodic field. */
  public FieldDefinition(String name, String rhs, String initial, @Nullable String exact) {
    this(name, rhs, initial, exact, null);
  }

  Boundary boundaryOrNone() {
    return boundary == null ? Boundary.NONE : boundary;
  }
}
