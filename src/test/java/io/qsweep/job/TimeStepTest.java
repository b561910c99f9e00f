package io.qsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.input.InvalidInputException;
import io.qsweep.solver.Axes;
import io.qsweep.solver.RunSpec;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.INPUT)
class TimeStepTest {
  private static final String HEAT =
      """
      equations:
        heat:
          params: {k: 0.5}
          domain: [-1, 3]
          fields: {u: {rhs: k*dxx(u), initial: sin(pi*x/2)}}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/100 | 0.01 | 0.01
          1.0e-2 | 0.01 | 0.01
          (dx ** 2.0) / (4*k) | dx^2/(4*k) | 0.125
          PI*dx/8 | pi*dx/8 | 0.19634954084936207
          MIN(dx, 1e-1) | min(dx,0.1) | 0.1
          dx - (k - (dx/2)) | dx-(k-dx/2) | 0.25
          (dx^2)^1.5 * -(-k) | (dx^2)^1.5*--k | 0.0625
          """)
  void hasOneSpellingThatReadsBack(String typed, String spelled, double length) {
    RunSpec spec = runs("qubits: 3, dt: '" + typed + "'").get(0);
    assertThat(spec.canonicalText()).endsWith(" dt=" + spelled).doesNotContain("cfl");
    assertThat(spec.timeGrid().dt()).isCloseTo(length, within(1e-15));
    assertThat(runs("qubits: 3, dt: '" + spelled + "'")).containsExactly(spec);
  }

  @Test
  void runsWithOneExpressionFormASeries() {
    List<RunSpec> runs = runs("qubits: 3..4, dt: [dx^2/4, 0.01]");
    assertThat(runs)
        .extracting(spec -> spec.timeGrid().dt())
        .containsExactly(0.0625, 0.015625, 0.01, 0.01);
    assertThat(runs.get(0).seriesId())
        .isEqualTo(runs.get(1).seriesId())
        .isNotEqualTo(runs.get(2).seriesId());
    assertThat(runs).allMatch(spec -> spec.get(Axes.CFL) == null);
  }

  @Test
  void cflIsInUnitsOfTheDomainsSpacing() {
    RunSpec byDt = runs("qubits: 3, dt: 0.1").get(0);
    assertThat(byDt.toBuilder().cfl(0.25).build())
        .isEqualTo(runs("qubits: 3, cfl: 0.25").get(0))
        .matches(spec -> spec.timeGrid().dt() == 0.125);
  }

  @Test
  void aMergedCflGivesWay() {
    String grids = "grids: [&first {equation: heat, qubits: 3, cfl: 0.25}, {<<: *first, dt: 0.1}]";
    assertThat(Jobs.specs(Job.parse(HEAT + grids)))
        .extracting(spec -> spec.timeGrid().dt())
        .containsExactly(0.125, 0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dt: 0.1, cfl: 0.5 | cfl and dt set the same thing
          cfl: 0.5, find: {most: dt, between: [0.01, 1], error: 1} | dt and cfl set the same thing
          dt: 0 | above 0
          dt: "0,5" | decimals with a point
          dt: dx - 1 | is -0.5 with
          dt: h/2 | unknown name 'h'
          dt: t/2 | dt cannot depend on t. Write it in dx and parameters
          dt: 2dx | To multiply
          dt: 1e-12 | Raise dt
          """)
  void isRefusedWithTheReason(String keys, String message) {
    assertThatThrownBy(() -> runs("qubits: 3, " + keys))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("line 6")
        .hasMessageContaining(message);
  }

  /** Euler's limit on the heat equation is dx^2/(2k). */
  @Test
  void theStabilityCheckFollowsTheDomain() {
    String keys = "qubits: 6, scheme: euler, method: classical, dt: ";
    assertThat(Runs.warnings(runs(keys + "0.49*dx^2/k").get(0))).isEmpty();
    assertThat(Runs.warnings(runs(keys + "0.51*dx^2/k").get(0)))
        .singleElement()
        .asString()
        .contains("dt 0.51*dx^2/k; lower dt");
  }

  private static List<RunSpec> runs(String keys) {
    return Jobs.specs(Job.parse(HEAT + "grid: {equation: heat, " + keys + "}"));
  }
}
