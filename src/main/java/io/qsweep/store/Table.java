package io.qsweep.store;

import io.qsweep.input.Names;
import java.util.List;

/** The tables of a results folder, each after those that it derives from. */
public enum Table {
  RUNS,
  ERRORS,
  FIELDS,
  TRACES,
  OBSERVABLES,
  CONVERGENCE,
  SUMMARY,
  /** The answers of searches, which only their jobs can give again. */
  THRESHOLDS;

  /** The tables that runs write, from which the others derive. */
  public static final List<Table> MEASURED = List.of(RUNS, ERRORS, FIELDS, TRACES, OBSERVABLES);

  public static final List<Table> DERIVED = List.of(CONVERGENCE, SUMMARY);

  /** The name of its folder and its view. */
  public String tableName() {
    return Names.of(this);
  }

  static Table named(String name) {
    return Names.choose("table", name, Table.class);
  }
}
