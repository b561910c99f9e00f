package io.qsweep.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A table of text.
 *
 * @param leftOut sentences on the rows, and on those that are not shown, or empty
 */
public record Listing(List<String> header, List<List<String>> rows, String leftOut) {
  Listing withoutEmptyColumns() {
    int[] kept =
        IntStream.range(0, header.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .toArray();
    UnaryOperator<List<String>> narrowed = row -> Arrays.stream(kept).mapToObj(row::get).toList();
    return new Listing(narrowed.apply(header), rows.stream().map(narrowed).toList(), leftOut);
  }
}
