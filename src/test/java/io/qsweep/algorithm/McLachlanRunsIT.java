package io.qsweep.algorithm;

import static io.qsweep.Runs.last;
import static io.qsweep.algorithm.McLachlanTest.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.Design;
import io.qsweep.diagnosis.Caveats;
import io.qsweep.job.Jobs;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Axes;
import io.qsweep.solver.ErrorSource;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Simulator;
import io.qsweep.solver.Solution;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class McLachlanRunsIT {

  /**
   * ProblemsTest holds classical to the oracle on these. Halving the step shows that what is left
   * is its error.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"insulated", "driven", "drift-and-growth", "string", "soliton", "sine-gordon"})
  void everySchemeClosesInOnClassical(String name) {
    for (Scheme scheme : List.of(Scheme.EULER, Scheme.HEUN, Scheme.RK4)) {
      RunSpecBuilder settings =
          on(Runs.from("problems", name), 3, 4)
              .scheme(scheme)
              .set(Axes.CUTOFF, 1e-8)
              .finalTime(0.016);
      double coarse = fromClassical(settings.dt("0.002"));
      double fine = fromClassical(settings.dt("0.001"));
      assertThat(fine)
          .as("by %s", scheme)
          .isLessThan(scheme == Scheme.EULER ? 2e-3 : 1e-4)
          .isLessThan(Math.max(1e-9, coarse / 1.5));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PAPER", "COMPACT"})
  void theGatesGiveTheSameRunWithAndWithoutNoise(Design design) {
    RunSpecBuilder settings = on("burgers", 2, 1).finalTime(0.125).set(Axes.DESIGN, design);
    for (double error : new double[] {0, 1e-3}) {
      settings.set(Axes.CNOT_ERROR, error).set(Axes.MITIGATION, Mitigation.BOTH);
      RunResult fast = Runs.undiagnosed(settings.simulator(Simulator.FAST));
      RunResult gates = Runs.undiagnosed(settings.simulator(Simulator.GATES));

      assertThat(Runs.finalValues(gates)).containsExactly(Runs.finalValues(fast), within(1e-10));
      assertThat(gates.effort()).isEqualTo(fast.effort());
    }
  }

  @Test
  void mitigationTakesOutMostOfTheNoiseBetweenWalls() {
    RunSpecBuilder settings =
        on(Runs.stated("[0, 1]", "dirichlet", "dxx(u)/20 - dx(u)/5", "sin(pi*x)*exp(x)"), 3, 2)
            .set(Axes.CUTOFF, 0.01)
            .finalTime(0.125);
    Solution faultless = last(Runs.undiagnosed(settings));
    double raw = last(Runs.undiagnosed(settings.set(Axes.CNOT_ERROR, 2e-4))).distanceTo(faultless);

    assertThat(raw).isGreaterThan(1e-3);
    assertThat(
            last(Runs.undiagnosed(settings.set(Axes.MITIGATION, Mitigation.BOTH)))
                .distanceTo(faultless))
        .isLessThan(raw / 100);
  }

  /** Following each verdict must at least halve the distance from ideal. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      equation: advection, qubits: 5, layers: 7, cutoff: 0.1               | CUTOFF | false | cutoff=1e-3
      equation: advection, qubits: 5, layers: 4, cutoff: 1e-6              | CUTOFF | true  | cutoff=1e-3
      equation: wave, qubits: 5, layers: 7                                 | STEP   | true  | cfl=0.125
      equation: advection, qubits: 5, layers: 3                            | LAYERS | false | layers=7
      equation: advection, qubits: 5, layers: 7, shots: 1e6, cutoff: 1e-4  | SHOTS  | true  | cutoff=3e-3
      equation: advection, qubits: 5, layers: 7, shots: 100, cutoff: 0.06  | SHOTS  | false | shots=1e6
      equation: advection, qubits: 4, layers: 4, cnot_error: 1e-3          | NOISE  | false | mitigation=rescale
      equation: advection, qubits: 4, cnot_error: 1e-3, mitigation: rescale, cutoff: 1e-6 | NOISE | true | cutoff=1e-3
      """)
  void theDiagnosisNamesWhatHelps(
      String axes, ErrorSource limit, boolean higherCutoff, String remedy) {
    RunSpec spec =
        Jobs.specs(
                Jobs.of(
                    "grid: {ansatz: layered, algorithm: mclachlan, final_time: 1/4, " + axes + "}"))
            .get(0);
    RunResult run = Runs.ok(spec.toBuilder());
    String[] change = remedy.split("=", -1);
    RunResult mended = Runs.ok(spec.toBuilder().setTyped(Axes.withKey(change[0]), change[1]));

    assertThat(run.diagnosis().limitedBy()).isEqualTo(limit);
    assertThat(String.valueOf(run.message()).contains(Caveats.HIGHER_CUTOFF))
        .isEqualTo(higherCutoff);
    assertThat(mended.diagnosis().l1ToIdeal()).isLessThan(run.diagnosis().l1ToIdeal() / 2);
  }

  @Test
  void shotsScatterAsTheirRoot() {
    RunSpecBuilder settings = on("burgers", 4, 6);
    Solution exact = last(Runs.undiagnosed(settings));
    ToDoubleFunction<Long> scatter =
        shots ->
            IntStream.range(0, 20)
                .mapToDouble(
                    seed ->
                        last(Runs.undiagnosed(settings.shots(shots).seed(seed))).distanceTo(exact))
                .sum();

    assertThat(scatter.applyAsDouble(1_000_000_000L) / scatter.applyAsDouble(100_000_000_000L))
        .isBetween(8.0, 12.5);
  }

  private static double fromClassical(RunSpecBuilder settings) {
    return last(Runs.undiagnosed(settings))
        .distanceTo(last(Runs.undiagnosed(settings.copy().method(Method.CLASSICAL))));
  }
}
