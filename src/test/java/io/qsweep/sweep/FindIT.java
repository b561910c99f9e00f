package io.qsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.ScriptedOptimizer;
import io.qsweep.Sweeps;
import io.qsweep.job.Job;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.search.Find;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Solver;
import io.qsweep.tables.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searches on Spark. DuckDB works the expected answers out from full grids. */
@Tag(Parts.SWEEPS)
class FindIT {
  private static final String SAMPLED =
      "equation: advection, qubits: 4..5, final_time: 1/8, optimizer: newton, cost: increment, seed: 1..10";
  private static final String LEAST_SHOTS =
      "grid: {" + SAMPLED + ", find: {least: shots, between: [100, 1e6], error: 1e-2}}";

  private static final Sweeps sweeps = new Sweeps();
  @TempDir Path temp;

  @Test
  void itAgreesWithTheFullGridOverItsLatticeInAFifthOfTheRuns() throws Exception {
    String cfl = "equation: wave, method: classical, qubits: 5..6, ";
    String nu =
        "equation: burgers, method: ideal, qubits: 5, final_time: 1/4, scheme: crank-nicolson, ";
    String modes = "equation: advection, method: ideal, qubits: 8, final_time: 1/8, ";
    Path grid = temp.resolve("grid");
    Path found = temp.resolve("found");
    sweeps.run(
        grid,
        "grids: [{%s, method: [ideal, sef], shots: %s}, {%s cfl: %s}, {%s params: {nu: %s}}, {%s modes: 1..60}]"
            .formatted(
                SAMPLED,
                lattice(1, 9, true),
                cfl,
                lattice(-2, 1, false),
                nu,
                lattice(-2, 1, false),
                modes));
    String bound =
        sweeps.run(
            found,
            """
            grids:
              - {%s, find: {least: shots, between: [10, 1e9], within: 2}}
              - {%s find: {most: cfl, between: [0.01, 10], error: 0.05}}
              - {%s find: {least: nu, between: [0.01, 0.1], error: 3e-3}}
              - {%s find: {least: modes, between: [1, 60], error: 1e-3, precision: 1.01}}
            """
                .formatted(SAMPLED, cfl, nu, modes));

    String answers =
        "SELECT qubits, value, bound FROM thresholds WHERE status = 'found' AND axis = '%s' ORDER BY 1";
    String ideal =
        "(SELECT 2 * l1_mean FROM runs i WHERE i.method = 'ideal' AND i.qubits = r.qubits AND i.equation = r.equation)";
    assertThat(Folders.query(found, answers.formatted("cfl")))
        .hasSize(2)
        .isEqualTo(crossings(grid, "cfl", "equation = 'wave'", "0.05", "DESC"));
    assertThat(Folders.query(found, answers.formatted("nu")))
        .hasSize(1)
        .isEqualTo(crossings(grid, "params['nu']", "equation = 'burgers'", "3e-3", "ASC"));
    assertThat(Folders.query(found, answers.formatted("modes")))
        .hasSize(1)
        .isEqualTo(crossings(grid, "modes", "qubits = 8", "1e-3", "ASC"));
    // Under noise a grid can cross more than once, and a search finds one of the places.
    assertThat(Folders.query(found, answers.formatted("shots")))
        .hasSize(2)
        .isSubsetOf(crossings(grid, "shots", "method = 'sef'", ideal, "ASC"));
    assertThat(
            Folders.query(
                found,
                "SELECT total_shots = total_shots_median FROM thresholds JOIN summary USING (setting_id) WHERE axis = 'shots'"))
        .containsExactly("true", "true");
    assertThat(5 * runsIn(found)).isLessThanOrEqualTo(runsIn(grid));
    int most =
        Integer.parseInt(bound.replaceAll(".*6 searches, at most (\\d+) runs, 0 done.*", "$1"));
    assertThat(runsIn(found)).isBetween(most * 3 / 4, most);

    assertThat(
            sweeps.run(
                grid,
                "grid: {" + SAMPLED + ", find: {least: shots, between: [10, 1e9], within: 2}}"))
        .endsWith(" 0 to run");
    assertThat(Folders.query(grid, answers.formatted("shots")))
        .isEqualTo(Folders.query(found, answers.formatted("shots")));
  }

  @Test
  void neverAndAlwaysNameTheEndsAndALaterJobRefinesThem() throws Exception {
    String job =
        "grid: {equation: advection, qubits: 4, final_time: 1/8, optimizer: %s, seed: 1..3, find: {least: shots, between: %s, within: 2}}";
    String row =
        "SELECT optimizer, status, value, bound, shots, total_shots IS NULL, seeds_met FROM thresholds";
    sweeps.run(temp, job.formatted("newton", "[1, 5]"));
    assertThat(Folders.query(temp, row)).containsExactly("newton never null 5.0 null true null");
    sweeps.run(temp, job.formatted("newton", "[7e10, 1e12]"));
    assertThat(Folders.query(temp, row)).containsExactly("newton always 7.0E10 null null false 3");

    List<String> files = Folders.files(temp);
    assertThat(sweeps.run(temp, job.formatted("newton", "[7e10, 1e12]")))
        .endsWith(" 0 to run")
        .doesNotContain("at most");
    assertThat(Folders.files(temp)).isEqualTo(files);

    sweeps.run(
        temp, "grid: {equation: wave, qubits: 3, optimizer: {name: newton, label: renamed}}");
    assertThat(Folders.query(temp, row)).containsExactly("renamed always 7.0E10 null null false 3");

    FileUtils.deleteDirectory(temp.resolve("thresholds").toFile());
    assertThat(new Results(() -> sweeps.spark(), sweeps.folder(temp)).warnings())
        .singleElement()
        .asString()
        .contains("lost a file");
    assertThat(sweeps.run(temp, job.formatted("newton", "[1, 5]"))).endsWith(" 0 to run");
    assertThat(Folders.query(temp, row)).containsExactly("newton never null 5.0 null true null");
  }

  @Test
  void failedRunsAreNamedAndRetryingThemMendsTheAnswer() throws Exception {
    String job =
        LEAST_SHOTS.replace("newton", "scripted").replace("4..5", "4").replace("1e-2", "1e3");
    System.setProperty(ScriptedOptimizer.THROW, "out of ideas");
    try {
      sweeps.run(temp, job);
    } finally {
      System.clearProperty(ScriptedOptimizer.THROW);
    }
    String loose = "a field that never moves, or is zero, meets this target too[^;]*";
    assertThat(Folders.query(temp, "SELECT status, message FROM thresholds"))
        .singleElement()
        .asString()
        .matches("never " + loose + "; \\d+0 of the runs failed.*");
    sweeps.run(sweeps.folder(temp), job, Redo.FAILED);
    assertThat(Folders.query(temp, "SELECT status, message FROM thresholds"))
        .singleElement()
        .asString()
        .matches("always " + loose);
  }

  @Test
  void withoutAnExactSolutionAJavaJobBoundsTheDistanceToIdeal() throws IOException {
    RunSpecBuilder setting =
        RunSpec.builder(Runs.typed("dxx(u)/50", "sin(2*pi*x)", null), 3)
            .finalTime(0.25)
            .optimizer(OptimizerSpec.of("newton", Map.of()));
    Job job =
        Job.builder("java")
            .find(Find.least("shots", 10, 1e12).error(1e-4).success(1), setting, 1, 2, 3)
            .build();
    try (SweepTables tables = Sweep.of(job).run(sweeps.spark(), temp.toString())) {
      Row row = tables.thresholds().first();
      assertThat(row.<String>getAs("measure")).isEqualTo("l1_to_ideal");
      for (String column : List.of("value", "bound")) {
        setting.shots(row.<Double>getAs(column).longValue());
        double worst =
            LongStream.of(1, 2, 3)
                .mapToDouble(
                    seed -> Solver.solve(setting.seed(seed).build()).diagnosis().l1ToIdeal())
                .max()
                .orElseThrow();
        assertThat(worst <= 1e-4).isEqualTo(column.equals("value"));
      }
    }
  }

  /** The short wave is the fifth, and the folder's rows give the answer. */
  @Test
  void withoutAnExactSolutionModesAreJudgedByTheSumOfTheParts() throws Exception {
    String job =
        """
        equations: {waves: {fields: {u: {rhs: -dx(u), initial: sin(2*pi*x) + sin(10*pi*x)/10}}}}
        grid: {equation: waves, method: ideal, qubits: 7, final_time: 1/8, find: {least: modes, between: [1, 12], error: 0.02}}
        """;
    sweeps.run(temp, job);
    assertThat(sweeps.run(temp, job)).endsWith(" 0 to run");
    assertThat(Folders.query(temp, "SELECT measure, value, bound, message FROM thresholds"))
        .containsExactly("sum_of_parts 5.0 4.0 null");
  }

  /** Each value at which 80% of the seeds meet the target, and at the one before they do not. */
  private static List<String> crossings(
      Path grid, String axis, String runs, String target, String order) throws SQLException {
    return Folders.query(
        grid,
        """
        WITH judged AS (SELECT qubits, %s::DOUBLE AS x, coalesce(l1_mean <= %s, false) AS met FROM runs r WHERE %s),
        tried AS (SELECT qubits, x, 5 * count_if(met) >= 4 * count(*) AS met FROM judged GROUP BY qubits, x)
        SELECT qubits, x, lag(x) OVER along FROM tried WINDOW along AS (PARTITION BY qubits ORDER BY x %s)
        QUALIFY met AND NOT lag(met) OVER along ORDER BY 1, 2
        """
            .formatted(axis, target, runs, order));
  }

  /** As the manual describes it: 16 values a decade, to three digits. */
  private static List<String> lattice(int fromDecade, int toDecade, boolean whole) {
    return IntStream.rangeClosed(16 * fromDecade, 16 * toDecade)
        .mapToDouble(k -> Math.pow(10, k / 16.0))
        .mapToObj(
            value -> String.format(Locale.ROOT, whole && value < 1000 ? "%.0f" : "%.2e", value))
        .toList();
  }

  private static int runsIn(Path folder) throws SQLException {
    return Integer.parseInt(Folders.query(folder, "SELECT count(*) FROM runs").get(0));
  }
}
