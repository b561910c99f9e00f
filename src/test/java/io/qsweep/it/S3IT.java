package io.qsweep.it;

import static io.qsweep.Processes.SUBMITTER;
import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.Processes;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hadoop's real S3 client against S3Proxy, a mock that keeps its objects in memory. */
@Tag("external")
@Tag(Parts.CLUSTERS)
class S3IT {
  private static final String KEY = "made-up-key";
  private static final String SECRET = "made-up-secret";
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin/java");

  @TempDir Path temp;

  @Test
  void aFolderOnS3GrowsToLocalModesRows() throws Exception {
    Files.writeString(temp.resolve("first.yaml"), ClusterIT.JOB.replace("3..5", "3..4"));
    Path job = Files.writeString(temp.resolve("job.yaml"), ClusterIT.JOB);
    String out = "s3a://bucket/results";
    try (Processes shell = new Processes(temp)) {
      pointHadoopAt(startTheMock(shell), shell);
      hadoop(shell, "fs.s3a.s3guard.S3GuardTool", "bucket", "-create", "s3a://bucket/");
      hadoop(shell, "fs.FsShell", "-put", job, "s3a://bucket/job.yaml");
      submit(shell, "run", "first.yaml", "--out", out);
      assertThat(submit(shell, "run", "s3a://bucket/job.yaml", "--out", out).err())
          .contains(" done, 12 to run");
      submit(shell, "report", out);
      hadoop(shell, "fs.FsShell", "-get", out, "copy");
    }
    assertThat(temp.resolve("copy/report/solution-1.png")).isNotEmptyFile();
    assertThat(Folders.files(temp.resolve("copy/state"))).hasSize(1);

    Folders.assertSameRows(temp.resolve("copy"), ClusterIT.inLocalMode());
  }

  /** Returns its endpoint. */
  private String startTheMock(Processes shell) throws Exception {
    int port = Processes.freePort();
    String endpoint = "http://127.0.0.1:" + port;
    Path settings =
        Files.write(
            temp.resolve("s3proxy.properties"),
            List.of(
                "s3proxy.endpoint=" + endpoint,
                "s3proxy.authorization=aws-v2-or-v4",
                "s3proxy.identity=" + KEY,
                "s3proxy.credential=" + SECRET,
                "s3proxy.ignore-unknown-headers=true",
                "jclouds.provider=transient"));
    Process mock = shell.start(JAVA, "-jar", Jars.external("s3proxy"), "--properties", settings);
    shell.awaitPort(mock, port);
    return endpoint;
  }

  private void pointHadoopAt(String endpoint, Processes shell) throws IOException {
    Configuration settings = new Configuration(false);
    settings.set("fs.s3a.endpoint", endpoint);
    settings.set("fs.s3a.endpoint.region", "us-east-1");
    settings.set("fs.s3a.path.style.access", "true");
    settings.set(
        "fs.s3a.aws.credentials.provider", "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider");
    settings.set("fs.s3a.access.key", KEY);
    settings.set("fs.s3a.secret.key", SECRET);
    Path folder = Files.createDirectory(temp.resolve("hadoop"));
    try (Writer site = Files.newBufferedWriter(folder.resolve("core-site.xml"))) {
      settings.writeXml(site);
    }
    shell.environment.put("HADOOP_CONF_DIR", folder.toString());
    shell.environment.put(
        "SPARK_HOME",
        Jars.sparkHomeWith(temp, "hadoop-aws", "bundle", "analyticsaccelerator-s3").toString());
  }

  private void hadoop(Processes shell, String tool, Object... arguments) throws Exception {
    shell.run(JAVA, "-cp", "hadoop:spark/jars/*", "org.apache.hadoop." + tool, arguments).ok();
  }

  private Outcome submit(Processes shell, Object... command) throws Exception {
    return shell
        .run(SUBMITTER, "--master", "local[2]", "--jars", Jars.scripted(temp), "--", command)
        .ok();
  }
}
