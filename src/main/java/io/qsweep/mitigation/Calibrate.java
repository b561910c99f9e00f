package io.qsweep.mitigation;

/** How often calibration circuits run. Between two runs, tests of one shape share the last. */
public enum Calibrate {
  /** Beside every test, with its shots. */
  CALL,
  /** With a time step's first test, with the run's full shots. */
  STEP,
  /** With the run's first test. */
  RUN
}
