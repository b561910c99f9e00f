package io.qsweep.cli;

import io.qsweep.report.Choice;
import io.qsweep.report.Report;
import io.qsweep.report.ReportFolder;
import io.qsweep.store.DamagedFileException;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Storage;
import io.qsweep.sweep.SparkSettings;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Writes a report, for the command and for Python. */
public final class Reporter {
  private Reporter() {}

  /**
   * Checks what it can before Spark starts.
   *
   * @param out null for the folder's own
   * @return the page's path
   */
  public static String write(
      String location,
      @Nullable String out,
      Choice choice,
      SparkSettings settings,
      Consumer<String> warn)
      throws IOException {
    ResultsFolder folder = Locations.folder(location, settings);
    folder.requireResults();
    requireFonts();
    Path root = out == null ? new Path(folder.root(), "report") : Storage.pathOf(out);
    ReportFolder target =
        new ReportFolder(
            out == null ? folder.storage() : Locations.folder(out, settings).storage(), root);
    try {
      Locations.readResults(
          folder,
          settings,
          results -> Report.write(results, folder.root().getName(), target, choice).forEach(warn));
    } catch (Exception e) {
      DamagedFileException.throwIfBehind(e);
      throw e;
    }
    return target.page();
  }

  private static void requireFonts() throws IOException {
    System.setProperty("java.awt.headless", "true");
    if (!canDrawText()) {
      throw new IOException(
          "this Java cannot draw text. Install fontconfig and a font, such as Debian's fontconfig, libharfbuzz0b and fonts-dejavu-core.");
    }
  }

  private static boolean canDrawText() {
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
      return font.getStringBounds("x", new FontRenderContext(null, true, true)).getWidth() > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false;
    }
  }
}
