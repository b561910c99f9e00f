package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.ansatz.Start;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.equation.Equation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.job.Equations;
import io.qsweep.job.Jobs;
import io.qsweep.linalg.Vectors;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class ConstraintsTest {
  private static final Equations HARD = Runs.equations("hard-constraints");
  private static final Equations PLAIN = Runs.equations("constraints");

  private static RunSpecBuilder hard(String name, int qubits) {
    return RunSpec.builder(HARD.named(name), qubits).optimizer(Runs.NEWTON);
  }

  private static RunSpecBuilder plain(String name, int qubits) {
    return RunSpec.builder(PLAIN.named(name), qubits).optimizer(Runs.NEWTON);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "square-past-its-fold",
        "no-real-root",
        "forced-at-resonance",
        "free-at-resonance",
        "seventh-resonance",
        "resonant-on-16-points",
        "any-constant",
        "first-difference",
        "any-function-of-y",
        "resonant-membrane"
      })
  void oneWithNoSolutionOrManyDivergesByEveryMethod(String name) {
    for (RunSpecBuilder settings :
        List.of(
            hard(name, 4).method(Method.CLASSICAL),
            hard(name, 4).method(Method.IDEAL),
            hard(name, 4),
            hard(name, 4).shots(1000),
            hard(name, 4).layers(0))) {
      RunResult result = Solver.solve(settings.build());
      assertThat(result.status()).isEqualTo(Status.DIVERGED);
      assertThat(result.message()).startsWith("the constraint of u has no solution, or many");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 12})
  void bratuPastItsFoldIsNotOk(int qubits) {
    assertThat(
            Solver.solve(hard("bratu-past-its-fold", qubits).method(Method.CLASSICAL).build())
                .status())
        .isEqualTo(Status.DIVERGED);
    RunResult inModes = Solver.solve(hard("bratu-past-its-fold", qubits).build());
    assertThat(inModes.status()).isEqualTo(Status.FAILED);
    assertThat(inModes.message()).contains("has no circuit", "use method classical");
  }

  /** In one sine, with 8/3π for the share of its square, the fold is at t = 9π^6/25600 = 0.34. */
  @ParameterizedTest
  @EnumSource(
      value = Scheme.class,
      names = {"HEUN", "IMEX", "CRANK_NICOLSON"})
  void aRunEndsWhereItsConstraintLosesItsSolution(Scheme scheme) {
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL, Method.SVF)) {
      RunResult result =
          Solver.solve(
              hard("heated-past-its-fold", 4)
                  .modes(2)
                  .dt("0.1")
                  .scheme(scheme)
                  .method(method)
                  .build());
      assertThat(result.status()).isEqualTo(Status.DIVERGED);
      assertThat(result.steps()).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "near-resonance",
        "sloping-walls",
        "varying-ring",
        "varying-rod",
        "pair",
        "chain",
        "beam",
        "in-si-units",
        "complex",
        "flat-at-its-guess",
        "far-from-its-guess",
        "held-by-its-integral",
        "held-in-a-plane",
        "kirchhoff",
        "varying-torus"
      })
  void classicalIsOfSecondOrderAndKnowsItsError(String name) {
    RunResult coarse = Runs.ok(hard(name, 4).method(Method.CLASSICAL));
    RunResult fine = Runs.undiagnosed(hard(name, 5).method(Method.CLASSICAL));
    assertThat(coarse.l1Mean() / fine.l1Mean()).isBetween(3.6, 4.4);
    Solution solution = coarse.snapshots().get(0).solution();
    double truth = coarse.l1Mean() / ErrorNorms.l1(solution.partsOnGrid(16), solution.space());
    assertThat(coarse.diagnosis().relativeError()).isBetween(truth / 2, 0.1);
    assertThat(coarse.message()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "near-resonance",
        "sloping-walls",
        "varying-ring",
        "varying-rod",
        "pair",
        "chain",
        "beam",
        "in-si-units"
      })
  void everyCostReachesTheGridsOwnError(String name) {
    double classical = Runs.undiagnosed(hard(name, 4).method(Method.CLASSICAL)).l1Mean();
    for (CostForm form : CostForm.values()) {
      RunResult result = Runs.ok(hard(name, 4).cost(form));
      assertThat(result.l1Mean() / classical).as("%s", form).isBetween(0.8, 1.2);
      assertThat(result.diagnosis().l1ToIdeal()).as("%s", form).isLessThan(1e-7 * classical);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sloping-walls, PAPER",
    "pair, PAPER",
    "pair, ENERGY",
    "varying-rod, ENERGY",
    "chain, PAPER"
  })
  void enoughLayersGiveTheClassicalSolution(String name, CostForm form) {
    double[] classical = Runs.finalValues(Runs.undiagnosed(hard(name, 3).method(Method.CLASSICAL)));
    RunSpecBuilder layers =
        hard(name, 3).layers(3).cost(form).optimizer(OptimizerSpec.of("lbfgs", Map.of()));
    assertThat(Runs.finalValues(Runs.undiagnosed(layers))).containsExactly(classical, within(1e-4));
    assertThat(Runs.finalValues(Runs.undiagnosed(layers.method(Method.IDEAL))))
        .containsExactly(classical, within(1e-8));
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void eachSchemeKeepsItsOrder(Scheme scheme) {
    for (String name : List.of("moving-wall", "growing-mean")) {
      for (Method method : List.of(Method.CLASSICAL, Method.IDEAL, Method.SVF)) {
        RunSpecBuilder settings = hard(name, 3).modes(3).scheme(scheme).method(method);
        double factor =
            Runs.undiagnosed(settings.dt("1/16")).finalError().l1()
                / Runs.undiagnosed(settings.dt("1/32")).finalError().l1();
        assertThat(Math.log(factor) / Math.log(2))
            .as("%s by %s", name, method)
            .isCloseTo(scheme.order(), within(0.15));
      }
    }
  }

  @Test
  void aLinearOneCanLoseItsSolutionToo() {
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL, Method.SVF)) {
      RunResult result =
          Solver.solve(
              hard("fading-coefficient", 2)
                  .modes(1)
                  .scheme(Scheme.EULER)
                  .dt("0.1")
                  .method(method)
                  .build());
      assertThat(result.status()).as("%s", method).isEqualTo(Status.DIVERGED);
      assertThat(result.steps()).isEqualTo(3);
    }
  }

  @Test
  void aQuotientByAKnownFieldHasCircuits() {
    assertThat(Runs.ok(hard("over-a-known-field", 3).modes(1).cost(CostForm.ENERGY)).l1Mean())
        .isLessThan(1e-9);
  }

  @Test
  void aFunctionOfAConstrainedFieldIsNotTakenAtItsGuess() {
    RunSpecBuilder settings = hard("reciprocal", 3).modes(1).scheme(Scheme.RK4);
    assertThat(Runs.warnings(settings.build())).isEmpty();
    assertThat(Runs.ok(settings).finalError().l1()).isLessThan(1e-7);
  }

  @Test
  void theStabilityCheckSeesThroughAConstraint() {
    RunSpecBuilder settings =
        hard("cahn-hilliard", 4).method(Method.CLASSICAL).scheme(Scheme.EULER).finalTime(0.01);
    // The shortest wave decays at 0.05 (4·256)² - 4·256, so the limit is 3.9e-5.
    assertThat(Runs.warnings(settings.dt("3.5e-5").build())).isEmpty();
    assertThat(Runs.warnings(settings.dt("4.3e-5").build()))
        .singleElement()
        .asString()
        .contains("stability limit");
  }

  @Test
  void aSourcesMeanIsTakenOffAndSaidToBe() {
    Equation equation =
        Runs.stated("{fields: {u: {constraint: dxx(u) = 1 + sin(2*pi*x), initial: 5}}}");
    double gain = -1 / Math.pow(16 * Math.sin(Math.PI / 8), 2);
    for (Method method : List.of(Method.CLASSICAL, Method.IDEAL, Method.SVF)) {
      RunSpecBuilder settings =
          RunSpec.builder(equation, 3).modes(3).method(method).optimizer(Runs.NEWTON);
      RunResult result = Runs.ok(settings);
      assertThat(Runs.finalValues(result))
          .containsExactly(Vectors.of(8, i -> gain * Math.sin(Math.PI * i / 4)), within(1e-13));
      assertThat(result.message()).contains("the source of u has a mean");
      assertThat(Runs.warnings(settings.build()))
          .singleElement()
          .asString()
          .contains("leaves its mean free");
    }
    assertThat(Runs.warnings(hard("growing-mean", 3).modes(3).build())).isEmpty();
    assertThat(Runs.ok(hard("growing-mean", 3).modes(3)).message())
        .contains("the source of V has a mean");
  }

  @Test
  void aStationaryRunHasNoAxisOfTime() {
    RunSpec spec = plain("poisson", 4).build();
    assertThat(plain("poisson", 4).scheme(Scheme.RK4).dt("0.1").finalTime(3).build())
        .isEqualTo(spec);
    assertThat(spec.canonicalText()).doesNotContain("scheme", "cfl", "final_time");
    assertThat(Runs.warnings(spec)).isEmpty();
    RunResult result = Runs.ok(spec.toBuilder().trace(true));
    assertThat(result.l1Mean()).isEqualTo(result.finalError().l1());
    // Two calls for each of the 15 coordinates.
    assertThat(result.callsPerStep()).isEqualTo(30);
    assertThat(result.trace()).hasSize(30).allMatch(row -> row.step() == 0 && row.stage() == 0);
  }

  @ParameterizedTest
  @CsvSource({
    "poisson, ENERGY, PAPER",
    "ring, ENERGY, COMPACT",
    "ring, PAPER, PAPER",
    "ring, INCREMENT, REGISTER",
    "schrodinger-poisson, INCREMENT, REGISTER",
    "crowding, PAPER, PAPER"
  })
  void aWholeRunOnGatesEqualsTheIdealOne(String name, CostForm form, Design design) {
    RunSpecBuilder settings =
        plain(name, 3).modes(1).cost(form).set(Axes.DESIGN, design).dt("0.1").finalTime(0.1);
    RunResult fast = Runs.undiagnosed(settings);
    RunResult gates = Runs.undiagnosed(settings.simulator(Simulator.GATES));
    assertThat(Runs.finalValues(gates)).containsExactly(Runs.finalValues(fast), within(1e-10));
    assertThat(gates.effort()).isEqualTo(fast.effort());
    assertThat(Runs.finalValues(gates))
        .containsExactly(
            Runs.finalValues(Runs.undiagnosed(settings.method(Method.IDEAL))), within(1e-8));
  }

  @ParameterizedTest
  @EnumSource(CostForm.class)
  void aHundredTimesTheShotsLeaveATenthOfTheDistance(CostForm form) {
    ToDoubleFunction<Long> distance =
        shots ->
            IntStream.range(0, 20)
                .mapToDouble(
                    seed ->
                        Runs.ok(plain("ring", 4).modes(3).cost(form).shots(shots).seed(seed))
                            .diagnosis()
                            .l1ToIdeal())
                .average()
                .orElseThrow();
    assertThat(distance.applyAsDouble(1_000_000_000L) / distance.applyAsDouble(100_000_000_000L))
        .isBetween(6.0, 16.0);
  }

  /** The short cut for shots has a way of its own with a mean's tests. */
  @ParameterizedTest
  @EnumSource(CostForm.class)
  void shotsDrawnWithoutCircuitsCountAndEndAsThoseOfGates(CostForm form) {
    Equation equation = Runs.stated("{fields: {u: {constraint: dxx(u) = 1 + sin(2*pi*x)}}}");
    RunSpecBuilder settings =
        RunSpec.builder(equation, 2)
            .modes(1)
            .cost(form)
            .optimizer(Runs.NEWTON)
            .shots(1_000_000_000_000L);
    RunResult drawn = Runs.undiagnosed(settings);
    RunResult gates = Runs.undiagnosed(settings.simulator(Simulator.GATES));
    assertThat(drawn.effort().totalShots()).isEqualTo(gates.effort().totalShots());
    assertThat(Runs.finalValues(drawn))
        .containsExactly(new double[] {0, -1.0 / 32, 0, 1.0 / 32}, within(1e-6));
  }

  @Test
  void mitigationTakesMostOfTheNoiseOutOfAnEnergy() {
    RunSpecBuilder settings =
        plain("poisson", 3).modes(1).cost(CostForm.ENERGY).set(Axes.CNOT_ERROR, 1e-4);
    double raw = Runs.ok(settings).diagnosis().l1ToIdeal();
    assertThat(Runs.ok(settings.set(Axes.MITIGATION, Mitigation.BOTH)).diagnosis().l1ToIdeal())
        .isLessThan(raw / 10);
  }

  /** The reference's energy is that of the grid's own solution. */
  @Test
  void layersReachTheScreenedEnergyFromSeededStarts() {
    RunSpecBuilder settings =
        plain("screened", 4)
            .layers(5)
            .cost(CostForm.ENERGY)
            .optimizer(OptimizerSpec.of("lbfgs", Map.of()))
            .set(Axes.START, Start.SEEDED);
    assertThat(
            IntStream.rangeClosed(1, 10)
                .mapToObj(
                    seed -> Runs.undiagnosed(settings.seed(seed)).observables().get("energy")))
        .filteredOn(energy -> Math.abs(energy + 2.7323656) < 5e-5)
        .hasSizeGreaterThanOrEqualTo(8);
  }

  /** With too few modes the two minimisers differ, and that is no fault of the optimizer. */
  @Test
  void anEnergyIsDiagnosedAgainstItsOwnMinimiser() {
    RunResult energy = Runs.ok(hard("varying-rod", 6).modes(1).cost(CostForm.ENERGY));
    RunResult squares = Runs.ok(hard("varying-rod", 6).modes(1).method(Method.IDEAL));
    assertThat(energy.l1Mean()).isLessThan(squares.l1Mean() / 2);
    assertThat(energy.diagnosis().l1ToIdeal()).isLessThan(1e-10);
    assertThat(energy.diagnosis().limitedBy()).isEqualTo(ErrorSource.MODES);
    assertThat(energy.diagnosis().l1Truncation() / energy.l1Mean()).isBetween(0.5, 2.0);
  }

  @ParameterizedTest
  @EnumSource(
      value = Scheme.class,
      names = {"CRANK_NICOLSON", "BACKWARD_EULER", "IMEX", "HEUN"})
  void aStageOfHeatHasAnEnergy(Scheme scheme) {
    RunSpecBuilder settings =
        RunSpec.builder(Runs.stated("[0, 1]", "dirichlet", "dxx(u)/50 + x", "sin(pi*x)"), 4)
            .modes(3)
            .scheme(scheme)
            .finalTime(0.25)
            .optimizer(Runs.NEWTON);
    assertThat(Runs.finalValues(Runs.undiagnosed(settings.cost(CostForm.ENERGY))))
        .containsExactly(
            Runs.finalValues(Runs.undiagnosed(settings.method(Method.IDEAL))), within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    u: {constraint: -dxx(u) + u^3 = 1} | cost: energy | the constraint of e.u is not linear
    u: {constraint: -dxx(u) + dx(u) + u = 1} | cost: energy | is not symmetric
    u: {constraint: dxx(u) + 50*u = 1} | cost: energy | is not definite
    u: {rhs: -dx(u), initial: 1} | cost: energy, scheme: imex | the imex stage of e is not symmetric
    u: {constraint: u - dxx(u) + v*dx(u) = 1}, v: {rhs: 1, initial: 0} | cost: energy | is not symmetric
    u: {constraint: dxx(u) = sin(2*pi*x)} | cost: energy, ansatz: layered | leaves a mean free
    u: {constraint: u = 1} | cost: energy, design: register, optimizer: newton | under cost energy. Use cost increment
    u: {constraint: dxx(u) = v}, v: {rhs: u, initial: 0} | scheme: crank-nicolson, ansatz: layered | Use imex or an explicit scheme
    u: {constraint: u = integral(u^2)} | method: ideal | integral of what it is solved for
    u: {constraint: u = t*sin(u)} | method: ideal | of what it is solved for
    u: {rhs: integral(u), initial: 1} | scheme: backward-euler | would need it on the unknown
    u: {rhs: -dx(p), initial: 0}, p: {constraint: dx(u)} | method: classical | does not read p
    u: {rhs: u, constraint: u, initial: 0} | method: classical | has both rhs and constraint
    u: {constraint: u = 1 = 2} | method: classical | expected an operator
    u: {rhs: dxx(u) = 1, initial: 0} | method: classical | 'constraint: dxx(phi) = f'
    u: {constraint: 'u = at(u, 0)'} | method: classical | at can only be used in observables
    u: {constraint: 'u = integral(u, 0, 1)'} | method: classical | integral takes one argument
    u: {constraint: u, exact: integral(x)} | method: classical | can only be used in rhs, constraint or observables
    """)
  void whatCannotWorkIsRefusedWithTheReason(String fields, String grid, String reason) {
    assertThatThrownBy(
            () ->
                Jobs.of(
                    "equations: {e: {fields: {%s}}}\ngrid: {equation: e, qubits: 4, %s}"
                        .formatted(fields, grid)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }
}
