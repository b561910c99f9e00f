package io.qsweep.report;

import java.util.List;

/**
 * A table of text.
 *
 * @param leftOut a sentence on the rows that are not shown, or empty
 */
public record Listing(List<String> header, List<List<String>> rows, String leftOut) {}
