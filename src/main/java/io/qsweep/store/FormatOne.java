package io.qsweep.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the manifests of format version 1, whose commit came before its files were in place. */
final class FormatOne {
  /** Matches no present layout, so the first commit writes these files again. */
  private static final String LAYOUT = "1";

  private FormatOne() {}

  static boolean isManifest(String name) {
    return name.matches("\\d{6}");
  }

  /**
   * Null unless the text is whole.
   *
   * @param earlier the lines of the manifests before it, which outlast their files
   */
  static @Nullable Manifest parse(ResultsFolder folder, List<String> lines, List<String> earlier)
      throws IOException {
    if (!lines.contains("end")) {
      return null;
    }
    List<Part> parts = new ArrayList<>();
    List<String> dead = new ArrayList<>();
    for (Part part : partsIn(lines)) {
      Part staged = part.at(ResultsFolder.STAGING + "/" + part.path());
      if (!isWhole(folder, part) && isWhole(folder, staged)) {
        parts.add(staged);
        dead.add(part.path());
      } else {
        parts.add(part);
      }
    }
    partsIn(earlier).stream()
        .filter(part -> !parts.contains(part))
        .map(Part::path)
        .forEach(dead::add);
    lines.stream()
        .filter(line -> line.matches("absorbed \\w[\\w.-]*\\.runs"))
        .forEach(line -> dead.add(line.replace("absorbed ", ResultsFolder.JOURNAL + "/")));
    return new Manifest(parts, dead, List.of());
  }

  private static List<Part> partsIn(List<String> lines) {
    return lines.stream()
        .filter(line -> line.matches("part [a-z]+ part-[\\w.-]+ \\d{1,18}"))
        .map(line -> line.split(" ", -1))
        .map(FormatOne::part)
        .toList();
  }

  private static Part part(String[] words) {
    String path = words[1] + "/" + words[2];
    return new Part(Table.named(words[1]), path, Long.parseLong(words[3]), Part.UNCOUNTED, LAYOUT);
  }

  private static boolean isWhole(ResultsFolder folder, Part part) throws IOException {
    return folder.sizeOf(part.path()) == part.bytes();
  }
}
