package io.qsweep.equation;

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
        parse.accept(direction.walls().get(end), pair.get(end).data());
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
      String name = field.definition.name();
      int first = components.size();
      if (field.definition.complex()) {
        components.add(field.component("re(" + name + ")", first + 1, parts, Parts::re));
        components.add(field.component("im(" + name + ")", first, parts, Parts::im));
      } else {
        components.add(field.component(name, first, parts, Parts::re));
      }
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
          refuseWallDataInAPlane(source, parts, params);
          byKey.put(key, parts);
        });
    return byKey;
  }

  private static void refuseWallDataInAPlane(
      Source source, Parts parts, Map<String, Double> params) {
    if (source.inPlane()
        && source.isWall()
        && !(parts.re().fixedValue(params) == 0 && parts.im().fixedValue(params) == 0)) {
      throw source.error(0, Unstatable.WALL_DATA_IN_A_PLANE);
    }
  }

  private Component component(
      String name, int partner, Map<String, Parts> parts, Function<Parts, Expression> part) {
    Parts absent = ComplexParts.real(new Expression.Constant(0));
    Function<String, Expression> of = key -> part.apply(parts.getOrDefault(key, absent));
    return new Component(
        name,
        partner,
        Objects.requireNonNull(expressions.get(statedKey())).source(),
        of.apply(statedKey()),
        of.apply("initial"),
        parts.containsKey("exact") ? new ExactSolution.Typed(of.apply("exact")) : coded,
        walls,
        of.apply("left"),
        of.apply("right"));
  }
}
