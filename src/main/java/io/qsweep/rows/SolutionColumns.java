package io.qsweep.rows;

import static io.qsweep.solver.RunColumn.Type.DOUBLE;
import static io.qsweep.solver.RunColumn.Type.INT;
import static io.qsweep.solver.RunColumn.Type.STRING;

import io.qsweep.input.Names;
import io.qsweep.solver.RunColumn;
import io.qsweep.solver.Snapshot;
import io.qsweep.solver.Solution;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a row of fields holds a solution. */
public final class SolutionColumns {
  private static final String WALLS = "walls";
  public static final String PERIODIC = "periodic";

  /** Between the basis of x and that of y. */
  private static final String TIMES = "*";

  static final List<RecordedColumn<Snapshot>> ALL =
      List.of(
          of("basis", STRING, SolutionColumns::basis),
          of("points", INT, Solution::points),
          RecordedColumn.ofDoubles("solution", at -> at.solution().values()),
          along(Direction.X, "first_x", DOUBLE, line -> line.at(0)),
          along(Direction.X, "dx", DOUBLE, Line::spacing),
          along(Direction.X, "boundary", STRING, SolutionColumns::boundary),
          RecordedColumn.ofDoubles("solution_im", at -> at.solution().imaginary()),
          along(Direction.Y, "first_y", DOUBLE, line -> line.at(0)),
          along(Direction.Y, "dy", DOUBLE, Line::spacing),
          along(Direction.Y, "boundary_y", STRING, SolutionColumns::boundary));

  private SolutionColumns() {}

  private static RecordedColumn<Snapshot> of(
      String name, RunColumn.Type type, Function<Solution, @Nullable Object> cell) {
    return new RecordedColumn<>(name, type, at -> cell.apply(at.solution()));
  }

  private static RecordedColumn<Snapshot> along(
      Direction direction, String name, RunColumn.Type type, Function<Line, Object> cell) {
    return of(
        name,
        type,
        solution ->
            direction == Direction.X || solution.space().isPlane()
                ? cell.apply(solution.space().line(direction))
                : null);
  }

  private static String basis(Solution solution) {
    StringJoiner names = new StringJoiner(TIMES);
    solution.bases().forEach(basis -> names.add(Names.of(basis)));
    return names.toString();
  }

  private static String boundary(Line line) {
    return line.walled() ? WALLS : PERIODIC;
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
  public static double[] onGrid(String basis, int points, double[] values) {
    List<Solution.Basis> bases = bases(basis);
    Space space =
        new Space(bases.stream().map(each -> new Line(0, 1, points, each.hasWalls())).toList());
    return new Solution(bases, space, values).onGrid(points);
  }
}
