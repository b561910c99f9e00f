package io.qsweep.benchmarks;

import io.qsweep.data.DataFile;
import io.qsweep.input.TextFiles;
import io.qsweep.job.JobFile;
import io.qsweep.linalg.Vectors;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Times the reading of a million rows of data, beside a plain read and parse of the same file. */
public final class LoadData {
  private static final int ROWS = 1_000_000;
  private static final int ROUNDS = 7;

  private LoadData() {}

  /** The argument is a folder for the file. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0], "rows.csv");
    System.out.println(
        "ms for a million rows: as data, plain; the median of "
            + ROUNDS
            + " ratios, and their range");
    for (String kind : List.of("all digits", "six digits", "all digits, shuffled", "a lattice")) {
      List<String> rows =
          new ArrayList<>(IntStream.range(0, ROWS).mapToObj(i -> row(kind, i)).toList());
      if (kind.endsWith("shuffled")) {
        Collections.shuffle(rows, new Random(0));
      }
      Files.write(file, rows);
      rows.clear();
      List<double[]> rounds = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        long start = System.nanoTime();
        int held =
            DataFile.read("rows.csv", TextFiles.read(file.toString(), JobFile.MOST_READ)).rows();
        long between = System.nanoTime();
        if (plain(file) != held) {
          throw new IllegalStateException("the two read other rows");
        }
        rounds.add(new double[] {(between - start) / 1e6, (System.nanoTime() - between) / 1e6});
      }
      rounds.sort(Comparator.comparingDouble(LoadData::ratio));
      double[] median = rounds.get(ROUNDS / 2);
      System.out.printf(
          Locale.ROOT,
          "  %-22s %6.0f %6.0f   ratio %.2f (%.2f to %.2f)%n",
          kind,
          median[0],
          median[1],
          ratio(median),
          ratio(rounds.get(0)),
          ratio(rounds.get(ROUNDS - 1)));
    }
  }

  private static double ratio(double[] times) {
    return times[0] / times[1];
  }

  private static String row(String kind, int i) {
    double x = i / (ROWS - 1.0);
    return switch (kind) {
      case "six digits" -> String.format(Locale.ROOT, "%.6f,%.6f", (double) i / ROWS, Math.exp(x));
      case "a lattice" ->
          i % 1000 / 999.0 + "," + Math.floorDiv(i, 1000) / 999.0 + "," + Math.exp(x);
      default -> x + "," + Math.exp(x);
    };
  }

  /** Line by line into one array, with no check. */
  private static int plain(Path file) throws IOException {
    double[] numbers = new double[3 * ROWS];
    int rows = 0;
    try (BufferedReader reader = Files.newBufferedReader(file)) {
      for (String line = reader.readLine(); line != null; line = reader.readLine(), rows++) {
        String[] cells = line.split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          numbers[3 * rows + column] = Double.parseDouble(cells[column]);
        }
      }
    }
    return Double.isFinite(Vectors.norm(numbers)) ? rows : 0;
  }
}
