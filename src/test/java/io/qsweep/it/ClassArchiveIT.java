package io.qsweep.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, with a Java that prints its options, and makes an archive when it is told to. */
@Timeout(60)
@Tag(Parts.PROCESSES)
class ClassArchiveIT {
  private static final String JAVA =
      """
      #!/bin/bash
      while [[ -e $JAVA_HOME/hold && $* != *ArchiveClassesAtExit* ]]; do sleep 0.1; done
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
    install("java", JAVA);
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

  /**
   * As Python's subprocess.run does, this reads to the end before it reaps: cat takes the shell's
   * place as the command's parent, and waits for no child.
   */
  @Test
  void aCallerThatReadsAllOutputIsNotKeptAndNeedNotReap() throws Exception {
    shell.run("mkfifo", "output", "never").ok();
    Process parent =
        shell.start(
            "bash",
            "-c",
            "bash submit/qsweep run job.yaml >output 2>&1 3>&1 9>&1 42>&1 & exec cat never");
    assertThat(shell.run("cat", "output").ok().out()).contains("in the background", "job.yaml");
    shell.awaitLines(parent, temp.resolve("attempts"), 1);
    finishWith(0);
    assertThat(run().out()).contains("SharedArchiveFile");
  }

  @Test
  void itWaitsForTheCommandToEnd() throws Exception {
    Path hold = Files.createFile(temp.resolve("hold"));
    Process command = shell.start("bash", "submit/qsweep", "run", "job.yaml");
    shell.awaitLines(command, temp.resolve("lib/start-up/pid"), 1);
    Thread.sleep(500);
    assertThat(temp.resolve("attempts")).doesNotExist();
    Files.delete(hold);
    finishWith(0);
    assertThat(temp.resolve("attempts")).hasContent("started");
  }

  @Test
  void aLocaleWithAccentsIsChosenFromThoseThatTheMachineHas() throws Exception {
    install(
        "locale",
        """
        #!/bin/bash
        if [[ $1 == -a ]]; then printf '%s\\n' C de_DE.ISO8859-1 de_DE.UTF-8
        elif [[ $LC_ALL == de_DE.UTF-8 ]]; then echo UTF-8
        else echo US-ASCII; fi
        """);
    install("java", "#!/bin/sh\necho \"$LC_ALL\"\n");
    shell.environment.put("PATH", temp.resolve("bin") + ":" + System.getenv("PATH"));
    shell.environment.put("LC_ALL", "C");
    assertThat(shell.run("bash", "submit/qsweep").ok().out()).isEqualTo("de_DE.UTF-8\n");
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

  private void install(String name, String script) throws IOException {
    Path program = Files.createDirectories(temp.resolve("bin")).resolve(name);
    assertThat(Files.writeString(program, script).toFile().setExecutable(true)).isTrue();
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
