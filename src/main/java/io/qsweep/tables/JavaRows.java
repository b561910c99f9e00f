package io.qsweep.tables;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/** Spark's rows as plain Java values, through calls that link under both Scala 2.12 and 2.13. */
public final class JavaRows {
  private JavaRows() {}

  /** The values in order. Arrays become lists; maps and structs become maps. */
  public static List<@Nullable Object> values(Row row) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      values.add(plain(row.get(i)));
    }
    return values;
  }

  /** The names, with _2, _3 and so on after one that repeats, as a join's can. */
  public static List<String> distinct(List<String> names) {
    Set<String> distinct = new LinkedHashSet<>();
    for (String name : names) {
      String free = name;
      for (int n = 2; distinct.contains(free) || (n > 2 && names.contains(free)); n++) {
        free = name + "_" + n;
      }
      distinct.add(free);
    }
    return List.copyOf(distinct);
  }

  /** The values by {@link #distinct} column name. */
  public static Map<String, @Nullable Object> named(Row row) {
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    List<String> names = distinct(List.of(row.schema().fieldNames()));
    for (int i = 0; i < names.size(); i++) {
      named.put(names.get(i), plain(row.get(i)));
    }
    return named;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Row struct) {
      return named(struct);
    }
    if (value instanceof scala.collection.Seq) {
      return RowFactory.create(value).getList(0).stream().map(JavaRows::plain).toList();
    }
    if (value instanceof scala.collection.Map) {
      Map<String, @Nullable Object> map = new TreeMap<>();
      RowFactory.create(value)
          .getJavaMap(0)
          .forEach((key, item) -> map.put(String.valueOf(plain(key)), plain(item)));
      return map;
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
  }
}
