package io.qsweep.stepper;

/** The solution has blown up, or a stage has none. A result of the run, not a fault. */
public final class DivergedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public static DivergedException notFinite() {
    return new DivergedException("the solution is no longer finite");
  }

  public DivergedException(String reason) {
    super(reason, null, false, false);
  }

  static DivergedException singular() {
    return new DivergedException("the implicit stage is singular");
  }
}
