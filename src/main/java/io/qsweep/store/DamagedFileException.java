package io.qsweep.store;

import io.qsweep.input.Causes;
import io.qsweep.input.InvalidInputException;

/** A table's file does not hold what was written to it. */
public final class DamagedFileException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  /** It has no cause, since a message is taken from the innermost one. */
  DamagedFileException(ResultsFolder folder, Part file) {
    super(
        "%s in %s is damaged: it does not hold what was written. Restore it from a copy, or use %s"
            .formatted(file.path(), folder, ResultsFolder.REPAIR));
  }

  /** Throws the damage behind a failure, if there is one. Spark and Parquet wrap it in theirs. */
  public static void throwIfBehind(Exception failure) {
    for (Throwable cause : Causes.chain(failure)) {
      if (cause instanceof DamagedFileException damage) {
        throw damage;
      }
    }
  }
}
