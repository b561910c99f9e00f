package io.qsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.store.FolderLock;
import io.qsweep.store.ResultsFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.INPUT)
class BadCommandTest {
  private static final String JOB = "jobs/equations/heat.yaml";

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          solv | Did you mean
          solve --qubits 4 | --equation
          solve --equation heat --qubits 4 | unknown equation 'heat'
          solve --equation wave --qubits 4 --cfl 0,5 | with a point
          solve --equation wave --qubits 4 --method sef | needs shots
          solve --equation wave --qubits 4 --param nu=1 | Choose from: sigma, x0
          solve --equation wave --qubits 4 --param x0=1 --param X0=2 | twice
          solve --equation wave --qubits 4 --option tolerance | NAME=VALUE
          solve --equation wave --qubits 4 --jars none.jar | no jar at none.jar
          circuits --equation wave --qubits 4 --method ideal --out target/unused | runs no circuits
          circuits --equation wave --qubits 4 --out jobs | holds other files
          run none.yaml | no file none.yaml
          run jobs | is a folder
          run pom.xml | pom.xml, line
          run jobs/paper.yaml --master locl | no Spark master
          run jobs/paper.yaml --out pom.xml | is a file
          run jobs/paper.yaml --out pom.xml/under | cannot write to
          run jobs/paper.yaml --out nosuch://a/b | jars for its file system
          sql target/none ; | the query is empty
          sql target/none 1 | holds no results
          sql jobs 1 --file pom.xml | either a QUERY
          report jobs | no qsweep results folder
          """)
  void badInputIsExplained(String command, String cause) {
    Outcome.of((Object[]) command.split(" ", -1)).refused(cause);
  }

  @Test
  void aFolderOfOtherFilesOrANewerFormatIsLeftUntouched() throws IOException {
    Files.writeString(temp.resolve("thesis.tex"), "mine");
    Outcome.of("run", JOB, "--out", temp).refused("holds other files, such as thesis.tex");
    assertThat(Folders.files(temp)).containsExactly("thesis.tex");

    Files.writeString(temp.resolve("qsweep-format"), "99\n");
    Outcome.of("run", JOB, "--out", temp).refused("Upgrade qsweep");
    Outcome.of("sql", temp, "SELECT 1").refused("format version 99");
    assertThat(Folders.files(temp)).containsExactly("qsweep-format", "thesis.tex");
  }

  @Test
  void whatDesktopsLeaveInAFolderIsIgnoredAndKept() throws IOException {
    Files.writeString(temp.resolve(".DS_Store"), "");
    Files.writeString(temp.resolve("Thumbs.db"), "");
    Files.createDirectory(temp.resolve("lost+found"));
    Outcome.of("run", JOB, "--out", temp, "--dry-run").ok();
    Outcome.of("circuits", "--equation=wave", "--qubits=3", "--out", temp).ok();
    assertThat(Folders.files(temp)).contains(".DS_Store", "Thumbs.db", "terms.json");
  }

  @Test
  void aRunInWhichNothingChangesHasNoCircuitsToWrite() throws IOException {
    Path job =
        Files.writeString(
            temp.resolve("job.yaml"),
            "equations: {still: {fields: {u: {rhs: dx(u), initial: 0}}}}");
    Outcome.of("circuits", job, "--equation=still", "--qubits=3", "--out", temp.resolve("out"))
        .refused("nothing changes");
  }

  @Test
  void aReportThatCannotBeSavedIsRefusedPlainly() throws IOException {
    Path results = Folders.copy(Path.of("src/test/resources/format-1"), temp.resolve("results"));
    // Permissions do not stop root, but a file in the way does.
    Files.writeString(results.resolve("report"), "");
    Outcome.of("report", results).refused("report: file already exists). Give --out a folder");
    Files.writeString(temp.resolve("index.html"), "my home page");
    Outcome.of("report", results, "--out", temp).refused("is no qsweep report");
    assertThat(temp.resolve("index.html")).hasContent("my home page");
  }

  @Test
  void aBusyFolderIsRefused() throws IOException {
    ResultsFolder folder =
        new ResultsFolder(new org.apache.hadoop.fs.Path(temp.toUri()), new Configuration());
    try (FolderLock lock = folder.lock()) {
      Outcome.of("run", JOB, "--out", temp).refused("another sweep is writing");
      lock.confirm();
    }
  }

  @Test
  void aDryRunCreatesNothing() {
    assertThat(Outcome.of("run", JOB, "--out", temp.resolve("new"), "--dry-run").ok().out())
        .contains("heat: 24 runs, 0 done");
    assertThat(temp).isEmptyDirectory();
  }
}
