package io.qsweep.sweep;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import io.qsweep.data.DataTable;
import io.qsweep.equation.Boundary;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.equation.Domain;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.equation.Wall;
import io.qsweep.job.Job;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spark's Kryo cannot build records. This also sends each of an axis's values once a batch. */
public final class BatchSerializer extends Serializer<Batch> {
  private static final List<Axis<?>> AS_TEXT =
      Axes.WITH_VIEWS.stream().filter(Axis::isPlain).toList();

  @Override
  public void write(Kryo kryo, Output out, Batch batch) {
    out.writeInt(batch.runs().size());
    batch.runs().forEach(run -> out.writeLong(run.id()));
    List<RunSpec> specs = batch.runs().stream().map(Job.Run::spec).toList();
    writeAxis(out, specs, Axes.EQUATION, equation -> writeEquation(kryo, out, equation));
    writeAxis(out, specs, Axes.PARAMS, params -> writeMap(kryo, out, params));
    writeAxis(out, specs, Axes.OPTIMIZER, optimizer -> writeOptimizer(kryo, out, optimizer));
    writeAxis(out, specs, Axes.OWN_ANSATZ, own -> writeAnsatz(out, own));
    AS_TEXT.forEach(axis -> writePlain(out, specs, axis));
  }

  @Override
  public Batch read(Kryo kryo, Input in, Class<Batch> type) {
    long[] ids = new long[in.readInt()];
    Arrays.setAll(ids, unused -> in.readLong());
    List<RunSpecBuilder> builders = Stream.generate(RunSpecBuilder::new).limit(ids.length).toList();
    List<Function<Function<String, DataTable>, Equation>> equations = new ArrayList<>();
    int[] equationOf = readNumbers(in, ids.length, () -> readEquation(kryo, in), equations);
    readAxis(in, builders, Axes.PARAMS, () -> readMap(kryo, in, Double.class));
    readAxis(in, builders, Axes.OPTIMIZER, () -> readOptimizer(kryo, in));
    readAxis(in, builders, Axes.OWN_ANSATZ, () -> readAnsatz(in));
    AS_TEXT.forEach(axis -> readPlain(in, builders, axis));
    return new Batch(
        data -> {
          List<Equation> whole = equations.stream().map(each -> each.apply(data)).toList();
          return IntStream.range(0, ids.length)
              .mapToObj(
                  i ->
                      new Job.Run(
                          ids[i],
                          builders.get(i).set(Axes.EQUATION, whole.get(equationOf[i] - 1)).build()))
              .toList();
        });
  }

  /** Each run's value as its number, followed by the value itself the first time. Null is 0. */
  private static <T> void writeAxis(
      Output out, List<RunSpec> specs, Axis<T> axis, Consumer<T> writeValue) {
    Map<T, Integer> numbers = new HashMap<>();
    for (RunSpec spec : specs) {
      T value = spec.get(axis);
      int known = numbers.size();
      int number = value == null ? 0 : numbers.computeIfAbsent(value, unused -> known + 1);
      out.writeInt(number, true);
      if (value != null && number > known) {
        writeValue.accept(value);
      }
    }
  }

  private static <T> void readAxis(
      Input in, List<RunSpecBuilder> builders, Axis<T> axis, Supplier<T> readValue) {
    List<T> values = new ArrayList<>();
    int[] numbers = readNumbers(in, builders.size(), readValue, values);
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] > 0) {
        builders.get(i).set(axis, values.get(numbers[i] - 1));
      }
    }
  }

  /** Each run's number. The values that they stand for are added to the list. */
  private static <T> int[] readNumbers(Input in, int runs, Supplier<T> readValue, List<T> values) {
    int[] numbers = new int[runs];
    for (int i = 0; i < runs; i++) {
      numbers[i] = in.readInt(true);
      if (numbers[i] > values.size()) {
        values.add(readValue.get());
      }
    }
    return numbers;
  }

  private static <T> void writePlain(Output out, List<RunSpec> specs, Axis<T> axis) {
    writeAxis(out, specs, axis, value -> out.writeString(axis.text(value)));
  }

  private static <T> void readPlain(Input in, List<RunSpecBuilder> builders, Axis<T> axis) {
    readAxis(in, builders, axis, () -> axis.parse(in.readString()));
  }

  private static void writeAnsatz(Output out, OwnAnsatz own) {
    out.writeString(own.name());
    out.writeInt(own.widths().size(), true);
    own.widths().forEach(width -> out.writeString(width.text()));
  }

  private static OwnAnsatz readAnsatz(Input in) {
    String name = in.readString();
    List<OwnAnsatz.Width> widths = new ArrayList<>();
    for (int left = in.readInt(true); left > 0; left--) {
      widths.add(OwnAnsatz.Width.parse(name, in.readString()));
    }
    return new OwnAnsatz(name, widths);
  }

  private static void writeOptimizer(Kryo kryo, Output out, OptimizerSpec optimizer) {
    out.writeString(optimizer.name());
    writeMap(kryo, out, optimizer.options());
    out.writeString(optimizer.label());
    out.writeBoolean(optimizer.usesRandomness());
  }

  private static OptimizerSpec readOptimizer(Kryo kryo, Input in) {
    return new OptimizerSpec(
        in.readString(), readMap(kryo, in, String.class), in.readString(), in.readBoolean());
  }

  private static void writeEquation(Kryo kryo, Output out, Equation equation) {
    out.writeString(equation.name());
    out.writeBoolean(equation.isBuiltIn());
    if (!equation.isBuiltIn()) {
      writeMap(kryo, out, equation.defaults());
      out.writeInt(equation.domain().intervals().size());
      for (Domain.Interval interval : equation.domain().intervals()) {
        out.writeString(interval.start());
        out.writeString(interval.end());
      }
      out.writeInt(equation.fields().size());
      for (FieldDefinition field : equation.fields()) {
        out.writeString(field.name());
        out.writeString(field.rhs());
        out.writeString(field.initial());
        out.writeString(field.exact());
        Boundary boundary = field.boundary();
        out.writeBoolean(boundary != null);
        if (boundary != null) {
          writeWall(out, boundary.left());
          writeWall(out, boundary.right());
          writeWall(out, boundary.bottom());
          writeWall(out, boundary.top());
        }
        out.writeBoolean(field.complex());
        out.writeBoolean(field.constrained());
      }
      writeMap(kryo, out, equation.observables());
      writeMap(kryo, out, mapValues(equation.data(), DataTable::id));
    }
  }

  /** It still needs what gives the data of an id. */
  private static Function<Function<String, DataTable>, Equation> readEquation(Kryo kryo, Input in) {
    String name = in.readString();
    if (in.readBoolean()) {
      return data -> BuiltInEquations.named(name);
    }
    Map<String, Double> defaults = readMap(kryo, in, Double.class);
    List<Domain.Interval> intervals = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      intervals.add(new Domain.Interval(in.readString(), in.readString()));
    }
    List<FieldDefinition> fields = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      fields.add(
          new FieldDefinition(
              in.readString(),
              in.readString(),
              in.readString(),
              in.readString(),
              in.readBoolean()
                  ? new Boundary(readWall(in), readWall(in), readWall(in), readWall(in))
                  : null,
              in.readBoolean(),
              in.readBoolean()));
    }
    Map<String, String> observables = readMap(kryo, in, String.class);
    Map<String, String> ids = readMap(kryo, in, String.class);
    return data ->
        Equation.of(
            name, defaults, new Domain(intervals), fields, observables, mapValues(ids, data));
  }

  private static <A, B> Map<String, B> mapValues(Map<String, A> map, Function<A, B> each) {
    Map<String, B> mapped = new TreeMap<>();
    map.forEach((key, value) -> mapped.put(key, each.apply(value)));
    return mapped;
  }

  private static void writeWall(Output out, @Nullable Wall wall) {
    out.writeBoolean(wall != null);
    if (wall != null) {
      out.writeString(wall.kind().name());
      out.writeString(wall.data());
    }
  }

  private static @Nullable Wall readWall(Input in) {
    return in.readBoolean() ? new Wall(Wall.Kind.valueOf(in.readString()), in.readString()) : null;
  }

  private static void writeMap(Kryo kryo, Output out, Map<String, ?> map) {
    out.writeInt(map.size(), true);
    map.forEach(
        (key, value) -> {
          out.writeString(key);
          kryo.writeObject(out, value);
        });
  }

  private static <T> SortedMap<String, T> readMap(Kryo kryo, Input in, Class<T> type) {
    SortedMap<String, T> map = new TreeMap<>();
    for (int left = in.readInt(true); left > 0; left--) {
      map.put(in.readString(), kryo.readObject(in, type));
    }
    return map;
  }
}
