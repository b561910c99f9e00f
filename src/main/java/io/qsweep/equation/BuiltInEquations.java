package io.qsweep.equation;

import io.qsweep.input.Names;
import java.util.List;
import java.util.Map;

/** The paper's three problems, stated as a user would type them. */
public final class BuiltInEquations {
  /** u_t = -v u_x. */
  public static final Equation ADVECTION =
      new Equation(
          "advection",
          Map.of("v", 1.0, "x0", 0.5, "sigma", 0.15),
          Domain.UNIT,
          List.of(new FieldDefinition("u", "-v*dx(u)", pulse("x"), pulse("x - v*t"))),
          true,
          null,
          Map.of(),
          Map.of());

  /** phi_tt = phi_xx, with P = phi_t and Q = phi_x. */
  public static final Equation WAVE =
      new Equation(
          "wave",
          Map.of("x0", 0.5, "sigma", 0.15),
          Domain.UNIT,
          List.of(
              new FieldDefinition(
                  "phi", "P", pulse("x"), half(pulse("x + t"), "+", pulse("x - t"))),
              new FieldDefinition("P", "dx(Q)", "0", half(slope("x + t"), "-", slope("x - t"))),
              new FieldDefinition(
                  "Q", "dx(P)", slope("x"), half(slope("x + t"), "+", slope("x - t")))),
          true,
          null,
          Map.of(),
          Map.of());

  /** u_t = -u u_x + nu u_xx. */
  public static final Equation BURGERS =
      new Equation(
          "burgers",
          Map.of("nu", 0.0125, "x0", 0.5, "sigma", 0.15),
          Domain.UNIT,
          List.of(new FieldDefinition("u", "-u*dx(u) + nu*dxx(u)", pulse("x"), null)),
          true,
          ColeHopf::onGrid,
          Map.of(),
          Map.of());

  public static final List<Equation> ALL = List.of(ADVECTION, WAVE, BURGERS);

  private BuiltInEquations() {}

  public static List<String> names() {
    return ALL.stream().map(Equation::name).toList();
  }

  public static Equation named(String typed) {
    return ALL.get(names().indexOf(Names.choose("equation", typed, names())));
  }

  /** The signed distance to the nearest periodic image of x0. */
  private static String offset(String x) {
    return "(mod(" + x + " - x0 + 0.5, 1) - 0.5)";
  }

  private static String pulse(String x) {
    return "exp(-(" + offset(x) + "/sigma)^2)";
  }

  private static String slope(String x) {
    return "(-2*" + offset(x) + "/sigma^2*" + pulse(x) + ")";
  }

  private static String half(String left, String operator, String right) {
    return "(" + left + operator + right + ")/2";
  }
}
