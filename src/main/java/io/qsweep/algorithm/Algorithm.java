package io.qsweep.algorithm;

/** The names of the {@link StageAlgorithm}s. */
public enum Algorithm {
  /** An optimizer minimises a cost of the stage's residual. */
  RESIDUAL,
  /** A measured metric and force give the rate of a circuit's angles. There is no optimizer. */
  MCLACHLAN
}
