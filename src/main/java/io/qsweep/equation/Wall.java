package io.qsweep.equation;

/**
 * What a field has at one end of its domain, as typed.
 *
 * @param data an expression in t and the parameters, and in a plane the place; a slope's may read
 *     its field
 */
public record Wall(Kind kind, String data) {
  /** How a job writes one. */
  public static final String SPELLINGS = "dirichlet, neumann, {value: g} or {slope: q}.";

  public static final Wall DIRICHLET = new Wall(Kind.VALUE, "0");
  public static final Wall NEUMANN = new Wall(Kind.SLOPE, "0");

  /** Whether the data is the field, or its derivative across the wall. */
  public enum Kind {
    VALUE,
    SLOPE
  }
}
