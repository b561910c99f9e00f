package io.qsweep.input;

import java.util.regex.Pattern;

/** Files that desktops, file systems and version control leave in folders unasked. */
public final class Clutter {
  private static final Pattern NAMES =
      Pattern.compile(
          "(?is)\\.DS_Store|\\._.*|\\.localized|\\.Spotlight-V100|\\.fseventsd|\\.Trash.*|Icon\r"
              + "|Thumbs\\.db|desktop\\.ini|\\$RECYCLE\\.BIN|System Volume Information"
              + "|lost\\+found|\\.directory|\\.nfs\\w+|\\.snapshot|\\.git(keep|ignore)|\\.keep");

  private Clutter() {}

  public static boolean includes(String fileName) {
    return NAMES.matcher(fileName).matches();
  }
}
