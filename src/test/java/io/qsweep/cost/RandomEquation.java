package io.qsweep.cost;

import io.qsweep.Grids;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;

/** A random polynomial system, both as text and as plain arithmetic on the grid. */
final class RandomEquation {
  /** An expression, and its values given the fields and t. */
  record Part(String text, BiFunction<double[][], Double, double[]> values) {}

  private static final double[][] STENCILS = {
    {-0.5, 0, 0.5}, {1, -2, 1}, {-0.5, 1, 0, -1, 0.5}, {1, -4, 6, -4, 1}
  };

  final List<Part> rhs = new ArrayList<>();

  private final Random random;
  private final int fields;
  private final int points;
  private final int modes;

  RandomEquation(Random random, int fields, int points, int modes) {
    this.random = random;
    this.fields = fields;
    this.points = points;
    this.modes = modes;
    for (int field = 0; field < fields; field++) {
      rhs.add(sum(product(2), random.nextBoolean() ? product(1) : coefficient()));
    }
  }

  Equation equation() {
    List<FieldDefinition> definitions = new ArrayList<>();
    for (Part part : rhs) {
      definitions.add(new FieldDefinition("f" + definitions.size(), part.text(), "0", null));
    }
    return Equation.of("random", Map.of(), definitions);
  }

  private Part product(int depth) {
    if (depth == 0) {
      int field = random.nextInt(fields);
      return new Part("f" + field, (u, t) -> u[field]);
    }
    Part a = product(depth - 1);
    Part b = random.nextBoolean() ? product(0) : coefficient();
    return switch (random.nextInt(4)) {
      case 0 -> difference(a);
      case 1 -> times(difference(a), b);
      case 2 -> difference(times(a, b));
      default -> times(sum(a, b), product(0));
    };
  }

  /** Coefficients are loaded as Fourier states, so the oracle truncates them too. */
  private Part coefficient() {
    return switch (random.nextInt(4)) {
      case 0 -> function("(-0.7)", (x, t) -> -0.7);
      case 1 -> function("(1 + t)", (x, t) -> 1 + t);
      case 2 -> function("exp(sin(2*pi*x + 1))", (x, t) -> Math.exp(Math.sin(2 * Math.PI * x + 1)));
      default -> function("cos(2*pi*x - 9*t)", (x, t) -> Math.cos(2 * Math.PI * x - 9 * t));
    };
  }

  private Part function(String text, DoubleBinaryOperator function) {
    return new Part(
        text,
        (u, t) -> {
          double[] values = new double[points];
          Arrays.setAll(values, i -> function.applyAsDouble((double) i / points, t));
          return Grids.decode(Grids.encode(values, modes), points);
        });
  }

  private Part difference(Part a) {
    int order = 1 + random.nextInt(4);
    // The factor keeps each term near 1, so that none can hide in another's rounding.
    return new Part(
        "(d" + "x".repeat(order) + "(" + a.text() + ")/" + points + "^" + order + ")",
        (u, t) -> Grids.stencil(a.values().apply(u, t), 1, STENCILS[order - 1]));
  }

  private static Part sum(Part a, Part b) {
    return new Part(
        "(" + a.text() + " - " + b.text() + ")",
        (u, t) -> Grids.plus(a.values().apply(u, t), -1, b.values().apply(u, t)));
  }

  private static Part times(Part a, Part b) {
    return new Part(
        "(" + a.text() + "*" + b.text() + ")",
        (u, t) -> Grids.times(a.values().apply(u, t), b.values().apply(u, t)));
  }
}
