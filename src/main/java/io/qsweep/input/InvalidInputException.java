package io.qsweep.input;

/** Something the user gave is wrong. The message names the cause and the fix, and stands alone. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }
}
