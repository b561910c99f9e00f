package io.qsweep.expression;

import io.qsweep.input.InvalidInputException;

/** A fault in one typed expression. It says which, so that a job file can add the line. */
public final class ExpressionException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final String field;
  private final String key;

  ExpressionException(String field, String key, String message) {
    super(message);
    this.field = field;
    this.key = key;
  }

  /** Empty for a key of the whole equation. */
  public String field() {
    return field;
  }

  /** Its key in a job file, such as {@code rhs}. */
  public String key() {
    return key;
  }
}
