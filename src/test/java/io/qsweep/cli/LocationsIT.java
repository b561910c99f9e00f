package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Outcome;
import io.qsweep.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A URI never passes for a relative path. */
@Tag(Parts.SWEEPS)
class LocationsIT {
  private static final Object[] RUN = {"--equation=advection", "--qubits=3"};

  @TempDir Path temp;

  @Test
  void oneSlashIsEnough() throws IOException {
    Files.writeString(temp.resolve("job.yaml"), "grid: {equation: wave, qubits: 3, method: ideal}");
    String mount = "--conf=spark.hadoop.fs.viewfs.mounttable.default.link./a=" + temp.toUri();
    Outcome.of("run", "viewfs:/a/job.yaml", "--out", "viewfs:/a/out", mount).ok();
    assertThat(temp.resolve("out/runs")).isNotEmptyDirectory();
    Outcome.of("report", "viewfs:/a/out", "--out", "dbfs:/a", mount).refused("scheme \"dbfs\"");
    Outcome.of("sql", "hdfs:/a", "SELECT 1").refused("Incomplete HDFS URI");
    assertThat(Path.of("viewfs:")).doesNotExist();
  }

  @Test
  void aFlagForTheLocalDiskTakesOnlyItsOwnUris() {
    Outcome.of("circuits", RUN, "--out", "hdfs:/a").refused("must be on the local disk");
    Outcome.of("solve", RUN, "--jars", "hdfs:/a.jar").refused("must be on the local disk");
    Outcome.of("circuits", RUN, "--out", "file:" + temp.resolve("a b")).ok();
    assertThat(temp.resolve("a b/terms.json")).isNotEmptyFile();
  }
}
