package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class SamplingTest {
  @Test
  void aRepeatedRunIsIdenticalAndAnotherSeedIsNot() {
    RunSpecBuilder settings = Runs.of("burgers", 4).shots(1_000_000_000_000L);
    RunResult first = Runs.ok(settings);
    assertThat(Runs.ok(settings).snapshots()).isEqualTo(first.snapshots());
    assertThat(Runs.ok(settings.seed(1)).snapshots()).isNotEqualTo(first.snapshots());
  }

  /** The bound is four standard errors: a false alarm once in 15,000 streams. */
  @Test
  void neighbouringSeedsAreUncorrelated() {
    int seeds = 3000;
    RunSpecBuilder oneStep =
        Runs.of("advection", 3).shots(1000).optimizer(Runs.NEWTON).finalTime(0.0625);
    double[] values =
        IntStream.rangeClosed(0, seeds)
            .mapToDouble(s -> Runs.finalValues(Runs.ok(oneStep.seed(s)))[0])
            .toArray();
    double correlation =
        new PearsonsCorrelation()
            .correlation(Arrays.copyOf(values, seeds), Arrays.copyOfRange(values, 1, seeds + 1));
    assertThat(Math.abs(correlation)).isLessThan(4 / Math.sqrt(seeds));
  }

  @Test
  void countsCallsCircuitsAndShotsPastALong() {
    Effort effort =
        Runs.ok(Runs.of("advection", 6).optimizer(Runs.NEWTON).shots(Limits.MAX_SHOTS)).effort();
    assertThat(effort.costCalls()).isEqualTo(128 * 2 * 15);
    assertThat(effort.circuits()).isEqualTo(6 * effort.costCalls());
    assertThat(effort.totalShots()).isEqualTo(1e15 * 6 * 128 * 30).isGreaterThan(0x1p63);
  }

  @ParameterizedTest
  @ValueSource(strings = {"advection", "wave", "burgers"})
  void theIncrementCostNeedsOnlyTwentyThousandShots(String equation) {
    double ideal = Runs.ok(Runs.of(equation, 6).method(Method.IDEAL)).l1Mean();
    assertThat(medianError(equation, 6, 20_000) / ideal).isBetween(1.0, 2.0);
    assertThat(medianError(equation, 6, 1_000_000) / ideal).isLessThan(1.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"advection", "wave"})
  void aMillionShotsConverge(String equation) {
    double middle = medianError(equation, 6, 1_000_000);
    assertThat(medianError(equation, 5, 1_000_000) / middle).isGreaterThan(3.4);
    assertThat(middle / medianError(equation, 7, 1_000_000)).isGreaterThan(3.4);
  }

  private static double medianError(String equation, int qubits, long shots) {
    RunSpecBuilder settings =
        Runs.of(equation, qubits).optimizer(Runs.NEWTON).cost(CostForm.INCREMENT).shots(shots);
    return new Median()
        .evaluate(
            IntStream.rangeClosed(1, 20)
                .mapToDouble(s -> Runs.ok(settings.seed(s)).l1Mean())
                .toArray());
  }
}
