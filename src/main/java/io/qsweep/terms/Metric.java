package io.qsweep.terms;

import io.qsweep.ansatz.Tangents;
import io.qsweep.basis.Basis;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Preparation;
import io.qsweep.cost.Ring;
import io.qsweep.linalg.Gram;
import io.qsweep.space.Counts;
import io.qsweep.state.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The overlaps of a circuit's {@link Tangents} with each other, wherever those have been moved to.
 * A real state of length 1 is at right angles to all of them, so the norm has no entry to measure.
 */
public final class Metric implements TestList {
  private final Tangents tangents;
  private final MetricPlan plan;
  private final CircuitShape shape;
  private final String field;

  /** It moves the tangents. */
  public Metric(Tangents tangents, Design design, States states, int field) {
    this.tangents = tangents;
    this.field = states.problem().fieldName(field);
    plan = MetricPlan.of(tangents);
    shape = shape(states.basis(field), tangents.preparation(), design);
  }

  /** That of all its tests. They shift nothing, and so need no mirror images. */
  public static CircuitShape shape(Basis basis, Preparation preparation, Design design) {
    List<Ring> rings = basis.space().each(along -> MirrorSum.PERIODIC.ring(basis, along));
    return CircuitShape.of(rings, List.of(Counts.ZERO, Counts.ZERO), preparation, design);
  }

  /** From each test's value: its lower triangle, whose row 0 is tangent 1. */
  public double[][] from(double[] values) {
    double[][] lower = new double[plan.known().length][];
    Arrays.setAll(lower, row -> plan.known()[row].clone());
    for (int test = 0; test < values.length; test++) {
      plan.tested()[test].addTo(lower, values[test]);
    }
    return lower;
  }

  @Override
  public int size() {
    return plan.tested().length;
  }

  @Override
  public long cnots() {
    return size() * shape.cnots();
  }

  @Override
  public double[] expectations() {
    double[][] overlaps = Gram.lower(tangents.amplitudes());
    MetricPlan.Pair[] pairs = plan.tested();
    double[] values = new double[pairs.length];
    for (int test = 0; test < pairs.length; test++) {
      values[test] = overlaps[pairs[test].bra()][pairs[test].ket()];
    }
    return values;
  }

  @Override
  public List<Overlap> overlaps() {
    Overlap.State own = tangents.loaded();
    List<Overlap.State> states =
        IntStream.range(0, tangents.states())
            .mapToObj(state -> tangents.loaded(state, own))
            .toList();
    return Arrays.stream(plan.tested())
        .map(
            pair ->
                new Overlap(
                    shape.rings(),
                    List.of(states.get(pair.bra()), states.get(pair.ket())),
                    shape.design()))
        .toList();
  }

  @Override
  public List<HadamardTest> described() {
    double[] values = expectations();
    List<HadamardTest> tests = new ArrayList<>();
    for (Overlap overlap : overlaps()) {
      MetricPlan.Pair pair = plan.tested()[tests.size()];
      String name =
          "metric[%s,%s] <%s|%s>"
              .formatted(
                  pair.row() + 1,
                  pair.column() + 1,
                  tangents.name(pair.bra(), field),
                  tangents.name(pair.ket(), field));
      tests.add(new HadamardTest(name, pair.weight(), overlap, values[tests.size()]));
    }
    return tests;
  }
}
