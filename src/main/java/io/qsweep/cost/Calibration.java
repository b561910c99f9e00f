package io.qsweep.cost;

/**
 * A circuit with a test's noisy gates at other angles, whose noise-free value is known without
 * knowing any overlap of the test's states.
 */
public record Calibration(Overlap overlap, double value) {}
