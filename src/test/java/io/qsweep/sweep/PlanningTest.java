package io.qsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.ScriptedOptimizer;
import io.qsweep.job.Job;
import io.qsweep.job.Jobs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.reflect.ClassTag;

@Tag(Parts.INPUT)
class PlanningTest {
  @Test
  void longRunsGoFirstAndAloneAndShortOnesShareTasks() {
    Job job =
        Jobs.of(
            """
            grids:
              - {equation: advection, qubits: 3, optimizer: newton, shots: 100, seed: 1..5000}
              - {equation: wave, qubits: 10..12}
            """);
    List<Batch> batches = Batch.plan(job.runs(), 2).batches();
    assertThat(batches.subList(0, 3))
        .extracting(batch -> batch.runs().get(0).spec().qubits() + " x " + batch.runs().size())
        .containsExactly("12 x 1", "11 x 1", "10 x 1");
    assertThat(batches).hasSizeLessThan(50);
    assertThat(Batch.plan(job.runs(), 500).batches()).hasSizeGreaterThan(1500);
    assertThat(
            batches.stream()
                .flatMap(batch -> batch.runs().stream())
                .map(Job.Run::id)
                .sorted()
                .toList())
        .isEqualTo(job.runs().stream().map(Job.Run::id).sorted().toList());
  }

  @ParameterizedTest
  @CsvSource({"1e9, scripted", "1, bobyqa", "NaN, bobyqa", "Infinity, bobyqa", "throws, bobyqa"})
  void anOptimizersOwnEstimateOrdersItsRunsUnlessItIsNonsense(String calls, String first) {
    Job job = Jobs.of("grid: {equation: wave, qubits: 5, optimizer: [scripted, bobyqa]}");
    System.setProperty(ScriptedOptimizer.CALLS, calls);
    try {
      Batch.Plan plan = Batch.plan(job.runs(), 2);
      assertThat(plan.batches().get(0).runs().get(0).spec().optimizer().name()).isEqualTo(first);
      assertThat(plan.seconds()).isFinite();
    } finally {
      System.clearProperty(ScriptedOptimizer.CALLS);
    }
  }

  @Test
  void theUsersSettingsStandAndBatchesSurviveKryo() throws IOException {
    Map<String, String> given =
        Map.of(
            "spark.master",
            "local[1]",
            "spark.app.name",
            "mine",
            "spark.kryo.registrationRequired",
            "true",
            "spark.kryo.referenceTracking",
            "false");
    try (SparkSession spark = new SparkSettings(given, List.of()).start()) {
      SparkConf conf = spark.sparkContext().getConf();
      given.forEach((key, value) -> assertThat(conf.get(key)).isEqualTo(value));

      SerializerInstance kryo = spark.sparkContext().env().serializer().newInstance();
      assertThat(kryo.getClass().getSimpleName()).startsWith("Kryo");
      ClassTag<Batch> tag = ClassTag.apply(Batch.class);
      for (String file :
          List.of(
              "jobs/paper.yaml",
              "jobs/equations/schrodinger.yaml",
              "jobs/equations/fisher-kpp.yaml")) {
        List<Job.Run> runs = Jobs.load(Path.of(file)).runs();
        assertThat(kryo.deserialize(kryo.serialize(new Batch(runs), tag), tag).runs())
            .isEqualTo(runs);
      }
    }
  }
}
