package io.qsweep;

import static org.assertj.core.api.Assertions.catchThrowable;

import io.qsweep.checks.AlgorithmCheck;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Two runs that differ in one plain axis. They are found by trial, so a new axis needs none
 * written.
 *
 * @param others what both runs are given besides, by key
 */
public record AxisExample(Axis<?> axis, Map<String, String> others, String one, String another) {
  private static final Map<String, String> SAMPLED =
      Map.of(
          "equation",
          "advection",
          "optimizer",
          "newton",
          "method",
          "sef",
          "qubits",
          "3",
          "final_time",
          "0.125",
          "shots",
          "1000");

  public static List<AxisExample> all() {
    return Axes.plain().stream().map(AxisExample::of).toList();
  }

  /** The run with this value on the axis. */
  public RunSpec run(String value) {
    RunSpecBuilder builder =
        RunSpec.builder(BuiltInEquations.ADVECTION, 3)
            .optimizer(OptimizerSpec.of("newton", Map.of()));
    others.forEach(
        (key, typed) -> {
          if (Axes.withKey(key).isPlain()) {
            builder.setTyped(Axes.withKey(key), typed);
          }
        });
    return builder.setTyped(axis, value).build();
  }

  @Override
  public String toString() {
    return axis.key();
  }

  /**
   * An axis may apply only once another one, and perhaps the noise or the ansatz, has left its
   * default.
   */
  private static AxisExample of(Axis<?> axis) {
    List<Map<String, String>> settings = new ArrayList<>(List.of(Map.of()));
    Axes.plain()
        .forEach(other -> values(other).forEach(value -> settings.add(Map.of(other.key(), value))));
    for (Map<String, String> setting : List.copyOf(settings)) {
      Map<String, String> noisy = new TreeMap<>(setting);
      noisy.put("cnot_error", "0.001");
      settings.add(noisy);
      Map<String, String> onLayers = new TreeMap<>(setting);
      onLayers.put("ansatz", "layered");
      settings.add(onLayers);
    }
    List<String> values = values(axis);
    for (Map<String, String> setting : settings) {
      Map<String, String> others = new TreeMap<>(SAMPLED);
      others.putAll(setting);
      others.remove(axis.key());
      AxisExample example = new AxisExample(axis, others, values.get(0), values.get(1));
      RunSpec run = example.run(example.another);
      if (example.run(example.one).get(axis) != null
          && catchThrowable(() -> AlgorithmCheck.requirePossible(Setup.of(run))) == null) {
        return example;
      }
    }
    throw new AssertionError(axis + " affects no run");
  }

  /** Small numbers, and the words of its help, where it takes them. */
  private static List<String> values(Axis<?> axis) {
    return Stream.concat(
            Stream.of("0.25", "0.375", "2", "3"),
            Pattern.compile("[ ,.]+").splitAsStream(axis.help()))
        .filter(text -> catchThrowable(() -> axis.parse(text)) == null)
        .distinct()
        .toList();
  }
}
