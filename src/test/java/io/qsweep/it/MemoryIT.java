package io.qsweep.it;

import static io.qsweep.Processes.LAUNCHER;
import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large rows pass through the journal, the tables and their queries in a small heap. */
@Tag(Parts.PROCESSES)
@Tag("slow")
class MemoryIT {
  @TempDir Path temp;

  @Test
  void manyLargeRowsFitInOneGigabyte() throws Exception {
    Files.writeString(
        temp.resolve("job.yaml"),
        "{samples: 30, grid: {equation: wave, method: classical, qubits: 17..18, final_time: 1/2048}}");
    inHeapOf("1g", "run", "job.yaml", "--out", "out").ok();
    // Three fields, at the start and at 16 more times.
    assertThat(
            Folders.query(
                temp.resolve("out"),
                "SELECT len(solution), count(*) FROM fields GROUP BY 1 ORDER BY 1"))
        .containsExactly("131072 51", "262144 51");
  }

  @Test
  void theLargestRowsFitTooAndLessMemoryIsExplained() throws Exception {
    Files.writeString(
        temp.resolve("job.yaml"),
        "{samples: 1, grid: {equation: advection, scheme: heun, method: classical, qubits: 21..23, final_time: 1/4194304}}");
    Outcome starved = inHeapOf("520m", "run", "job.yaml", "--out", "out");
    assertThat(starved.status()).isOne();
    assertThat(starved.err()).contains("failed: ran out of memory", "raise -Xmx");

    inHeapOf("1g", "run", "job.yaml", "--out", "out", "--retry-failed").ok();
    assertThat(
            Folders.query(
                temp.resolve("out"), "SELECT qubits FROM convergence WHERE kind = 'self'"))
        .containsExactly("21");

    Outcome query =
        inHeapOf(
            "520m", "sql", "out", "SELECT size(flatten(array_repeat(solution, 20))) FROM fields");
    assertThat(query.status()).isOne();
    assertThat(query.err())
        .contains("ran out of memory", "QSWEEP_JAVA_OPTS=-Xmx")
        .doesNotContain("\tat ");
  }

  private Outcome inHeapOf(String size, String... command) throws Exception {
    try (Processes shell = new Processes(temp)) {
      shell.environment.put("QSWEEP_JAVA_OPTS", "-Dspark.master=local[1] -Xmx" + size);
      // These loops are long enough to be worth optimizing.
      shell.environment.remove("JDK_JAVA_OPTIONS");
      return shell.run(LAUNCHER, command);
    }
  }
}
