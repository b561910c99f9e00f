package io.qsweep.job;

import io.qsweep.input.InvalidInputException;
import java.util.function.Supplier;

/** A fault at one line of a job file. The file's name is added where the file is opened. */
final class JobException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  JobException(int line, String problem) {
    super("line " + line + ": " + problem);
  }

  /** Does the work, and blames this line for any bad input that has no line yet. */
  static <T> T at(int line, Supplier<T> work) {
    try {
      return work.get();
    } catch (JobException e) {
      throw e;
    } catch (InvalidInputException e) {
      throw new JobException(line, String.valueOf(e.getMessage()));
    }
  }
}
