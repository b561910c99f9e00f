package io.qsweep.job;

import io.qsweep.input.InvalidInputException;
import java.util.function.Supplier;

/** What starts at one line of a job file, and so can be blamed for a fault. */
interface Located {
  int line();

  default JobException error(String problem) {
    return new JobException(line(), problem);
  }

  /** Does the work, and blames this line for any bad input that has no line yet. */
  default <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (JobException e) {
      throw e;
    } catch (InvalidInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }
}
