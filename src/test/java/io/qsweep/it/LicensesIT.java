package io.qsweep.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Parts;
import io.qsweep.Processes;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is bundled comes with its terms. A new library may need a line in src/licenses. */
@Tag(Parts.PROCESSES)
class LicensesIT {
  private static final String LIST = "THIRD-PARTY.txt";
  private static final Pattern TEXT = Pattern.compile("Text: (\\S+)\\s+Copyright \\(c\\) \\S");

  @TempDir Path temp;

  @Test
  void theJarHasTheTermsOfItsLibrariesAndNoneOfItsOwn() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Jars.QSWEEP)) {
      Path licenses = jar.getPath("META-INF/licenses");
      assertEachLibraryHasAText(licenses);
      Path descriptors = jar.getPath("META-INF/maven");
      List<String> bundled =
          Folders.files(descriptors).stream()
              .filter(file -> file.endsWith(".properties") && !file.startsWith("io.qsweep"))
              .toList();
      assertThat(bundled).hasSizeGreaterThan(10);
      for (String file : bundled) {
        Properties library = new Properties();
        try (Reader in = Files.newBufferedReader(descriptors.resolve(file))) {
          library.load(in);
        }
        assertThat(licenses.resolve(LIST))
            .content()
            .contains(":" + library.get("artifactId") + ":" + library.get("version"));
      }
      assertThat(Folders.files(jar.getPath("/")))
          .noneMatch(file -> file.matches("(META-INF/)?(LICENSE|NOTICE).*"));
    }
  }

  @Test
  void theArchiveHasThoseOfEveryJarInIt() throws Exception {
    try (Processes shell = new Processes(temp)) {
      shell.run("tar", "xf", Jars.ARCHIVE, "--strip-components=1").ok();
    }
    assertEachLibraryHasAText(temp.resolve("licenses/qsweep-jar"));
    List<String> listed = assertEachLibraryHasAText(temp.resolve("licenses/spark"));
    assertThat(Folders.files(temp.resolve("lib/spark/jars")))
        .hasSizeGreaterThan(100)
        .allSatisfy(jar -> assertThat(listed).as(jar).anyMatch(jar::startsWith));
    assertThat(temp.resolve("licenses/spark/commons-math3-3.6.1-jar/META-INF/NOTICE.txt"))
        .content()
        .contains("Apache Commons Math");
  }

  /** Returns each library as its jar's name starts. */
  private static List<String> assertEachLibraryHasAText(Path folder) throws IOException {
    List<String> files = Folders.files(folder);
    return Pattern.compile("\n\n")
        .splitAsStream(Files.readString(folder.resolve(LIST)))
        .skip(1)
        .map(entry -> assertHasAText(entry, files))
        .toList();
  }

  private static String assertHasAText(String entry, List<String> files) {
    String[] coordinates = entry.lines().findFirst().orElseThrow().split(":", -1);
    String library = coordinates[1] + "-" + coordinates[2];
    Matcher standard = TEXT.matcher(entry);
    if (standard.find()) {
      assertThat(files).as(entry).contains(standard.group(1));
    } else if (entry.contains("Licence: Apache") || entry.contains("Licence: The Apache")) {
      assertThat(files).contains("Apache-2.0.txt");
    } else {
      assertThat(files)
          .as(entry)
          .anyMatch(file -> file.startsWith(library) && file.contains("LICENSE"));
    }
    return library;
  }
}
