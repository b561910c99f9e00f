package io.qsweep.equation;

import org.jspecify.annotations.Nullable;

/**
 * One field of an equation, as typed.
 *
 * @param rhs the field's time derivative, or its constraint
 * @param initial its value at t = 0, as a function of the place; with a constraint, only a guess
 * @param exact its exact solution in the place and t, or null
 * @param boundary null for a periodic field
 * @param constrained whether {@code rhs} is zero at all times, or is two expressions with = between
 */
public record FieldDefinition(
    String name,
    String rhs,
    String initial,
    @Nullable String exact,
    @Nullable Boundary boundary,
    boolean complex,
    boolean constrained) {
  /** A field that evolves. */
  public FieldDefinition(
      String name,
      String rhs,
      String initial,
      @Nullable String exact,
      @Nullable Boundary boundary,
      boolean complex) {
    this(name, rhs, initial, exact, boundary, complex, false);
  }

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

  /** A real field with a constraint, and a guess of zero. */
  public static FieldDefinition constraint(
      String name, String constraint, @Nullable String exact, @Nullable Boundary boundary) {
    return new FieldDefinition(name, constraint, "0", exact, boundary, false, true);
  }

  Boundary boundaryOrNone() {
    return boundary == null ? Boundary.NONE : boundary;
  }
}
