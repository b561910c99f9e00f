package io.qsweep.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.apache.spark.package$;

/** The jars that the tests build, or that the build has fetched for them. */
final class Jars {
  /** The version in pom.xml, which Maven passes on. */
  static final String VERSION = System.getProperty("qsweep.version");

  static final Path QSWEEP = Path.of("target/qsweep.jar").toAbsolutePath();
  static final Path ARCHIVE = QSWEEP.resolveSibling("qsweep-" + VERSION + ".tar.gz");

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
        "META-INF/services/io.qsweep.optimizer.Optimizer");
    return jar;
  }

  /** Built against a checkout's jar, by the steps of docs/tutorial-ansatz.md. */
  static Path exampleOptimizer(Path checkout, Path folder) {
    Path example = checkout.resolve("docs/example-optimizer");
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("my optimizer.jar");
    tool(
        "javac",
        "-cp",
        checkout.resolve("target/qsweep.jar"),
        "-d",
        classes,
        example.resolve("CoordinateSearch.java"));
    tool("jar", "cf", jar, "-C", classes, ".", "-C", example, "META-INF");
    return jar;
  }

  /** One that the profile external has fetched. */
  static Path external(String name) {
    return Path.of("target/external", name + ".jar").toAbsolutePath();
  }

  /** A SPARK_HOME with qsweep's own Spark and some {@link #external} jars. */
  static Path sparkHomeWith(Path folder, String... names) throws IOException {
    Path jars = Files.createDirectories(folder.resolve("spark/jars"));
    Path own = Path.of("target/spark-" + package$.MODULE$.SPARK_VERSION(), "jars").toAbsolutePath();
    for (String jar : Folders.files(own)) {
      Files.createSymbolicLink(jars.resolve(jar), own.resolve(jar));
    }
    for (String name : names) {
      Files.createSymbolicLink(jars.resolve(name + ".jar"), external(name));
    }
    return jars.getParent();
  }

  static void tool(String name, Object... arguments) {
    assertThat(
            ToolProvider.findFirst(name)
                .orElseThrow()
                .run(System.out, System.err, Outcome.words(arguments)))
        .isZero();
  }
}
