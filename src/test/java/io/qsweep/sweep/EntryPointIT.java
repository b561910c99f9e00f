package io.qsweep.sweep;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Parts;
import io.qsweep.Sweeps;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.input.InvalidInputException;
import io.qsweep.job.Job;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Status;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application's view: its own SparkSession, on which qsweep has set nothing. */
@Tag(Parts.SWEEPS)
class EntryPointIT {
  @TempDir Path temp;

  @Test
  void aTextJobRunsOnAPlainSessionAndLeavesItAsItWas() throws IOException {
    try (SparkSession spark = session().getOrCreate()) {
      SparkContext context = spark.sparkContext();
      spark.conf().set("spark.sql.shuffle.partitions", "3");
      spark.range(5).createOrReplaceTempView("runs");
      context.setJobGroup("mine", "a cell of a notebook", false);
      Object settings = spark.conf().getAll();
      Object properties = context.getLocalProperties().clone();

      String job = "grid: {equation: advection, method: classical, qubits: 6..7, final_time: 1/4}";
      try (SweepTables tables = Sweep.of(job).run(spark, temp.toString())) {
        assertThat(spark.conf().getAll()).isEqualTo(settings);
        assertThat(context.getLocalProperties()).isEqualTo(properties);
        assertThat(SparkSession.active()).isSameAs(spark);
        assertThat(spark.table("runs").count()).isEqualTo(5);
        assertThat(spark.catalog().functionExists("on_grid")).isFalse();
        assertThat(tables.statuses()).isEqualTo(Map.of(Status.OK, 2));

        // A later sweep replaces every file, and these Datasets are still whole.
        Sweep.of(job.replace("6..7", "5..7"))
            .redoing(Redo.EVERYTHING)
            .run(spark, temp.toString())
            .close();
        assertThat(tables.runs().count()).isEqualTo(2);
        Row coarse = tables.summary().where(col("qubits").equalTo(6)).select("order").first();
        assertThat(coarse.getDouble(0)).isCloseTo(2, within(0.05));
        tables.createViews();
        assertThat(
                spark
                    .sql("SELECT max(size(on_grid(basis, points, solution))) FROM fields")
                    .first()
                    .getInt(0))
            .isEqualTo(128);
      }
      assertThatThrownBy(() -> Sweep.of(job).run(spark, "dbfs:/a"))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("scheme \"dbfs\"");
      assertThat(context.isStopped()).isFalse();
    }
  }

  @Test
  void aJobBuiltInJavaRunsUnderKryoAndStrictSql() throws IOException {
    RunSpecBuilder wave = RunSpec.builder(BuiltInEquations.WAVE, 3).finalTime(0.25);
    RunSpec plain = wave.optimizer(OptimizerSpec.of("newton", Map.of())).build();
    RunSpec wide = wave.optimizer(OptimizerSpec.of("newton", Map.of("stride", "2"))).build();
    Job job =
        Job.builder("java").run(plain).run(wide).run(plain).timeout(Duration.ofMinutes(1)).build();
    try (SparkSession spark =
            session()
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.sql.caseSensitive", true)
                .config("spark.sql.ansi.enforceReservedKeywords", true)
                .getOrCreate();
        SweepTables tables = Sweep.of(job).run(spark, temp.toUri().toString())) {
      assertThat(tables.runs().select("optimizer", "run_id").collectAsList())
          .extracting(row -> row.mkString(" "))
          .containsExactlyInAnyOrder("newton " + plain.runId(), "newton(stride=2) " + wide.runId());
    }
  }

  @Test
  void cancellingTheCallersJobGroupStopsIt() throws IOException {
    try (SparkSession spark = session().getOrCreate()) {
      SparkContext context = spark.sparkContext();
      context.setJobGroup("mine", "a cell of a notebook", false);
      // The bar is first drawn while the run is under way.
      Sweep endless =
          Sweep.of("grid: {equation: wave, qubits: 6, final_time: 1e6}")
              .reportingTo(cancellingAt("0/1 runs", context));
      assertThatThrownBy(() -> endless.run(spark, temp.toString()))
          .rootCause()
          .hasMessageContaining("cancelled");
      assertThat(spark.range(3).count()).isEqualTo(3);
    }
  }

  /** On one core, which the watch must leave to the sweep. */
  @Test
  void cancellingBetweenItsSparkJobsStopsItToo() throws IOException {
    try (SparkSession spark = session().master("local[1]").getOrCreate()) {
      SparkContext context = spark.sparkContext();
      context.setJobGroup("mine", "a cell of a notebook", false);
      Sweep sweep = Sweep.of("grid: {equation: wave, qubits: 3, method: classical}");
      // The headline comes before the runs, and the full bar between them and the tables.
      for (String cue : List.of("0 done, 1 to run", "1/1 runs")) {
        Sweep cancelled = sweep.reportingTo(cancellingAt(cue, context));
        assertThatThrownBy(() -> cancelled.run(spark, temp.resolve(cue).toString()))
            .isInstanceOf(IOException.class)
            .rootCause()
            .hasMessageContaining("cancelled job group mine");
        assertThat(temp.resolve(cue).resolve("summary")).doesNotExist();
      }
      StringWriter said = new StringWriter();
      try (SweepTables tables =
          sweep
              .reportingTo(new Messages(new PrintWriter(said), false))
              .run(spark, temp.resolve("1/1 runs").toString())) {
        assertThat(said.toString()).contains("1 done, 0 to run");
        assertThat(tables.runs().count()).isOne();
      }
    }
  }

  @Test
  void aSessionThatCannotServeIsRefusedWithTheFix() throws IOException {
    Sweep sweep = Sweep.of("grid: {equation: wave, qubits: 4}");
    SparkSession spark =
        session()
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.kryo.registrationRequired", true)
            .getOrCreate();
    try (spark) {
      assertThatThrownBy(() -> sweep.run(spark, temp.toString()))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("Add io.qsweep.sweep.Registrator to spark.kryo.registrator");
    }
    assertThatThrownBy(() -> sweep.run(spark, temp.toString()))
        .hasMessageContaining("has been stopped");
  }

  private static Messages cancellingAt(String cue, SparkContext context) {
    PrintWriter cancelling =
        new PrintWriter(new StringWriter()) {
          @Override
          public void print(String text) {
            if (text.contains(cue)) {
              // Time for the watch's task to withdraw, so that nothing of the group is running.
              LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
              context.cancelJobGroup("mine");
            }
          }
        };
    return new Messages(cancelling, false);
  }

  private static SparkSession.Builder session() {
    Sweeps.stop();
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1");
  }
}
