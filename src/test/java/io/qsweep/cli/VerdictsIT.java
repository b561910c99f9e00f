package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One sweep of series that could mislead, and what run says of each. */
@Tag(Parts.SWEEPS)
class VerdictsIT {
  private static final String GRIDS =
      """
      grids:
        - {equation: ramp, method: [classical, ideal], qubits: 4..7}
        - {equation: burgers, method: ideal, modes: 15, qubits: [6, 7, 9, 11]}
        - {equation: wave, method: classical, cfl: 1, qubits: 6..7}
        - {equation: late-source, method: ideal, qubits: 5..6}
        - {equation: ripple, method: ideal, scheme: rk4, qubits: 5..7}
        - {equation: logistic, method: [classical, ideal], scheme: crank-nicolson, qubits: [5, 6, 9]}
        - {equation: front, method: ideal, modes: 2, scheme: rk4, qubits: 5..7}
        - &sampled {equation: advection, qubits: 4..5, optimizer: newton, cost: increment, shots: [1, 1e9]}
        - {<<: *sampled, qubits: 6..7, shots: 2000, seed: 1..2}
        - {<<: *sampled, qubits: 5..6, shots: [300, 1e5], seed: 1..10}
        - {equation: advection, qubits: 6..7, optimizer: {name: powell, max_calls: 30}}
        - {equation: drift, method: [classical, ideal], qubits: 5..8, dt: 0.05, scheme: backward-euler}
        - {equation: carried, qubits: 4..5, optimizer: newton, cost: increment, shots: 100, seed: 1..3}
        - {equation: shock, method: classical, qubits: 6..8, scheme: rk4, final_time: 0.6}
      """;

  private static final String FRONT =
      "  front: {fields: {u: {rhs: dxx(u)/200 + 3*u*(1 - u), initial: exp(-4 - 4*cos(2*pi*x))}}}\n";

  @TempDir static Path temp;
  private static List<String> lines;

  @BeforeAll
  static void runTheSweep() throws IOException {
    String equations = Files.readString(Path.of("src/test/resources/hard-equations.yaml"));
    String wrong = Files.readString(Path.of("src/test/resources/wrong-answers.yaml"));
    Path job =
        Files.writeString(
            temp.resolve("job.yaml"),
            equations.substring(0, equations.indexOf("grid:"))
                + FRONT
                + wrong.substring(wrong.indexOf("  drift:"), wrong.indexOf("grid:"))
                + GRIDS);
    lines =
        Outcome.of("run", job, "--out", temp.resolve("out"))
            .ok()
            .out()
            .lines()
            .map(line -> line.replaceAll(" +", " "))
            .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ramp.* classical | e-1\\d exact to rounding",
        "ramp.* ideal | e-1\\d exact to rounding",
        "wave | no correct digit; stalls: limited by stability, lower cfl or use an implicit scheme .in Q.",
        "burgers | 0.45 stalls: limited by modes, raise M",
        "late-source | stalls: limited by modes, raise M",
        "ripple | stalls: limited by modes, raise M",
        "drift classical | 0.0\\d .estimated. stalls: limited by step, lower dt",
        "drift ideal | 0.0\\d .estimated. stalls: limited by step, lower dt",
        "carried | no correct digit; .*limited by shots, raise shots.* .in u.",
        "shock | limited by grid, the solution has reached the grid.s shortest wave.*",
        "Of the runs that | have no correct digit.*",
        "front | 0.0\\d .estimated. stalls: limited by modes, raise M",
        "logistic.* classical | [12].[09]\\d .self. converges: limited by grid, raise qubits",
        "logistic.* ideal | [12].[09]\\d .self. converges: limited by grid, raise qubits",
        "newton 1 | cannot tell: .*raise shots.*; add seeds",
        "newton 2000 | cannot tell: limited by shots, raise shots; add seeds",
        "newton 300 | converges slowly: limited by shots, raise shots",
        "newton 100000 | converges: limited by grid, raise qubits",
        "newton 1e9 | converges.*: limited by grid, raise qubits",
        "powell | stalls: limited by optimizer, use newton or tighten it"
      })
  void eachSeriesGetsItsVerdict(String series, String verdict) {
    assertThat(lines)
        .filteredOn(line -> line.matches(".*" + series + " .*"))
        .singleElement()
        .asString()
        .matches(".*" + verdict);
  }

  @Test
  void anOrderIsForEachQubitBetweenResolutions() throws SQLException {
    assertThat(
            query(
                "SELECT qubits, finer_qubits, round(pow(2, \"order\" * (finer_qubits - qubits)) / factor, 9) FROM summary WHERE equation = 'burgers' ORDER BY 1"))
        .containsExactly("6 7 1.0", "7 9 1.0", "9 11 1.0", "11 null null");
    assertThat(
            query(
                "SELECT DISTINCT qubits, finer_qubits, finest_qubits FROM convergence WHERE equation = 'logistic'"))
        .containsExactly("5 6 9");
  }

  @Test
  void theSummaryHasTheSeedsMediansAndCommonestLimit() throws SQLException {
    String parts =
        "SELECT setting_id, round(%1$s(l1_to_ideal), 12), round(%1$s(l1_truncation), 12), %2$s(limited_by) FROM %3$s WHERE shots IN (300, 100000) GROUP BY 1 ORDER BY 1";
    assertThat(query(parts.formatted("min", "min", "summary")))
        .hasSize(4)
        .noneMatch(row -> row.contains("null"))
        .isEqualTo(query(parts.formatted("median", "mode", "runs")));
  }

  private static List<String> query(String sql) throws SQLException {
    return Folders.query(temp.resolve("out"), sql);
  }
}
