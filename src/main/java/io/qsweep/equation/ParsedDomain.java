package io.qsweep.equation;

import io.qsweep.expression.Expression;
import io.qsweep.expression.Source;
import io.qsweep.expression.Unstatable;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An equation's domain, with its ends parsed, and whether each direction has walls. */
final class ParsedDomain {
  /** An eighth difference divides by the eighth power of the spacing, which must not underflow. */
  private static final double SHORTEST = 1e-30;

  private record Ends(Source source, Expression start, Expression end, boolean walled) {
    String canonicalText() {
      return start.canonicalText() + "," + end.canonicalText();
    }
  }

  private final List<Ends> intervals = new ArrayList<>();

  /** Throws InvalidInputException unless the fields' walls suit one grid on it. */
  ParsedDomain(
      String equation,
      Domain domain,
      List<FieldDefinition> fields,
      Function<Source, Expression> parser) {
    boolean inPlane = domain.intervals().size() > 1;
    for (Direction along : domain.directions()) {
      Domain.Interval interval = along.in(domain.intervals());
      Source end = new Source(equation, "", "domain", interval.end(), inPlane);
      intervals.add(
          new Ends(
              end,
              parser.apply(new Source(equation, "", "domain", interval.start(), inPlane)),
              parser.apply(end),
              hasWalls(equation, fields, along, inPlane)));
    }
    if (!inPlane && fields.stream().anyMatch(field -> hasWalls(field, Direction.Y))) {
      throw new InvalidInputException("a wall at the bottom or top" + Unstatable.NEEDS_A_PLANE);
    }
  }

  /** Run ids hash it, so it must never change. Released digests name no domain. */
  String canonicalText() {
    String ends = intervals.stream().map(Ends::canonicalText).collect(Collectors.joining(";"));
    return ends.equals("0,1") ? "" : "domain=" + ends + "\n";
  }

  Space space(Map<String, Double> params, int side) {
    List<Line> lines = new ArrayList<>();
    for (Ends ends : intervals) {
      Line line =
          new Line(ends.start.value(0, params), ends.end.value(0, params), side, ends.walled);
      if (!(line.length() >= SHORTEST && line.length() <= 1 / SHORTEST)) {
        throw ends.source.error(
            0,
            "it runs from %s to %s%s. Put the lower end first, with a length from 1e-30 to 1e30."
                .formatted(
                    Numbers.rounded(line.start(), 6),
                    Numbers.rounded(line.end(), 6),
                    params.isEmpty() ? "" : " with " + params));
      }
      lines.add(line);
    }
    return new Space(List.copyOf(lines));
  }

  private static boolean hasWalls(
      String equation, List<FieldDefinition> fields, Direction along, boolean inPlane) {
    boolean walled = hasWalls(fields.get(0), along);
    for (FieldDefinition field : fields) {
      if (hasWalls(field, along) != walled) {
        throw new InvalidInputException(
            "of the fields %s and %s in %s, one has walls and one is periodic%s, but they share a grid. Give every field %s, or none."
                .formatted(
                    fields.get(0).name(),
                    field.name(),
                    equation,
                    inPlane ? " in " + along.variable() : "",
                    inPlane ? "walls there" : "a boundary"));
      }
    }
    return walled;
  }

  private static boolean hasWalls(FieldDefinition field, Direction along) {
    return !field.boundaryOrNone().along(along).isEmpty();
  }
}
