package io.qsweep.expression;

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
public enum Operation {
  ADD(2, (a, b) -> a + b),
  SUBTRACT(2, (a, b) -> a - b),
  MULTIPLY(2, (a, b) -> a * b),
  DIVIDE(2, (a, b) -> a / b),
  POWER(2, (a, b) -> b == 2 ? a * a : StrictMath.pow(a, b)),
  NEGATE(a -> -a),
  /** An expression's own function stands in for this, and for RANDOM once it has a domain. */
  GIVEN(a -> Double.NaN),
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
  ATAN2(2, StrictMath::atan2),
  RANDOM(2, (a, b) -> Double.NaN),
  RE(a -> a),
  IM(a -> 0),
  CONJ(a -> a);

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

  public int arity() {
    return arity;
  }

  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The result; an operation of one argument ignores {@code b}. */
  public double apply(double a, double b) {
    return operator.applyAsDouble(a, b);
  }

  /** The derivative by argument 0 or 1. */
  public double slope(int argument, double a, double b) {
    boolean first = argument == 0;
    double value = apply(a, b);
    return switch (this) {
      case ADD, RE, CONJ -> 1;
      case SUBTRACT -> first ? 1 : -1;
      case MULTIPLY -> first ? b : a;
      case DIVIDE -> (first ? 1 : -value) / b;
      case POWER -> first ? b * StrictMath.pow(a, b - 1) : value * StrictMath.log(a);
      case NEGATE -> -1;
      case GIVEN, RANDOM -> Double.NaN;
      case SIN -> StrictMath.cos(a);
      case COS -> -StrictMath.sin(a);
      case TAN -> 1 + value * value;
      case ASIN -> 1 / Math.sqrt(1 - a * a);
      case ACOS -> -1 / Math.sqrt(1 - a * a);
      case ATAN -> 1 / (1 + a * a);
      case SINH -> StrictMath.cosh(a);
      case COSH -> StrictMath.sinh(a);
      case TANH -> 1 - value * value;
      case SECH -> -value * StrictMath.tanh(a);
      case ASINH -> 1 / Math.sqrt(a * a + 1);
      case ACOSH -> 1 / Math.sqrt(a * a - 1);
      case ATANH -> 1 / (1 - a * a);
      case EXP -> value;
      case LOG, LN -> 1 / a;
      case LOG10 -> 1 / (a * StrictMath.log(10));
      case SQRT -> 0.5 / value;
      case ERF -> 2 / Math.sqrt(Math.PI) * StrictMath.exp(-a * a);
      case ABS -> Math.signum(a);
      case SIGN, FLOOR, CEIL, IM -> 0;
      case MOD -> first ? 1 : -Math.floor(a / b);
      case MIN, MAX -> (value == a) == first ? 1 : 0;
      case ATAN2 -> (first ? b : -a) / (a * a + b * b);
    };
  }
}
