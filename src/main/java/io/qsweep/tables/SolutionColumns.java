package io.qsweep.tables;

import io.qsweep.input.Names;
import io.qsweep.solver.Solution;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** How a row of fields holds a solution. */
public final class SolutionColumns {
  private static final String WALLS = "walls";
  private static final String PERIODIC = "periodic";

  private SolutionColumns() {}

  static StructType addTo(StructType first) {
    return first
        .add("basis", DataTypes.StringType)
        .add("points", DataTypes.IntegerType)
        .add("solution", DataTypes.createArrayType(DataTypes.DoubleType, false))
        .add("first_x", DataTypes.DoubleType)
        .add("dx", DataTypes.DoubleType)
        .add("boundary", DataTypes.StringType)
        .add("solution_im", DataTypes.createArrayType(DataTypes.DoubleType, false));
  }

  static @Nullable Object[] values(Solution solution) {
    Line space = solution.space().line(Direction.X);
    return new @Nullable Object[] {
      Names.of(solution.basis()),
      space.points(),
      solution.values(),
      space.at(0),
      space.spacing(),
      space.walled() ? WALLS : PERIODIC,
      solution.imaginary()
    };
  }

  /** Rows that were stored without a grid are on the periodic [0, 1). */
  static Dataset<Row> filledIn(Dataset<Row> rows) {
    return rows.withColumn("first_x", functions.expr("coalesce(first_x, 0D)"))
        .withColumn("dx", functions.expr("coalesce(dx, 1D / points)"))
        .withColumn("boundary", functions.expr("coalesce(boundary, '" + PERIODIC + "')"));
  }

  /** The grid that these cells of a row stand for. */
  public static Space space(int points, double firstX, double dx, String boundary) {
    boolean walled = boundary.equals(WALLS);
    double start = walled ? firstX - dx / 2 : firstX;
    return Space.of(new Line(start, start + points * dx, points, walled));
  }

  /** The values at all the points, which do not depend on where those are. */
  static double[] onGrid(String basis, int points, double[] values) {
    Solution.Basis chosen = Names.choose("basis", basis, Solution.Basis.class);
    return new Solution(
            List.of(chosen), Space.of(new Line(0, 1, points, chosen.hasWalls())), values)
        .onGrid(points);
  }
}
