package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.scheme.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs in a plane, against the line's and their own mirror images. */
@Tag(Parts.ENGINE)
class PlanesTest {
  private static final String PLANE = "{x: [0, 1], y: [-1, 2]}";
  private static final String SQUARE = "{x: [0, 1], y: [0, 1]}";

  static Stream<Arguments> schemesAndWalls() {
    List<String> walls =
        List.of(
            "left: periodic, right: periodic",
            "left: dirichlet, right: dirichlet",
            "left: neumann, right: dirichlet");
    return Arrays.stream(Scheme.values())
        .flatMap(scheme -> walls.stream().map(each -> Arguments.of(scheme, each)));
  }

  @ParameterizedTest
  @MethodSource("schemesAndWalls")
  void dataThatIsConstantInYGivesTheLinesSolution(Scheme scheme, String walls) {
    // Under imex only the plane couples the modes, and so widens its fit. A kink widens both.
    String coefficient = scheme == Scheme.IMEX ? "(1 + abs(x - 0.4))" : "(1 + x*x)";
    String rhs =
        coefficient
            + "*dxx(u)/40 - u*dx(u) + cos(3*x - t)"
            + (scheme.hasStabilityLimit() ? " - sin(u)" : "");
    String initial = "sin(2*pi*x) + x/3";
    Equation line = Runs.stated("[0, 1]", "{" + walls + "}", rhs, initial);
    for (String inY : List.of("periodic", "neumann")) {
      // Between walls dy(u) has a mean, which least squares would set against what the modes miss.
      String inPlane =
          inY.equals("periodic") || !scheme.isImplicit() ? " + u*dy(u) - dx(dy(u))" : "";
      Equation plane =
          Runs.stated(
              PLANE,
              "{%s, bottom: %s, top: %2$s}".formatted(walls, inY),
              rhs + " + dyy(u)" + inPlane,
              initial);
      for (UnaryOperator<RunSpecBuilder> method : methods(scheme)) {
        double[] row = solved(method.apply(RunSpec.builder(line, 3)));
        double[] expected = new double[64];
        Arrays.setAll(expected, k -> row[k % 8]);
        assertThat(solved(method.apply(RunSpec.builder(plane, 3))))
            .containsExactly(expected, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("schemesAndWalls")
  void swappingXAndYTransposesTheSolution(Scheme scheme, String walls) {
    String entry =
        "{domain: %s, boundary: {%s, bottom: neumann, top: neumann}, fields: {u: {rhs: '%s', initial: '%s'}}}"
            .formatted(
                PLANE,
                walls,
                "laplace(u)/40 + dx(dy(u))/90 - u*dx(u) + cos(x*y)*dy(u) + dyyy(u)/99",
                "sin(2*pi*x + y) + x*y/3");
    Map<String, String> opposite =
        Map.of(
            "x", "y", "y", "x", "left", "bottom", "bottom", "left", "right", "top", "top", "right");
    String swapped =
        Pattern.compile("left|right|bottom|top|x|(?<!boundar)y")
            .matcher(entry)
            .replaceAll(found -> opposite.get(found.group()));
    for (UnaryOperator<RunSpecBuilder> method : methods(scheme)) {
      double[] u = solved(method.apply(RunSpec.builder(Runs.stated(entry), 3)));
      double[] transposed = new double[64];
      Arrays.setAll(transposed, k -> u[k / 8 + 8 * (k % 8)]);
      assertThat(solved(method.apply(RunSpec.builder(Runs.stated(swapped), 3))))
          .containsExactly(transposed, within(1e-9));
    }
  }

  /** Newton's Hessian of a quartic cost takes the square of the coordinates, so its M is less. */
  private static List<UnaryOperator<RunSpecBuilder>> methods(Scheme scheme) {
    UnaryOperator<RunSpecBuilder> steps = run -> run.scheme(scheme).dt("1/64").finalTime(1.0 / 32);
    return List.of(
        run -> steps.apply(run).method(Method.CLASSICAL),
        run -> steps.apply(run).method(Method.IDEAL).modes(2),
        run ->
            steps
                .apply(run)
                .optimizer(Runs.NEWTON)
                .cost(CostForm.INCREMENT)
                .modes(scheme.hasStabilityLimit() ? 2 : 1));
  }

  /** Crank-Nicolson turns a plane wave by 2 atan(ω dt/2) a step, with the differences' own ω. */
  @ParameterizedTest
  @EnumSource(value = Method.class, mode = EnumSource.Mode.EXCLUDE, names = "SEF")
  void aComplexWaveUnderAMixedDifferenceTurnsByItsClosedForm(Method method) {
    Equation wave =
        Runs.stated(
            "{domain: %s, fields: {u: {complex: true, rhs: i*dx(dy(u)), initial: exp(2*pi*i*(x - 2*y/3))}}}"
                .formatted(PLANE));
    RunSpecBuilder settings =
        RunSpec.builder(wave, 3)
            .method(method)
            .modes(2)
            .optimizer(Runs.NEWTON)
            .scheme(Scheme.CRANK_NICOLSON)
            .dt("1/8");
    double omega = 8 * Math.sin(Math.PI / 4) * 8 / 3;
    double[] expected = new double[64];
    Arrays.setAll(
        expected,
        k -> {
          int j = k / 8;
          return Math.sin(
              2 * Math.PI * (k % 8 / 8.0 - 2 * (-1 + 3 * j / 8.0) / 3)
                  + 16 * Math.atan(omega / 16));
        });
    assertThat(Runs.at(Runs.ok(settings), 1).solution().parts().get(1).onGrid(8))
        .containsExactly(expected, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"periodic", "{bottom: dirichlet, top: neumann}"})
  void enoughLayersGiveTheClassicalSolution(String boundary) {
    Equation burgers =
        Runs.stated(PLANE, boundary, "laplace(u)/20 - u*dx(u) - dy(u)", "1 + sin(2*pi*x + y)/2");
    RunSpecBuilder settings = RunSpec.builder(burgers, 2).dt("1/16").finalTime(0.125);
    double[] classical = solved(settings.copy().method(Method.CLASSICAL));
    assertThat(solved(settings.copy().method(Method.IDEAL).layers(5)))
        .containsExactly(classical, within(1e-10));
    assertThat(solved(settings.layers(5).optimizer(OptimizerSpec.of("lbfgs", Map.of()))))
        .containsExactly(classical, within(1e-5));
  }

  @Test
  void everyOptimizerComesNearTheIdeal() {
    double[] start = Runs.at(Runs.ok(drift().method(Method.IDEAL)), 0).solution().onGrid(8);
    double[] ideal = solved(drift().method(Method.IDEAL));
    for (Optimizer optimizer : Optimizers.BUILT_IN) {
      double[] found = solved(drift().optimizer(OptimizerSpec.of(optimizer.name(), Map.of())));
      assertThat(ErrorNorms.between(found, ideal).l1())
          .as(optimizer.name())
          .isLessThan(ErrorNorms.between(start, ideal).l1() / 100);
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = CostForm.class,
      names = {"PAPER", "INCREMENT"})
  void aWholeRunOnGatesEqualsTheFastOne(CostForm form) {
    RunResult fast = Runs.ok(drift().cost(form));
    RunResult gates = Runs.ok(drift().cost(form).simulator(Simulator.GATES));
    assertThat(Runs.finalValues(gates)).containsExactly(Runs.finalValues(fast), within(1e-10));
    assertThat(gates.effort()).isEqualTo(fast.effort());
    assertThat(fast.effort().circuitQubits()).isEqualTo(7);
  }

  @Test
  void shotNoiseFallsAsTheRootOfTheShots() {
    double[] distances = new double[2];
    for (int seed = 0; seed < 20; seed++) {
      distances[0] += Runs.ok(drift().shots(1_000_000).seed(seed)).diagnosis().l1ToIdeal();
      distances[1] += Runs.ok(drift().shots(100_000_000).seed(seed)).diagnosis().l1ToIdeal();
    }
    assertThat(distances[0] / distances[1]).isBetween(7.0, 14.0);
  }

  @Test
  void mitigationUndoesMostOfTheNoise() {
    RunSpecBuilder noisy = drift().cost(CostForm.INCREMENT).set(Axes.CNOT_ERROR, 1e-3);
    Diagnosis plain = Runs.ok(noisy).diagnosis();
    Diagnosis mitigated = Runs.ok(noisy.set(Axes.MITIGATION, Mitigation.BOTH)).diagnosis();
    assertThat(plain.l1ToIdeal()).isGreaterThan(1e-3);
    assertThat(mitigated.l1ToIdeal()).isLessThan(plain.l1ToIdeal() / 10);
  }

  /** What is left out is one wave of size 1/10 that stands still, over an area of 3. */
  @ParameterizedTest
  @ValueSource(strings = {"sin(10*pi*x)", "sin(10*pi*y/3)"})
  void aModePastMInEitherDirectionIsTheTruncation(String wave) {
    Equation still = Runs.stated(PLANE, "periodic", "0", "cos(2*pi*x) + " + wave + "/10");
    Diagnosis found =
        Runs.ok(RunSpec.builder(still, 6).method(Method.IDEAL).modes(2).dt("1/4")).diagnosis();
    assertThat(found.limitedBy()).isEqualTo(ErrorSource.MODES);
    assertThat(found.l1Truncation()).isCloseTo(3 * 0.2 / Math.PI, withinPercentage(1));
  }

  @Test
  void cflTakesTheSmallerSpacingAndDtEither() {
    Equation wide = Runs.stated("{x: [0, 4], y: [0, 1]}", "periodic", "u", "1");
    assertThat(RunSpec.builder(wide, 3).build().timeGrid().dt()).isEqualTo(0.5 / 8);
    assertThat(RunSpec.builder(wide, 3).dt("dx*dy^2").build().timeGrid().dt()).isEqualTo(0.5 / 64);
  }

  @Test
  void onALineTheNewNamesStayFree() {
    Equation line =
        Runs.stated(
            "{params: {y: 2, dy: 3, laplace: 5}, fields: {u: {rhs: y*dy*laplace + laplace(u), initial: y}}}");
    assertThat(solved(RunSpec.builder(line, 2).method(Method.CLASSICAL).dt("1/dy")))
        .containsExactly(new double[] {32, 32, 32, 32}, within(1e-12));
  }

  @Test
  void eachPartOfTheStatementChangesTheId() {
    assertThat(
            Stream.of(
                    Runs.stated("[0, 1]", "periodic", "dx(u)", "x"),
                    Runs.stated(SQUARE, "periodic", "dx(u)", "x"),
                    Runs.stated(PLANE, "periodic", "dx(u)", "x"),
                    Runs.stated(SQUARE, "periodic", "dy(u)", "x"),
                    Runs.stated(SQUARE, "periodic", "dx(u)", "y"),
                    Runs.stated(SQUARE, "{left: neumann, right: neumann}", "dx(u)", "x"),
                    Runs.stated(SQUARE, "{bottom: neumann, top: neumann}", "dx(u)", "x"),
                    Runs.stated(SQUARE, "{bottom: neumann, top: dirichlet}", "dx(u)", "x"))
                .map(Equation::digest))
        .doesNotHaveDuplicates();
  }

  private static RunSpecBuilder drift() {
    Equation drift =
        Runs.stated(PLANE, "periodic", "-dx(u) - dy(u) + laplace(u)/50", "1 + sin(2*pi*(x + y/3))");
    return RunSpec.builder(drift, 3)
        .modes(1)
        .optimizer(Runs.NEWTON)
        .scheme(Scheme.CRANK_NICOLSON)
        .finalTime(0.125);
  }

  private static double[] solved(RunSpecBuilder settings) {
    return Runs.finalValues(Runs.undiagnosed(settings));
  }
}
