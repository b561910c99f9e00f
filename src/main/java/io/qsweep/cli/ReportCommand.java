package io.qsweep.cli;

import io.qsweep.report.Report;
import io.qsweep.report.ReportFolder;
import io.qsweep.store.DamagedFileException;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Storage;
import io.qsweep.sweep.SparkSettings;
import io.qsweep.tables.Results;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Writes index.html and its figures.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A results folder.")
  private String location;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where to write. Default: DIR/report.")
  private @Nullable String out;

  @Mixin private SparkOptions sparkOptions;

  @Override
  public Integer call() throws IOException {
    SparkSettings settings = sparkOptions.settings(List.of());
    ResultsFolder folder = Locations.folder(location, settings);
    folder.requireResults();
    if (!canDrawText()) {
      err()
          .println(
              "qsweep: this Java cannot draw text. Install fontconfig and a font, such as Debian's fontconfig, libharfbuzz0b and fonts-dejavu-core.");
      return Main.FAILED;
    }
    Path root = out == null ? new Path(folder.root(), "report") : Storage.pathOf(out);
    ReportFolder target =
        new ReportFolder(
            out == null ? folder.storage() : Locations.folder(out, settings).storage(), root);
    Locations.readResults(
        folder, settings, results -> write(results, folder.root().getName(), target));
    out().println(target.page());
    return Main.OK;
  }

  private static void write(Results results, String name, ReportFolder target) throws IOException {
    try {
      Report.write(results, name, target);
    } catch (Exception e) {
      DamagedFileException.throwIfBehind(e);
      throw e;
    }
  }

  private static boolean canDrawText() {
    System.setProperty("java.awt.headless", "true");
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
      return font.getStringBounds("x", new FontRenderContext(null, true, true)).getWidth() > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false;
    }
  }
}
