package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A URI never passes for a relative path. */
class LocationsTest {
  private static final Object[] RUN = {"--equation=advection", "--qubits=3"};

  @TempDir Path temp;

  @Test
  void aFlagForTheLocalDiskTakesOnlyItsOwnUris() {
    Outcome.of("circuits", RUN, "--out", "hdfs:///a").refused("must be on the local disk");
    Outcome.of("solve", RUN, "--jars", "hdfs:///a.jar").refused("must be on the local disk");
    Outcome.of("circuits", RUN, "--out", "file:" + temp.resolve("a b")).ok();
    assertThat(temp.resolve("a b/terms.json")).isNotEmptyFile();
  }
}
