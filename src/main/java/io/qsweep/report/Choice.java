package io.qsweep.report;

import io.qsweep.figure.FigureKind;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a report draws.
 *
 * @param where an SQL condition on the table of runs, or null for all of them
 * @param figures the kinds that were asked for; none means all
 */
public record Choice(@Nullable String where, Set<FigureKind> figures) {
  public static final Choice ALL = new Choice(null, Set.of());

  /** Takes names with commas between them, and throws InvalidInputException for an unknown one. */
  public static Choice of(@Nullable String where, @Nullable String figures) {
    if (where != null && where.isBlank()) {
      throw new InvalidInputException(
          "--where is empty. Give a condition, like \"qubits >= 5\", or leave it out.");
    }
    Set<FigureKind> kinds = EnumSet.noneOf(FigureKind.class);
    for (String name : figures == null ? new String[0] : figures.split(",", -1)) {
      kinds.add(Names.choose("figure", name, FigureKind.class));
    }
    return new Choice(where, kinds);
  }

  boolean draws(FigureKind... anyOf) {
    return figures.isEmpty() || Arrays.stream(anyOf).anyMatch(figures::contains);
  }
}
