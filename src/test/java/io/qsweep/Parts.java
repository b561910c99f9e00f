package io.qsweep;

import java.util.List;

/**
 * The parts of the tests. Each class has one as its tag, so that {@code -Dgroups=NAME} runs a part
 * alone.
 */
public final class Parts {
  /** Numbers: bases, equations, schemes, costs, optimizers, runs and their diagnosis. */
  public static final String ENGINE = "engine";

  /** Gates, noise, devices and export. */
  public static final String CIRCUITS = "circuits";

  /**
   * What needs neither a long run nor Spark: jobs, commands, files, the manual and the structure.
   */
  public static final String INPUT = "input";

  /** Spark in the test's own JVM: tables, storage, searches and the report. */
  public static final String SWEEPS = "sweeps";

  /** The launcher and the archive, in processes of their own. */
  public static final String PROCESSES = "processes";

  /** Clusters, their file systems, and other builds of Spark and of qsweep. */
  public static final String CLUSTERS = "clusters";

  public static final List<String> ALL =
      List.of(ENGINE, CIRCUITS, INPUT, SWEEPS, PROCESSES, CLUSTERS);

  private Parts() {}
}
