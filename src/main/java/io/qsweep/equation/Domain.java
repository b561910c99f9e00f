package io.qsweep.equation;

/** The ends of an equation's interval, as typed: expressions in its parameters. */
public record Domain(String start, String end) {
  public static final Domain UNIT = new Domain("0", "1");
}
