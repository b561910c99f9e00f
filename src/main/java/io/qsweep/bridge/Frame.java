package io.qsweep.bridge;

import io.qsweep.measurement.StoppedException;

/** A message from Python. */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Frame(Kind kind, double[] numbers, String text) {
  /** The numbers of an answer. Throws StoppedException if a callback has raised instead. */
  double[] answer() {
    if (kind != Kind.ANSWER) {
      throw new StoppedException("a callback raised an exception");
    }
    return numbers;
  }
}
