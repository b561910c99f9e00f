package io.qsweep.job;

import io.qsweep.input.InvalidInputException;

/** A fault at one line of a job file. The file's name is added where the file is opened. */
final class JobException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  JobException(int line, String problem) {
    super("line " + line + ": " + problem);
  }
}
