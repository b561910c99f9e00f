package io.qsweep.tables;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Hands Spark's rows to Parquet, in the standard layout of lists and maps, without boxing. */
final class RowEncoding extends WriteSupport<InternalRow> {
  private final StructField[] columns;
  private final MessageType schema;
  private @Nullable RecordConsumer consumer;

  RowEncoding(StructType stored) {
    columns = stored.fields();
    schema = MessageTypeParser.parseMessageType(schemaText(stored));
  }

  /** The same under every version of Spark and Parquet. */
  static String schemaText(StructType stored) {
    return Arrays.stream(stored.fields())
        .map(column -> declaration(column.dataType()).replace("NAME", column.name()))
        .collect(Collectors.joining(" ", "message spark_schema { ", " }"));
  }

  /** A row of nulls, numbers, strings, arrays of doubles and maps of them. */
  static InternalRow row(@Nullable Object[] values) {
    return new GenericInternalRow(Arrays.stream(values).map(RowEncoding::internal).toArray());
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor is not in Spark 3.5's Parquet.
  public WriteContext init(Configuration unused) {
    return new WriteContext(schema, Map.of());
  }

  @Override
  public void prepareForWrite(RecordConsumer next) {
    consumer = next;
  }

  @Override
  public void write(InternalRow row) {
    RecordConsumer out = Objects.requireNonNull(consumer);
    out.startMessage();
    for (int i = 0; i < columns.length; i++) {
      if (!row.isNullAt(i)) {
        out.startField(columns[i].name(), i);
        writeValue(out, columns[i].dataType(), row, i);
        out.endField(columns[i].name(), i);
      }
    }
    out.endMessage();
  }

  private static void writeValue(RecordConsumer out, DataType type, InternalRow row, int i) {
    if (type instanceof DoubleType) {
      out.addDouble(row.getDouble(i));
    } else if (type instanceof StringType) {
      out.addBinary(binary(row.getUTF8String(i)));
    } else if (type instanceof LongType) {
      out.addLong(row.getLong(i));
    } else if (type instanceof IntegerType) {
      out.addInteger(row.getInt(i));
    } else if (type instanceof ArrayType) {
      writeRepeated(out, "list", null, "element", row.getArray(i));
    } else {
      MapData map = row.getMap(i);
      writeRepeated(out, "key_value", map.keyArray(), "value", map.valueArray());
    }
  }

  /** A map is a list whose entries also have keys. */
  private static void writeRepeated(
      RecordConsumer out, String entry, @Nullable ArrayData keys, String value, ArrayData values) {
    out.startGroup();
    if (values.numElements() > 0) {
      out.startField(entry, 0);
      int place = keys == null ? 0 : 1;
      for (int i = 0; i < values.numElements(); i++) {
        out.startGroup();
        if (keys != null) {
          out.startField("key", 0);
          out.addBinary(binary(keys.getUTF8String(i)));
          out.endField("key", 0);
        }
        out.startField(value, place);
        out.addDouble(values.getDouble(i));
        out.endField(value, place);
        out.endGroup();
      }
      out.endField(entry, 0);
    }
    out.endGroup();
  }

  private static Binary binary(UTF8String text) {
    return Binary.fromReusedByteArray(text.getBytes());
  }

  private static @Nullable Object internal(@Nullable Object value) {
    if (value instanceof String text) {
      return UTF8String.fromString(text);
    }
    if (value instanceof Map<?, ?> map) {
      return new ArrayBasedMapData(
          new GenericArrayData(map.keySet().stream().map(RowEncoding::internal).toArray()),
          new GenericArrayData(map.values().toArray()));
    }
    return value instanceof double[] numbers ? UnsafeArrayData.fromPrimitiveArray(numbers) : value;
  }

  private static String declaration(DataType type) {
    return switch (type.catalogString()) {
      case "double" -> "optional double NAME;";
      case "string" -> "optional binary NAME (STRING);";
      case "bigint" -> "optional int64 NAME;";
      case "int" -> "optional int32 NAME;";
      case "array<double>" ->
          "optional group NAME (LIST) { repeated group list { required double element; } }";
      case "map<string,double>" ->
          "optional group NAME (MAP) { repeated group key_value { required binary key (STRING); optional double value; } }";
      default -> throw new IllegalArgumentException("no column can be of type " + type);
    };
  }
}
