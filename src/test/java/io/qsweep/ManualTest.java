package io.qsweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.job.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Parts.INPUT)
class ManualTest {
  private static final Path README = Path.of("README.md");

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(README), files.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void isListedAndItsLinksLeadSomewhere(Path page) throws IOException {
    if (!page.equals(README)) {
      assertThat(README).content().contains("(" + page + ")");
    }
    for (String link : found("]\\(([^)]+)\\)", page)) {
      String[] parts = link.split("#", -1);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length > 1) {
        assertThat(found("(?m)^#+ (.*)", target).stream().map(ManualTest::anchor))
            .as("%s in %s", link, page)
            .contains(parts[1]);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsJobsHaveRuns(Path page) throws IOException {
    String equations = "";
    for (String text : found("(?s)```yaml\n(.*?)```", page)) {
      if (text.contains("grid")) {
        // A bare grid goes on from the equations before it.
        Job job = Job.parse(text.startsWith("grid") ? equations + text : text);
        equations = text.startsWith("equations") ? text.split("(?m)^grid", 2)[0] : equations;
        assertThat(job.runs().size() + job.searches().size()).as(text).isPositive();
      }
    }
  }

  private static List<String> found(String pattern, Path page) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }
}
