package io.qsweep.solver;

import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Direction;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random system whose sources make a known function its solution, and random settings for it. The
 * equation has no {@code exact}, so the diagnosis cannot look.
 */
final class Manufactured {
  /** The field unit * (mean + cos(k x + phase) * cos(w t + lag)). */
  private record Field(
      String name, double unit, double mean, double k, double phase, double w, double lag) {
    double at(double x, double t) {
      return unit * (mean + Math.cos(k * x + phase) * Math.cos(w * t + lag));
    }

    /** A derivative of it by x and t. */
    String text(int byX, int byT) {
      return format(
          "(%s + %s*cos(%s*x + %s)*cos(%s*t + %s))",
          byX + byT == 0 ? unit * mean : 0,
          unit * Math.pow(k, byX) * Math.pow(w, byT),
          k,
          phase + byX * Math.PI / 2,
          w,
          lag + byT * Math.PI / 2);
    }
  }

  /** A function of x, and its derivative. */
  private record Coefficient(String value, String slope) {}

  private static final List<Coefficient> ON_A_RING =
      List.of(
          new Coefficient("1", "0"),
          new Coefficient("(1 + 0.9*sin(2*pi*x))", "1.8*pi*cos(2*pi*x)"),
          new Coefficient("sin(pi*x)^2", "pi*sin(2*pi*x)"),
          new Coefficient("exp(2*cos(6*pi*x))/4", "-3*pi*sin(6*pi*x)*exp(2*cos(6*pi*x))"));

  private static final List<Coefficient> BETWEEN_WALLS =
      List.of(
          new Coefficient("1", "0"),
          new Coefficient("(1 + x)", "1"),
          new Coefficient("x^2", "2*x"),
          new Coefficient("x*(1 - x)", "(1 - 2*x)"),
          new Coefficient("exp(5*x)/50", "exp(5*x)/10"));

  final RunSpecBuilder settings;
  final String text;
  private final Random random;
  private final boolean walled;
  private final List<Field> fields = new ArrayList<>();

  Manufactured(long seed) {
    this(seed, false);
  }

  /**
   * If {@code constrained}, the last field has a constraint, and so one field alone is stationary.
   */
  Manufactured(long seed, boolean constrained) {
    random = new Random(new Random(seed).nextLong());
    walled = random.nextInt(3) > 0;
    int count = pick(1, 1, 2, 3);
    List<Boolean> flat =
        IntStream.range(0, count).mapToObj(i -> walled && random.nextBoolean()).toList();
    for (int i = 0; i < count; i++) {
      fields.add(
          new Field(
              "f" + i,
              pick(1.0, 1.0, 1e-4, 1e3),
              pick(0.0, 0.0, 0.5, 2.0),
              walled ? pick(1.0, Math.PI, 5.0, 3 * Math.PI, 17.0) : 2 * Math.PI * pick(1, 1, 2, 5),
              flat.get(i) ? 0 : 6 * random.nextDouble(),
              pick(1.0, 3.0, 10.0, 16 * Math.PI, 64 * Math.PI),
              6 * random.nextDouble()));
    }
    text =
        IntStream.range(0, count)
            .mapToObj(i -> entry(fields.get(i), flat.get(i), constrained && i == count - 1))
            .collect(Collectors.joining(", ", "{fields: {", "}}"));
    settings = settings(Runs.stated(text));
  }

  /** The worst field's mean L1 error over recorded t > 0, over its mean L1 size. */
  double relativeError(RunResult result) {
    return fields.stream().mapToDouble(field -> relativeError(result, field)).max().orElseThrow();
  }

  private static double relativeError(RunResult result, Field field) {
    Space space = result.spec().space();
    double error = 0;
    double size = 0;
    for (Snapshot at : result.snapshots()) {
      if ((at.step() > 0 || result.steps() == 0) && at.field().equals(field.name)) {
        double[] values = at.solution().onGrid(space.side());
        for (int i = 0; i < values.length; i++) {
          double exact = field.at(space.at(Direction.X, i), at.t());
          error += Math.abs(values[i] - exact);
          size += Math.abs(exact);
        }
      }
    }
    return error / size;
  }

  /** {@code flat} is whether it has no slope at x = 0, as a singular coefficient needs. */
  private String entry(Field own, boolean flat, boolean constrained) {
    StringJoiner rhs = new StringJoiner(" + ");
    StringJoiner ofSolution = new StringJoiner(" + ");
    for (String[] term : terms(own, flat)) {
      rhs.add(term[0]);
      ofSolution.add(term[1]);
    }
    String stated =
        constrained
            ? format(
                "constraint: '%s - 4*%s = %s - 4*%s'", rhs, own.name, ofSolution, own.text(0, 0))
            : format(
                "rhs: '%s + (%s - (%s))', initial: '%s'",
                rhs, own.text(0, 1), ofSolution, own.text(0, 0));
    return format(
        "%s: {%s, boundary: %s}",
        own.name,
        stated,
        walled
            ? format("{left: %s, right: %s}", flat ? "neumann" : wall(own, 0), wall(own, 1))
            : "periodic");
  }

  /** Each as it is typed, and as it acts on the solution. */
  private List<String[]> terms(Field own, boolean flat) {
    List<String[]> terms = new ArrayList<>();
    String u = own.name;
    String slope = own.text(1, 0);
    String bend = own.text(2, 0);
    double nu = pick(0.003, 0.02, 0.1, 1.0);
    Coefficient c = pick((walled ? BETWEEN_WALLS : ON_A_RING).toArray(Coefficient[]::new));
    int kind = random.nextInt(5);
    if (flat && kind < 3) {
      int power = pick(1, 2);
      terms.add(
          new String[] {
            format(
                kind == 0 ? "%s*(dxx(%s) + %s*dx(%2$s)/x)" : "%s*dx(x^%3$s*dx(%2$s))/x^%3$s",
                nu,
                u,
                power),
            format("%s*(%s + %s*%s/x)", nu, bend, power, slope)
          });
    } else if (walled || kind > 0) {
      terms.add(
          new String[] {
            format("%s*dx(%s*dx(%s))", nu, c.value, u),
            format("%s*(%s*%s + %s*%s)", nu, c.value, bend, c.slope, slope)
          });
    }
    if (terms.isEmpty() || (!walled && random.nextBoolean())) {
      terms.add(new String[] {format("-%s*dx(%s)", c.value, u), format("-%s*%s", c.value, slope)});
    }
    Field other = fields.get(random.nextInt(fields.size()));
    double rate = pick(-3.0, -1.0, 1.0) / other.unit;
    switch (random.nextInt(4)) {
      case 0 ->
          terms.add(
              new String[] {
                format("%s*%s", rate * own.unit, other.name),
                format("%s*%s", rate * own.unit, other.text(0, 0))
              });
      case 1 ->
          terms.add(
              new String[] {
                format("%s*%s*dx(%s)", rate / 10, other.name, u),
                format("%s*%s*%s", rate / 10, other.text(0, 0), slope)
              });
      default -> {}
    }
    return terms;
  }

  private String wall(Field field, int x) {
    int order = random.nextInt(2);
    return format(
        "{%s: '%s'}", order == 0 ? "value" : "slope", field.text(order, 0).replace("*x", "*" + x));
  }

  private RunSpecBuilder settings(Equation equation) {
    RunSpecBuilder run =
        RunSpec.builder(equation, pick(3, 4, 5, 5, 6))
            .scheme(pick(Scheme.CRANK_NICOLSON, pick(Scheme.values())))
            .finalTime(pick(0.125, 0.25, 0.5))
            .modes(pick(1, 3, 3, 7));
    if (random.nextBoolean()) {
      run.dt(pick("1/8", "1/32", "1/128"));
    } else {
      run.cfl(pick(0.125, 0.5, 1.0));
    }
    int method = random.nextInt(8);
    if (method < 4) {
      return run.method(method < 2 ? Method.CLASSICAL : Method.IDEAL);
    }
    run.optimizer(Runs.NEWTON).cost(CostForm.INCREMENT).modes(pick(1, 3, 3));
    if (method == 4) {
      return run.optimizer(OptimizerSpec.of("powell", Map.of("max_calls", pick("20", "200"))));
    }
    return run.shots(pick(10L, 1000L, 100_000L, 1_000_000_000L)).seed(random.nextInt(99));
  }

  /** The settings after what the manual advises for a limit; null for one that has no remedy. */
  static RunSpecBuilder remedied(RunSpec spec, ErrorSource limit) {
    RunSpecBuilder next = spec.toBuilder();
    return switch (limit) {
      // More qubits can pass a stability limit, and their warning then asks for a shorter step.
      case GRID -> stable(next.qubits(spec.qubits() + 1));
      case STEP -> shortened(next, 4);
      case STABILITY -> next.scheme(Scheme.CRANK_NICOLSON);
      case MODES -> stable(next.modes(2 * spec.modesUsed() + 1));
      case SHOTS -> next.shots(100 * spec.shots());
      case OPTIMIZER ->
          spec.optimizer().equals(Runs.NEWTON) ? shortened(next, 4) : next.optimizer(Runs.NEWTON);
      default -> null;
    };
  }

  private static RunSpecBuilder stable(RunSpecBuilder run) {
    boolean warned =
        Runs.warnings(run.build()).stream().anyMatch(w -> w.contains("stability limit"));
    return warned ? stable(shortened(run, 2)) : run;
  }

  private static RunSpecBuilder shortened(RunSpecBuilder run, int times) {
    RunSpec spec = run.build();
    return spec.get(Axes.DT) == null
        ? run.cfl(spec.cfl() / times)
        : run.dt("" + spec.timeGrid().dt() / times);
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
