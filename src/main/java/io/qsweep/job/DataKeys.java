package io.qsweep.job;

import io.qsweep.data.DataFile;
import io.qsweep.data.DataTable;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.job.Node.Entry;
import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads an equation's data: each function as a file's name, or as lists of numbers. */
final class DataKeys {
  private static final List<String> COLUMNS = List.of("x", "y", "value");
  private static final String SPELLINGS =
      "Write it like {k: depth.csv}, or {k: {x: [0, 1], value: [2, 3]}}.";

  private DataKeys() {}

  static Map<String, DataTable> tables(@Nullable Entry block, NamedFiles files) {
    Map<String, DataTable> tables = new HashMap<>();
    if (block == null) {
      return tables;
    }
    if (!(block.value() instanceof Node.Mapping)) {
      throw block.error("data gives each function a name. " + SPELLINGS);
    }
    for (Entry each : block.value().entries("data", UnaryOperator.identity()).values()) {
      String file = each.value() instanceof Node.Scalar ? each.text() : null;
      tables.put(
          each.key(),
          each.blame(() -> file == null ? listed(each) : files.read(file, DataFile::read)));
    }
    return tables;
  }

  private static DataTable listed(Entry entry) {
    try {
      return entry.value() instanceof Node.Mapping
          ? ofColumns(named(entry))
          : ofLists(entry.value().items());
    } catch (JobException e) {
      throw e;
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "in the data of " + Names.quote(entry.key()) + ", " + e.getMessage());
    }
  }

  private static List<Node> named(Entry entry) {
    Map<String, Entry> columns = entry.value().entries(entry.key(), COLUMNS);
    if (!columns.containsKey("x") || !columns.containsKey("value")) {
      throw new InvalidInputException("x or value is missing. " + SPELLINGS);
    }
    return COLUMNS.stream().map(columns::get).filter(Objects::nonNull).map(Entry::value).toList();
  }

  /** Two or three long lists are columns, and many short ones rows. */
  private static DataTable ofLists(List<Node> lists) {
    int width = lists.isEmpty() ? 0 : lists.get(0).items().size();
    boolean mayBeRows =
        (width == 2 || width == 3)
            && lists.stream()
                .allMatch(
                    list ->
                        list.items().size() == width && list.items().get(0) instanceof Node.Scalar);
    if (mayBeRows && lists.size() == 2 && width == 2) {
      throw new InvalidInputException("two pairs can be rows or columns. " + SPELLINGS);
    }
    if (!mayBeRows || lists.size() < 3) {
      return ofColumns(lists);
    }
    double[][] columns = new double[width][];
    Arrays.setAll(
        columns,
        column -> lists.stream().mapToDouble(row -> number(row.items().get(column))).toArray());
    return DataTable.of(columns);
  }

  /** In a plane the values may be a list for each y, as a field's are. */
  private static DataTable ofColumns(List<Node> columns) {
    if (columns.size() != 3
        || columns.get(2).items().stream().noneMatch(Node.Sequence.class::isInstance)) {
      return DataTable.of(columns.stream().map(DataKeys::numbers).toArray(double[][]::new));
    }
    double[] x = numbers(columns.get(0));
    double[] y = numbers(columns.get(1));
    List<Node> rows = columns.get(2).items();
    if (rows.size() != y.length || rows.stream().anyMatch(row -> row.items().size() != x.length)) {
      throw new InvalidInputException(
          "the values are not %s lists of %s. Give a list for each y, with a value for each x."
              .formatted(y.length, x.length));
    }
    double[] values = rows.stream().flatMapToDouble(row -> Arrays.stream(numbers(row))).toArray();
    return DataTable.of(
        Vectors.of(values.length, at -> x[at % x.length]),
        Vectors.of(values.length, at -> y[at / x.length]),
        values);
  }

  private static double[] numbers(Node list) {
    return list.items().stream().mapToDouble(DataKeys::number).toArray();
  }

  private static double number(Node item) {
    if (!(item instanceof Node.Scalar scalar)) {
      throw item.error("data has a list where a number belongs. " + SPELLINGS);
    }
    return item.blame(() -> Numbers.real("a number of data", scalar.text()));
  }
}
