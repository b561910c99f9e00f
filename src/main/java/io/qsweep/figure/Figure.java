package io.qsweep.figure;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Panels in rows, with one key below.
 *
 * @param stem the start of its files' names
 * @param caption how to read it
 * @param numbers what it shows: a header, and then rows
 */
public record Figure(
    String stem,
    String title,
    String caption,
    List<Panel> panels,
    int columns,
    Span span,
    Key key,
    Supplier<Stream<List<? extends @Nullable Object>>> numbers) {

  /** For panels that may stand in any rows: up to three across, and four in a square. */
  public static int columnsFor(int panels) {
    return panels == 4 ? 2 : Math.min(3, panels);
  }

  /** How much of a two-column journal's page it takes. */
  public enum Span {
    /** 3⅜ inches. */
    COLUMN(243),
    /** 7 inches. */
    PAGE(504);

    final int points;

    Span(int points) {
      this.points = points;
    }
  }
}
