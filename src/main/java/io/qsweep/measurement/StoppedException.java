package io.qsweep.measurement;

/** Ends a run early at its caller's wish. The steps that it has taken are sound. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StoppedException(String why) {
    super(why, null, false, false);
  }
}
