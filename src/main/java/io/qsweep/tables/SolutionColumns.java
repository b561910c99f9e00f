package io.qsweep.tables;

import io.qsweep.input.Names;
import io.qsweep.solver.Solution;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

  /** Between the basis of x and that of y. */
  private static final String TIMES = "*";

  private SolutionColumns() {}

  static StructType addTo(StructType first) {
    return first
        .add("basis", DataTypes.StringType)
        .add("points", DataTypes.IntegerType)
        .add("solution", DataTypes.createArrayType(DataTypes.DoubleType, false))
        .add("first_x", DataTypes.DoubleType)
        .add("dx", DataTypes.DoubleType)
        .add("boundary", DataTypes.StringType)
        .add("solution_im", DataTypes.createArrayType(DataTypes.DoubleType, false))
        .add("first_y", DataTypes.DoubleType)
        .add("dy", DataTypes.DoubleType)
        .add("boundary_y", DataTypes.StringType);
  }

  static @Nullable Object[] values(Solution solution) {
    Space space = solution.space();
    Line x = space.line(Direction.X);
    Line y = space.isPlane() ? space.line(Direction.Y) : null;
    return new @Nullable Object[] {
      solution.bases().stream().map(Names::of).collect(Collectors.joining(TIMES)),
      space.side(),
      solution.values(),
      x.at(0),
      x.spacing(),
      boundary(x),
      solution.imaginary(),
      y == null ? null : y.at(0),
      y == null ? null : y.spacing(),
      y == null ? null : boundary(y)
    };
  }

  private static String boundary(Line line) {
    return line.walled() ? WALLS : PERIODIC;
  }

  /** Rows that were stored without a grid are on the periodic [0, 1). */
  static Dataset<Row> filledIn(Dataset<Row> rows) {
    return rows.withColumn("first_x", functions.expr("coalesce(first_x, 0D)"))
        .withColumn("dx", functions.expr("coalesce(dx, 1D / points)"))
        .withColumn("boundary", functions.expr("coalesce(boundary, '" + PERIODIC + "')"));
  }

  /** The line that these cells of a row stand for. */
  public static Line line(int points, double first, double spacing, String boundary) {
    boolean walled = boundary.equals(WALLS);
    double start = walled ? first - spacing / 2 : first;
    return new Line(start, start + points * spacing, points, walled);
  }

  /** Those that a row's basis names, by direction. */
  public static List<Solution.Basis> bases(String basis) {
    return Arrays.stream(basis.split(Pattern.quote(TIMES), 2))
        .map(name -> Names.choose("basis", name, Solution.Basis.class))
        .toList();
  }

  /** The values at all the points, which do not depend on where those are. */
  static double[] onGrid(String basis, int points, double[] values) {
    List<Solution.Basis> bases = bases(basis);
    Space space =
        new Space(bases.stream().map(each -> new Line(0, 1, points, each.hasWalls())).toList());
    return new Solution(bases, space, values).onGrid(points);
  }
}
