package io.qsweep.it;

import static io.qsweep.Processes.LAUNCHER;
import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import io.qsweep.ScriptedOptimizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Parts.PROCESSES)
@Tag("slow")
class KilledDriverIT {
  /** Runs of one minimisation each. They look so short that a task has 75 of them. */
  private static final String JOB =
      "grid: {equation: advection, qubits: 3..4, final_time: 1/32, optimizer: scripted, shots: 1e6, seed: 1..150}";

  @TempDir Path temp;

  @Test
  void resumingAfterKillNineRedoesLittleAndGivesTheSameRows() throws Exception {
    Path job = Files.writeString(temp.resolve("job.yaml"), JOB);
    Path out = temp.resolve("out");
    Path log = temp.resolve("finished");
    try (Processes shell = new Processes(temp)) {
      Process driver = startOnOneCore(shell, job, out);
      shell.awaitLines(driver, log, 1);
      Outcome.of("run", job, "--out", out).refused("another sweep is writing");
      // Late in the second task, so that saving only at the end of a task would lose too much.
      shell.awaitLines(driver, log, 142);
      assertThat(driver.destroyForcibly().waitFor()).isEqualTo(128 + 9);
    }
    String counted =
        Outcome.of("sql", out, "SELECT sum(runs) FROM summary", "--format", "csv").ok().out();
    int kept = Integer.parseInt(counted.lines().toList().get(1));
    int lost = Files.readAllLines(log).size() - kept;
    assertThat(ScriptedOptimizer.DAWDLE.multipliedBy(lost))
        .isBetween(Duration.ZERO, Duration.ofSeconds(6));

    assertThat(Outcome.of("run", job, "--out", out).ok().err())
        .contains("300 runs, " + kept + " done");
    Outcome.of("run", job, "--out", temp.resolve("undisturbed")).ok();
    Folders.assertSameRows(out, temp.resolve("undisturbed"));
  }

  @Test
  void aKilledSearchResumesToTheSameTableOnOtherCores() throws Exception {
    String search =
        JOB.replace(
            "shots: 1e6, seed: 1..150",
            "seed: 1..4, find: {least: shots, between: [10, 1e12], within: 2}");
    Path job = Files.writeString(temp.resolve("job.yaml"), search);
    Path out = temp.resolve("out");
    try (Processes shell = new Processes(temp)) {
      Process driver = startOnOneCore(shell, job, out);
      shell.awaitLines(driver, temp.resolve("finished"), 30);
      assertThat(driver.destroyForcibly().waitFor()).isEqualTo(128 + 9);
    }
    Outcome resumed = Outcome.of("run", job, "--out", out, "--master", "local[3]").ok();
    assertThat(resumed.err()).containsPattern("2 searches, at most \\d+ runs, [23]\\d done");
    Outcome.of("run", job, "--out", temp.resolve("undisturbed")).ok();
    Folders.assertSameRows(out, temp.resolve("undisturbed"));
    List<String> rows =
        Folders.query(out, "SELECT qubits, status, value::BIGINT, bound::BIGINT FROM thresholds");
    assertThat(rows)
        .hasSize(2)
        .allSatisfy(
            row ->
                assertThat(resumed.out().replaceAll(" +", " "))
                    .contains("least shots within 2 advection scripted " + row));
  }

  private Process startOnOneCore(Processes shell, Path job, Path out) throws IOException {
    shell.environment.put("QSWEEP_JAVA_OPTS", "-D" + ScriptedOptimizer.LOG + "=finished");
    return shell.start(
        LAUNCHER, "run", job, "--out", out, "--master", "local[1]", "--jars", Jars.scripted(temp));
  }
}
