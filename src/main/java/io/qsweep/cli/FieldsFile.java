package io.qsweep.cli;

import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.input.Causes;
import io.qsweep.input.InvalidInputException;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.Solution;
import io.qsweep.space.Direction;
import io.qsweep.space.Space;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/**
 * A run's solution as CSV: a line for each recorded time and point, and a column for each field.
 */
record FieldsFile(Path path) {
  /** Throws InvalidInputException before the run, so that none is made in vain. */
  void requireWritable() {
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(path + " is a folder. Give --fields a file.");
    }
    try {
      Path folder = path.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder == null || Files.exists(path) ? path : folder)) {
        throw new AccessDeniedException(path.toString());
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void write(RunResult result) {
    Equation equation = result.spec().equation();
    Space space = result.spec().space();
    List<List<Solution>> solutions = result.solutions();
    try (Writer out = Files.newBufferedWriter(path)) {
      out.write(header(equation, space) + "\n");
      for (int time = 0; time < solutions.size(); time++) {
        double t = result.snapshots().get(time * equation.fields().size()).t();
        List<double[]> columns = new ArrayList<>();
        solutions
            .get(time)
            .forEach(field -> Collections.addAll(columns, field.partsOnGrid(space.side())));
        for (int point = 0; point < space.points(); point++) {
          out.write(line(t, space, point, columns));
        }
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** A field's name is a word, and so needs no quotes. */
  private static String header(Equation equation, Space space) {
    StringJoiner names = new StringJoiner(",").add(space.isPlane() ? "t,x,y" : "t,x");
    for (FieldDefinition field : equation.fields()) {
      names.add(field.complex() ? "re(%s),im(%1$s)".formatted(field.name()) : field.name());
    }
    return names.toString();
  }

  private static String line(double t, Space space, int point, List<double[]> columns) {
    StringBuilder line = new StringBuilder().append(t);
    line.append(',').append(space.line(Direction.X).at(point % space.side()));
    if (space.isPlane()) {
      int row = point / space.side();
      line.append(',').append(space.line(Direction.Y).at(row));
    }
    columns.forEach(values -> line.append(',').append(values[point]));
    return line.append('\n').toString();
  }

  private InvalidInputException unwritable(IOException failure) {
    return new InvalidInputException(
        "cannot write to %s (%s). Give --fields a file that you may write to."
            .formatted(path, Causes.root(failure)));
  }
}
