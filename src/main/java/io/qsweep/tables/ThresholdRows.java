package io.qsweep.tables;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import io.qsweep.input.Names;
import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.search.Find;
import io.qsweep.search.Search;
import io.qsweep.search.SearchedAxis;
import io.qsweep.search.Threshold;
import io.qsweep.search.Usage;
import io.qsweep.solver.Axes;
import io.qsweep.solver.ReleasedAxes;
import io.qsweep.solver.RunColumn;
import io.qsweep.solver.RunSpec;
import io.qsweep.store.ParquetFiles;
import io.qsweep.store.Part;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns of thresholds, and the row that a search gives. */
public final class ThresholdRows {
  private record Own(String name, DataType type, Function<Threshold, @Nullable Object> getter) {}

  private static final List<Own> OWN =
      List.of(
          new Own("axis", StringType, row -> row.search().question().along().name()),
          new Own("value", DoubleType, Threshold::value),
          new Own("bound", DoubleType, Threshold::bound),
          used("total_shots", Usage::totalShots),
          new Own("status", StringType, row -> Names.of(row.kind())),
          new Own("message", StringType, Threshold::message),
          asked("direction", StringType, find -> Names.of(find.direction())),
          new Own("measure", StringType, row -> row.search().measure().column()),
          asked("within", DoubleType, Find::within),
          asked("error", DoubleType, Find::error),
          asked("success", DoubleType, Find::success),
          asked("between_low", DoubleType, Find::low),
          asked("between_high", DoubleType, Find::high),
          new Own("precision", DoubleType, row -> row.search().question().precision()),
          new Own("seeds", IntegerType, row -> row.search().seedCount()),
          new Own("seeds_met", IntegerType, Threshold::met),
          new Own("setting_id", StringType, Threshold::settingId),
          new Own("search_id", StringType, row -> row.search().id()),
          used("batches", Usage::batches),
          used("qpu_seconds", Usage::qpuSeconds),
          used("qpu_price", Usage::qpuPrice),
          asked("observable", StringType, Find::observable));

  static final StructType OWN_COLUMNS =
      new StructType(
          OWN.stream()
              .map(column -> DataTypes.createStructField(column.name(), column.type(), true))
              .toArray(StructField[]::new));

  /** Those that the searched axis cannot change. */
  static final List<String> OF_THE_SETTING =
      Schemas.LEADING.stream()
          .filter(name -> !List.of("modes_used", "series_id").contains(name))
          .toList();

  private ThresholdRows() {}

  /** Those whose rows the files do not hold as they are now. */
  static List<Threshold> notIn(List<Part> files, List<Threshold> thresholds, ResultsFolder folder)
      throws IOException {
    List<String> columns = List.of(OWN_COLUMNS.fieldNames());
    Set<List<@Nullable Object>> stored = new HashSet<>();
    for (Part file : thresholds.isEmpty() ? List.<Part>of() : files) {
      ParquetFiles.forEachRow(folder, file, columns, row -> stored.add(Arrays.asList(row.clone())));
    }
    return thresholds.stream().filter(threshold -> !stored.contains(own(threshold))).toList();
  }

  public static Map<String, @Nullable Object> named(Threshold threshold) {
    String[] names = Schemas.stored(Table.THRESHOLDS).fieldNames();
    @Nullable Object[] values = values(threshold);
    Map<String, @Nullable Object> named = new HashMap<>();
    IntStream.range(0, names.length).forEach(i -> named.put(names[i], values[i]));
    return named;
  }

  /** In the order of the table's columns. */
  static @Nullable Object[] values(Threshold threshold) {
    List<@Nullable Object> values = new ArrayList<>();
    Function<String, @Nullable Object> setting = settingOf(threshold.search());
    OF_THE_SETTING.forEach(column -> values.add(setting.apply(column)));
    values.addAll(own(threshold));
    ReleasedAxes.LATER.forEach(axis -> values.add(setting.apply(axis.key())));
    return values.toArray();
  }

  private static List<@Nullable Object> own(Threshold threshold) {
    return OWN.stream().<@Nullable Object>map(column -> column.getter().apply(threshold)).toList();
  }

  /** The searched axis is null, as is one that follows it, and a searched parameter is left out. */
  private static Function<String, @Nullable Object> settingOf(Search search) {
    SearchedAxis along = search.question().along();
    RunSpec easy = search.atEasyEnd();
    RunSpec hard = search.atHardEnd();
    return column -> {
      OwnAnsatz circuits = easy.get(Axes.OWN_ANSATZ);
      if (circuits != null && along.axis() == Axes.QUBITS && column.equals(Axes.OWN_ANSATZ.key())) {
        return circuits.id();
      }
      if (!column.equals(along.axis().key())) {
        RunColumn own = RunColumn.ALL.get(Schemas.placeInRuns(column));
        Object value = own.ofSettings(easy);
        return Objects.equals(value, own.ofSettings(hard)) ? value : null;
      }
      if (along.parameter() == null) {
        return null;
      }
      Map<String, Double> others = new TreeMap<>(search.example().params());
      others.remove(along.parameter());
      return others;
    };
  }

  private static Own used(String name, ToDoubleFunction<Usage> number) {
    return new Own(
        name,
        DoubleType,
        row ->
            Double.isNaN(number.applyAsDouble(row.usage()))
                ? null
                : number.applyAsDouble(row.usage()));
  }

  private static Own asked(String name, DataType type, Function<Find, @Nullable Object> getter) {
    return new Own(name, type, row -> getter.apply(row.search().question().find()));
  }
}
