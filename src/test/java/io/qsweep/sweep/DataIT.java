package io.qsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Parts;
import io.qsweep.Sweeps;
import io.qsweep.job.Job;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Parts.SWEEPS)
class DataIT {
  private static final String JOB =
      """
      equations:
        drift:
          data: {k: '%s'}
          fields: {u: {rhs: -dx_backward(u), initial: k(x), exact: 'k(mod(x - t, 1))'}}
      grid: {equation: drift, method: classical, scheme: euler, qubits: 6..8, final_time: 0.25}
      """;

  private final Sweeps sweeps = new Sweeps();

  @Test
  void theFolderKeepsTheNumbersAndNoTaskCarriesThem(@TempDir Path temp) throws Exception {
    int rows = 20_000;
    Path file =
        Files.write(
            temp.resolve("k.txt"),
            IntStream.rangeClosed(0, rows)
                .mapToObj(i -> (double) i / rows + "\t" + Math.sin(2 * Math.PI * i / rows))
                .toList());
    Job job = Job.parse(JOB.formatted(file));
    Files.delete(file);
    Path out = temp.resolve("out");
    Sweep.of(job).run(sweeps::spark, sweeps.folder(out), Sweep.Finished::statuses);
    assertThat(
            Folders.query(
                out, "SELECT qubits, ok, space_order, round(\"order\", 1) FROM summary ORDER BY 1"))
        .containsExactly("6 1 1 1.0", "7 1 1 1.0", "8 1 1 null");
    assertThat(SerializationUtils.serialize(new Batch(job.runs())).length).isLessThan(2000);

    String id = job.data().get("drift.k").id();
    try (Stream<Path> records = Files.walk(out.resolve("sweeps"))) {
      assertThat(records.filter(each -> each.endsWith("sweep.json")).toList())
          .singleElement(InstanceOfAssertFactories.PATH)
          .content()
          .contains("\"drift.k\"", id);
    }
    assertThat(sweeps.run(out, JOB.formatted(out.resolve("data/" + id + ".csv"))))
        .endsWith(" 0 to run");
  }
}
