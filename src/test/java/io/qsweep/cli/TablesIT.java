package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One sweep, and what its tables and the sql command then give. */
@Tag(Parts.SWEEPS)
class TablesIT {
  private static final String JOB =
      """
      equations:
        "=fisher, \\"KPP\\"":
          fields: {u: {rhs: "dxx(u)/200 + u*(1 - u)", initial: "(2 + sin(2*pi*x))/4"}}
      grids:
        - {equation: [advection, burgers], method: classical, qubits: 4..7}
        - {equation: advection, method: ideal, modes: 3, qubits: 5..6}
        - {equation: "=fisher, \\"KPP\\"", method: ideal, qubits: 4..6, scheme: rk4}
        - equation: wave
          method: [ideal, sef]
          qubits: 4..5
          optimizer: newton
          cost: increment
          shots: [1, 1e6, 1e12]
          seed: 1..5
      """;

  @TempDir static Path temp;
  private static Path job;
  private static Path folder;
  private static Outcome sweep;

  @BeforeAll
  static void runTheSweep() throws IOException {
    job = Files.writeString(temp.resolve("é job.yaml"), JOB);
    folder = temp.resolve("résultats [1] {a,b} 50%20 it's 12:30");
    sweep =
        Outcome.of(
                "run",
                job,
                "--out",
                folder,
                "--master",
                "local[2]",
                "--conf",
                "spark.kryo.registrationRequired=true")
            .ok();
  }

  @Test
  void printsASummaryAndNamesTheReport() {
    assertThat(sweep.out())
        .containsPattern("advection +classical .* converges")
        .containsPattern("burgers +classical .* breaks down")
        .contains("45 runs in ", " diverged.", "qsweep report '", "it'\\''s");
    assertThat(sweep.err()).contains("past its stability limit", "45/45 runs");
  }

  @Test
  void convergenceHasTheKnownFactors() throws SQLException {
    String factor = "SELECT round(factor, 2) FROM convergence WHERE ";
    assertThat(
            query(
                factor
                    + "equation = 'advection' AND method = 'classical' AND kind = 'exact' AND qubits = 5 AND t = 1"))
        .containsExactly("3.83");
    assertThat(query(factor + "equation = 'burgers' AND kind = 'self' AND t = 0.5"))
        .containsExactly("4.76");
    assertThat(query(factor + "modes = 3 AND t IN (0.25, 1) ORDER BY t"))
        .containsExactly("1.8", "3.23");
    assertThat(
            query(
                "SELECT count(*) FROM convergence WHERE abs(pow(2, \"order\") * fine / coarse - 1) > 1e-12"))
        .containsExactly("0");
  }

  @Test
  void summaryAgreesWithDuckDbsOwnPercentiles() throws SQLException {
    String expected =
        """
        SELECT setting_id, count(*), count(*) FILTER (status = 'ok'), round(median(l1_mean), 10),
          round(quantile_cont(l1_mean, 0.1), 10), round(quantile_cont(l1_mean, 0.9), 10), median(total_shots)
        FROM runs GROUP BY ALL ORDER BY 1""";
    String actual =
        """
        SELECT setting_id, runs, ok, round(l1_mean_median, 10), round(l1_mean_p10, 10),
          round(l1_mean_p90, 10), total_shots_median
        FROM summary ORDER BY 1""";
    assertThat(query(actual)).hasSize(21).isEqualTo(query(expected));
    List<String> means = query("SELECT l1_mean FROM runs WHERE modes = 3 ORDER BY qubits");
    assertThat(
            Double.parseDouble(
                query("SELECT factor FROM summary WHERE modes = 3 AND qubits = 5").get(0)))
        .isCloseTo(
            Double.parseDouble(means.get(0)) / Double.parseDouble(means.get(1)), within(1e-12));
  }

  @Test
  void withoutAnExactSolutionErrorsAreNullAndSelfConvergenceServes() throws SQLException {
    assertThat(query("SELECT DISTINCT l1, l1_mean, status FROM runs WHERE scheme = 'rk4'"))
        .containsExactly("null null ok");
    assertThat(
            query(
                "SELECT kind, round(\"order\", 1) FROM summary WHERE scheme = 'rk4' AND qubits = 4"))
        .containsExactly("self 2.0");
  }

  @Test
  void duckDbSeesPlainTypes() throws SQLException {
    for (String table : List.of("runs", "convergence", "summary")) {
      assertThat(
              query(
                  "SELECT typeof(max(shots)), max(shots), typeof(max(cfl)), max(params['nu']) FROM "
                      + table))
          .containsExactly("BIGINT 1000000000000 DOUBLE 0.0125");
    }
    assertThat(
            query(
                "SELECT len(solution), count(*) FROM fields JOIN errors USING (run_id, field, t) JOIN runs USING (run_id) WHERE field = 'P' AND shots > 1 GROUP BY 1"))
        .containsExactly("15 " + 20 * 33);
  }

  @Test
  void oneCoreAndJavaSerializationGiveTheSameRows() throws SQLException {
    Path other = temp.resolve("one core");
    Outcome.of(
            "run",
            job,
            "--out",
            other,
            "--master",
            "local[1]",
            "--conf",
            "spark.serializer=org.apache.spark.serializer.JavaSerializer")
        .ok();
    Folders.assertSameRows(other, folder);
  }

  @Test
  void solveGivesTheSweepsRow() {
    String solved =
        Outcome.of(
                "solve",
                "--equation=WAVE",
                "--qubits=4",
                "--optimizer=newton",
                "--cost=increment",
                "--shots=1e6",
                "--seed=2",
                "--json")
            .ok()
            .out();
    String swept = sql("json", "SELECT * FROM runs WHERE qubits = 4 AND shots = 1e6 AND seed = 2");
    assertThat(solved.replaceAll("\"seconds\":[^,]*", ""))
        .isEqualTo(swept.replaceAll("\"seconds\":[^,]*", ""));
  }

  @Test
  void jsonKeysAreDistinct() {
    assertThat(
            sql("json", "SELECT 1 AS l1, 2 AS l1, 3 AS l1_2, named_struct('a', 4, 'a', 5) AS l1"))
        .isEqualTo("{\"l1\":1,\"l1_3\":2,\"l1_2\":3,\"l1_4\":{\"a\":4,\"a_2\":5}}\n");
  }

  @Test
  void aJoinsHeadersAreDistinct() {
    String join = "SELECT r.l1, e.l1 FROM runs r JOIN errors e USING (run_id) LIMIT 1";
    assertThat(sql("csv", join)).startsWith("l1,l1_2\n");
  }

  @Test
  void textStaysTextInCsv() throws IOException {
    String script =
        """
        -- a comment; with a semicolon
        SELECT equation, ';' AS s, shots, -1 AS n FROM runs WHERE scheme = 'rk4' ORDER BY qubits LIMIT 1;
        SELECT round(on_grid(basis, points, solution)[4], 9) AS u FROM fields JOIN runs USING (run_id)
        WHERE scheme = 'rk4' AND qubits = 4 AND t = 0;
        SELECT DISTINCT qubits FROM runs DISTRIBUTE BY qubits SORT BY qubits LIMIT 0; /* ; */
        """;
    Path file = Files.write(temp.resolve("script.sql"), script.getBytes(StandardCharsets.UTF_16));
    assertThat(Outcome.of("sql", folder, "--file", file, "--format", "CSV").ok().out())
        .isEqualTo("equation,s,shots,n\n\"'=fisher, \"\"KPP\"\"\",;,,-1\nu\n0.75\nqubits\n");
  }

  @Test
  void statementsOnStandardInputGoOnAfterAnError() {
    String typed =
        """
        SELECT count(*) AS n FROM runs; SELECT nothing FROM runs;
        SELECT 1/0; SELECT 'a;
        b' AS s; exit;
        SELECT 'too late';
        """;
    Outcome outcome =
        Outcome.reading(typed.getBytes(StandardCharsets.UTF_8), "sql", folder, "--format", "csv");
    assertThat(outcome.out()).isEqualTo("n\n45\ns\n\"a;\nb\"\n");
    assertThat(outcome.err())
        .contains("`nothing`", "Division by zero")
        .doesNotContain("qsweep>", "\tat ");
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void aSweepWithNothingToDoPrintsTheSameAndStartsNoSpark() {
    // Spark would refuse this master.
    Outcome again = Outcome.of("run", job, "--out", folder, "--master", "none://127.0.0.1").ok();
    assertThat(again.out()).isEqualTo(sweep.out());
    assertThat(
            Outcome.of("run", job, "--out", folder, "--dry-run", "--master", "none://127.0.0.1")
                .ok()
                .out())
        .contains("45 done, 0 to run");
  }

  @Test
  void shotsToTargetFindsTheFewestThatServe() throws IOException {
    // One shot misses, so it is 1e6 for each circuit, with one for each of 30 calls in 6 stages.
    assertThat(sql("csv", Files.readString(Path.of("jobs/queries/shots-to-target.sql"))))
        .contains("wave,increment,newton," + 1e6 * (64 * 6 - 2) * 30 + ",1000000,1000000000000,5,");
  }

  @Test
  void queriesWorkWithSparksOwnDefaults() {
    String query =
        "SELECT field, max(errors.l1) AS worst FROM errors JOIN runs USING (run_id) GROUP BY field ORDER BY worst;"
            + "CACHE TABLE summary; SELECT count(*) AS n FROM summary; SELECT * FROM parquet.`"
            + temp.resolve("plain")
            + "`";
    Outcome.of(
            "sql",
            folder,
            "INSERT OVERWRITE DIRECTORY '"
                + temp.resolve("plain")
                + "' USING parquet SELECT * FROM convergence LIMIT 1")
        .ok();
    Outcome outcome =
        Outcome.of(
            "sql",
            folder,
            query,
            "--format",
            "csv",
            "--conf",
            "spark.sql.shuffle.partitions=4",
            "--conf",
            "spark.sql.autoBroadcastJoinThreshold=10MB",
            "--conf",
            "spark.sql.adaptive.enabled=true");
    assertThat(outcome.ok().out()).startsWith("field,worst\n").contains("n\n21\nequation,");
  }

  @Test
  void badQueriesAreExplainedAndChangeNothing() throws IOException {
    List<String> before = Folders.files(folder);
    Outcome.of("sql", folder, "SELECT qbits FROM runs").refused("`qubits`");
    Outcome.of("sql", folder, "SELEC 1").refused("Syntax error");
    Outcome.of("sql", folder, "SELECT 1 / (qubits - 4) FROM runs").refused("Division by zero");
    Outcome.of("sql", folder, "INSERT OVERWRITE runs SELECT * FROM runs LIMIT 0")
        .refused("the query failed");
    assertThat(Folders.files(folder)).isEqualTo(before);
  }

  private static String sql(String format, String query) {
    return Outcome.of("sql", folder, "--format", format, "--", query).ok().out();
  }

  private static List<String> query(String sql) throws SQLException {
    return Folders.query(folder, sql);
  }
}
