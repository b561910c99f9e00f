package io.qsweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.figure.FigureKind;
import io.qsweep.job.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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

  /** The tutorials are followed to the letter, by test_clone.py. */
  static Stream<Path> referencePages() throws IOException {
    return pages().stream().filter(page -> !page.toString().contains("tutorial-"));
  }

  @ParameterizedTest
  @MethodSource("referencePages")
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

  @Test
  void itHasAtMost22000Words() throws IOException {
    long words = 0;
    for (Path page : pages()) {
      words += found("(\\S+)", page).size();
    }
    assertThat(words).isBetween(1L, 22_000L);
  }

  /** The glossary marks each word that it does not use, as in (not *mesh*). */
  @Test
  void theManualAndTheMessagesKeepToTheGlossary() throws IOException {
    Path glossary = Path.of("docs/glossary.md");
    List<String> avoided = found("\\(not \\*([^*]+)\\*\\)", glossary);
    assertThat(avoided).contains("ring");
    String any = "(?i)\\b(" + String.join("|", avoided) + ")s?\\b";
    for (Path page : pages()) {
      String prose =
          Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`|\\(not \\*[^*]+\\*\\)", "");
      assertThat(prose).as("%s", page).doesNotContainPattern(any);
    }
    Path source = Path.of("src/main/java");
    for (String file : Folders.files(source)) {
      assertThat(found("\"((?:\\\\.|[^\"\\\\\\n])*+)\"", source.resolve(file)))
          .as(file)
          .filteredOn(text -> text.contains(" "))
          .noneMatch(Pattern.compile(any).asPredicate());
    }
  }

  @Test
  void theReportsPageNamesEveryKindOfFigure() throws IOException {
    assertThat(found("`([a-z-]+)`", Path.of("docs/report.md")))
        .containsAll(Stream.of(FigureKind.values()).map(FigureKind::stem).toList());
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
