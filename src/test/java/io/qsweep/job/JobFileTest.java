package io.qsweep.job;

import static io.qsweep.job.Jobs.grid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What job files mean. */
@Tag(Parts.INPUT)
class JobFileTest {
  private static final String PLAIN =
      "name: café\n"
          + grid(
              "qubits: [3, 4]; modes: 3; cfl: 0.5; shots: 1e11; final_time: 2; scheme: crank-nicolson");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GRID: {Scheme: Crank_Nicolson, FINAL-TIME: 2.0, M: 3, cfl: 1/2, shots: 1.0E11, qubits: [4, 3, 4], Equation: BURGERS}",
        "grids: [{equation: [burgers], qubits: 3..4, m: 3, shots: 100_000_000_000, final_time: '2', scheme: crank-nicolson}]",
        "{\n\t\"grid\":{\"equation\":\"burgers\",\"qubits\":[3,4],\"modes\":3,\"shots\":\"1e11\",\n\t\t\"final_time\":2,\"scheme\":\"crank-nicolson\",\"params\":{\"NU\":0.0125}}\n}",
        "---\ngrids:\n- &a {equation: burgers, qubits: 3, M: 3, shots: 1e+11, final_time: 2, scheme: crank-nicolson}\n- {<<: *a, qubits: {from: 4, to: 3, step: -1}}\n...\n"
      })
  void spellingsOfOneJob(String text) {
    assertThat(ids(Jobs.of(text))).hasSize(2).isEqualTo(ids(Jobs.of(PLAIN)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void encodingsAndLineEndsMakeNoDifference(String charset) {
    for (String text :
        List.of(
            PLAIN,
            "\ufeff" + PLAIN.replace("\n", "\r\n"),
            PLAIN.replace('\n', '\r').replace(' ', '\u00a0'))) {
      Job job = new JobFile("a.yaml", text.getBytes(Charset.forName(charset))).job();
      assertThat(job.name()).isEqualTo("café");
      assertThat(ids(job)).isEqualTo(ids(Jobs.of(PLAIN)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleMakesNoDifference(String tag) {
    Locale original = Locale.getDefault();
    List<Long> expected = ids(Jobs.of(PLAIN));
    String shouted = PLAIN.toUpperCase(Locale.ROOT);
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertThat(ids(Jobs.of(shouted))).isEqualTo(expected);
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void aRangesComputedValuesAreRoundedWhereWholeOnesAreNeeded() {
    String halfDecades = "{from: 100, to: 1e4, factor: 3.1622776601683795}";
    String grid = "grid: {equation: wave, qubits: 3, ";
    assertThat(Jobs.of(grid + "shots: " + halfDecades + "}").runs())
        .extracting(run -> run.spec().shots())
        .containsExactly(100L, 316L, 1000L, 3162L, 10_000L);
    String calls = grid + "optimizer: {name: powell, max_calls: ";
    assertThat(Jobs.of(calls + halfDecades + "}}").runs())
        .isEqualTo(Jobs.of(calls + "[100, 316, 1000, 3162, 1e4]}}").runs());
    assertThatThrownBy(() -> Jobs.of(grid + "shots: {from: 1.5, to: 9, factor: 2}}"))
        .hasMessageContaining("whole number");
  }

  @Test
  void rangesAreExact() {
    assertThat(specs("qubits: 4; cfl: {from: 0.1, to: 0.5, step: 0.1}"))
        .extracting(RunSpec::cfl)
        .containsExactly(0.1, 0.2, 0.3, 0.4, 0.5);
    assertThat(specs("qubits: 4; cfl: {from: 2/3, to: 2, step: 2/3}"))
        .extracting(RunSpec::cfl)
        .containsExactly(2 / 3.0, 4 / 3.0, 2.0);
    assertThat(specs("qubits: 4; shots: {from: 1e12, to: 1e15, factor: 10}"))
        .extracting(RunSpec::shots)
        .containsExactly(
            1_000_000_000_000L, 10_000_000_000_000L, 100_000_000_000_000L, 1_000_000_000_000_000L);
    assertThat(specs("qubits: [3..4, 6]")).extracting(RunSpec::qubits).containsExactly(3, 4, 6);
    assertThat(specs("qubits: 4; cfl: [0.5, 1/2, 0.5001]"))
        .extracting(RunSpec::cfl)
        .containsExactly(0.5, 0.5001);
    assertThat(specs("qubits: [3,4]; cfl: [1,2]; shots: [10,100,1000]; seed: [1,100]")).hasSize(24);
  }

  @Test
  void axesThatCannotMatterMakeNoRuns() {
    List<RunSpec> runs =
        specs(
            "qubits: 4; method: [classical, ideal, svf, sef]; M: [3, 7]; shots: [1, 2]; seed: 1..5; optimizer: [newton, spsa]");
    assertThat(List.of(Method.values()))
        .extracting(method -> runs.stream().filter(run -> run.method() == method).count())
        .containsExactly(1L, 2L, 2L * (1 + 5), 2L * 2 * 5 * 2);
  }

  @Test
  void aParameterAppliesToTheEquationsThatHaveIt() {
    Job job = Jobs.of("grid: {equation: [wave, burgers], qubits: 4, params: {nu: [0.01, 0.02]}}");
    assertThat(Jobs.specs(job))
        .extracting(run -> run.params().get("nu"))
        .containsExactly(null, 0.01, 0.02);
  }

  @Test
  void exclusionsMatchResolvedValues() {
    assertThat(
            specs(
                "method: [classical, ideal]; qubits: [4, 22]; M: [3, 7]; final_time: 1e-6; exclude: [{M: 3, cfl: 1/2}, {method: classical, qubits: 20..24}]"))
        .extracting(run -> run.method() + " " + run.qubits() + " " + run.modes())
        .containsExactly("CLASSICAL 4 null", "IDEAL 4 7", "IDEAL 22 7");
    assertThat(
            specs(
                "qubits: 4; optimizer: [newton, {name: newton, label: wide, stride: 2}]; params: {nu: [1, 2]}; exclude: {optimizer: Wide, params: {nu: 2}}"))
        .hasSize(3);
  }

  @Test
  void labelsShowOptionsOnlyWhereTheyWouldCollide() {
    assertThat(
            specs(
                "qubits: 4; optimizer: [{name: powell, tolerance: 1e-3}, newton, {name: newton, stride: [1, 2]}, {name: adam, label: 'a<b'}]"))
        .extracting(run -> run.optimizer().label())
        .containsExactly("powell", "newton", "newton(stride=2)", "a<b");
  }

  @ParameterizedTest
  @CsvSource({"30, 30000", "1.5s, 1500", "2 min, 120000", "1H, 3600000", "250ms, 250"})
  void timeouts(String typed, long millis) {
    assertThat(Jobs.of("timeout: " + typed + "\n" + grid("qubits: 4")).timeout())
        .isEqualTo(Duration.ofMillis(millis));
  }

  private static List<RunSpec> specs(String lines) {
    return Jobs.specs(Jobs.of(grid(lines)));
  }

  private static List<Long> ids(Job job) {
    return job.runs().stream().map(Job.Run::id).sorted().toList();
  }
}
