package io.qsweep.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people type them and writes them one way, whatever the locale or the JDK. */
public final class Numbers {
  private static final String DIGITS = "\\d++(?:_\\d++)*+";
  private static final String DECIMAL =
      "[+-]?(?:" + DIGITS + "(?:\\.(?:" + DIGITS + ")?)?|\\." + DIGITS + ")(?:[eE][+-]?\\d{1,3})?";
  private static final Pattern NUMBER =
      Pattern.compile("(" + DECIMAL + ")(?:\\s*/\\s*(" + DECIMAL + "))?");
  private static final int LONGEST_NUMBER = 100;

  private Numbers() {}

  /** Reads {@code 0.5}, {@code 1/2}, {@code 1e+11} or {@code 1_000}; a fraction to 34 digits. */
  public static BigDecimal exact(String what, String typed) {
    Matcher number = NUMBER.matcher(typed.strip());
    if (typed.length() > LONGEST_NUMBER || !number.matches()) {
      String fix =
          typed.contains(",")
              ? "Write decimals with a point (0.5), large numbers without commas (1e6), and lists"
                  + " in brackets ([3, 7])."
              : "Write it like 0.5, 1/2, 1e6 or 20_000.";
      throw new InvalidInputException(
          what + " must be a number, not " + Names.quote(typed) + ". " + fix);
    }
    BigDecimal value = new BigDecimal(number.group(1).replace("_", ""));
    if (number.group(2) != null) {
      BigDecimal divisor = new BigDecimal(number.group(2).replace("_", ""));
      if (divisor.signum() == 0) {
        throw new InvalidInputException(
            what + " divides by zero in " + Names.quote(typed) + ". Change the divisor.");
      }
      value = value.divide(divisor, MathContext.DECIMAL128);
    }
    double rounded = value.doubleValue();
    if (Double.isInfinite(rounded) || (rounded == 0 && value.signum() != 0)) {
      throw new InvalidInputException(
          what + " is out of range: " + Names.quote(typed) + ". Stay within 1e-300 to 1e300.");
    }
    return value;
  }

  /** Reads a finite real number. */
  public static double real(String what, String typed) {
    return exact(what, typed).doubleValue();
  }

  /** A number has decimals where a whole one is needed. */
  public static final class NotWhole extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private NotWhole(String what, String typed) {
      super(what + " must be a whole number, not " + Names.quote(typed) + ". Round it.");
    }
  }

  /** Reads a whole number from {@code least} to {@code most}, in any spelling. */
  public static long whole(String what, String typed, long least, long most) {
    BigDecimal value = exact(what, typed);
    if (value.stripTrailingZeros().scale() > 0) {
      throw new NotWhole(what, typed);
    }
    if (value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw new InvalidInputException(
          what + " must be from " + least + " to " + most + ", not " + Names.quote(typed) + ".");
    }
    return value.longValueExact();
  }

  /** The value to some significant digits, for people to read: 0.0153, 20000, 1e11, 2.5e-7. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /**
   * A short decimal that reads back as {@code value}, which must be finite. Run ids hash this text,
   * so it cannot be Double.toString, whose digits changed in Java 19.
   */
  public static String format(double value) {
    double power = 1;
    for (int decimals = 0; decimals <= 6; decimals++, power *= 10) {
      double scaled = Math.rint(value * power);
      if (Math.abs(scaled) < 1e15 && scaled / power == value) {
        return BigDecimal.valueOf((long) scaled, decimals).toPlainString();
      }
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (rounded.doubleValue() == value) {
        return rounded.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e');
      }
    }
  }
}
