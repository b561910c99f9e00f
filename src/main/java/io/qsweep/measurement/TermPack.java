package io.qsweep.measurement;

import io.qsweep.terms.Load;
import io.qsweep.terms.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Up to six linear terms and one quadratic term of the same bra, computed in one loop. At these
 * lengths, starting a loop for each would take longer than the arithmetic. Unused places hold
 * zeros.
 */
final class TermPack {
  private static final int KETS = 6;

  final Load bra;
  private final List<Term.Linear> linear;

  /** The kets side by side: six numbers for each coordinate. */
  private final double[] table;

  private final double[] diagonal;
  private final double pairWeight;
  private final int kets;

  /** Each linear term's squared scale when the bra has length 1. */
  private final double[] scales = new double[KETS];

  private final double[] roots = new double[KETS];
  private final double[] inverseRoots = new double[KETS];
  private final double[] values = new double[KETS];
  private double scaleSum;

  private TermPack(Load bra, List<Term.Linear> linear, Term.@Nullable Pair pair) {
    int length = bra.coordinates().length;
    this.bra = bra;
    this.linear = linear;
    table = new double[KETS * length];
    diagonal = pair == null ? new double[length] : pair.diagonal();
    pairWeight = pair == null ? 0 : Math.abs(pair.weight());
    kets = linear.size();
  }

  /** As many packs as the simple terms need, starting with at least one of the first bra. */
  static TermPack[] of(Load first, List<Term> terms) {
    return Stream.concat(Stream.of(first), terms.stream().map(Term::bra))
        .distinct()
        .map(bra -> ofOne(bra, terms.stream().filter(term -> term.bra() == bra).toList()))
        .flatMap(Arrays::stream)
        .toArray(TermPack[]::new);
  }

  private static TermPack[] ofOne(Load bra, List<Term> terms) {
    List<Term.Linear> linear = ofKind(terms, Term.Linear.class);
    List<Term.Pair> pairs = ofKind(terms, Term.Pair.class);
    TermPack[] packs = new TermPack[Math.max(1 + (linear.size() - 1) / KETS, pairs.size())];
    for (int i = 0; i < packs.length; i++) {
      List<Term.Linear> own = linear.stream().skip((long) KETS * i).limit(KETS).toList();
      packs[i] = new TermPack(bra, own, i < pairs.size() ? pairs.get(i) : null);
    }
    return packs;
  }

  /** Follows the terms, once they have been prepared. */
  void prepare() {
    scaleSum = 0;
    for (int i = 0; i < linear.size(); i++) {
      scales[i] = linear.get(i).knownSquaredScale();
      scaleSum += scales[i];
      roots[i] = Math.sqrt(scales[i]);
      inverseRoots[i] = 1 / roots[i];
      double[] ket = linear.get(i).ket();
      for (int j = 0; j < ket.length; j++) {
        table[KETS * j + i] = ket[j];
      }
    }
  }

  /** Adds the terms to the call, at once if all are normal; returns the bra's squared norm. */
  double addTerms(double[] coordinates, SampledEstimator estimator) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double quadratic = 0;
    double norm = 0;
    for (int j = 0; j < diagonal.length; j++) {
      double x = coordinates[j];
      int row = KETS * j;
      s0 += x * table[row];
      s1 += x * table[row + 1];
      s2 += x * table[row + 2];
      s3 += x * table[row + 3];
      s4 += x * table[row + 4];
      s5 += x * table[row + 5];
      quadratic += x * x * diagonal[j];
      norm += x * x;
    }
    double pairScale = pairWeight * pairWeight * norm;
    double limit = norm * estimator.normalUpTo();
    if (s0 * s0 <= scales[0] * limit
        && s1 * s1 <= scales[1] * limit
        && s2 * s2 <= scales[2] * limit
        && s3 * s3 <= scales[3] * limit
        && s4 * s4 <= scales[4] * limit
        && s5 * s5 <= scales[5] * limit
        && quadratic * quadratic <= pairScale * limit) {
      double squares =
          (s0 * s0 + s1 * s1) + (s2 * s2 + s3 * s3) + (s4 * s4 + s5 * s5 + quadratic * quadratic);
      estimator.addNormalTerms(
          (s0 + s1) + (s2 + s3) + (s4 + s5 + quadratic), norm * (scaleSum + pairScale) - squares);
    } else {
      values[0] = s0;
      values[1] = s1;
      values[2] = s2;
      values[3] = s3;
      values[4] = s4;
      values[5] = s5;
      addOneByOne(estimator, norm, quadratic);
    }
    return norm;
  }

  private void addOneByOne(SampledEstimator estimator, double norm, double quadratic) {
    double length = Math.sqrt(norm);
    double perLength = 1 / length;
    for (int i = 0; i < kets; i++) {
      estimator.addTest(values[i] * inverseRoots[i] * perLength, roots[i] * length);
    }
    estimator.addTest(quadratic / (pairWeight * norm), pairWeight * norm);
  }

  private static <T extends Term> List<T> ofKind(List<Term> terms, Class<T> kind) {
    return terms.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
