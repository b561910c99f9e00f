package io.qsweep.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.store.FolderLock;
import io.qsweep.store.ResultsFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Parts.CLUSTERS)
@Tag("slow")
class HdfsIT {
  @TempDir Path temp;

  @Test
  void theJobAndTheResultsCanLiveInHdfs() throws Exception {
    Configuration configuration = new Configuration();
    // MiniDFSCluster binds all its servers to 127.0.0.1.
    try (MiniDFSCluster hdfs =
        new MiniDFSCluster.Builder(configuration, temp.resolve("hdfs").toFile()).build()) {
      FileSystem files = hdfs.getFileSystem();
      String job = hdfs.getURI() + "/jobs/a job.yaml";
      String out = hdfs.getURI() + "/results/a";
      Path local = temp.resolve("job.yaml");
      for (int seeds = 1; seeds <= 2; seeds++) {
        Files.writeString(
            local, "grid: {equation: wave, qubits: 3..4, shots: 1e9, seed: 1.." + seeds + "}");
        files.copyFromLocalFile(path(local.toUri()), path(job));
        assertThat(Outcome.of("run", job, "--out", out).ok().err()).contains(" done, 2 to run");
      }
      assertThat(
              Outcome.of("sql", out, "SELECT count(*) AS n FROM runs", "--format", "json")
                  .ok()
                  .out())
          .isEqualTo("{\"n\":4}\n");
      try (FolderLock lock = new ResultsFolder(path(out), configuration).lock()) {
        Outcome.of("run", job, "--out", out).refused("another sweep is writing");
        lock.confirm();
      }

      files.copyToLocalFile(false, path(out), path(temp.resolve("copy").toUri()), true);
      Outcome.of("run", local, "--out", temp.resolve("local")).ok();
      Folders.assertSameRows(temp.resolve("copy"), temp.resolve("local"));
    }
  }

  private static org.apache.hadoop.fs.Path path(Object location) {
    return new org.apache.hadoop.fs.Path(location.toString());
  }
}
