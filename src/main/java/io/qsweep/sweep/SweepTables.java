package io.qsweep.sweep;

import io.qsweep.solver.Status;
import io.qsweep.store.Reading;
import io.qsweep.store.Table;
import io.qsweep.tables.Results;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A results folder's tables as a sweep left them, other jobs' rows included, in the caller's
 * session. Until this is closed, later sweeps keep the files that its Datasets read.
 */
public final class SweepTables implements Closeable {
  private final SparkSession spark;
  private final Results results;
  private final Map<Status, Integer> statuses;
  private final Reading mark;

  /** The folder must still be locked. */
  SweepTables(SparkSession spark, Sweep.Finished finished) {
    this.spark = spark;
    results = finished.results();
    statuses = finished.statuses();
    mark = new Reading(results.tasks().folder());
  }

  public Dataset<Row> runs() {
    return results.storedIn(spark, Table.RUNS);
  }

  public Dataset<Row> errors() {
    return results.storedIn(spark, Table.ERRORS);
  }

  public Dataset<Row> fields() {
    return results.storedIn(spark, Table.FIELDS);
  }

  public Dataset<Row> traces() {
    return results.storedIn(spark, Table.TRACES);
  }

  public Dataset<Row> observables() {
    return results.storedIn(spark, Table.OBSERVABLES);
  }

  public Dataset<Row> convergence() {
    return results.storedIn(spark, Table.CONVERGENCE);
  }

  public Dataset<Row> summary() {
    return results.storedIn(spark, Table.SUMMARY);
  }

  public Dataset<Row> thresholds() {
    return results.storedIn(spark, Table.THRESHOLDS);
  }

  /** How many of the job's own runs ended in each way. */
  public Map<Status, Integer> statuses() {
    return Collections.unmodifiableMap(statuses);
  }

  /** Gives the session the temporary views and functions of {@code qsweep sql}. */
  public void createViews() {
    results.registerViewsIn(spark);
  }

  @Override
  public void close() throws IOException {
    mark.close();
  }
}
