package io.qsweep.store;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What counts in a results folder. docs/storage.md gives the text's format.
 *
 * @param parts the tables' files
 * @param dead files that do not count, and may be removed; the newest first
 * @param needed journal files that must be there, since dead files have their runs too
 */
record Manifest(List<Part> parts, List<String> dead, List<String> needed) {
  static final Manifest NONE = new Manifest(List.of(), List.of(), List.of());

  /** Nothing that a manifest names can lie outside the tables and the state. */
  private static final String PATH =
      "((state/staging/)?[a-z]+/part-[\\w.-]+|state/journal/\\w[\\w.-]*)";

  private static final Pattern PART =
      Pattern.compile("part [a-z]+ " + PATH + " \\d{1,18} -?\\d{1,18} \\w+( [0-9a-f]+)?");
  private static final Pattern NAMED = Pattern.compile("(dead|needs) " + PATH);

  static boolean canName(String path) {
    return path.matches(PATH);
  }

  /** Null unless the text is whole. */
  static @Nullable Manifest parse(List<String> lines) {
    List<String> body = lines.subList(0, Math.max(0, lines.size() - 1));
    if (lines.isEmpty() || !lines.get(body.size()).equals(lastLine(body))) {
      return null;
    }
    Manifest manifest = new Manifest(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (String line : body) {
      String[] words = line.split(" ", -1);
      if (PART.matcher(line).matches()) {
        manifest.parts.add(Part.parse(line.substring("part ".length())));
      } else if (NAMED.matcher(line).matches()) {
        (words[0].equals("dead") ? manifest.dead : manifest.needed).add(words[1]);
      } else {
        return null;
      }
    }
    return manifest;
  }

  byte[] text() {
    List<String> lines = new ArrayList<>();
    parts.forEach(part -> lines.add("part " + part.text()));
    dead.forEach(path -> lines.add("dead " + path));
    needed.forEach(path -> lines.add("needs " + path));
    lines.add(lastLine(lines));
    return (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static String lastLine(List<String> before) {
    CRC32 checksum = new CRC32();
    before.forEach(line -> checksum.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
    return "end " + checksum.getValue();
  }
}
