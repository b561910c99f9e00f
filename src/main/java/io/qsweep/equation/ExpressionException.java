package io.qsweep.equation;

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

  public String field() {
    return field;
  }

  /** One of {@code rhs}, {@code initial} and {@code exact}. */
  public String key() {
    return key;
  }
}
