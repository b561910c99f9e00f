package io.qsweep.equation;

import io.qsweep.input.InvalidInputException;
import io.qsweep.space.Direction;
import java.util.List;

/** An equation's interval in x, and in a plane that in y. */
public record Domain(List<Interval> intervals) {
  public static final Domain UNIT = new Domain("0", "1");

  /** Its ends as typed: expressions in the equation's parameters. */
  public record Interval(String start, String end) {}

  public Domain {
    intervals = List.copyOf(intervals);
    if (intervals.isEmpty() || intervals.size() > 2) {
      throw new InvalidInputException("a domain has an interval for x, and perhaps one for y.");
    }
  }

  /** A line. */
  public Domain(String start, String end) {
    this(List.of(new Interval(start, end)));
  }

  /** A plane. */
  public Domain(String left, String right, String bottom, String top) {
    this(List.of(new Interval(left, right), new Interval(bottom, top)));
  }

  public List<Direction> directions() {
    return Direction.of(intervals);
  }
}
