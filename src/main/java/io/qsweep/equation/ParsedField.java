package io.qsweep.equation;

import io.qsweep.boundary.Edge;
import io.qsweep.boundary.Edges;
import io.qsweep.expression.ComplexParts;
import io.qsweep.expression.ComplexParts.Parts;
import io.qsweep.expression.Expression;
import io.qsweep.expression.Source;
import io.qsweep.expression.Unstatable;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A field as it was typed, with its expressions parsed. */
final class ParsedField {
  private record Typed(Source source, Expression expression) {}

  private final FieldDefinition definition;
  private final Sides walls;
  private final @Nullable ExactSolution coded;

  /** By key, in the order of the digest. */
  private final Map<String, Typed> expressions = new LinkedHashMap<>();

  /** {@code coded} is its exact solution, unless it types one. */
  ParsedField(
      String equation,
      boolean inPlane,
      FieldDefinition definition,
      @Nullable ExactSolution coded,
      Function<Source, Expression> parser) {
    this.definition = definition;
    this.coded = coded;
    BiConsumer<String, String> parse =
        (key, text) -> {
          Source source = new Source(equation, definition.name(), key, text, inPlane);
          expressions.put(key, new Typed(source, parser.apply(source)));
        };
    parse.accept(statedKey(), definition.rhs());
    parse.accept("initial", definition.initial());
    if (definition.exact() != null) {
      parse.accept("exact", definition.exact());
    }
    Boundary boundary = definition.boundaryOrNone();
    walls = new Sides(boundary.walls(Direction.X), boundary.walls(Direction.Y));
    for (Direction direction : Direction.values()) {
      List<Wall> pair = boundary.along(direction);
      for (int end = 0; end < pair.size(); end++) {
        String key = direction.walls().get(end);
        parse.accept(key, pair.get(end).data());
        Typed wall = Objects.requireNonNull(expressions.get(key));
        if (pair.get(end).kind() == Wall.Kind.VALUE && !wall.expression().isPointwise()) {
          throw wall.source().error(0, Unstatable.VALUE_READS_FIELD);
        }
      }
    }
  }

  /** One spelling, whatever the spacing. Run ids hash it, so it must never change. */
  String canonicalText() {
    StringBuilder text = new StringBuilder(definition.name());
    expressions.forEach(
        (key, typed) ->
            text.append(key.equals("rhs") ? "'=" : ";" + key + "=")
                .append(typed.expression().canonicalText()));
    for (Walls pair : List.of(walls.x(), walls.y())) {
      if (pair != Walls.PERIODIC) {
        text.append(";walls=").append(pair.leftSign()).append(',').append(pair.rightSign());
      }
    }
    return text.append(definition.complex() ? ";complex\n" : "\n").toString();
  }

  /** What stands for each typed field, among the real ones. */
  static List<Parts> standIns(List<ParsedField> fields) {
    List<Parts> standIns = new ArrayList<>();
    int next = 0;
    for (ParsedField field : fields) {
      Expression re = new Expression.Field(next++);
      boolean complex = field.definition.complex();
      standIns.add(complex ? new Parts(re, new Expression.Field(next++)) : ComplexParts.real(re));
    }
    return standIns;
  }

  /** The real fields that are solved for: a complex one's real part, then its imaginary part. */
  static List<Component> components(
      List<ParsedField> fields, Map<String, Double> params, Space domain) {
    List<Parts> standIns = standIns(fields);
    List<Component> components = new ArrayList<>();
    for (ParsedField field : fields) {
      Map<String, Parts> parts = field.split(params, domain, standIns);
      components.addAll(field.components(components.size(), parts, domain));
    }
    return List.copyOf(components);
  }

  /** Whether its rhs or constraint has a one-sided difference. */
  boolean leans() {
    return Objects.requireNonNull(expressions.get(statedKey()))
        .expression()
        .contains(part -> part instanceof Expression.Derivative each && each.lean() != 0);
  }

  private String statedKey() {
    return definition.constrained() ? Source.CONSTRAINT : "rhs";
  }

  private Map<String, Parts> split(Map<String, Double> params, Space domain, List<Parts> standIns) {
    Map<String, Parts> byKey = new HashMap<>();
    expressions.forEach(
        (key, typed) -> {
          Source source = typed.source();
          Parts parts = ComplexParts.of(typed.expression(), source, params, domain, standIns);
          if (!parts.isReal() && !definition.complex()) {
            throw source.error(
                0,
                "this is complex, but %s is real. Give the field complex: true, or take re(...) of this."
                    .formatted(definition.name()));
          }
          byKey.put(key, parts);
        });
    return byKey;
  }

  private List<Component> components(int first, Map<String, Parts> byKey, Space domain) {
    List<Function<Parts, Expression>> parts =
        definition.complex() ? List.of(Parts::re, Parts::im) : List.of(Parts::re);
    List<Integer> indices = IntStream.range(first, first + parts.size()).boxed().toList();
    List<Function<String, Expression>> of =
        parts.stream()
            .<Function<String, Expression>>map(
                part -> key -> part.apply(Objects.requireNonNull(byKey.get(key))))
            .toList();
    List<List<Edge>> edges = of.stream().map(part -> edges(part, domain)).toList();
    List<Component> components = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      String name =
          definition.complex()
              ? (i == 0 ? "re(" : "im(") + definition.name() + ")"
              : definition.name();
      components.add(
          new Component(
              name,
              indices.get(parts.size() - 1 - i),
              Objects.requireNonNull(expressions.get(statedKey())).source(),
              of.get(i).apply(statedKey()),
              of.get(i).apply("initial"),
              byKey.containsKey("exact")
                  ? new ExactSolution.Typed(of.get(i).apply("exact"))
                  : coded,
              Edges.of(name, indices, walls, edges.get(i), edges)));
    }
    return components;
  }

  private List<Edge> edges(Function<String, Expression> part, Space domain) {
    List<Edge> edges = new ArrayList<>();
    for (Direction across : domain.directions()) {
      List<Wall> pair = definition.boundaryOrNone().along(across);
      for (int end = 0; end < pair.size(); end++) {
        edges.add(
            Edge.of(
                across,
                end,
                pair.get(end).kind() == Wall.Kind.VALUE,
                part.apply(across.walls().get(end)),
                domain));
      }
    }
    return List.copyOf(edges);
  }
}
