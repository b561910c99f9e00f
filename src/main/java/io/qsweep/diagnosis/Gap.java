package io.qsweep.diagnosis;

/**
 * How far one field of a run is from that of another, as means over recorded t > 0.
 *
 * @param distance in the L1 norm; infinite where the other run diverges
 * @param size the other's L1 norm
 */
record Gap(double distance, double size) {
  static final Gap NONE = new Gap(0, 0);
  static final Gap UNKNOWN = new Gap(Double.POSITIVE_INFINITY, 0);

  Gap times(double weight) {
    return new Gap(weight * distance, size);
  }

  /** It keeps the size of the run that is further away. */
  Gap plus(Gap other) {
    return new Gap(distance + other.distance, larger(other).size);
  }

  Gap larger(Gap other) {
    return other.distance > distance ? other : this;
  }
}
