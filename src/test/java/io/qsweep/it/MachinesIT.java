package io.qsweep.it;

import static io.qsweep.Processes.LAUNCHER;
import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Outcome;
import io.qsweep.Processes;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher on machines and in shells that are set up in other ways. */
class MachinesIT {
  private static final String SOLVE = "'" + LAUNCHER + "' solve --equation wave --qubits 3 --json";

  @TempDir Path temp;
  private Processes shell;

  @BeforeEach
  void openAShell() {
    shell = new Processes(temp);
  }

  @AfterEach
  void closeTheShell() {
    shell.close();
  }

  @Test
  void outputToAFullDiskFailsButAReaderMayLeaveEarly() throws Exception {
    Outcome full = shell.run("bash", "-c", SOLVE + " >/dev/full");
    assertThat(full.status()).isOne();
    assertThat(full.err()).contains("the output is cut short");
    assertThat(shell.run("bash", "-o", "pipefail", "-c", SOLVE + " | true").ok().err())
        .doesNotContain("cut short");
  }
}
