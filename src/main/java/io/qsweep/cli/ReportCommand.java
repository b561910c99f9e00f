package io.qsweep.cli;

import io.qsweep.report.Report;
import io.qsweep.store.ResultsFolder;
import io.qsweep.sweep.SparkSettings;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Writes DIR/report/index.html and its figures.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "A results folder.")
  private String location;

  @Mixin private SparkOptions sparkOptions;

  @Override
  public Integer call() throws IOException {
    SparkSettings settings = sparkOptions.settings(List.of());
    ResultsFolder folder = Locations.folder(location, settings);
    folder.requireResults();
    if (!canDrawText()) {
      command
          .commandLine()
          .getErr()
          .println(
              "qsweep: this Java cannot draw text. Install fontconfig and a font, such as Debian's fontconfig, libharfbuzz0b and fonts-dejavu-core.");
      return Main.FAILED;
    }
    Locations.readResults(
        folder,
        settings,
        results -> {
          results.registerViews();
          Report.write(results.spark(), folder, !results.isTabled());
        });
    command.commandLine().getOut().println(folder + "/report/index.html");
    return Main.OK;
  }

  private static boolean canDrawText() {
    System.setProperty("java.awt.headless", "true");
    try {
      return new Font(Font.SANS_SERIF, Font.PLAIN, 12)
              .getStringBounds("x", new FontRenderContext(null, true, true))
              .getWidth()
          > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false;
    }
  }
}
