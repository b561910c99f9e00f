package io.qsweep.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Outcome;
import io.qsweep.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, with a Java that prints its options, and makes an archive when it is told to. */
@Timeout(60)
class ClassArchiveIT {
  private static final String JAVA =
      """
      #!/bin/bash
      [[ $* == *ArchiveClassesAtExit* ]] || exec echo "$@"
      echo started >>"$JAVA_HOME/attempts"
      until [[ -s $JAVA_HOME/status || ! -d $JAVA_HOME ]]; do sleep 0.1; done
      echo classes >archive
      exit "$(<"$JAVA_HOME/status")"
      """;

  @TempDir Path temp;
  private Processes shell;

  @BeforeEach
  void unpack() throws IOException {
    FileUtils.copyDirectory(new File("submit"), temp.resolve("submit").toFile());
    FileUtils.touch(temp.resolve("lib/qsweep.jar").toFile());
    Path java = Files.createDirectory(temp.resolve("bin")).resolve("java");
    assertThat(Files.writeString(java, JAVA).toFile().setExecutable(true)).isTrue();
    shell = new Processes(temp);
    shell.environment.put("JAVA_HOME", temp.toString());
    shell.environment.put("QSWEEP_CDS", "on");
  }

  @AfterEach
  void close() {
    shell.close();
  }

  @Test
  void noCommandWaitsForItAndLaterOnesUseIt() throws Exception {
    Outcome first = run();
    assertThat(first.err()).contains("in the background");
    assertThat(first.out()).doesNotContain("SharedArchiveFile");
    assertThat(run().err()).isEmpty();
    finishWith(0);
    assertThat(run().out()).contains("SharedArchiveFile");
    assertThat(temp.resolve("attempts")).hasContent("started");
  }

  @Test
  void oneThatFailedIsNotTriedAgain() throws Exception {
    run();
    finishWith(1);
    Outcome later = run();
    assertThat(later.out()).doesNotContain("SharedArchiveFile");
    assertThat(later.err()).isEmpty();
  }

  @Test
  void oneThatWasKilledIs() throws Exception {
    run();
    finishWith(137);
    Path left = Files.createDirectory(temp.resolve("lib/start-up"));
    Process ended = shell.start("true");
    shell.await(ended);
    Files.writeString(left.resolve("pid"), Long.toString(ended.pid()));
    Files.delete(temp.resolve("status"));
    assertThat(run().err()).contains("in the background");
    finishWith(0);
    assertThat(run().out()).contains("SharedArchiveFile");
  }

  private Outcome run() throws IOException, InterruptedException {
    return shell.run("bash", "submit/qsweep", "run", "job.yaml").ok();
  }

  private void finishWith(int status) throws IOException, InterruptedException {
    Files.writeString(temp.resolve("status"), Integer.toString(status));
    while (Files.exists(temp.resolve("lib/start-up"))) {
      Thread.sleep(100);
    }
  }
}
