package io.qsweep.job;

import io.qsweep.data.DataTable;
import io.qsweep.equation.Boundary;
import io.qsweep.equation.Domain;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.equation.Wall;
import io.qsweep.input.Json;
import io.qsweep.input.Names;
import io.qsweep.space.Direction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes an equation as the job that {@link Equations} reads it from. */
public final class EquationText {
  private EquationText() {}

  /** JSON, with no grid. {@code fileOf} gives the path by which it names a table of data. */
  public static String of(Equation equation, Function<DataTable, String> fileOf) {
    Domain domain = equation.domain();
    Map<String, Object> ends = new LinkedHashMap<>();
    for (Direction along : domain.directions()) {
      Domain.Interval interval = along.in(domain.intervals());
      ends.put(along.variable(), List.of(interval.start(), interval.end()));
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    equation.fields().forEach(field -> fields.put(field.name(), keysOf(field, domain)));
    Map<String, String> files = new LinkedHashMap<>();
    equation.data().forEach((name, table) -> files.put(name, fileOf.apply(table)));
    Map<String, Map<String, ?>> keys = new LinkedHashMap<>();
    keys.put("params", equation.defaults());
    keys.put("domain", ends);
    keys.put("data", files);
    keys.put("fields", fields);
    keys.put("observables", equation.observables());
    keys.values().removeIf(Map::isEmpty);
    return Json.of(Map.of("equations", Map.of(equation.name(), keys))) + "\n";
  }

  private static Map<String, Object> keysOf(FieldDefinition field, Domain domain) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put(field.constrained() ? "constraint" : "rhs", field.rhs());
    keys.put("initial", field.initial());
    keys.put("complex", field.complex());
    if (field.exact() != null) {
      keys.put("exact", field.exact());
    }
    if (field.boundary() != null) {
      keys.put("boundary", sidesOf(field.boundary(), domain));
    }
    return keys;
  }

  private static Map<String, Object> sidesOf(Boundary boundary, Domain domain) {
    Map<String, Object> sides = new LinkedHashMap<>();
    for (Direction along : domain.directions()) {
      List<Wall> walls = boundary.along(along);
      for (int end = 0; end < walls.size(); end++) {
        Wall wall = walls.get(end);
        sides.put(along.walls().get(end), Map.of(Names.of(wall.kind()), wall.data()));
      }
    }
    return sides;
  }
}
