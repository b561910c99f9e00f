package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureFiles;
import io.qsweep.figure.FigureKind;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Saves a report's figures and puts them on its page, for as long as there is room. */
final class Gallery {
  /** Of SVG files. With them, the page stays under 10 MB. */
  private static final int MOST_BYTES = 9_000_000;

  private final ReportFolder target;
  private final Page page;
  private final Choice choice;
  private final Set<FigureKind> drawn = EnumSet.noneOf(FigureKind.class);
  private long bytesWritten;

  Gallery(ReportFolder target, Page page, Choice choice) {
    this.target = target;
    this.page = page;
    this.choice = choice;
  }

  /** Adds a section with the figures of some items, which were chosen from {@code outOf}. */
  <T> void add(
      FigureKind kind,
      String heading,
      List<T> chosen,
      Function<T, Optional<Figure>> plot,
      int outOf)
      throws IOException {
    if (!choice.draws(kind)) {
      return;
    }
    List<Figure> figures = chosen.stream().map(plot).flatMap(Optional::stream).toList();
    if (figures.isEmpty()) {
      return;
    }
    drawn.add(kind);
    page.section(heading);
    List<Figure> pictures = figures.stream().filter(each -> !each.panels().isEmpty()).toList();
    List<FigureFiles> files = pictures.parallelStream().map(FigureFiles::of).toList();
    int shown = 0;
    while (shown < pictures.size() && bytesWritten + files.get(shown).svg().length <= MOST_BYTES) {
      bytesWritten += files.get(shown).svg().length;
      String name = pictures.get(shown).stem() + "-" + (shown + 1);
      for (int i = 0; i < FigureFiles.ENDINGS.size(); i++) {
        target.save(name + "." + FigureFiles.ENDINGS.get(i), files.get(shown).contents().get(i));
      }
      page.figure(pictures.get(shown), files.get(shown), name);
      shown++;
    }
    figures.stream()
        .filter(each -> each.panels().isEmpty())
        .forEach(each -> page.note(each.title() + ". " + each.caption()));
    int leftOut = outOf - chosen.size() + pictures.size() - shown;
    page.note(
        leftOut == 0
            ? ""
            : "Left out: "
                + leftOut
                + " more of these, for other settings. Choose them with --where and --figures.");
  }

  /** For each kind that was asked for in vain. */
  List<String> warnings() {
    return choice.figures().stream()
        .filter(kind -> !drawn.contains(kind))
        .map(
            kind ->
                "these runs give no figure '%s'; docs/report.md says what each kind needs"
                    .formatted(kind.stem()))
        .toList();
  }
}
