package io.qsweep.store;

import io.qsweep.observable.Observation;
import io.qsweep.rows.Recorded;
import io.qsweep.rows.RecordedColumn;
import io.qsweep.solver.ErrorNorms;
import io.qsweep.solver.RunColumn;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.Snapshot;
import io.qsweep.solver.Solution;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import io.qsweep.trace.TraceRow;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One finished run in the journal's encoding: its id, its row of {@code runs} with a type tag on
 * each value, its observations, its trace and its snapshots. Each part is decoded only when asked
 * for.
 */
public final class JournalEntry {
  /** By the number that is stored. */
  private static final List<Solution.Basis> BASES =
      List.of(
          Solution.Basis.GRID,
          Solution.Basis.FOURIER,
          Solution.Basis.SINE,
          Solution.Basis.COSINE,
          Solution.Basis.QUARTER_SINE,
          Solution.Basis.QUARTER_COSINE);

  // The bits of a snapshot's flags. Version 1 has only the lowest.
  private static final int BASIS = 0x0f;
  private static final int HAS_ENDS = 0x10;
  private static final int WALLED = 0x20;
  private static final int COMPLEX = 0x40;

  /** The flags and line of y follow those of x. */
  private static final int PLANE = 0x80;

  // The bits that say what follows a snapshot's solution. Versions 1 and 2 have only the lowest.
  private static final int HAS_ERROR = 1;
  private static final int HAS_INFIDELITY = 2;
  private static final int HAS_PARAMETERS = 4;

  private static final int OBSERVABLE_ROWS =
      RunColumn.ALL.stream().map(RunColumn::name).toList().indexOf("observable_rows");

  private final byte[] bytes;
  private final int[] columnPositions;

  /** {@code columnPositions} gives each stored column's place in {@link RunColumn#ALL}. */
  JournalEntry(byte[] bytes, int[] columnPositions) {
    this.bytes = bytes;
    this.columnPositions = columnPositions;
  }

  static byte[] encode(long id, RunResult result) throws IOException {
    // All but the solutions, which are then copied once, into an array of the right size.
    ByteArrayOutputStream small = new ByteArrayOutputStream(1024);
    DataOutputStream out = new DataOutputStream(small);
    out.writeLong(id);
    out.writeInt(0);
    for (RunColumn column : RunColumn.ALL) {
      writeValue(out, column.of(result));
    }
    for (Observation row : result.observations()) {
      for (RecordedColumn<Observation> column : Recorded.OBSERVABLES) {
        writeValue(out, column.cell().apply(row));
      }
    }
    for (TraceRow row : result.trace()) {
      writeTraceRow(out, row);
    }
    int snapshotsStart = out.size();
    List<Snapshot> snapshots = result.snapshots();
    int[] gaps = new int[snapshots.size()];
    int numbers = 0;
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = writeSnapshot(out, snapshots.get(i));
      for (Solution part : snapshots.get(i).solution().parts()) {
        numbers += part.values().length;
      }
    }
    byte[] rest = small.toByteArray();
    ByteBuffer whole = ByteBuffer.allocate(rest.length + Double.BYTES * numbers);
    int copied = 0;
    for (int i = 0; i < gaps.length; i++) {
      whole.put(rest, copied, gaps[i] - copied);
      for (Solution part : snapshots.get(i).solution().parts()) {
        whole.asDoubleBuffer().put(part.values());
        whole.position(whole.position() + Double.BYTES * part.values().length);
      }
      copied = gaps[i];
    }
    return whole.put(rest, copied, rest.length - copied).putInt(Long.BYTES, snapshotsStart).array();
  }

  long id() {
    return ByteBuffer.wrap(bytes).getLong();
  }

  public String runId() {
    return HexFormat.of().toHexDigits(id());
  }

  /** The values of {@link RunColumn#ALL}; null for a column that the writer did not have. */
  public @Nullable Object[] columns() {
    return readColumns(start());
  }

  /** They follow the columns, one of which counts them. */
  public List<Observation> observations() {
    return readObservations(start());
  }

  private ByteBuffer start() {
    return ByteBuffer.wrap(bytes).position(Long.BYTES + Integer.BYTES);
  }

  private List<Observation> readObservations(ByteBuffer in) {
    List<Observation> rows = new ArrayList<>();
    for (int left = readColumns(in)[OBSERVABLE_ROWS] instanceof Integer count ? count : 0;
        left > 0;
        left--) {
      rows.add(
          new Observation(
              (String) readPresent(in),
              (Long) readPresent(in),
              (Double) readPresent(in),
              (Double) readValue(in),
              (Double) readValue(in)));
    }
    return rows;
  }

  private static Object readPresent(ByteBuffer in) {
    return Objects.requireNonNull(readValue(in));
  }

  private @Nullable Object[] readColumns(ByteBuffer in) {
    @Nullable Object[] values = new Object[RunColumn.ALL.size()];
    for (int position : columnPositions) {
      Object value = readValue(in);
      if (position >= 0) {
        values[position] = value;
      }
    }
    return values;
  }

  /** It lies between the observations and the snapshots. */
  public List<TraceRow> trace() {
    ByteBuffer in = start();
    readObservations(in);
    List<TraceRow> rows = new ArrayList<>();
    while (in.position() < in.getInt(Long.BYTES)) {
      rows.add(
          new TraceRow(
              in.getLong(),
              in.getInt(),
              in.getLong(),
              in.getDouble(),
              (Long) readValue(in),
              readText(in),
              in.getDouble()));
    }
    return rows;
  }

  /** Decodes one at a time. */
  public Iterator<Snapshot> snapshots() {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    in.position(in.getInt(Long.BYTES));
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return in.hasRemaining();
      }

      @Override
      public Snapshot next() {
        return readSnapshot(in);
      }
    };
  }

  public int snapshotCount() {
    int count = 0;
    for (Iterator<Snapshot> each = snapshots(); each.hasNext(); each.next()) {
      count++;
    }
    return count;
  }

  private static void writeValue(DataOutputStream out, @Nullable Object value) throws IOException {
    if (value == null) {
      out.writeByte('N');
    } else if (value instanceof Integer number) {
      out.writeByte('I');
      out.writeInt(number);
    } else if (value instanceof Long number) {
      out.writeByte('L');
      out.writeLong(number);
    } else if (value instanceof Double number) {
      out.writeByte('D');
      out.writeDouble(number);
    } else if (value instanceof Map<?, ?> map) {
      out.writeByte('M');
      out.writeInt(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        writeText(out, (String) entry.getKey());
        out.writeDouble((Double) entry.getValue());
      }
    } else {
      out.writeByte('S');
      writeText(out, (String) value);
    }
  }

  private static @Nullable Object readValue(ByteBuffer in) {
    byte tag = in.get();
    return switch (tag) {
      case 'N' -> null;
      case 'I' -> Integer.valueOf(in.getInt());
      case 'L' -> Long.valueOf(in.getLong());
      case 'D' -> Double.valueOf(in.getDouble());
      case 'S' -> readText(in);
      case 'M' -> {
        Map<String, Double> map = new LinkedHashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
          map.put(readText(in), in.getDouble());
        }
        yield map;
      }
      default -> throw new IllegalStateException("the journal has an unknown type tag " + tag);
    };
  }

  private static void writeTraceRow(DataOutputStream out, TraceRow row) throws IOException {
    out.writeLong(row.step());
    out.writeInt(row.stage());
    out.writeLong(row.call());
    out.writeDouble(row.cost());
    writeValue(out, row.shots());
    writeText(out, row.field());
    out.writeDouble(row.offset());
  }

  /** Leaves the solution's values out, and returns where they belong. */
  private static int writeSnapshot(DataOutputStream out, Snapshot snapshot) throws IOException {
    writeText(out, snapshot.field());
    out.writeLong(snapshot.step());
    out.writeDouble(snapshot.t());
    Solution solution = snapshot.solution();
    for (Direction along : solution.space().directions()) {
      Line line = solution.space().line(along);
      boolean unit = line.equals(Line.unit(line.points()));
      out.writeByte(
          BASES.indexOf(along.in(solution.bases()))
              | (unit ? 0 : HAS_ENDS)
              | (line.walled() ? WALLED : 0)
              | (solution.imaginary() == null ? 0 : COMPLEX)
              | (along == Direction.X && solution.space().isPlane() ? PLANE : 0));
      out.writeInt(line.points());
      if (!unit) {
        out.writeDouble(line.start());
        out.writeDouble(line.end());
      }
    }
    out.writeInt(solution.values().length);
    int gap = out.size();
    ErrorNorms error = snapshot.error();
    Double infidelity = snapshot.infidelity();
    double[] parameters = snapshot.parameters();
    out.writeByte(
        (error == null ? 0 : HAS_ERROR)
            | (infidelity == null ? 0 : HAS_INFIDELITY)
            | (parameters == null ? 0 : HAS_PARAMETERS));
    if (error != null) {
      out.writeDouble(error.l1());
      out.writeDouble(error.l2());
      out.writeDouble(error.linf());
    }
    if (infidelity != null) {
      out.writeDouble(infidelity);
    }
    if (parameters != null) {
      out.writeInt(parameters.length);
      for (double parameter : parameters) {
        out.writeDouble(parameter);
      }
    }
    writeValue(out, snapshot.costCalls());
    return gap;
  }

  private static Snapshot readSnapshot(ByteBuffer in) {
    String field = readText(in);
    long step = in.getLong();
    double t = in.getDouble();
    List<Solution.Basis> bases = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    int flags;
    do {
      flags = in.get();
      bases.add(BASES.get(flags & BASIS));
      int points = in.getInt();
      lines.add(
          (flags & HAS_ENDS) == 0
              ? Line.unit(points)
              : new Line(in.getDouble(), in.getDouble(), points, (flags & WALLED) != 0));
    } while ((flags & PLANE) != 0);
    double[] values = readNumbers(in, in.getInt());
    double[] imaginary = (flags & COMPLEX) == 0 ? null : readNumbers(in, values.length);
    int has = in.get();
    ErrorNorms error =
        (has & HAS_ERROR) == 0
            ? null
            : new ErrorNorms(in.getDouble(), in.getDouble(), in.getDouble());
    Double infidelity = (has & HAS_INFIDELITY) == 0 ? null : Double.valueOf(in.getDouble());
    double[] parameters = (has & HAS_PARAMETERS) == 0 ? null : readNumbers(in, in.getInt());
    Solution solution = new Solution(bases, new Space(lines), values, imaginary);
    return new Snapshot(
        field, step, t, solution, error, (Long) readValue(in), infidelity, parameters);
  }

  private static double[] readNumbers(ByteBuffer in, int count) {
    double[] values = new double[count];
    in.asDoubleBuffer().get(values);
    in.position(in.position() + Double.BYTES * count);
    return values;
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(utf8.length);
    out.write(utf8);
  }

  private static String readText(ByteBuffer in) {
    byte[] utf8 = new byte[in.getInt()];
    in.get(utf8);
    return new String(utf8, StandardCharsets.UTF_8);
  }
}
