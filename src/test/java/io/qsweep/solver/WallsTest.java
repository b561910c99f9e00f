package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.HadamardTest;
import io.qsweep.equation.Boundary;
import io.qsweep.equation.Domain;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.equation.Wall;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Parts.ENGINE)
class WallsTest {
  private static final Boundary COLD = new Boundary(Wall.DIRICHLET, Wall.DIRICHLET);
  private static final Boundary INFLOW =
      new Boundary(new Wall(Wall.Kind.VALUE, "1 + sin(3*t)"), Wall.NEUMANN);

  /** The lowest sine is an eigenvector of every even difference, so a step only multiplies it. */
  @ParameterizedTest
  @EnumSource(names = {"CLASSICAL", "IDEAL", "SVF"})
  void aStiffFourthDifferenceKeepsItsDigits(Method method) {
    int points = 1 << 14;
    double rate = Math.pow(2 * points * Math.sin(Math.PI / 2 / points), 4) / 200;
    String exact = Math.pow((2 - rate) / (2 + rate), 2) + "*sin(pi*x)";
    RunSpecBuilder settings =
        RunSpec.builder(equation("-dxxxx(u)", "sin(pi*x)", exact, COLD), 14)
            .method(method)
            .optimizer(Runs.NEWTON)
            .scheme(Scheme.CRANK_NICOLSON)
            .dt("0.005")
            .finalTime(0.01);
    assertThat(Runs.ok(settings).finalError().linf()).isLessThan(1e-11);
  }

  @ParameterizedTest
  @CsvSource({"dxx(u)/9, CRANK_NICOLSON", "dxx(u)/99 - u*dx(u), HEUN"})
  void termsWithTheWallsSymmetryNeedNoMoreCircuits(String rhs, Scheme scheme) {
    for (CostForm form : Runs.SQUARES) {
      Function<Boundary, List<HadamardTest>> circuits =
          walls ->
              Solver.firstCircuits(
                  RunSpec.builder(equation(rhs, "sin(2*pi*x)", null, walls), 5)
                      .scheme(scheme)
                      .cost(form)
                      .build());
      assertThat(circuits.apply(COLD))
          .hasSizeLessThanOrEqualTo(circuits.apply(null).size())
          .allMatch(test -> !test.overlap().shape().isSigned() && test.overlap().qubits() == 6);
    }
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void everyWayOfMeasuringReachesTheIdeal(Scheme scheme) {
    RunSpecBuilder settings =
        RunSpec.builder(equation("dxx(u)/50 - dx(u) + x*u/4", "1", null, INFLOW), 3)
            .modes(2)
            .scheme(scheme)
            .optimizer(Runs.NEWTON)
            .finalTime(0.125);
    double[] ideal = Runs.finalValues(Runs.ok(settings.method(Method.IDEAL)));
    for (CostForm form : Runs.SQUARES) {
      assertThat(Runs.finalValues(Runs.ok(settings.cost(form).method(Method.SVF))))
          .containsExactly(ideal, within(1e-9));
      settings.method(Method.SEF).shots(Limits.MAX_SHOTS);
      assertThat(Runs.finalValues(Runs.ok(settings))).containsExactly(ideal, within(1e-5));
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = CostForm.class,
      names = {"PAPER", "INCREMENT"})
  void aWholeRunOnGatesEqualsTheFastOne(CostForm form) {
    for (Boundary walls : List.of(INFLOW, new Boundary(Wall.NEUMANN, Wall.NEUMANN))) {
      RunSpecBuilder settings =
          RunSpec.builder(equation("dxx(u)/50 - dx(u)", "cos(pi*x)", null, walls), 3)
              .scheme(Scheme.CRANK_NICOLSON)
              .optimizer(Runs.NEWTON)
              .cost(form)
              .finalTime(0.125);
      RunResult fast = Runs.ok(settings);
      RunResult gates = Runs.ok(settings.simulator(Simulator.GATES));
      assertThat(Runs.finalValues(gates)).containsExactly(Runs.finalValues(fast), within(1e-10));
      assertThat(gates.effort()).isEqualTo(fast.effort());
    }
  }

  @ParameterizedTest
  @MethodSource("io.qsweep.Runs#builtInOptimizers")
  void eachOptimizerComesCloseWhereTheModesAreCoupled(String optimizer) {
    RunSpecBuilder settings =
        RunSpec.builder(equation("dxx(u) - 4*dx(u)", "1", null, INFLOW), 5)
            .modes(2)
            .scheme(Scheme.CRANK_NICOLSON)
            .optimizer(OptimizerSpec.of(optimizer, Map.of()))
            .finalTime(0.125);
    for (CostForm form : Runs.SQUARES) {
      assertThat(Runs.ok(settings.cost(form)).diagnosis().l1ToIdeal())
          .as("%s", form)
          .isLessThan(1e-4);
    }
  }

  /** In a joint stage a field of no size would stay zero, but its wall moves it. */
  @Test
  void aStringAtRestIsShakenFromOneEnd() {
    Function<String, Boundary> shaken =
        data -> new Boundary(new Wall(Wall.Kind.VALUE, data), Wall.DIRICHLET);
    List<FieldDefinition> fields =
        List.of(
            new FieldDefinition("u", "p", "0", "max(t - x, 0)^4", shaken.apply("t^4")),
            new FieldDefinition("p", "dxx(u)", "0", null, shaken.apply("4*t^3")));
    RunSpecBuilder settings =
        RunSpec.builder(Equation.of("shaken", Map.of(), fields), 6)
            .scheme(Scheme.CRANK_NICOLSON)
            .modes(15);
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL)) {
      assertThat(Runs.ok(settings.method(method)).finalError().linf()).isLessThan(2e-3);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSICAL", "IDEAL", "SVF"})
  void theUnitOfLengthChangesNothing(Method method) {
    Boundary walls = new Boundary(new Wall(Wall.Kind.VALUE, "t"), new Wall(Wall.Kind.SLOPE, "t/L"));
    List<FieldDefinition> fields =
        List.of(
            new FieldDefinition(
                "u", "L*dx(v) - L*u*dx(u) - L^4*dxxxx(u)/999", "sin(pi*x/L)^2", null, walls),
            new FieldDefinition("v", "L*dx(u)*(x/L)", "0", null, COLD));
    Equation equation = Equation.of("scaled", Map.of("L", 1.0), new Domain("L", "2*L"), fields);
    RunSpecBuilder settings =
        RunSpec.builder(equation, 4)
            .method(method)
            .modes(2)
            .optimizer(Runs.NEWTON)
            .scheme(Scheme.CRANK_NICOLSON)
            .dt("1/32")
            .finalTime(0.125);
    double[] expected = Runs.finalValues(Runs.ok(settings));
    for (double length : List.of(3e-9, 7e11)) {
      assertThat(Runs.finalValues(Runs.ok(settings.param("L", length))))
          .containsExactly(expected, within(1e-9));
    }
  }

  @Test
  void thePartsOfTheErrorAreInTheDomainsUnits() {
    FieldDefinition u =
        new FieldDefinition("u", "dxx(u)", "sin(pi*x/50)", "exp(-t*(pi/50)^2)*sin(pi*x/50)", COLD);
    Equation slab = Equation.of("slab", Map.of(), new Domain("0", "50"), List.of(u));
    for (Scheme scheme : List.of(Scheme.CRANK_NICOLSON, Scheme.BACKWARD_EULER)) {
      RunResult ideal =
          Runs.ok(RunSpec.builder(slab, 5).method(Method.IDEAL).scheme(scheme).finalTime(100));
      assertThat(ideal.diagnosis().limitedBy()).isEqualTo(ErrorSource.GRID);
      assertThat(ideal.diagnosis().l1Grid()).isCloseTo(ideal.l1Mean(), withinPercentage(5));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cos(pi*x)^2 | 1 + sin(3*t)*cos(pi*x) |
          x^2*(3 - 2*x) | | initial data of walls.u contradicts its left wall: its value there is 0, and the wall holds 1
          1 + x | | contradicts its right wall: its slope there is 1, and the wall holds 0
          1 | 1 + t | the exact solution of walls.u contradicts its left wall at t = 0.13: its value there is 1.13, and the wall holds 1.38
          1 + sin(pi*x)^2*cos(9*pi*x) | | badly held by 3 modes
          """)
  void dataThatContradictsItsWallsGetsAWarning(String initial, String exact, String warning) {
    RunSpec spec =
        RunSpec.builder(equation("x^2*u + 1 + x", initial, exact, INFLOW), 6).modes(3).build();
    if (warning == null) {
      assertThat(Runs.warnings(spec)).isEmpty();
    } else {
      assertThat(Runs.warnings(spec)).anyMatch(each -> each.contains(warning));
    }
  }

  private static Equation equation(String rhs, String initial, String exact, Boundary walls) {
    return Equation.of(
        "walls", Map.of(), List.of(new FieldDefinition("u", rhs, initial, exact, walls)));
  }
}
