package io.qsweep.bridge;

import io.qsweep.input.Json;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Frames on two streams. Each is a header, doubles and UTF-8 text, all little-endian. */
final class Pipes implements Peer {
  private static final int HEADER = 12;
  private static final long NANOS_AWAKE = 200_000;

  /** By this, Python tells a frame from anything that the JVM itself prints. */
  private static final byte[] MARK = {'q', 's', 0};

  private final InputStream in;
  private final OutputStream out;
  private final Runnable whenClosed;

  Pipes(InputStream in, OutputStream out, Runnable whenClosed) {
    this.in = new BufferedInputStream(in, 1 << 16);
    this.out = out;
    this.whenClosed = whenClosed;
  }

  @Override
  public synchronized void send(Kind kind, Object content) {
    Numbers numbers = new Numbers();
    byte[] text = Json.of(content, numbers::take).getBytes(StandardCharsets.UTF_8);
    byte[] bytes = new byte[HEADER + Double.BYTES * numbers.count + text.length];
    ByteBuffer frame = littleEndian(bytes);
    frame.put(MARK).put(kind.letter).putInt(numbers.count).putInt(text.length);
    DoubleBuffer doubles = frame.asDoubleBuffer();
    numbers.arrays.forEach(doubles::put);
    frame.put(HEADER + Double.BYTES * numbers.count, text);
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw closed(e);
    }
  }

  @Override
  public Frame receive() {
    stayAwake();
    ByteBuffer header = littleEndian(read(HEADER)).position(MARK.length);
    Kind kind = Kind.of(header.get());
    double[] numbers = new double[header.getInt()];
    littleEndian(read(Double.BYTES * numbers.length)).asDoubleBuffer().get(numbers);
    return new Frame(kind, numbers, new String(read(header.getInt()), StandardCharsets.UTF_8));
  }

  /** An optimizer's next call often comes sooner than a sleeping core would wake. */
  @SuppressWarnings("ThreadPriorityCheck") // On one core, Python needs it meanwhile.
  private void stayAwake() {
    long started = System.nanoTime();
    try {
      while (in.available() == 0 && System.nanoTime() - started < NANOS_AWAKE) {
        Thread.yield();
      }
    } catch (IOException e) {
      throw closed(e);
    }
  }

  private byte[] read(int length) {
    byte[] bytes = new byte[length];
    try {
      if (in.readNBytes(bytes, 0, length) < length) {
        throw new EOFException();
      }
      return bytes;
    } catch (IOException e) {
      throw closed(e);
    }
  }

  private UncheckedIOException closed(IOException cause) {
    whenClosed.run();
    return new UncheckedIOException(cause);
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The arrays of one frame, which travel apart from its JSON, and so keep every bit. */
  private static final class Numbers {
    final List<double[]> arrays = new ArrayList<>();
    int count;

    /** Gives {"@": [start, end]} in place of an array. */
    Object take(Object value) {
      double[] array = (double[]) value;
      arrays.add(array);
      count += array.length;
      return Map.of("@", List.of(count - array.length, count));
    }
  }
}
