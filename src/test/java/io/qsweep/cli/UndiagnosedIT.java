package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.ScriptedOptimizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that are long, or that go without their diagnosis. */
@Tag(Parts.SWEEPS)
class UndiagnosedIT {
  /** Two steps of one minimisation, which shots limit. */
  private static final String GRID =
      "grid: {equation: advection, qubits: 4, final_time: 0.0625, optimizer: scripted, shots: 10}";

  @TempDir Path temp;

  @AfterEach
  void resetTheOptimizer() {
    System.clearProperty(ScriptedOptimizer.LOG);
    System.clearProperty(ScriptedOptimizer.CALLS);
  }

  @Test
  void theOptimizerRunsOnceUntilADiagnosisIsAskedFor() throws IOException, SQLException {
    Path log = temp.resolve("log");
    Path out = temp.resolve("out");
    System.setProperty(ScriptedOptimizer.LOG, log.toString());
    assertThat(Outcome.of("run", job("diagnose: false\n" + GRID), "--out", out).ok().out())
        .contains("not diagnosed, as asked");
    Outcome.of("run", job(GRID), "--out", out, "--retry-failed", "--no-diagnose").ok();
    assertThat(Files.readAllLines(log)).hasSize(2);
    assertThat(Folders.query(out, "SELECT status, limited_by, relative_error FROM runs"))
        .containsExactly("ok null null");

    Outcome.of("run", job(GRID), "--out", out, "--retry-failed").ok();
    assertThat(Files.readAllLines(log)).hasSize(2 + 4);
    assertThat(Folders.query(out, "SELECT limited_by FROM runs")).containsExactly("shots");
  }

  @Test
  void solveTakesTheFlagToo() {
    assertThat(Outcome.of("solve", "--equation", "wave", "--qubits", 3, "--no-diagnose").ok().out())
        .contains("not diagnosed")
        .doesNotContain("limited_by");
  }

  @Test
  void solveObeysItsJob() throws IOException {
    Path log = temp.resolve("log");
    System.setProperty(ScriptedOptimizer.LOG, log.toString());
    solve("diagnose: false").ok();
    assertThat(Files.readAllLines(log)).hasSize(2);
    solve("diagnose: true").ok();
    assertThat(Files.readAllLines(log)).hasSize(2 + 4);
    solve("diagnose: later").refused("job.yaml, line 1: diagnose is true or false");
  }

  @Test
  void aSearchThatReadsTheDiagnosisIsRefusedWithoutIt() throws IOException {
    String search =
        """
        equations: {e: {fields: {u: {rhs: -dx(u), initial: sin(2*pi*x)}}}}
        grid: {equation: e, qubits: 3, find: {least: shots, between: [10, 1e6], error: 0.1}}
        """;
    Outcome.of("run", job("diagnose: false\n" + search), "--dry-run")
        .refused("Leave the diagnosis on");
    Outcome.of("run", job(search), "--dry-run", "--no-diagnose").refused("Leave the diagnosis on");
    Outcome.of("run", job("diagnose: later\n" + GRID), "--dry-run").refused("true or false");
  }

  @Test
  void aLongWaitIsAnnounced() throws IOException {
    String plane =
        """
        equations: {heat: {domain: {x: [0, 1], y: [0, 1]}, fields: {u: {rhs: laplace(u), initial: sin(2*pi*x)}}}}
        grid: {equation: heat, qubits: 5, scheme: imex, optimizer: [cobyla, newton]}
        """;
    assertThat(Outcome.of("run", job(plane), "--dry-run", "--out", temp.resolve("none")).ok().out())
        .containsPattern(
            "estimate: roughly \\d+ (hours|days) on one core; the longest run.*cobyla");
    assertThat(
            Outcome.of(
                    "run",
                    job("timeout: 20s\n" + plane),
                    "--dry-run",
                    "--out",
                    temp.resolve("none"))
                .ok()
                .out())
        .doesNotContain("estimate");

    Object[] solve = {"solve", "--equation", "wave", "--qubits", 3, "--optimizer", "scripted"};
    assertThat(Outcome.of(solve).ok().err()).doesNotContain("estimate");
    System.setProperty(ScriptedOptimizer.CALLS, "1e11");
    assertThat(Outcome.of(solve).ok().err()).contains("estimate: roughly");
    assertThat(Outcome.of("run", job(GRID), "--out", temp.resolve("out")).ok().err())
        .contains("estimate: roughly");
  }

  /** Like {@link #GRID}, but another setting, since a JVM repeats each one only once. */
  private Outcome solve(String job) throws IOException {
    return Outcome.of(
        "solve",
        job(job),
        "--equation=advection",
        "--qubits=4",
        "--final-time=0.05",
        "--optimizer=scripted",
        "--shots=10");
  }

  private Path job(String text) throws IOException {
    return Files.writeString(temp.resolve("job.yaml"), text);
  }
}
