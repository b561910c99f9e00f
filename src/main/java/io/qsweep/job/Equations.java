package io.qsweep.job;

import io.qsweep.equation.BuiltInEquations;
import io.qsweep.equation.Domain;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.expression.ExpressionException;
import io.qsweep.expression.Source;
import io.qsweep.expression.Unstatable;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.job.Node.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The equations that a job can name: the built-in ones and those of its equations block. */
public final class Equations {
  public static final Equations BUILT_IN = new Equations(null, NamedFiles.NONE);

  private final Map<String, Equation> byName = new LinkedHashMap<>();

  Equations(@Nullable Entry block, NamedFiles files) {
    BuiltInEquations.ALL.forEach(equation -> byName.put(equation.name(), equation));
    if (block != null) {
      for (Entry entry : block.value().entries("equations", Names::normalize).values()) {
        byName.put(entry.key(), entry.blame(() -> read(entry, files)));
      }
    }
  }

  public Equation named(String typed) {
    return Objects.requireNonNull(byName.get(Names.choose("equation", typed, byName.keySet())));
  }

  /** One whose {@link Equation#digest} is this. */
  public Optional<Equation> withDefinition(String definition) {
    return byName.values().stream().filter(each -> each.digest().equals(definition)).findFirst();
  }

  List<Equation> all() {
    return List.copyOf(byName.values());
  }

  private static Equation read(Entry equation, NamedFiles files) {
    Map<String, Entry> parts =
        equation
            .value()
            .entries(
                equation.key(),
                among("params", "domain", "boundary", "fields", "observables", "data"));
    Map<String, Double> defaults = new HashMap<>();
    Entry params = parts.get("params");
    if (params != null) {
      for (Entry param : params.value().entries("params", UnaryOperator.identity()).values()) {
        if (!(param.value() instanceof Node.Scalar)) {
          throw param.error("a parameter takes one default here. Sweep it under a grid's params.");
        }
        defaults.put(param.key(), param.blame(() -> Numbers.real(param.key(), param.text())));
      }
    }
    List<FieldDefinition> fields = new ArrayList<>();
    Map<List<String>, Integer> lines = new HashMap<>();
    Entry typedDomain = parts.get("domain");
    Domain domain = typedDomain == null ? Domain.UNIT : SpaceKeys.domain(typedDomain);
    if (typedDomain != null) {
      lines.put(List.of("", "domain"), typedDomain.line());
    }
    UnaryOperator<String> fieldKeys =
        among("rhs", "constraint", "initial", "exact", "boundary", "complex");
    Node fieldBlock = required(parts, "fields", equation).value();
    for (Entry field : fieldBlock.entries("fields", UnaryOperator.identity()).values()) {
      Map<String, Entry> texts = field.value().entries(field.key(), fieldKeys);
      Entry exact = texts.get("exact");
      Entry boundary = texts.getOrDefault("boundary", parts.get("boundary"));
      Entry complex = texts.get("complex");
      BiConsumer<String, Integer> noteLine =
          (key, line) -> lines.put(List.of(field.key(), key), line);
      texts.forEach((key, text) -> noteLine.accept(key, text.line()));
      Entry constraint = texts.get("constraint");
      if (constraint != null && texts.containsKey("rhs")) {
        throw constraint.error(
            Names.quote(field.key())
                + " has both rhs and constraint. Keep one, and give the other to a field of its own.");
      }
      boolean guessed = constraint != null && !texts.containsKey("initial");
      fields.add(
          new FieldDefinition(
              field.key(),
              (constraint == null ? required(texts, "rhs", field) : constraint).text(),
              guessed ? "0" : required(texts, "initial", field).text(),
              exact == null ? null : exact.text(),
              boundary == null ? null : SpaceKeys.boundary(boundary, domain, noteLine),
              complex != null && complex.isTrue(),
              constraint != null));
    }
    Map<String, String> observables = new LinkedHashMap<>();
    Entry observed = parts.get("observables");
    if (observed != null) {
      for (Entry each :
          observed.value().entries("observables", UnaryOperator.identity()).values()) {
        observables.put(each.key(), each.text());
        lines.put(List.of(each.key(), Source.OBSERVABLE), each.line());
      }
    }
    try {
      return Equation.of(
          equation.key(),
          defaults,
          domain,
          fields,
          observables,
          DataKeys.tables(parts.get("data"), files));
    } catch (ExpressionException e) {
      throw new JobException(
          lines.getOrDefault(List.of(e.field(), e.key()), equation.line()),
          String.valueOf(e.getMessage()));
    }
  }

  private static UnaryOperator<String> among(String... keys) {
    return typed -> {
      Optional<String> advice = Unstatable.onKey(Names.normalize(typed));
      if (advice.isPresent() && !List.of(keys).contains(Names.normalize(typed))) {
        throw new InvalidInputException("unknown key " + Names.quote(typed) + ". " + advice.get());
      }
      return Names.choose("key", typed, List.of(keys));
    };
  }

  private static Entry required(Map<String, Entry> parts, String key, Entry owner) {
    Entry entry = parts.get(key);
    if (entry == null) {
      String advice = key.equals("rhs") ? " " + Unstatable.CONSTRAINT : "";
      throw owner.error(Names.quote(owner.key()) + " has no " + key + ". Add it." + advice);
    }
    return entry;
  }
}
