package io.qsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import io.qsweep.input.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.INPUT)
class FindBlockTest {
  private static final String EQUATIONS =
      """
      equations:
        plain: {params: {M: 1, cfl: 1}, fields: {u: {rhs: M*cfl*dx(u), initial: sin(2*pi*x)}}}
        partly: {params: {k: 1}, fields: {u: {rhs: dx(u), initial: 1, exact: sqrt(2 - k)}}}
      """;
  private static final String SHOTS = "least: shots, between: [10, 1e6]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          wave | | SHOTS | has no target
          wave | | SHOTS, within: 2, error: 1 | both within and error
          wave | | SHOTS, within: 1 | more than 1
          wave | | SHOTS, error: 0 | error must be above 0
          wave | | SHOTS, error: 1, success: 80 | a share of the seeds
          wave | | SHOTS, error: 1, precision: 0.1 | precision is a factor
          wave | | SHOTS, withn: 2 | did you mean 'within'?
          wave | | SHOTS, most: cfl, within: 2 | either least or most
          wave | | between: [1, 2], within: 2 | either least or most
          wave | | least: shots, within: 2 | between with two numbers
          wave | | least: shots, between: 10..100, within: 2 | between with two numbers
          wave | | least: shots, between: [1,000], within: 2 | comma
          wave | | least: shots, between: [1e6, 10], within: 2 | the lower end and then
          wave | | least: shots, between: [10, 1e16], within: 2 | shots must be from 1 to
          wave | | least: modes, between: [1.5, 9], error: 1 | must be a whole number
          wave | | most: x0, between: [0, 1], error: 1 | cannot reach or cross 0
          wave | | most: cfl, between: [-2, -1], error: 1 | cfl must be above 0
          wave | | most: cfl, between: [1e-12, 1], error: 1 | at an end of between, a run would take
          wave | | least: shot, between: [1, 9], error: 1 | did you mean 'shots'?
          wave | | least: nu, between: [1, 9], error: 1 | unknown numeric axis or parameter
          wave | | least: seed, between: [1, 9], error: 1 | cannot search along seed
          wave | | least: scheme, between: [1, 9], error: 1 | cannot search along scheme
          wave | shots: 5, | SHOTS, within: 2 | find chooses the values of shots
          wave | params: {x0: 1}, | most: x0, between: [1, 2], error: 1 | find chooses the values of x0
          wave | exclude: {shots: 10}, | SHOTS, within: 2 | none can be excluded
          wave | method: svf, | SHOTS, within: 2 | shots affects no run
          wave | method: sef, | most: cfl, between: [0.1, 1], error: 1 | needs shots
          wave | method: [ideal, svf], | least: M, between: [1, 7], within: 2 | means nothing for ideal
          wave | method: classical, | most: cfl, between: [0.1, 1], within: 2 | means nothing for classical
          plain | | SHOTS, within: 2 | within needs an exact solution
          plain | method: classical, | most: final_time, between: [1, 7], error: 1 | no error to bound
          plain | | least: M, between: [1, 7], error: 1 | Write modes or params.M
          partly | | most: k, between: [1, 3], error: 1 | at only one end
          """)
  void aQuestionThatMakesNoSenseIsRefusedWithItsLine(
      String equation, String more, String find, String fix) {
    String job =
        EQUATIONS
            + "grid: {equation: %s, qubits: 4, %s find: {%s}}"
                .formatted(equation, more == null ? "" : more, find.replace("SHOTS", SHOTS));
    assertThatThrownBy(() -> Jobs.of(job))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("test.yaml, line 4: ")
        .hasMessageContaining(fix);
  }

  @Test
  void theSearchedAxisCountsAsGivenAndWhatItCannotAffectIsAPlainRun() {
    Job job =
        Jobs.of(
            """
            grids:
              - &base {equation: wave, qubits: 4, shots: 100, seed: 1..5}
              - {<<: *base, method: [ideal, sef], exclude: {seed: 2}, find: {least: shots, between: [10, 1e6], within: 2}}
              - {equation: wave, method: classical, find: {least: qubits, between: [3, 9], error: 1e-3}}
              - {equation: [wave, burgers], qubits: 4, method: ideal, find: {least: NU, between: [0.01, 1], error: 1}}
            """);
    assertThat(job.grids())
        .extracting(grid -> grid.runs().size() + " " + grid.searches().size())
        .containsExactly("5 0", "1 1", "0 1", "1 1");
    assertThat(job.searches())
        .extracting(search -> search.question().along().name() + " " + search.seedCount())
        .containsExactly("shots 4", "qubits 1", "nu 1");
  }

  @Test
  void aTargetThatMovesWithTheAxisIsWarnedOfButAnUnstableEndIsNot() {
    Job job =
        Jobs.of(
            "grid: {equation: wave, qubits: 5, find: {most: cfl, between: [0.1, 50], within: 2}}");
    assertThat(job.warnings()).singleElement().asString().contains("ideal, which changes with cfl");
  }

  @Test
  void oneRowOfThresholdsCannotBeAskedForInTwoWays() {
    String job =
        "grids:\n- &a {equation: wave, qubits: 4, seed: 1..3, find: {"
            + SHOTS
            + ", within: 2}}\n- {<<: *a, ";
    assertThat(Jobs.of(job + "qubits: 4..5}").searches()).hasSize(2);
    assertThatThrownBy(() -> Jobs.of(job + "seed: 1..4}"))
        .hasMessageContaining("line 3: an earlier search");
  }

  @Test
  void probesCountTowardsTheLimitOnRuns() {
    assertThatThrownBy(
            () ->
                Jobs.of(
                    "grid: {equation: wave, qubits: 4, seed: 1..1e6, find: {"
                        + SHOTS
                        + ", within: 2}}"))
        .hasMessageContaining("the limit is 5000000");
  }

  @ParameterizedTest
  @CsvSource({"shot-budget, 48", "shot-scaling, 30", "algorithms, 144"})
  void theShippedStudiesAskWithoutWarnings(String name, int searches) throws IOException {
    Job job = Jobs.load(Path.of("jobs", name + ".yaml"));
    assertThat(job.searches()).hasSize(searches);
    assertThat(job.warnings()).isEmpty();
  }
}
