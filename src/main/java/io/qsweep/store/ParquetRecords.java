package io.qsweep.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** A small file's whole rows, without Spark. Its columns are numbers, text, or maps of those. */
public final class ParquetRecords {
  private ParquetRecords() {}

  /** Each row's values by column name. */
  public static List<Map<String, @Nullable Object>> read(ResultsFolder folder, Part part)
      throws IOException {
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    try (ParquetFileReader file = ParquetFiles.open(folder, part)) {
      MessageType schema = file.getFileMetaData().getSchema();
      ParquetFiles.forEachGroup(
          file,
          group -> {
            RecordReader<Group> records =
                new ColumnIOFactory()
                    .getColumnIO(schema)
                    .getRecordReader(group, new GroupRecordConverter(schema));
            for (long left = group.getRowCount(); left > 0; left--) {
              rows.add(named(records.read()));
            }
          });
    }
    return rows;
  }

  private static Map<String, @Nullable Object> named(Group record) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    for (int column = 0; column < record.getType().getFieldCount(); column++) {
      row.put(record.getType().getFieldName(column), value(record, column));
    }
    return row;
  }

  private static @Nullable Object value(Group record, int column) {
    if (record.getFieldRepetitionCount(column) == 0) {
      return null;
    }
    Type type = record.getType().getType(column);
    if (!type.isPrimitive()) {
      return map(record.getGroup(column, 0));
    }
    return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
      case INT32 -> Integer.valueOf(record.getInteger(column, 0));
      case INT64 -> Long.valueOf(record.getLong(column, 0));
      case DOUBLE -> Double.valueOf(record.getDouble(column, 0));
      default -> record.getString(column, 0);
    };
  }

  private static Map<String, @Nullable Object> map(Group entries) {
    Map<String, @Nullable Object> map = new TreeMap<>();
    for (int i = 0; i < entries.getFieldRepetitionCount(0); i++) {
      Group entry = entries.getGroup(0, i);
      map.put(entry.getString(0, 0), value(entry, 1));
    }
    return map;
  }
}
