package io.qsweep.terms;

import io.qsweep.ansatz.Tangents;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Overlap;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.state.States;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The overlaps of a known function g with a circuit's {@link Tangents}. Its terms are those of the
 * paper's cost of the residual u - g, with other states as the bra.
 */
public final class Force implements TestList {

  /**
   * A term with one of the tangents' states as its bra, and what its value counts for in the bra's
   * entry.
   */
  private record Test(Term.Linear term, int bra, double weight) {}

  private final Tangents tangents;
  private final CostFunction cost;
  private final States states;
  private final Factor field;
  private final TermNames names;
  private final List<Test> tests = new ArrayList<>();
  private double known;

  /**
   * @param residual the unknown less g
   * @param field the known state of the field that it is of, which the tangents may be at
   */
  public Force(Polynomial residual, Factor field, Tangents tangents, Design design, States states) {
    this.tangents = tangents;
    this.states = states;
    this.field = field;
    List<Polynomial> stated = List.of(residual);
    Residuals residuals = new Residuals(stated, List.of(field.operand().index()), states);
    cost =
        new CostFunction(stated, CostForm.PAPER, design, residuals, point -> point, origin -> {});
    names = new TermNames(states.problem(), CostForm.PAPER);
  }

  public Set<CircuitShape> shapes() {
    return cost.shapes;
  }

  /** Reads the states as they are now, for tangents at any angles. */
  public void prepare() {
    prepare(term -> false);
  }

  /**
   * The same where they are at the field's own. The state's overlap with itself is then known, and
   * that with its shift is the same either way.
   */
  public void prepareAtTheField() {
    Polynomial itself = Polynomial.of(1, field);
    prepare(
        term ->
            term.loads.length == 2
                && term.mirrors.isPlain()
                && term.loads[1].expression.monomials().equals(itself.monomials()));
  }

  private void prepare(Predicate<Term> isOfOwnState) {
    cost.prepareTests();
    tests.clear();
    known = 0;
    Map<Counts, Test> byDistance = new TreeMap<>();
    for (Term each : cost.tests.tested) {
      // The cost has -2<u|g>.
      double weight = -each.knownScale() / 2;
      if (weight == 0) {
        continue;
      }
      Test ofNorm = new Test((Term.Linear) each, 0, weight);
      Counts shift = each.summand.shifts().get(1);
      if (!isOfOwnState.test(each)) {
        tests.add(ofNorm);
      } else if (shift.isZero()) {
        known += weight * Math.signum(states.point(field)[0]);
        continue;
      } else {
        byDistance.merge(
            Collections.max(List.of(shift, shift.negated())),
            ofNorm,
            (one, other) -> new Test(one.term, 0, one.weight + other.weight));
      }
      for (int bra = 1; bra < tangents.states(); bra++) {
        tests.add(new Test(ofNorm.term, bra, weight * tangents.weightOf(bra)));
      }
    }
    byDistance.values().stream().filter(test -> test.weight != 0).forEach(tests::add);
  }

  /** From each test's value: each tangent's entry. */
  public double[] from(double[] values) {
    double[] entries = new double[tangents.count()];
    entries[0] = known;
    for (int i = 0; i < values.length; i++) {
      entries[tangents.tangentOf(tests.get(i).bra)] += tests.get(i).weight * values[i];
    }
    return entries;
  }

  @Override
  public int size() {
    return tests.size();
  }

  @Override
  public long cnots() {
    return tests.stream().mapToLong(test -> test.term.cnots()).sum();
  }

  @Override
  public double[] expectations() {
    Map<Term.Linear, double[]> byTerm = new HashMap<>();
    return tests.stream()
        .mapToDouble(test -> byTerm.computeIfAbsent(test.term, this::withEachBra)[test.bra])
        .toArray();
  }

  private double[] withEachBra(Term.Linear term) {
    double[][] amplitudes = tangents.amplitudes();
    double[] values = new double[tangents.states()];
    for (int i = 0; i < amplitudes.length; i++) {
      Vectors.addScaled(values, term.ket[i], amplitudes[i]);
    }
    Vectors.scale(values, 1 / term.knownScale());
    return values;
  }

  @Override
  public List<Overlap> overlaps() {
    Map<Term, Overlap> ofOwnState = new HashMap<>();
    List<Overlap> overlaps = new ArrayList<>();
    for (Test test : tests) {
      Overlap own = ofOwnState.computeIfAbsent(test.term, term -> term.overlap(tangents.point()));
      List<Overlap.State> loaded = new ArrayList<>(own.states());
      loaded.set(0, tangents.loaded(test.bra, loaded.get(0)));
      overlaps.add(own.with(loaded));
    }
    return overlaps;
  }

  @Override
  public List<HadamardTest> described() {
    String own = states.problem().fieldName(field.operand().index());
    double[] values = expectations();
    List<HadamardTest> described = new ArrayList<>();
    for (Overlap overlap : overlaps()) {
      Test test = tests.get(described.size());
      String term = names.of(test.term, tangents.name(test.bra, own));
      described.add(
          new HadamardTest(
              "force[%s] %s".formatted(tangents.tangentOf(test.bra), term),
              test.weight,
              overlap,
              values[described.size()]));
    }
    return described;
  }
}
