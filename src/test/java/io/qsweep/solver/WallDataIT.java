package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.equation.Equation;
import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Slopes that read their field, and data along the walls of a plane. ProblemsTest holds classical
 * to the oracle.
 */
@Tag(Parts.ENGINE)
class WallDataIT {
  private static RunSpecBuilder of(String name, int qubits) {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.from("walls", name), qubits)
            .scheme(Scheme.CRANK_NICOLSON)
            .optimizer(Runs.NEWTON);
    return switch (name) {
      case "cooling" -> settings;
      case "settling" -> settings.scheme(Scheme.BACKWARD_EULER).dt("1").finalTime(20);
      case "plane-plate" -> settings.dt("dx").finalTime(0.25);
      default -> settings.finalTime(0.0625);
    };
  }

  private static Solution end(RunSpecBuilder settings, Method method) {
    RunResult run = Runs.undiagnosed(settings.method(method));
    return Runs.at(run, run.spec().finalTime()).solution();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cooling", "settling", "plane-plate"})
  void idealApproachesClassicalAndNewtonReachesIt(String name) {
    RunResult classical = Runs.undiagnosed(of(name, 5).method(Method.CLASSICAL));
    double previous = Double.POSITIVE_INFINITY;
    for (int modes : List.of(3, 7, 15)) {
      RunResult ideal = Runs.undiagnosed(of(name, 5).method(Method.IDEAL).modes(modes));
      double distance =
          ErrorNorms.between(Runs.finalValues(ideal), Runs.finalValues(classical)).l1();
      assertThat(distance).as("M = %d", modes).isLessThan(previous / 3);
      previous = distance;
      if (modes == 15) {
        assertThat(ideal.finalError().l1()).isLessThan(2 * classical.finalError().l1());
        assertThat(
                Runs.finalValues(
                    Runs.undiagnosed(
                        of(name, 5).method(Method.SVF).cost(CostForm.INCREMENT).modes(modes))))
            .containsExactly(Runs.finalValues(ideal), within(1e-8));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gusty, CRANK_NICOLSON",
    "absorbing, IMEX",
    "beam, IMEX",
    "wetting, IMEX",
    "screened, IMEX",
    "screened, CRANK_NICOLSON",
    "rod, EULER",
    "plane-cooling, CRANK_NICOLSON",
    "plane-glowing, IMEX",
    "lid, EULER"
  })
  void soItDoesWithEveryKindOfWall(String name, Scheme scheme) {
    boolean plane = of(name, 4).build().space().isPlane();
    Supplier<RunSpecBuilder> settings = () -> of(name, plane ? 4 : 5).scheme(scheme).cfl(0.25);
    Solution classical = end(settings.get(), Method.CLASSICAL);
    double few = end(settings.get().modes(plane ? 1 : 3), Method.IDEAL).distanceTo(classical);
    double more = end(settings.get().modes(plane ? 7 : 15), Method.IDEAL).distanceTo(classical);
    // Gusty's driven value leaves 8e-5, whatever its other wall holds.
    assertThat(more)
        .isLessThan(few / 15)
        .isLessThan(plane ? 2e-3 : name.equals("gusty") ? 1e-4 : 2e-5);
  }

  @Test
  void noFluxKeepsTheMass() {
    for (Snapshot each : Runs.undiagnosed(of("settling", 6).method(Method.CLASSICAL)).snapshots()) {
      assertThat(Vectors.mean(each.solution().values())).isCloseTo(1, within(1e-12));
    }
  }

  /** With so many shots, each way of adding up the tests must give the minimiser. */
  @ParameterizedTest
  @CsvSource({
    "cooling, PAPER, PAPER, FAST", "cooling, ENERGY, COMPACT, GATES",
        "absorbing, INCREMENT, REGISTER, FAST", "gusty, PAPER, COMPACT, FAST",
    "screened, INCREMENT, PAPER, FAST", "rod, PAPER, PAPER, GATES",
        "plane-cooling, INCREMENT, REGISTER, FAST", "lid, ENERGY, PAPER, FAST"
  })
  void circuitsReachIdealInEveryDesign(
      String name, CostForm cost, Design design, Simulator simulator) {
    Supplier<RunSpecBuilder> settings =
        () ->
            of(name, 3)
                .modes(1)
                .scheme(name.equals("cooling") ? Scheme.CRANK_NICOLSON : Scheme.IMEX)
                .finalTime(0.125);
    Solution ideal = end(settings.get(), Method.IDEAL);
    Solution sampled =
        end(
            settings
                .get()
                .cost(cost)
                .set(Axes.DESIGN, design)
                .simulator(simulator)
                .shots(Limits.MAX_SHOTS),
            Method.SEF);
    // The paper's cost of a constraint has shot noise of about 1e-5 even so.
    assertThat(sampled.distanceTo(ideal))
        .isLessThan((name.equals("rod") ? 1e-4 : 1e-5) * ideal.rootMeanSquare());
  }

  /** These layers hold any function on 8 or 16 points. */
  @ParameterizedTest
  @CsvSource({"cooling, 3", "gusty, 3", "absorbing, 3", "rod, 3", "lid, 2", "plane-plate, 2"})
  void enoughLayersGiveClassical(String name, int qubits) {
    Supplier<RunSpecBuilder> settings =
        () ->
            of(name, qubits).set(Axes.ANSATZ, Ansatz.LAYERED).set(Axes.LAYERS, 6).finalTime(0.125);
    Solution classical = end(settings.get(), Method.CLASSICAL);
    assertThat(end(settings.get(), Method.IDEAL).distanceTo(classical))
        .isLessThan(1e-7 * classical.rootMeanSquare());
  }

  /** A joint stage leaves a field of no size at zero, and only the wall gives this one any. */
  @ParameterizedTest
  @EnumSource(
      value = Method.class,
      names = {"CLASSICAL", "IDEAL"})
  void aWallHeatsAFieldFromZeroInAnyUnit(Method method) {
    DoubleFunction<double[]> heated =
        air -> {
          Equation rod =
              Runs.stated(
                  "{fields: {u: {rhs: dxx(u), initial: 0, boundary: {left: neumann, right: {slope: %s - u}}}, v: {rhs: u, initial: 0, boundary: neumann}}}"
                      .formatted(air));
          return Arrays.stream(
                  end(
                          RunSpec.builder(rod, 5)
                              .scheme(Scheme.BACKWARD_EULER)
                              .dt("10")
                              .finalTime(200),
                          method)
                      .onGrid(32))
              .map(value -> value / air)
              .toArray();
        };
    for (double air : List.of(1e-30, 1.0, 1e30)) {
      assertThat(heated.apply(air)).containsExactly(Vectors.of(32, at -> 1), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "radiating, 'Use imex or an explicit scheme, or method classical'",
    "glowing, use method classical"
  })
  void aNonlinearSlopeNeedsAKnownState(String name, String advice) {
    assertThatThrownBy(() -> Runs.warnings(of(name, 4).method(Method.IDEAL).build()))
        .hasMessageContaining("a nonlinear slope at a wall")
        .hasMessageContaining(advice);
  }

  @Test
  void anExactSolutionShowsASlopeOfTheWrongSign() {
    Equation fin =
        Runs.stated(
            "{boundary: {left: {slope: -u}, right: {slope: u}}, fields: {u: {rhs: dxx(u), initial: exp(x), exact: exp(x + t)}}}");
    assertThat(Runs.warnings(RunSpec.builder(fin, 5).scheme(Scheme.IMEX).build()))
        .singleElement()
        .asString()
        .contains("the exact solution of stated.u contradicts its left wall");
  }
}
