package io.qsweep.state;

import io.qsweep.equation.Coefficient;
import io.qsweep.equation.Fit;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.scheme.Feedback;
import io.qsweep.space.Counts;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A size for each field, in its own unit, which puts several fields on one footing. It is the root
 * mean square, or what the other fields and the sources are about to make of it if that is more. So
 * a field that starts at zero or passes through it still has a size. Only norms are read.
 */
public final class FieldSizes {

  /** A term of a field's change over a step: a weight times the sizes of some operands. */
  private static final class Feed {
    final int field;
    final double weight;
    final int[] operands;

    /** Each difference is taken to act on the longest wave, whatever noise the fields carry. */
    Feed(int field, Monomial term, double dt, Space space) {
      Counts orders =
          term.factors().stream()
              .map(factor -> factor.stencil().orders())
              .reduce(Counts.ZERO, Counts::plus);
      this.field = field;
      this.weight = Math.abs(term.weight()) * dt * space.power(Line::leastWavenumber, orders);
      this.operands =
          term.factors().stream().mapToInt(factor -> factor.operand().index()).toArray();
    }

    double sizeWithout(int leftOut, double[] sizes) {
      double product = weight;
      for (int i = 0; i < operands.length; i++) {
        product *= i == leftOut ? 1 : sizes[operands[i]];
      }
      return product;
    }
  }

  private final States states;
  private final int fields;
  private final List<Feed> feeds = new ArrayList<>();
  private final BitSet read = new BitSet();

  /** For steps of length dt. The time t matters only to weights that depend on it. */
  public FieldSizes(States states, double t, double dt) {
    this.states = states;
    Problem problem = states.problem();
    fields = problem.fieldCount();
    for (double time : problem.weightsDependOnTime() ? List.of(t, t + dt) : List.of(t)) {
      List<Polynomial> rhs = problem.rhs(time, Stencils.DIFFERENCES);
      for (int field = 0; field < fields; field++) {
        for (Monomial term :
            asLoaded(rhs.get(field).filter(term -> !isWallsGain(term))).monomials()) {
          int own = field;
          if (!problem.isConstrained(field)) {
            // With no step yet, a function of a guess need not be finite.
            if (dt > 0) {
              feeds.add(new Feed(field, term, dt, problem.space()));
            }
          } else if (term.factors().stream().noneMatch(factor -> factor.operand().index() == own)) {
            // A constraint is in its field's unit, so its other terms show how large that is.
            feeds.add(new Feed(field, term, 1, problem.space()));
          }
        }
      }
    }
    read.set(0, fields);
    feeds.forEach(feed -> Arrays.stream(feed.operands).forEach(read::set));
  }

  /** What a wall makes of its own field gives that no size. */
  private boolean isWallsGain(Monomial term) {
    return term.factors().stream()
        .map(factor -> states.problem().coefficient(factor.operand().index()))
        .anyMatch(
            each ->
                each instanceof Coefficient.WallResponse || each instanceof Coefficient.WallWeight);
  }

  /** A source that lies past the fields' modes is still in their residuals. */
  private Polynomial asLoaded(Polynomial rhs) {
    Fit fit = states.representation().fit();
    return fit == Fit.NARROW
        ? rhs
        : rhs.substitute(factor -> states.problem().inParts(factor, fit));
  }

  /** For the states as they are now. A size is zero only for a field that stays zero. */
  public double[] current() {
    double[] sizes = new double[read.length()];
    read.stream().forEach(operand -> sizes[operand] = states.rootMeanSquare(operand));
    for (int link = 0; link < fields; link++) {
      double[] rates = Feedback.rates(gains(sizes));
      double[] before = sizes.clone();
      for (Feed feed : feeds) {
        double rate = states.problem().isConstrained(feed.field) ? 1 : rates[feed.field];
        sizes[feed.field] = Math.max(sizes[feed.field], feed.sizeWithout(-1, before) / rate);
      }
      if (Arrays.equals(sizes, before)) {
        break;
      }
    }
    // The parts of a complex field have one unit, so that its residual counts by its modulus.
    return IntStream.range(0, fields)
        .mapToDouble(field -> Math.max(sizes[field], sizes[states.problem().partner(field)]))
        .toArray();
  }

  /** How much a step changes each field for a unit of each other. */
  private double[][] gains(double[] sizes) {
    double[][] gains = new double[fields][fields];
    for (Feed feed : feeds) {
      for (int i = 0; i < feed.operands.length; i++) {
        int source = feed.operands[i];
        if (source < fields) {
          gains[feed.field][source] =
              Math.max(gains[feed.field][source], feed.sizeWithout(i, sizes));
        }
      }
    }
    return gains;
  }
}
