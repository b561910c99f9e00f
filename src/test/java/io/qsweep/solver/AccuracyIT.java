package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class AccuracyIT {
  /** A sine mode turns by 2 atan(v dt sin(2 pi dx) / 2dx) a step, which a wrong sign reverses. */
  @ParameterizedTest
  @EnumSource(names = {"CLASSICAL", "IDEAL", "SVF"})
  void crankNicolsonTurnsAModeByItsDiscretePhase(Method method) {
    Equation leftward = Runs.typed("0.7*dx(u)", "sin(2*pi*x + 1)", null);
    double[] u =
        Runs.finalValues(
            Runs.ok(RunSpec.builder(leftward, 4).scheme(Scheme.CRANK_NICOLSON).method(method)));
    double turn = 32 * 2 * Math.atan(0.7 * 0.5 * Math.sin(2 * Math.PI / 16) / 2);
    for (int i = 0; i < 16; i++) {
      double expected = Math.sin(2 * Math.PI * i / 16 + 1 + turn);
      assertThat(u[i]).isCloseTo(expected, within(method == Method.SVF ? 2e-5 : 1e-14));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSICAL", "IDEAL", "SVF"})
  void anOffCentrePulseMovesLeftAtNegativeVelocity(Method method) {
    RunResult result =
        Runs.ok(
            Runs.of("advection", 7)
                .method(method)
                .param("x0", 0.125)
                .param("v", -1.5)
                .finalTime(0.25));
    // From 1/8, 3/8 to the left and round the boundary.
    assertThat(Runs.finalValues(result)[96]).isCloseTo(1, within(1.5e-4));
    assertThat(result.finalError().l1()).isLessThan(1.7e-3);
  }

  /** The baseline's norms for x0 = 0.3 at 5 qubits, M = 7, t = 1/4. */
  @ParameterizedTest
  @CsvSource({"advection, 1.5090140321e-02", "wave, 1.3955999614e-02", "burgers, 5.6195467379e-03"})
  void offCentrePulsesMatchTheBaseline(String equation, double l1) {
    RunSpecBuilder settings = Runs.of(equation, 5).param("x0", 0.3).finalTime(0.25);
    assertThat(Runs.ok(settings.method(Method.IDEAL)).finalError().l1())
        .isCloseTo(l1, within(1e-12));
    assertThat(Runs.ok(settings.method(Method.SVF)).finalError().l1()).isCloseTo(l1, within(1e-6));
  }

  @Test
  void everyFieldOfTheWaveConverges() {
    List<Snapshot> coarse =
        Runs.ok(Runs.of("wave", 6).method(Method.CLASSICAL).finalTime(0.125).samples(1))
            .snapshots();
    List<Snapshot> fine =
        Runs.ok(Runs.of("wave", 7).method(Method.CLASSICAL).finalTime(0.125).samples(1))
            .snapshots();
    for (int i = 3; i < 6; i++) {
      assertThat(coarse.get(i).error().l1() / fine.get(i).error().l1()).isBetween(3.9, 4.1);
    }
  }

  /** Past 256 points Cole-Hopf is interpolated, and an error in that would flatten the order. */
  @Test
  void burgersConvergesOnFineGrids() {
    assertThat(
            order(
                q ->
                    Runs.of("burgers", q + 4)
                        .method(Method.CLASSICAL)
                        .scheme(Scheme.CRANK_NICOLSON)
                        .param("x0", 0.8)
                        .finalTime(0.125)
                        .samples(1)))
        .isCloseTo(2, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"CRANK_NICOLSON, 2", "HEUN, 2", "RK4, 4"})
  void timeOrderOnDecay(Scheme scheme, int expected) {
    Equation decay = Runs.typed("-u", "1 + sin(2*pi*x)", "exp(-t)*(1 + sin(2*pi*x))");
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL, Method.SVF)) {
      assertThat(
              order(
                  q ->
                      RunSpec.builder(decay, q - 1)
                          .scheme(scheme)
                          .method(method)
                          .optimizer(Runs.NEWTON)))
          .isCloseTo(expected, within(0.02));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CRANK_NICOLSON", "HEUN", "RK4", "IMEX"})
  void manufacturedSolutionIsSecondOrder(Scheme scheme) {
    String s = "sin(2*pi*x - 3*t)";
    String c = "cos(2*pi*x - 3*t)";
    String source = "(-3*" + c + " + 2*pi*" + s + "*" + c + " + (1 + t)*0.02*pi^2*" + s + ")";
    Equation forced = Runs.typed("-dx(u*u/2) + 0.005*(1 + t)*dxx(u) + " + source, "sin(2*pi*x)", s);
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL, Method.SVF)) {
      assertThat(
              order(
                  q ->
                      RunSpec.builder(forced, q + 1)
                          .scheme(scheme)
                          .method(method)
                          .optimizer(Runs.NEWTON)
                          .cfl(0.25)
                          .finalTime(0.2)))
          .as("%s", method)
          .isCloseTo(2, within(0.004));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"advection", "wave", "burgers"})
  void newtonReachesTheIdealUnderEverySchemeAndCost(String equation) {
    for (Scheme scheme : Scheme.values()) {
      RunSpecBuilder settings = Runs.of(equation, 6).param("x0", 0.41).scheme(scheme);
      double[] ideal = Runs.finalValues(Runs.ok(settings.method(Method.IDEAL)));
      for (CostForm form : Runs.SQUARES) {
        RunResult svf = Runs.ok(settings.method(Method.SVF).optimizer(Runs.NEWTON).cost(form));
        assertThat(Runs.finalValues(svf))
            .as("%s, %s", scheme, form)
            .containsExactly(ideal, within(1e-13));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("io.qsweep.solver.LayeredRunsIT#optimizers")
  void defaultsComeCloseToTheIdeal(String optimizer) {
    double share =
        switch (optimizer) {
          case "nelder-mead" -> 3e-5;
          case "cma-es", "cobyla" -> 2e-6;
          case "spsa", "adam", "icans" -> 2e-8;
          default -> 1e-14;
        };
    RunSpecBuilder settings = Runs.of("advection", 5).modes(3);
    double ideal = Runs.ok(settings.method(Method.IDEAL)).l1Mean();
    settings.method(Method.SVF).optimizer(OptimizerSpec.of(optimizer, Map.of()));
    for (CostForm form : Runs.SQUARES) {
      assertThat(Runs.ok(settings.cost(form)).l1Mean() / ideal).isCloseTo(1, within(share));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSICAL", "IDEAL", "SVF"})
  void typedEquationsGiveTheBuiltInNumbers(Method method) {
    String d = "(mod(x, 1) - 0.5)";
    String pulse = "exp(-" + d + "**2/0.15**2)";
    Map<String, List<FieldDefinition>> typed =
        Map.of(
            "advection",
            List.of(new FieldDefinition("u", "-dx(u)", pulse, null)),
            "wave",
            List.of(
                new FieldDefinition("a", "b", pulse, null),
                new FieldDefinition("b", "dx(c)", "0", null),
                new FieldDefinition("c", "dx(b)", "-2*" + d + "/0.0225*" + pulse, null)),
            "burgers",
            List.of(new FieldDefinition("w", "dxx(w)/80 - dx(w)*w", pulse, null)));
    typed.forEach(
        (name, fields) -> {
          RunResult builtIn = Runs.ok(Runs.of(name, 5).method(method).optimizer(Runs.NEWTON));
          RunResult own =
              Runs.ok(
                  RunSpec.builder(Equation.of("own", Map.of(), fields), 5)
                      .scheme(builtIn.spec().scheme())
                      .method(method)
                      .optimizer(Runs.NEWTON));
          assertThat(Runs.finalValues(own))
              .containsExactly(Runs.finalValues(builtIn), within(1e-14));
          assertThat(own.effort()).isEqualTo(builtIn.effort());
          assertThat(own.finalError()).isNull();
          assertThat(own.l1Mean()).isNull();
        });
  }

  /** The order of the final error from the settings for 5 to those for 6. */
  private static double order(IntFunction<RunSpecBuilder> settings) {
    double coarse = Runs.ok(settings.apply(5)).finalError().l1();
    return Math.log(coarse / Runs.ok(settings.apply(6)).finalError().l1()) / Math.log(2);
  }
}
