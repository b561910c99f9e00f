package io.qsweep.solver;

/** The bounds on one run's settings, all set above real use. */
public final class Limits {
  public static final int MIN_QUBITS = 2;
  public static final int MAX_QUBITS = 24;
  public static final int MAX_MODES = 1023;

  // For each direction of a plane: 2^22 points, and 3,969 coordinates.
  public static final int MAX_PLANE_QUBITS = 11;
  public static final int MAX_PLANE_MODES = 31;

  public static final int MAX_LAYERS = 1000;
  public static final int MAX_LANDSCAPE = 1_000_000;

  /** Below this, the rounding of a metric would pass for directions. */
  public static final double MIN_CUTOFF = 1e-12;

  public static final long MAX_SHOTS = 1_000_000_000_000_000L;
  public static final long MAX_STEPS = 1_000_000_000L;
  public static final int MAX_SAMPLES = 100_000;

  /** Numbers in one run's recorded solutions, which must fit in memory and in a Parquet row. */
  public static final long MAX_RECORDED_VALUES = 1L << 24;

  /** Coordinates in an implicit stage's joint minimisation, whose matrices are dense. */
  public static final int MAX_JOINT_UNKNOWNS = 4096;

  /** Grid values times parameters in a layered minimisation: the size of its Jacobian. */
  public static final long MAX_LAYERED_SLOPES = 1L << 23;

  /** The states behind a circuit's tangents, of which each pair may take a test. */
  public static final int MAX_TANGENT_STATES = 1024;

  private Limits() {}
}
