package io.qsweep.state;

import io.qsweep.ansatz.Representation;
import io.qsweep.boundary.Edge;
import io.qsweep.boundary.Edges;
import io.qsweep.equation.Coefficient;
import io.qsweep.equation.Encoding;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Problem;
import io.qsweep.linalg.LowRank;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Space;
import io.qsweep.threads.Interruption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Each {@link Coefficient.WallResponse} as a matrix on its source's coordinates. It sees only that
 * field's values beside the walls, so its rank is small, and a cost call needs no grid.
 */
final class WallMaps {
  /** Of a unit vector: what the others leave of it, if they hold it. */
  private static final double DEPENDENT = 1e-7;

  private record AtTime(double t, LowRank map) {}

  private final Problem problem;
  private final Representation representation;
  private final Map<Factor, AtTime> latest = new HashMap<>();
  private final Map<Integer, List<double[]>> seen = new HashMap<>();

  WallMaps(Problem problem, Representation representation) {
    this.problem = problem;
    this.representation = representation;
  }

  /** Whether one map serves at all times. */
  boolean isSteady(Coefficient.WallResponse response) {
    return !problem.boundaries().anyPart(response.field(), Edges::gainChangesInTime);
  }

  LowRank of(Factor factor, double t) {
    Coefficient.WallResponse response =
        (Coefficient.WallResponse)
            Objects.requireNonNull(problem.coefficient(factor.operand().index()));
    double time = isSteady(response) ? 0 : t;
    return Objects.requireNonNull(
            latest.compute(
                factor.atLevel(0),
                (key, kept) ->
                    kept != null && kept.t == time
                        ? kept
                        : new AtTime(time, derive(key, response, time))))
        .map;
  }

  private LowRank derive(Factor factor, Coefficient.WallResponse response, double t) {
    Encoding encoding = response.encoding();
    List<double[]> rows =
        seen.computeIfAbsent(response.source(), source -> seenByWalls(source, encoding));
    int side = problem.space().side();
    return new LowRank(
        rows.stream()
            .map(
                row -> {
                  Interruption.check();
                  double[] values = representation.decode(row, encoding);
                  return representation.encode(
                      problem.values(factor, t, (field, i, j) -> values[i + j * side]), encoding);
                })
            .toList(),
        rows);
  }

  /**
   * Orthonormal coordinates that span the field's values at the first points. Twice as many rows as
   * waves show all of those.
   */
  private List<double[]> seenByWalls(int field, Encoding encoding) {
    Space space = problem.space();
    int rows =
        space.isPlane()
            ? Math.min(space.side(), 2 * space.sideOf(representation.basis(encoding).length()))
            : 1;
    List<double[]> spanning = new ArrayList<>();
    for (Edge edge : problem.boundaries().edges(field).all()) {
      boolean read = !edge.holdsValue() && problem.boundaries().readAcross(field, edge.across());
      for (int k = 0; read && k < rows; k++) {
        double[] point = new double[space.points()];
        point[
                edge.end() * (space.side() - 1) * space.stride(edge.across())
                    + k * space.side() / rows * space.stride(edge.across().other())] =
            1;
        addIfNew(spanning, representation.encode(point, encoding));
      }
    }
    return spanning;
  }

  /** Gram and Schmidt's method, twice over for its rounding. */
  private static void addIfNew(List<double[]> orthonormal, double[] vector) {
    double length = Vectors.norm(vector);
    for (int pass = 0; pass < 2; pass++) {
      orthonormal.forEach(other -> Vectors.addScaled(vector, -Vectors.dot(vector, other), other));
    }
    if (Vectors.norm(vector) > DEPENDENT * length) {
      Vectors.scale(vector, 1 / Vectors.norm(vector));
      orthonormal.add(vector);
    }
  }
}
