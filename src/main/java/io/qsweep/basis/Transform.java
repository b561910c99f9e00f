package io.qsweep.basis;

/**
 * Goes between a state's coordinates and its values at some samples, which stand for all of a
 * space's points. An instance has work buffers, so it belongs to one thread.
 */
public interface Transform {
  /** The number of coordinates. */
  int length();

  int samples();

  /** Writes the projection of the sampled values onto the modes. */
  void encode(double[] values, double[] coordinates);

  default double[] encode(double[] values) {
    double[] coordinates = new double[length()];
    encode(values, coordinates);
    return coordinates;
  }

  /** Writes the state's value at each sample. */
  void decode(double[] coordinates, double[] values);

  default double[] decode(double[] coordinates) {
    double[] values = new double[samples()];
    decode(coordinates, values);
    return values;
  }

  /** How many numbers {@link #split} gives besides the coordinates. */
  int restLength();

  /** Encodes, and writes to {@code rest} numbers that have the norm of what the modes miss. */
  void split(double[] values, double[] coordinates, double[] rest);

  /** The transpose of {@link #split}, and so its inverse. */
  void join(double[] coordinates, double[] rest, int restStart, double[] values);
}
