package io.qsweep.expression;

import io.qsweep.expression.Expression.Apply;
import io.qsweep.expression.Expression.Constant;
import io.qsweep.space.Space;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Writes one expression's real and imaginary parts out in real numbers and real fields. */
public final class ComplexParts {
  /** A product uses each part twice, so the size can double at every level. */
  private static final int MOST_NODES = 50_000;

  private static final int HIGHEST_WHOLE_POWER = 16;

  // Told from typed numbers by identity, so that a real expression stays as it was typed.
  private static final Expression ZERO = new Constant(0);
  private static final Expression ONE = new Constant(1);

  public record Parts(Expression re, Expression im) {
    public boolean isReal() {
      return isZero(im);
    }
  }

  private final Source source;
  private final Map<String, Double> params;
  private final List<Parts> fields;
  private final IdentityHashMap<Expression, Integer> sizes = new IdentityHashMap<>();

  /** The place in the text of what is being written out. */
  private int at;

  private ComplexParts(Source source, Map<String, Double> params, List<Parts> fields) {
    this.source = source;
    this.params = params;
    this.fields = fields;
  }

  /**
   * Those of a typed expression as it is solved on a domain.
   *
   * @param fields what stands for each typed field
   */
  public static Parts of(
      Expression typed,
      Source source,
      Map<String, Double> params,
      Space domain,
      List<Parts> fields) {
    Expression solved = Fluxes.acrossFaces(new Givens(source, params, domain).placed(typed));
    return new ComplexParts(source, params, fields).split(solved);
  }

  public static Parts real(Expression expression) {
    return new Parts(expression, ZERO);
  }

  private Parts split(Expression expression) {
    if (expression instanceof Expression.Field field) {
      return fields.get(field.index());
    }
    if (expression instanceof Expression.Derivative derivative) {
      Parts inner = split(derivative.argument());
      return new Parts(difference(derivative, inner.re), difference(derivative, inner.im));
    }
    if (expression instanceof Expression.Reduction reduction) {
      Parts inner = split(reduction.argument());
      return new Parts(reduced(reduction, inner.re), reduced(reduction, inner.im));
    }
    if (expression instanceof Apply apply) {
      return split(apply);
    }
    return expression instanceof Expression.ImaginaryUnit ? new Parts(ZERO, ONE) : real(expression);
  }

  private Parts split(Apply apply) {
    Expression first = apply.arguments().get(0);
    Expression last = apply.arguments().get(apply.arguments().size() - 1);
    Operation operation = apply.operation();
    if (operation == Operation.POWER
        && first instanceof Apply base
        && base.operation() == Operation.ABS
        && last.fixedValue(params) % 2 == 0) {
      // An even power of a modulus is a polynomial.
      Parts inner = split(base.arguments().get(0));
      at = apply.at();
      double half = last.fixedValue(params) / 2;
      return real(
          half == 1
              ? squaredModulus(inner)
              : op(Operation.POWER, squaredModulus(inner), new Constant(half)));
    }
    Parts a = split(first);
    boolean unary = apply.arguments().size() == 1;
    Parts b = unary ? a : split(last);
    at = apply.at();
    return switch (operation) {
      case RE -> real(a.re);
      case IM -> real(a.im);
      case CONJ -> conjugate(a);
      default -> {
        if (a.isReal() && b.isReal()) {
          Expression[] parts = unary ? new Expression[] {a.re} : new Expression[] {a.re, b.re};
          yield real(counted(apply.of(List.of(parts)), parts));
        }
        boolean modulus =
            operation == Operation.MULTIPLY && (conjugates(first, last) || conjugates(last, first));
        yield modulus ? real(squaredModulus(a)) : complex(operation, a, b);
      }
    };
  }

  private Parts complex(Operation operation, Parts a, Parts b) {
    return switch (operation) {
      case ADD -> new Parts(sum(a.re, b.re), sum(a.im, b.im));
      case SUBTRACT -> new Parts(sum(a.re, negated(b.re)), sum(a.im, negated(b.im)));
      case NEGATE -> new Parts(negated(a.re), negated(a.im));
      case MULTIPLY -> times(a, b);
      case DIVIDE -> over(a, b);
      case POWER -> power(a, b);
      case SQRT -> power(a, real(new Constant(0.5)));
      case ABS -> real(modulus(a));
      case EXP -> polar(isZero(a.re) ? ONE : op(Operation.EXP, a.re), a.im);
      case LOG, LN -> new Parts(op(Operation.LOG, modulus(a)), op(Operation.ATAN2, a.im, a.re));
      case SIN -> mixed(a, Operation.SIN, Operation.COSH, Operation.COS, Operation.SINH);
      case COS -> mixed(conjugate(a), Operation.COS, Operation.COSH, Operation.SIN, Operation.SINH);
      case SINH -> mixed(a, Operation.SINH, Operation.COS, Operation.COSH, Operation.SIN);
      case COSH -> mixed(a, Operation.COSH, Operation.COS, Operation.SINH, Operation.SIN);
      case TAN -> over(complex(Operation.SIN, a, a), complex(Operation.COS, a, a));
      case TANH -> over(complex(Operation.SINH, a, a), complex(Operation.COSH, a, a));
      case SECH -> over(real(ONE), complex(Operation.COSH, a, a));
      default ->
          throw source.error(
              at,
              (operation == Operation.GIVEN ? "data" : operation.spelling())
                  + " takes only real numbers. Give it re(...), im(...) or abs(...).");
    };
  }

  private Parts conjugate(Parts a) {
    return new Parts(a.re, negated(a.im));
  }

  private Parts times(Parts a, Parts b) {
    return new Parts(
        sum(product(a.re, b.re), negated(product(a.im, b.im))),
        sum(product(a.re, b.im), product(a.im, b.re)));
  }

  private Parts over(Parts a, Parts b) {
    Parts top = b.isReal() ? a : times(a, conjugate(b));
    Expression bottom = b.isReal() ? b.re : squaredModulus(b);
    return new Parts(
        isZero(top.re) ? ZERO : op(Operation.DIVIDE, top.re, bottom),
        isZero(top.im) ? ZERO : op(Operation.DIVIDE, top.im, bottom));
  }

  private Parts power(Parts base, Parts exponent) {
    if (!exponent.isReal()) {
      Parts logarithm = times(exponent, complex(Operation.LOG, base, base));
      return complex(Operation.EXP, logarithm, logarithm);
    }
    double fixed = exponent.re.fixedValue(params);
    if (fixed == Math.rint(fixed) && Math.abs(fixed) <= HIGHEST_WHOLE_POWER) {
      Parts whole = wholePower(base, (int) Math.abs(fixed));
      return fixed < 0 ? over(real(ONE), whole) : whole;
    }
    return polar(
        op(Operation.POWER, modulus(base), exponent.re),
        product(exponent.re, op(Operation.ATAN2, base.im, base.re)));
  }

  private Parts wholePower(Parts base, int power) {
    if (power == 0) {
      return real(ONE);
    }
    Parts root = wholePower(base, power / 2);
    return times(times(root, root), power % 2 == 0 ? real(ONE) : base);
  }

  private Parts polar(Expression size, Expression angle) {
    return new Parts(
        product(size, op(Operation.COS, angle)), product(size, op(Operation.SIN, angle)));
  }

  /** f(re) g(im) + i h(re) k(im), as the addition theorems give. */
  private Parts mixed(Parts a, Operation f, Operation g, Operation h, Operation k) {
    return new Parts(product(op(f, a.re), op(g, a.im)), product(op(h, a.re), op(k, a.im)));
  }

  private Expression modulus(Parts a) {
    return op(Operation.SQRT, squaredModulus(a));
  }

  private Expression squaredModulus(Parts a) {
    return sum(squared(a.re), squared(a.im));
  }

  private Expression squared(Expression a) {
    return isZero(a) ? ZERO : op(Operation.POWER, a, new Constant(2));
  }

  private Expression sum(Expression a, Expression b) {
    return isZero(a) ? b : isZero(b) ? a : op(Operation.ADD, a, b);
  }

  private Expression negated(Expression a) {
    return isZero(a) ? ZERO : op(Operation.NEGATE, a);
  }

  @SuppressWarnings("ReferenceEquality")
  private Expression product(Expression a, Expression b) {
    return isZero(a) || isZero(b)
        ? ZERO
        : a == ONE ? b : b == ONE ? a : op(Operation.MULTIPLY, a, b);
  }

  private Expression difference(Expression.Derivative typed, Expression part) {
    return isZero(part) ? ZERO : counted(typed.of(part), part);
  }

  private Expression reduced(Expression.Reduction typed, Expression part) {
    return isZero(part) ? ZERO : counted(typed.of(part), part);
  }

  private Expression op(Operation operation, Expression... arguments) {
    return counted(new Apply(operation, List.of(arguments), at), arguments);
  }

  private Expression counted(Expression made, Expression... from) {
    int size = 1;
    for (Expression part : from) {
      size += sizes.getOrDefault(part, 1);
    }
    if (size > MOST_NODES) {
      throw source.error(at, "complex products and functions nest too deep here. Simplify it.");
    }
    sizes.put(made, size);
    return made;
  }

  private static boolean conjugates(Expression a, Expression b) {
    return a instanceof Apply apply
        && apply.operation() == Operation.CONJ
        && apply.arguments().get(0).canonicalText().equals(b.canonicalText());
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isZero(Expression expression) {
    return expression == ZERO;
  }
}
