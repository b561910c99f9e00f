package io.qsweep.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Outcome;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** Builds jars with the JDK's own tools. */
final class Jars {
  private Jars() {}

  /** A jar with just the scripted optimizer. */
  static Path scripted(Path folder) {
    Path jar = folder.resolve("scripted.jar");
    String classes = "target/test-classes";
    tool(
        "jar",
        "cf",
        jar,
        "-C",
        classes,
        "io/qsweep/ScriptedOptimizer.class",
        "-C",
        classes,
        "META-INF/services");
    return jar;
  }

  static void tool(String name, Object... arguments) {
    assertThat(
            ToolProvider.findFirst(name)
                .orElseThrow()
                .run(System.out, System.err, Outcome.words(arguments)))
        .isZero();
  }
}
