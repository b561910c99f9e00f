package io.qsweep.circuit;

/** The two complex amplitudes of one qubit. */
record Spinor(double re0, double im0, double re1, double im1) {
  static final Spinor ZERO_STATE = new Spinor(1, 0, 0, 0);

  /** Of length 1. Where both amplitudes are zero, any state serves. */
  Spinor unit() {
    double largest =
        Math.max(Math.max(Math.abs(re0), Math.abs(im0)), Math.max(Math.abs(re1), Math.abs(im1)));
    if (largest < Double.MIN_NORMAL) {
      return ZERO_STATE;
    }
    // The squares of tiny amplitudes would underflow.
    Spinor scaled = times(1 / largest, 0);
    return scaled.times(1 / Math.sqrt(scaled.realOverlap(scaled)), 0);
  }

  /** The state halfway between two of length 1 on the Bloch sphere. It is real if they are. */
  Spinor bisector(Spinor other) {
    Spinor phase =
        new Spinor(other.realOverlap(this), other.times(0, 1).realOverlap(this), 0, 0).unit();
    return plus(other.times(phase.re0, phase.im0)).unit();
  }

  Spinor plus(Spinor other) {
    return new Spinor(re0 + other.re0, im0 + other.im0, re1 + other.re1, im1 + other.im1);
  }

  Spinor times(double re, double im) {
    return new Spinor(
        re * re0 - im * im0, re * im0 + im * re0, re * re1 - im * im1, re * im1 + im * re1);
  }

  /** The second column of the matrix of determinant 1 whose first is this. */
  Spinor orthogonal() {
    return new Spinor(-re1, im1, re0, -im0);
  }

  private double realOverlap(Spinor other) {
    return re0 * other.re0 + im0 * other.im0 + re1 * other.re1 + im1 * other.im1;
  }
}
