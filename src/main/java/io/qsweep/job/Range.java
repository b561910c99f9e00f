package io.qsweep.job;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.job.Node.Entry;
import io.qsweep.job.Values.Stretch;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ranges, in decimal arithmetic so that 0.1 to 0.5 by 0.1 gives exactly those five values. */
final class Range {
  private static final Pattern DOTS =
      Pattern.compile("([+-]?\\d[\\w.+]{0,40}?)\\s*\\.{2,3}\\s*([+-]?\\d[\\w.+]{0,40})");

  /** Fewer digits than a fraction is read to, so that three times 1/3 is 1. */
  private static final MathContext DIGITS = new MathContext(28);

  private static final BigDecimal SLACK = new BigDecimal("1e-20");

  private Range() {}

  /** The values of one list item: {@code 3..6}, {@code {from, to, step or factor}}, or a scalar. */
  static Stretch stretch(String what, Node item) {
    if (!(item instanceof Node.Scalar scalar)) {
      return mapped(what, item);
    }
    Matcher dots = DOTS.matcher(scalar.text().strip());
    if (!dots.matches()) {
      return new Stretch(item.line(), 1, unused -> scalar.text());
    }
    return stepped(
        what, item.line(), Numbers.exact(what, dots.group(1)), Numbers.exact(what, dots.group(2)));
  }

  private static Stretch mapped(String what, Node item) {
    Map<String, Entry> parts = item.entries(what, List.of("from", "to", "step", "factor"));
    Entry from = parts.get("from");
    Entry to = parts.get("to");
    Entry step = parts.get("step");
    Entry factor = parts.get("factor");
    if (from == null || to == null || (step != null && factor != null)) {
      throw new InvalidInputException(
          "a range of " + what + " needs from, to, and either step or factor.");
    }
    if (factor != null) {
      return geometric(what, item.line(), number(from), number(to), number(factor));
    }
    return step == null
        ? stepped(what, item.line(), number(from), number(to))
        : stepped(what, item.line(), number(from), number(to), number(step));
  }

  private static Stretch stepped(String what, int line, BigDecimal from, BigDecimal to) {
    if (from.stripTrailingZeros().scale() > 0 || to.stripTrailingZeros().scale() > 0) {
      throw new InvalidInputException(
          "a range of %s with decimals needs a step, like {from: 0.1, to: 0.5, step: 0.1}."
              .formatted(what));
    }
    return stepped(what, line, from, to, BigDecimal.ONE);
  }

  private static Stretch stepped(
      String what, int line, BigDecimal from, BigDecimal to, BigDecimal step) {
    BigDecimal ratio =
        step.signum() == 0 ? null : to.subtract(from).divide(step, DIGITS).add(SLACK);
    double steps = ratio == null ? Double.NaN : ratio.setScale(0, RoundingMode.FLOOR).doubleValue();
    return new Stretch(
        line,
        count(what, steps),
        i -> {
          BigDecimal value = from.add(step.multiply(BigDecimal.valueOf(i)));
          // Thirds of a step that cancel leave a last digit, not a tiny value.
          return value.abs().compareTo(step.abs().multiply(SLACK)) < 0 && i > 0 ? "0" : text(value);
        });
  }

  private static Stretch geometric(
      String what, int line, BigDecimal from, BigDecimal to, BigDecimal factor) {
    double steps = Math.log(to.doubleValue() / from.doubleValue()) / Math.log(factor.doubleValue());
    boolean reaches = factor.signum() > 0 && Double.isFinite(steps);
    int count = count(what, reaches ? Math.floor(steps + 1e-9) : Double.NaN);
    return new Stretch(
        line, count, i -> text(from.multiply(factor.pow(i, MathContext.DECIMAL128))));
  }

  private static int count(String what, double steps) {
    if (!(steps >= 0)) {
      throw new InvalidInputException(
          "this range of %s never reaches its end. Swap the ends, or change the step or factor."
              .formatted(what));
    }
    if (steps >= JobFile.MAX_RUNS) {
      throw new InvalidInputException(
          "this range of %s has more than %s values. Give it a step or a factor, like {from: 1e6, to: 1e12, factor: 10}."
              .formatted(what, JobFile.MAX_RUNS));
    }
    return (int) steps + 1;
  }

  private static BigDecimal number(Entry entry) {
    return entry.blame(() -> Numbers.exact(Names.normalize(entry.key()), entry.text()));
  }

  private static String text(BigDecimal value) {
    return value.round(DIGITS).toString();
  }
}
