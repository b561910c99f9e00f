package io.qsweep.search;

import org.jspecify.annotations.Nullable;

/**
 * A search's answer.
 *
 * @param value the best that met the target
 * @param bound the nearest that missed it
 * @param usage the medians over the finished seeds at {@code value}
 * @param met how many seeds met the target there
 * @param settingId the setting there
 * @param message what may have misled the search
 */
public record Threshold(
    Search search,
    @Nullable Double value,
    @Nullable Double bound,
    Usage usage,
    @Nullable Integer met,
    @Nullable String settingId,
    @Nullable String message) {

  /** Whether the values that were tried had both outcomes. */
  public enum Kind {
    FOUND,
    NEVER,
    ALWAYS
  }

  public Kind kind() {
    return value == null ? Kind.NEVER : bound == null ? Kind.ALWAYS : Kind.FOUND;
  }
}
