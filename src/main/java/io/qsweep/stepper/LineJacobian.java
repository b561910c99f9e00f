package io.qsweep.stepper;

import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A Jacobian that couples points only along one direction, factored. A fourth difference has
 * weights near N⁴, beside which the identity would round away. So a field's second differences are
 * unknowns of their own, and no entry has more than one stencil of three points.
 */
final class LineJacobian implements Jacobian {
  /** By the order of the difference: the weights of three points, in units of the spacing. */
  private static final double[][] STENCILS = {{0, 1, 0}, {-0.5, 0, 0.5}, {1, -2, 1}};

  private final Space space;
  private final List<Sides> walls;
  private final Direction along;

  /** For each field, the place of itself and of each second difference among the unknowns. */
  private final int[][] places;

  private final BandMatrix matrix;
  private final int[] withAMean;
  private LowRankUpdate withMeans;

  /** The weights of the couplings are not read. */
  LineJacobian(Space space, List<Sides> walls, Direction along, List<Coupling> couplings) {
    this.space = space;
    this.walls = walls;
    this.along = along;
    int fields = walls.size();
    withAMean =
        couplings.stream()
            .filter(Coupling::isOfMean)
            .mapToInt(Coupling::source)
            .distinct()
            .toArray();
    int[] highest = new int[fields];
    int reach = 0;
    for (Coupling coupling : couplings) {
      highest[coupling.source()] = Math.max(highest[coupling.source()], level(coupling));
      reach = Math.max(reach, coupling.unknown().order() > 0 ? 1 : Math.abs(shift(coupling)));
    }
    places = new int[fields][];
    int next = fields;
    for (int field = 0; field < fields; field++) {
      places[field] = new int[highest[field] + 1];
      places[field][0] = field;
      for (int level = 1; level <= highest[field]; level++) {
        places[field][level] = next++;
      }
    }
    matrix = new BandMatrix(space, along, next, reach);
    withMeans = new LowRankUpdate(matrix::solve, List.of());
  }

  @Override
  public double factor(List<Coupling> couplings) {
    double largest = 0;
    // Each level is this many times the plain stencil of the one below, which balances the rows.
    double[] ratios = Vectors.of(places.length, field -> 1);
    for (Coupling coupling : couplings) {
      double weight = coupling.stiffness(space);
      largest = Math.max(largest, weight);
      if (level(coupling) > 0) {
        double ratio = StrictMath.pow(weight, 2.0 / coupling.unknown().order());
        ratios[coupling.source()] = Math.max(ratios[coupling.source()], ratio);
      }
    }
    matrix.clear();
    for (Coupling coupling : couplings) {
      if (!coupling.isOfMean()) {
        add(coupling, ratios[coupling.source()]);
      }
    }
    List<LowRankUpdate.Product> means = pinnedMeans(couplings);
    for (int field = 0; field < places.length; field++) {
      double ratio = ratios[field];
      for (int level = 1; level < places[field].length; level++) {
        add(places[field][level], field, level, 0, 0, at -> 1);
        add(places[field][level], field, level - 1, 2, 0, at -> -ratio);
      }
    }
    matrix.factor();
    withMeans = new LowRankUpdate(matrix::solve, means);
    return largest;
  }

  @Override
  public void solve(double[][] byField) {
    withMeans.solve(byField);
  }

  /**
   * A mean couples all the points, and the band is singular without it. So the band holds the field
   * at its first point, and the products take that back.
   */
  private List<LowRankUpdate.Product> pinnedMeans(List<Coupling> couplings) {
    List<LowRankUpdate.Product> products = new ArrayList<>();
    for (int field : withAMean) {
      // A constraint is near 1 on the longest wave, so a point needs this to hold all of them.
      double held = space.points();
      add(field, field, 0, 0, 0, at -> at == 0 ? held : 0);
      products.add(
          new LowRankUpdate.Product(
              LowRankUpdate.column(
                  places.length, field, Vectors.of(space.points(), at -> at == 0 ? -held : 0)),
              byField -> byField[field][0]));
      double[][] column = new double[places.length][space.points()];
      couplings.stream()
          .filter(each -> each.isOfMean() && each.source() == field)
          .forEach(each -> Vectors.addScaled(column[each.field()], 1, each.weights()));
      products.add(new LowRankUpdate.Product(column, LowRankUpdate.meanOf(field)));
    }
    return products;
  }

  private void add(Coupling coupling, double ratio) {
    int order = coupling.unknown().order();
    int level = level(coupling);
    double density = space.line(along).density();
    double weight = StrictMath.pow(density, order) / StrictMath.pow(ratio, level);
    double[] onGrid = coupling.weights();
    IntToDoubleFunction weights = at -> weight * onGrid[at];
    add(coupling.field(), coupling.source(), level, order - 2 * level, shift(coupling), weights);
  }

  private void add(
      int row, int field, int level, int order, int centre, IntToDoubleFunction weights) {
    for (int shift = -1; shift <= 1; shift++) {
      double weight = STENCILS[order][shift + 1];
      if (weight != 0) {
        IntToDoubleFunction scaled = at -> weight * weights.applyAsDouble(at);
        matrix.add(row, places[field][level], centre + shift, walls.get(field), scaled);
      }
    }
  }

  private int shift(Coupling coupling) {
    return coupling.unknown().offset().along(along);
  }

  /** How many second differences come before the coupling's last stencil. */
  private static int level(Coupling coupling) {
    return Math.max(0, coupling.unknown().order() - 1) / 2;
  }
}
