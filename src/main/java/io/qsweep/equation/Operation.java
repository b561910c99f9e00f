package io.qsweep.equation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * Everything an expression can do with numbers: the grammar is closed. StrictMath keeps rows
 * identical across a cluster's processors.
 */
@SuppressWarnings("ImmutableEnumChecker") // The operators are pure functions.
enum Operation {
  ADD(2, (a, b) -> a + b),
  SUBTRACT(2, (a, b) -> a - b),
  MULTIPLY(2, (a, b) -> a * b),
  DIVIDE(2, (a, b) -> a / b),
  POWER(2, (a, b) -> b == 2 ? a * a : StrictMath.pow(a, b)),
  NEGATE(a -> -a),
  SIN(StrictMath::sin),
  COS(StrictMath::cos),
  TAN(StrictMath::tan),
  ASIN(StrictMath::asin),
  ACOS(StrictMath::acos),
  ATAN(StrictMath::atan),
  SINH(StrictMath::sinh),
  COSH(StrictMath::cosh),
  TANH(StrictMath::tanh),
  SECH(a -> 1 / StrictMath.cosh(a)),
  ASINH(a -> FastMath.asinh(a)),
  ACOSH(a -> FastMath.acosh(a)),
  ATANH(a -> FastMath.atanh(a)),
  EXP(StrictMath::exp),
  LOG(StrictMath::log),
  LN(StrictMath::log),
  LOG10(StrictMath::log10),
  SQRT(StrictMath::sqrt),
  ERF(a -> Double.isNaN(a) ? a : Erf.erf(a)),
  ABS(Math::abs),
  SIGN(Math::signum),
  FLOOR(Math::floor),
  CEIL(Math::ceil),
  MOD(2, (a, b) -> a - b * Math.floor(a / b)),
  MIN(2, Math::min),
  MAX(2, Math::max),
  ATAN2(2, StrictMath::atan2);

  /** The operations that are typed by name. */
  static final List<String> FUNCTION_NAMES =
      Arrays.stream(values()).filter(o -> o.compareTo(SIN) >= 0).map(Operation::spelling).toList();

  private final int arity;
  private final DoubleBinaryOperator operator;

  Operation(DoubleUnaryOperator operator) {
    this(1, (a, unused) -> operator.applyAsDouble(a));
  }

  Operation(int arity, DoubleBinaryOperator operator) {
    this.arity = arity;
    this.operator = operator;
  }

  int arity() {
    return arity;
  }

  String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The result; an operation of one argument ignores {@code b}. */
  double apply(double a, double b) {
    return operator.applyAsDouble(a, b);
  }
}
