package io.qsweep.algorithm;

import static io.qsweep.Grids.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.CoinDevice;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.equation.Equation;
import io.qsweep.equation.Factor;
import io.qsweep.input.InvalidInputException;
import io.qsweep.job.Jobs;
import io.qsweep.linalg.Vectors;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.run.Evolution;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Effort;
import io.qsweep.solver.ErrorSource;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.state.States;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class McLachlanTest {

  @ParameterizedTest(name = "{0} qubits, {1} layers")
  @CsvFileSource(resources = "/mclachlan.csv", numLinesToSkip = 1, maxCharsPerColumn = 1 << 13)
  void fromOnePointItEqualsTheOracle(
      int qubits, int layers, double cutoff, String start, String end) {
    Setup setup = Setup.of(on("advection", qubits, layers).set(Axes.CUTOFF, cutoff).build());
    States states = new States(setup.problem(), Scheme.HEUN, setup.ansatz(), 0.25);
    double[] point = numbers(start);
    System.arraycopy(point, 0, states.point(Factor.of(0, 0)), 0, point.length);
    System.arraycopy(
        setup.ansatz().chart(1).orElseThrow().valuesAt(point), 0, states.get(0, 0), 0, 1 << qubits);

    new Evolution(states, setup.algorithm().solvers(Bench.ofExactValues()))
        .run(setup.spec().timeGrid(), 1, fields -> {});

    assertThat(states.get(0, 0)).containsExactly(numbers(end), within(1e-10));
  }

  @Test
  void sevenLayersComeNearFiniteDifferences() {
    RunSpec spec = on("advection", 5, 7).build();
    RunResult run = Runs.undiagnosed(spec.toBuilder());
    RunResult classical = Runs.undiagnosed(spec.toBuilder().method(Method.CLASSICAL));

    assertThat(run.l1Mean() / classical.l1Mean()).isBetween(1.0, 1.5);
    assertThat(run.finalError().l1() / classical.finalError().l1()).isBetween(1.0, 1.5);
  }

  /** The waves decay at the rates of the second difference, so only the steps make an error. */
  @ParameterizedTest
  @EnumSource(names = {"EULER", "HEUN", "RK4"})
  void heatShowsEachSchemesOrder(Scheme scheme) {
    Equation heat =
        Runs.typed(
            "dxx(u)/20",
            "1 + sin(2*pi*x) + cos(4*pi*x)/2",
            "1 + exp(-(32*sin(pi/16))^2*t/20)*sin(2*pi*x) + exp(-(32*sin(pi/8))^2*t/20)*cos(4*pi*x)/2");
    RunSpecBuilder settings = on(heat, 4, 6).scheme(scheme).set(Axes.CUTOFF, 1e-9);

    double ratio =
        Runs.undiagnosed(settings.dt("1/512")).finalError().l1()
            / Runs.undiagnosed(settings.dt("1/1024")).finalError().l1();

    assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(scheme.order(), within(0.05));
  }

  /**
   * Two qubits and no CNOT: the two tangents are at right angles at every point. Advection then
   * takes two shifts for each angle, and none for the norm. Heat takes those, and one for the norm.
   */
  @ParameterizedTest
  @CsvSource({"-dx(u), 4", "dxx(u), 5", "-3*u, 0", "-u*dx(u), 6"})
  void whatIsKnownIsNotMeasured(String rhs, int circuits) {
    RunSpecBuilder settings =
        on(Runs.typed(rhs, "2 + x", null), 2, 0).scheme(Scheme.EULER).dt("0.01").finalTime(0.03);

    Effort effort = Runs.undiagnosed(settings.shots(1000)).effort();

    assertThat(effort.costCalls()).isEqualTo(3);
    assertThat(effort.circuits()).isEqualTo(3L * circuits);
    assertThat(effort.totalShots()).isEqualTo(3000.0 * circuits);
  }

  @Test
  void aDecayThatTakesNoCircuitIsTheSchemes() {
    RunResult run =
        Runs.undiagnosed(
            on(Runs.typed("-3*u", "-2", null), 2, 1).scheme(Scheme.EULER).dt("1/8").shots(1));

    assertThat(Runs.finalValues(run))
        .containsExactly(Vectors.of(4, i -> -2 * 0.625 * 0.625), within(1e-12));
  }

  @Test
  void aStageOfASystemIsOneBatchWithItsCalibrations() {
    Equation pair =
        Runs.stated(
            "{fields: {u: {rhs: dx(v), initial: 2 + sin(2*pi*x)}, v: {rhs: dx(u), initial: 3 + x}}}");
    RunSpecBuilder settings = on(pair, 2, 1).dt("1/64").finalTime(1 / 32.0).shots(2000);
    long plain = Runs.undiagnosed(settings).effort().circuits();
    settings.set(Axes.READOUT_ERROR, 0.01).set(Axes.MITIGATION, Mitigation.BOTH);
    CoinDevice coins = new CoinDevice();

    Effort effort = Runs.ok(settings, Setup.of(settings.build()).ansatz(), coins).effort();

    // Two steps of two stages, and four circuits a test.
    assertThat(coins.batches).extracting(List::size).hasSize(4).containsOnly((int) plain);
    assertThat(effort.batches()).isEqualTo(4);
    assertThat(effort.costCalls()).isEqualTo(8);
    assertThat(effort.totalShots()).isEqualTo(2000.0 * 4 * (double) plain);
  }

  /** One Euler step of a source moves the norm by dt <ψ|f>, which is one test, of 0.6 here. */
  @Test
  void eachTestIsItsOwnBinomialDraw() {
    RunSpecBuilder settings =
        on(Runs.typed("3 + 4*cos(4*pi*x)", "1", null), 2, 0)
            .scheme(Scheme.EULER)
            .dt("1/64")
            .finalTime(1 / 64.0)
            .shots(400);
    SummaryStatistics values = new SummaryStatistics();
    for (int seed = 0; seed < 1000; seed++) {
      values.addValue(
          (Math.abs(Runs.at(Runs.undiagnosed(settings.seed(seed)), 1 / 64.0).parameters()[0]) - 2)
              * 64
              / 10);
    }

    assertThat(values.getMean()).isCloseTo(0.6, within(5 * 0.04 / Math.sqrt(1000)));
    assertThat(values.getStandardDeviation())
        .isCloseTo(0.04, withinPercentage(500 / Math.sqrt(2000)));
  }

  @ParameterizedTest
  @CsvSource({
    "dx(u), 0",
    "cos(2*pi*x), 0.25*cos(2*pi*x)",
    "2*t*exp(sin(2*pi*x)), exp(sin(2*pi*x))/16"
  })
  void aFieldFromZeroStaysThereOrGrows(String rhs, String atTheEnd) {
    RunSpecBuilder settings = on(Runs.typed(rhs, "0", atTheEnd), 3, 3);

    assertThat(Runs.undiagnosed(settings).finalError().linf()).isLessThan(1e-8);
    assertThat(Runs.undiagnosed(settings.shots(10_000_000_000L)).finalError().linf())
        .isLessThan(1e-4);
  }

  /**
   * Both fields of a standing wave pass by zero, where a step turns them by more than a right
   * angle.
   */
  @Test
  void aFieldThatPassesZeroIsFoundAgain() {
    Equation standing =
        Runs.stated(
            "{fields: {u: {rhs: v, initial: sin(2*pi*x) + cos(4*pi*x)/50}, v: {rhs: dxx(u), initial: 0}}}");
    RunResult run = Runs.ok(on(standing, 4, 5).cfl(0.25).finalTime(1));

    assertThat(run.diagnosis().l1ToIdeal()).isLessThan(0.01);
    assertThat(run.effort().costCalls()).isBetween(2 * 2 * 64L + 1, 400L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-50", "-1e50"})
  void aFieldsUnitChangesNothing(String unit) {
    String system =
        "{fields: {u: {rhs: dx(v), initial: %s*exp(sin(2*pi*x))}, v: {rhs: dx(u), initial: 0}}}";
    double[] scaled =
        Runs.finalValues(Runs.undiagnosed(on(Runs.stated(system.formatted(unit)), 3, 3)));
    Vectors.scale(scaled, 1 / Double.parseDouble(unit));

    assertThat(scaled)
        .containsExactly(
            Runs.finalValues(Runs.undiagnosed(on(Runs.stated(system.formatted(1)), 3, 3))),
            within(1e-7));
  }

  /** With 40 angles on 32 points the metric is singular, and so few shots make it indefinite. */
  @ParameterizedTest
  @CsvSource({"1, 1e-3", "10, 1e-12", "1000, 1"})
  void aMetricThatIsNotPositiveEndsInAVerdict(long shots, double cutoff) {
    RunResult run = Runs.ok(on("advection", 5, 7).shots(shots).set(Axes.CUTOFF, cutoff));

    assertThat(run.diagnosis().relativeError()).isGreaterThan(0.3);
    assertThat(run.diagnosis().limitedBy()).isIn(ErrorSource.SHOTS, ErrorSource.CUTOFF);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      equation: wave                                           | modes have none. Use ansatz layered
      equation: wave, ansatz: layered, scheme: imex            | imex needs one at the unknown. Use scheme euler, heun or rk4
      equation: still, ansatz: layered                         | a constraint of still gives none. Use algorithm residual
      equation: wave, ansatz: layered, design: register        | Use design compact
      equation: wave, ansatz: layered, layers: 300             | The limit is 1024 of them, and 300 layers have 1204
      equation: wave, ansatz: layered, cutoff: 0               | cutoff must be from 1e-12 to 1, not 0
      """)
  void whatCannotWorkIsRefusedWithTheFix(String axes, String message) {
    String job =
        "equations: {still: {fields: {u: {constraint: u = x}}}}\ngrid: {qubits: 4, algorithm: mclachlan, "
            + axes
            + "}";

    assertThatThrownBy(() -> Jobs.specs(Jobs.of(job)).forEach(Runs::warnings))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void itsAxesMakeNoNeedlessRuns() {
    String grid = "grid: {equation: advection, qubits: 4, ansatz: layered, cutoff: [0.1, 0.01]%s}";

    assertThat(
            Jobs.specs(
                Jobs.of(
                    grid.formatted(
                        ", algorithm: [residual, mclachlan], optimizer: [nft, lbfgs, newton]"))))
        .extracting(spec -> spec.canonicalText().replaceAll(".*final_time=1 | ansatz=layered", ""))
        .containsExactlyInAnyOrder(
            "optimizer=nft scheme=crank-nicolson",
            "optimizer=lbfgs scheme=crank-nicolson",
            "optimizer=newton scheme=crank-nicolson",
            "scheme=heun algorithm=mclachlan cutoff=0.1",
            "scheme=heun algorithm=mclachlan cutoff=0.01");
    assertThatThrownBy(() -> Jobs.specs(Jobs.of(grid.formatted(""))))
        .hasMessageContaining("Set algorithm to mclachlan");
  }

  static RunSpecBuilder on(String builtIn, int qubits, int layers) {
    return on(BuiltInEquations.named(builtIn), qubits, layers);
  }

  static RunSpecBuilder on(Equation equation, int qubits, int layers) {
    return RunSpec.builder(equation, qubits)
        .layers(layers)
        .finalTime(0.25)
        .set(Axes.ALGORITHM, Algorithm.MCLACHLAN);
  }
}
