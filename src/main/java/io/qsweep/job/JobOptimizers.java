package io.qsweep.job;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.job.Node.Entry;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.optimizer.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a job's optimizer axes, and gives each distinct optimizer its own label. */
final class JobOptimizers {
  private static final int MAX_OPTIMIZERS = 1000;
  private static final int LONGEST_LABEL = 200;

  private final Set<OptimizerSpec> used = new LinkedHashSet<>();
  private final Map<OptimizerSpec, String> givenLabels = new HashMap<>();

  /** An axis's optimizers, not yet labelled. */
  List<OptimizerSpec> read(Entry axis) {
    Set<OptimizerSpec> specs = new LinkedHashSet<>();
    for (Node item : axis.value().items()) {
      for (OptimizerSpec spec : item.blame(() -> readItem(item))) {
        specs.add(use(spec));
      }
      checkCount(item.line(), used.size());
    }
    if (specs.isEmpty()) {
      throw Values.empty(axis.line(), axis.key());
    }
    return List.copyOf(specs);
  }

  OptimizerSpec use(OptimizerSpec spec) {
    used.add(spec);
    return spec;
  }

  /** Takes an optimizer from Java, whose label counts as given unless it is the name. */
  void adopt(OptimizerSpec spec) {
    OptimizerSpec unlabelled = use(spec.withLabel(spec.name()));
    if (!spec.label().equals(spec.name())) {
      label(unlabelled, spec.label());
    }
  }

  /** The given label; else the name, with the options where the name alone would be ambiguous. */
  OptimizerSpec labelled(OptimizerSpec spec) {
    String given = givenLabels.get(spec);
    if (given != null) {
      return spec.withLabel(given);
    }
    boolean ambiguous =
        used.stream()
            .filter(other -> !other.equals(spec))
            .anyMatch(other -> givenLabels.getOrDefault(other, other.name()).equals(spec.name()));
    return ambiguous
        ? spec.withLabel(OptimizerSpec.fullLabel(spec.name(), spec.optionsJson()))
        : spec;
  }

  /** Whether an exclusion's item means this optimizer: by its label or by its settings. */
  static boolean matches(Node item, OptimizerSpec spec) {
    if (item instanceof Node.Scalar scalar) {
      return Names.normalize(scalar.text()).equals(Names.normalize(spec.label()));
    }
    return new JobOptimizers().readItem(item).contains(spec.withLabel(spec.name()));
  }

  private List<OptimizerSpec> readItem(Node item) {
    if (item instanceof Node.Scalar scalar) {
      if (scalar.text().isBlank()) {
        throw Values.empty(item.line(), "optimizer");
      }
      return List.of(OptimizerSpec.of(scalar.text(), Map.of()));
    }
    Map<String, Entry> entries = item.entries("an optimizer", Names::normalize);
    Entry name = entries.remove("name");
    Entry label = entries.remove("label");
    if (name == null) {
      throw item.error("this optimizer has no name. Write {name: newton, ...}.");
    }
    List<OptimizerSpec> specs = new ArrayList<>();
    for (Map<String, String> options : combinations(name, entries)) {
      specs.add(OptimizerSpec.of(name.text(), options));
    }
    if (label != null) {
      specs.forEach(spec -> label.blame(() -> label(spec, label.text())));
    }
    return specs;
  }

  /** Each option is an axis too. */
  private static List<Map<String, String>> combinations(Entry name, Map<String, Entry> options) {
    Optimizer optimizer = name.blame(() -> Optimizers.named(name.text()));
    List<Map<String, String>> combinations = List.of(Map.of());
    for (Entry option : options.values()) {
      Values values = new Values(option);
      checkCount(option.line(), combinations.size() * values.count());
      List<String> texts =
          values.parse(
              text -> {
                Options.of(optimizer, Map.of(option.key(), text));
                return text;
              });
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> earlier : combinations) {
        for (String text : texts) {
          Map<String, String> combination = new LinkedHashMap<>(earlier);
          combination.put(option.key(), text);
          longer.add(combination);
        }
      }
      combinations = longer;
    }
    return combinations;
  }

  private OptimizerSpec label(OptimizerSpec spec, String label) {
    if (label.length() > LONGEST_LABEL || label.chars().anyMatch(Character::isISOControl)) {
      throw new InvalidInputException(
          "a label must be one line of at most " + LONGEST_LABEL + " characters.");
    }
    if (label.equals(givenLabels.get(spec))) {
      return spec;
    }
    if (givenLabels.containsValue(label) || givenLabels.containsKey(spec)) {
      throw new InvalidInputException(
          "the label %s does not stand for just one optimizer and its options. Give each such choice one label of its own."
              .formatted(Names.quote(label)));
    }
    givenLabels.put(spec, label);
    return spec;
  }

  private static void checkCount(int line, long count) {
    if (count > MAX_OPTIMIZERS) {
      throw new JobException(
          line,
          "there are more than "
              + MAX_OPTIMIZERS
              + " choices of an optimizer and its options. Split the job.");
    }
  }
}
