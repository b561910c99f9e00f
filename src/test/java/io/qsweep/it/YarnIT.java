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
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** conf/yarn.conf on a real resource manager and node manager, with the driver in a container. */
@Tag("external")
@Tag(Parts.CLUSTERS)
class YarnIT {
  private static final List<String> SETTINGS =
      List.of(
          "spark.executor.instances=2",
          "spark.executor.cores=1",
          "spark.executor.memory=1g",
          "spark.ui.enabled=false",
          "spark.driver.extraJavaOptions=" + Processes.QUICK_JAVA,
          "spark.executor.extraJavaOptions=" + Processes.QUICK_JAVA,
          "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
          "spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1");

  @TempDir Path temp;

  @Test
  void aSweepInClusterModeGivesLocalModesRows() throws Exception {
    Path job = Files.writeString(temp.resolve("job.yaml"), ClusterIT.JOB);
    Path out = temp.resolve("out");
    try (MiniYARNCluster yarn = new MiniYARNCluster("qsweep", 1, 1, 1);
        Processes shell = new Processes(temp)) {
      start(yarn, shell);
      // YARN counts an application that makes no SparkContext as failed.
      submit(shell, "run", job, "--out", out, "--dry-run").ok();
      assertThat(out).doesNotExist();
      submit(shell, "run", job, "--out", out).ok();
    }
    assertThat(out.resolve("sweeps/000001/sweep.json")).content().contains("\"yarn\"");

    Folders.assertSameRows(out, ClusterIT.inLocalMode());
  }

  private void start(MiniYARNCluster yarn, Processes shell) throws Exception {
    YarnConfiguration settings = new YarnConfiguration();
    settings.set(YarnConfiguration.RM_BIND_HOST, "127.0.0.1");
    settings.set(YarnConfiguration.NM_BIND_HOST, "127.0.0.1");
    settings.setBoolean(YarnConfiguration.NM_DISK_HEALTH_CHECK_ENABLE, false);
    settings.setInt(YarnConfiguration.YARN_MINICLUSTER_NM_PMEM_MB, 8192);
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.setInt("yarn.scheduler.capacity.root.default.capacity", 100);
    settings.setDouble("yarn.scheduler.capacity.maximum-am-resource-percent", 1);
    yarn.init(settings);
    yarn.start();
    assertThat(yarn.waitForNodeManagersToConnect(60_000)).isTrue();
    Path hadoop = Files.createDirectory(temp.resolve("hadoop"));
    try (Writer site = Files.newBufferedWriter(hadoop.resolve("yarn-site.xml"))) {
      yarn.getConfig().writeXml(site);
    }
    shell.environment.put("HADOOP_CONF_DIR", hadoop.toString());
    shell.environment.put("SPARK_HOME", Jars.sparkHomeWith(temp, "spark-yarn").toString());
  }

  private Outcome submit(Processes shell, Object... command)
      throws IOException, InterruptedException {
    List<Object> words = new ArrayList<>();
    words.add(SUBMITTER);
    words.addAll(List.of("--properties-file", Path.of("conf/yarn.conf").toAbsolutePath()));
    words.addAll(List.of("--jars", Jars.scripted(temp)));
    SETTINGS.forEach(setting -> words.addAll(List.of("--conf", setting)));
    words.addAll(List.of("--conf", "spark.yarn.jars=local:" + temp + "/spark/jars/*"));
    words.addAll(List.of("--conf", "spark.yarn.stagingDir=" + temp.toUri(), "--"));
    return shell.run(words.toArray(), command);
  }
}
