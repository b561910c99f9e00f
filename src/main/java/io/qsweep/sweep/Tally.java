package io.qsweep.sweep;

import io.qsweep.input.Names;
import io.qsweep.solver.RunResult;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.DoubleAccumulator;
import org.apache.spark.util.LongAccumulator;

/** What tasks tell the driver as each one ends. Spark counts a retried task once. */
final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_REPORTS_A_TASK = 5;

  private final LongAccumulator runs;
  private final DoubleAccumulator estimatedSeconds;
  private final CollectionAccumulator<String> reports;
  private int reported;

  Tally(SparkContext context) {
    runs = context.longAccumulator();
    estimatedSeconds = context.doubleAccumulator();
    reports = context.collectionAccumulator();
  }

  void countRun(double estimate) {
    runs.add(1);
    estimatedSeconds.add(estimate);
  }

  void report(RunResult result) {
    if (reported++ < MOST_REPORTS_A_TASK) {
      String status = Names.of(result.status());
      reports.add("%s: %s [%s]".formatted(status, result.message(), result.spec().canonicalText()));
    }
  }

  long runs() {
    return runs.sum();
  }

  double estimatedSeconds() {
    return estimatedSeconds.sum();
  }

  List<String> reports() {
    return reports.value();
  }
}
