package io.qsweep.rotations;

import io.qsweep.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a circuit's rotations follow a search's angles. Each of those is a parameter times the common
 * measure of its factors. So its period is 4π, whatever unit the circuit's author chose.
 */
public final class Turns {
  /** A common measure is at least the largest factor over this. A finer one costs more calls. */
  private static final int FINEST = 8;

  private static final double WHOLE_WITHIN = 1e-13;

  // By rotation. A constant one has the factor zero, and names the first angle.
  private final int[] angleOf;
  final double[] factors;
  private final double[] offsets;

  // By angle.
  private final int[][] rotationsOf;
  private final List<List<HalfTurn>> halfTurns;
  private final double[] measures;
  private final boolean[] periodic;
  private final int[] harmonics;

  Turns(int parameters, List<RealGate> rotations) {
    List<Angle> stated = rotations.stream().map(RealGate::angle).toList();
    List<List<Integer>> uses =
        Stream.<List<Integer>>generate(ArrayList::new).limit(parameters).toList();
    IntStream.range(0, stated.size())
        .filter(k -> !stated.get(k).isConstant())
        .forEach(k -> uses.get(stated.get(k).parameter()).add(k));
    rotationsOf =
        uses.stream().map(own -> own.stream().mapToInt(k -> k).toArray()).toArray(int[][]::new);
    measures = new double[parameters];
    periodic = new boolean[parameters];
    for (int j = 0; j < parameters; j++) {
      findMeasure(j, uses.get(j).stream().mapToDouble(k -> stated.get(k).factor()).toArray());
    }
    angleOf = stated.stream().mapToInt(angle -> Math.max(0, angle.parameter())).toArray();
    factors = Vectors.of(angleOf.length, k -> stated.get(k).factor() / measures[angleOf[k]]);
    offsets = stated.stream().mapToDouble(Angle::offset).toArray();
    harmonics = IntStream.range(0, parameters).map(this::countHarmonics).toArray();
    halfTurns =
        IntStream.range(0, parameters).mapToObj(angle -> listHalfTurns(angle, rotations)).toList();
  }

  /** Where a control is 0 nothing turns, so that part must cancel between half a turn each way. */
  private List<HalfTurn> listHalfTurns(int angle, List<RealGate> rotations) {
    List<HalfTurn> own = new ArrayList<>();
    for (int k : rotationsOf[angle]) {
      boolean controlled = rotations.get(k).kind() == RealGate.Kind.CRY;
      own.add(new HalfTurn(angle, k, Math.PI, factors[k] / (controlled ? 2 : 1)));
      if (controlled) {
        own.add(new HalfTurn(angle, k, -Math.PI, -factors[k] / 2));
      }
    }
    return List.copyOf(own);
  }

  /** Those of all the angles, in the order of their rotations. */
  public List<HalfTurn> halfTurns() {
    return halfTurns.stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(HalfTurn::rotation))
        .toList();
  }

  /** Whether an angle turns one Ry, with no control. Along it the state goes round a circle. */
  public boolean turnsOneGate(int angle) {
    return halfTurns.get(angle).size() == 1;
  }

  int[] rotationsOf(int angle) {
    return rotationsOf[angle];
  }

  List<HalfTurn> halfTurns(int angle) {
    return halfTurns.get(angle);
  }

  private void findMeasure(int angle, double[] own) {
    double largest = own.length == 0 ? 1 : Vectors.largest(own);
    measures[angle] = largest;
    for (int parts = 1; parts <= FINEST && !periodic[angle]; parts++) {
      double measure = largest / parts;
      if (Arrays.stream(own).allMatch(factor -> isWhole(factor / measure))) {
        measures[angle] = measure;
        periodic[angle] = true;
      }
    }
  }

  private static boolean isWhole(double multiple) {
    return Math.abs(multiple - Math.rint(multiple)) <= WHOLE_WITHIN * Math.abs(multiple);
  }

  /** False where its factors have no common measure. Its unit is then the largest. */
  public boolean isPeriodic(int angle) {
    return periodic[angle];
  }

  /** Along an angle θ, each amplitude is a sum of sinusoids in kθ/2 with k at most this. */
  public int harmonics(int angle) {
    return harmonics[angle];
  }

  private int countHarmonics(int angle) {
    double sum = Arrays.stream(rotationsOf[angle]).mapToDouble(k -> Math.abs(factors[k])).sum();
    return (int) Math.max(1, periodic[angle] ? Math.rint(sum) : Math.ceil(sum));
  }

  /** The angle over the circuit's own parameter. */
  public double measure(int angle) {
    return measures[angle];
  }

  /** How far each rotation turns, for the angles that start at {@code from}. */
  public double[] ofRotations(double[] point, int from) {
    return Vectors.of(factors.length, k -> ofRotation(k, point, from));
  }

  double ofRotation(int k, double[] point, int from) {
    return factors[k] * point[from + angleOf[k]] + offsets[k];
  }
}
