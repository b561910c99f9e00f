package io.qsweep.equation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** A weighted sum of pointwise products of factors, with like terms merged. Immutable. */
public final class Polynomial {
  public static final Polynomial ZERO = new Polynomial(List.of());

  /** Like terms that cancel to this fraction of their size leave only rounding, and no circuit. */
  private static final double CANCELLED = 4e-16;

  /** A weight times a product of factors. In a polynomial they are sorted, unknowns first. */
  public record Monomial(double weight, List<Factor> factors) {
    /** How many of the factors are unknown. */
    public int unknowns() {
      int count = 0;
      for (Factor factor : factors) {
        count += factor.isUnknown() ? 1 : 0;
      }
      return count;
    }
  }

  private final List<Monomial> monomials;

  private Polynomial(List<Monomial> monomials) {
    this.monomials = monomials;
  }

  public static Polynomial of(double weight, Factor... factors) {
    return sum(List.of(new Monomial(weight, List.of(factors))));
  }

  public static Polynomial sum(List<Monomial> monomials) {
    Map<List<Factor>, Double> weights = new TreeMap<>(Polynomial::compare);
    for (Monomial monomial : monomials) {
      if (monomial.weight() != 0) {
        List<Factor> sorted = new ArrayList<>(monomial.factors());
        Collections.sort(sorted);
        weights.merge(
            Collections.unmodifiableList(sorted),
            monomial.weight(),
            (a, b) -> Math.abs(a + b) < CANCELLED * Math.abs(a) ? null : a + b);
      }
    }
    List<Monomial> merged = new ArrayList<>();
    weights.forEach((factors, weight) -> merged.add(new Monomial(weight, factors)));
    return new Polynomial(Collections.unmodifiableList(merged));
  }

  /** The terms, by degree and then by their factors. */
  public List<Monomial> monomials() {
    return monomials;
  }

  /** The most factors in a term. */
  public int degree() {
    return monomials.isEmpty() ? 0 : monomials.get(monomials.size() - 1).factors().size();
  }

  public Polynomial plus(Polynomial other) {
    if (monomials.isEmpty() || other.monomials.isEmpty()) {
      return monomials.isEmpty() ? other : this;
    }
    List<Monomial> both = new ArrayList<>(monomials);
    both.addAll(other.monomials);
    return sum(both);
  }

  public Polynomial times(double number) {
    List<Monomial> scaled = new ArrayList<>();
    for (Monomial monomial : monomials) {
      if (number != 0 && monomial.weight() * number != 0) {
        scaled.add(new Monomial(monomial.weight() * number, monomial.factors()));
      }
    }
    return new Polynomial(Collections.unmodifiableList(scaled));
  }

  public Polynomial times(Polynomial other) {
    List<Monomial> products = new ArrayList<>();
    for (Monomial left : monomials) {
      for (Monomial right : other.monomials) {
        List<Factor> factors = new ArrayList<>(left.factors());
        factors.addAll(right.factors());
        products.add(new Monomial(left.weight() * right.weight(), factors));
      }
    }
    return sum(products);
  }

  /** Only the terms that pass the test. */
  public Polynomial filter(Predicate<Monomial> test) {
    List<Monomial> passed = new ArrayList<>(monomials);
    passed.removeIf(test.negate());
    return passed.size() == monomials.size()
        ? this
        : new Polynomial(Collections.unmodifiableList(passed));
  }

  /** The sum of what each term is replaced by. */
  public Polynomial replaceTerms(Function<Monomial, Polynomial> replacement) {
    List<Monomial> all = new ArrayList<>();
    for (Monomial monomial : monomials) {
      all.addAll(replacement.apply(monomial).monomials);
    }
    return sum(all);
  }

  /** This with every factor replaced, multiplied out. */
  public Polynomial substitute(Function<Factor, Polynomial> replacement) {
    return replaceTerms(
        monomial -> {
          Polynomial product = of(monomial.weight());
          for (Factor factor : monomial.factors()) {
            product = product.times(replacement.apply(factor));
          }
          return product;
        });
  }

  /** The partial derivative by one factor. */
  public Polynomial derivative(Factor variable) {
    List<Monomial> terms = new ArrayList<>();
    for (Monomial monomial : monomials) {
      List<Factor> others = new ArrayList<>(monomial.factors());
      int power = Collections.frequency(others, variable);
      others.remove(variable);
      terms.add(new Monomial(power * monomial.weight(), others));
    }
    return sum(terms);
  }

  /** The distinct factors, in order. */
  public List<Factor> factors() {
    return monomials.stream()
        .flatMap(monomial -> monomial.factors().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** The distinct unknown factors, in order. */
  public List<Factor> unknowns() {
    return factors().stream().filter(Factor::isUnknown).toList();
  }

  private static int compare(List<Factor> a, List<Factor> b) {
    int order = a.size() - b.size();
    for (int i = 0; order == 0 && i < a.size(); i++) {
      order = a.get(i).compareTo(b.get(i));
    }
    return order;
  }
}
