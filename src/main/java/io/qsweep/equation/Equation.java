package io.qsweep.equation;

import io.qsweep.data.DataTable;
import io.qsweep.expression.Expression;
import io.qsweep.expression.ExpressionParser;
import io.qsweep.expression.Source;
import io.qsweep.expression.Vocabulary;
import io.qsweep.input.Digests;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A system on an interval or a rectangle, whose fields each have a time derivative or a constraint.
 * Finite differences, cost functions and circuits all derive from this one statement. Immutable.
 */
public final class Equation {
  public static final int MAX_FIELDS = 32;
  public static final int MAX_PARAMS = 64;
  public static final int MAX_OBSERVABLES = 64;
  private static final int LONGEST_NAME = 64;

  private static final Pattern EQUATION_NAME =
      Pattern.compile("[^\\p{Cc}]*[^\\p{Cc}\\s][^\\p{Cc}]*");

  private record Split(
      Map<String, Double> params, List<Component> components, List<List<Integer>> blocks) {}

  private final String name;
  private final SortedMap<String, Double> defaults;
  private final List<FieldDefinition> fields;
  private final Domain domain;
  private final ParsedDomain ends;
  private final boolean builtIn;
  private final SortedMap<String, String> observables;
  private final ParsedObservables observed;
  private final SortedMap<String, DataTable> data;
  private final List<ParsedField> parsed = new ArrayList<>();
  private final String digest;
  private final boolean stationary;
  private final int spaceOrder;

  /** Runs come in batches with the same parameters, and so share this. */
  private volatile @Nullable Split latest;

  /** {@code coded} is the exact solution of any field that does not type one. */
  Equation(
      String name,
      Map<String, Double> defaults,
      Domain domain,
      List<FieldDefinition> fields,
      boolean builtIn,
      @Nullable ExactSolution coded,
      Map<String, String> observables,
      Map<String, DataTable> data) {
    this.data = Collections.unmodifiableSortedMap(new TreeMap<>(data));
    this.observables = Collections.unmodifiableSortedMap(new TreeMap<>(observables));
    this.name = name;
    this.defaults = Collections.unmodifiableSortedMap(finite(new TreeMap<>(defaults)));
    this.fields = List.copyOf(fields);
    this.builtIn = builtIn;
    this.domain = domain;
    stationary = fields.stream().allMatch(FieldDefinition::constrained);
    List<String> names = fields.stream().map(FieldDefinition::name).toList();
    boolean inPlane = domain.intervals().size() > 1;
    checkNames(name, names, defaults.keySet(), data.keySet(), inPlane);
    if (realFieldCount() > fields.size() && (names.contains("i") || defaults.containsKey("i"))) {
      throw new InvalidInputException(
          "the name 'i' is the imaginary unit in %s, which has a complex field. Rename it."
              .formatted(name));
    }

    ends = new ParsedDomain(name, domain, fields, source -> parse(source, names));
    StringBuilder text = new StringBuilder(ends.canonicalText());
    for (FieldDefinition field : fields) {
      parsed.add(new ParsedField(name, inPlane, field, coded, source -> parse(source, names)));
    }
    parsed.forEach(field -> text.append(field.canonicalText()));
    spaceOrder = parsed.stream().anyMatch(ParsedField::leans) ? 1 : 2;
    if (observables.size() > MAX_OBSERVABLES) {
      throw new InvalidInputException(
          "%s has more than %s observables. Drop some.".formatted(name, MAX_OBSERVABLES));
    }
    observables.keySet().forEach(key -> requireAName(key, "an observable"));
    observed = new ParsedObservables(name, inPlane, observables, source -> parse(source, names));
    this.digest = Digests.of(text + observed.canonicalText());
  }

  /** A typed equation on [0, 1). */
  public static Equation of(
      String name, Map<String, Double> defaults, List<FieldDefinition> fields) {
    return of(name, defaults, Domain.UNIT, fields);
  }

  /**
   * A typed equation; the first field is the primary one.
   *
   * @throws InvalidInputException if it does not parse or is past a limit
   */
  public static Equation of(
      String name, Map<String, Double> defaults, Domain domain, List<FieldDefinition> fields) {
    return of(name, defaults, domain, fields, Map.of());
  }

  /** The same with observables: expressions in integral(e) and at(e, x), by name. */
  public static Equation of(
      String name,
      Map<String, Double> defaults,
      Domain domain,
      List<FieldDefinition> fields,
      Map<String, String> observables) {
    return of(name, defaults, domain, fields, observables, Map.of());
  }

  /** The same with functions from data, by the names that its expressions call them. */
  public static Equation of(
      String name,
      Map<String, Double> defaults,
      Domain domain,
      List<FieldDefinition> fields,
      Map<String, String> observables,
      Map<String, DataTable> data) {
    if (BuiltInEquations.names().contains(Names.normalize(name))) {
      throw new InvalidInputException(
          Names.quote(name) + " is a built-in equation. Give yours another name.");
    }
    Equation equation =
        new Equation(name, defaults, domain, fields, false, null, observables, data);
    // Multiplying out finds what is past a limit.
    new Problem(equation, equation.defaults, 16).rhs(0, Stencils.SHIFTS);
    equation.observed(equation.defaults);
    return equation;
  }

  public String name() {
    return name;
  }

  /** Each parameter's default value. */
  public SortedMap<String, Double> defaults() {
    return defaults;
  }

  public List<FieldDefinition> fields() {
    return fields;
  }

  /** As they were typed, by name. */
  public SortedMap<String, String> observables() {
    return observables;
  }

  /** Its functions from data, by name. */
  public SortedMap<String, DataTable> data() {
    return data;
  }

  /** The same in the real fields that are solved for. */
  public Map<String, Expression> observed(Map<String, Double> params) {
    return observed.real(params, anyGrid(params), ParsedField.standIns(parsed));
  }

  /** Where an observable was typed, for an error about it. */
  public Source source(String observable) {
    return observed.source(observable);
  }

  public Domain domain() {
    return domain;
  }

  /** Its grid of this many points in each direction, given a value for each parameter. */
  public Space space(Map<String, Double> params, int side) {
    return ends.space(params, side);
  }

  /**
   * The primary field's exact solution at a space's points: its real and any imaginary part. Empty
   * where it has none that is finite.
   */
  public List<double[]> exactOn(Space space, double t, Map<String, Double> params) {
    List<double[]> parts = new ArrayList<>();
    for (Component part : components(params).subList(0, fields.get(0).complex() ? 2 : 1)) {
      double[] values = part.exact() == null ? null : part.exact().onGrid(space, t, params);
      if (values == null || !Arrays.stream(values).allMatch(Double::isFinite)) {
        return List.of();
      }
      parts.add(values);
    }
    return parts;
  }

  /** Whether all its fields have constraints, so that it has no time. */
  public boolean isStationary() {
    return stationary;
  }

  /** The order of accuracy of its differences: 1 if any is one-sided, and else 2. */
  public int spaceOrder() {
    return spaceOrder;
  }

  /**
   * Whether a field in modes is more than its weights and a quadratic, and so is stored as grid
   * values.
   */
  public boolean needsGridToStore(Map<String, Double> params) {
    return domain.intervals().size() > 1
        && components(params).stream().anyMatch(field -> field.edges().addsTerms(params, true));
  }

  public boolean hasConstraints() {
    return fields.stream().anyMatch(FieldDefinition::constrained);
  }

  /** The most real fields that constraints solve for together; 0 where there are none. */
  public int mostConstrainedTogether(Map<String, Double> params) {
    return hasConstraints() ? blocks(params).stream().mapToInt(List::size).max().orElse(0) : 0;
  }

  public boolean isBuiltIn() {
    return builtIn;
  }

  /**
   * A hash of the domain, the fields, the observables, their expressions and the numbers that those
   * read, whatever the spacing.
   */
  public String digest() {
    return digest;
  }

  /** The parameter that {@code typed} names. */
  public String parameterNamed(String typed) {
    return Names.choose("parameter of " + name + ":", typed, defaults.keySet());
  }

  /** The defaults, overridden by {@code given}. */
  public SortedMap<String, Double> resolveParams(Map<String, Double> given) {
    if (given.equals(defaults)) {
      return defaults;
    }
    SortedMap<String, Double> resolved = new TreeMap<>(defaults);
    given.forEach((typed, value) -> resolved.put(parameterNamed(typed), value));
    return Collections.unmodifiableSortedMap(finite(resolved));
  }

  /** How many real fields are solved for: two for each complex one. */
  public int realFieldCount() {
    return fields.size() + (int) fields.stream().filter(FieldDefinition::complex).count();
  }

  List<Component> components(Map<String, Double> params) {
    return split(params).components();
  }

  List<List<Integer>> blocks(Map<String, Double> params) {
    return split(params).blocks();
  }

  /** For what reads only the domain. */
  private Space anyGrid(Map<String, Double> params) {
    return space(params, 1);
  }

  private Split split(Map<String, Double> params) {
    Split kept = latest;
    if (kept == null || !kept.params().equals(params)) {
      List<Component> components = ParsedField.components(parsed, params, anyGrid(params));
      kept = new Split(Map.copyOf(params), components, Constraints.blocksOf(components));
      latest = kept;
    }
    return kept;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Equation that
        && name.equals(that.name)
        && digest.equals(that.digest)
        && defaults.equals(that.defaults);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + digest.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }

  private Expression parse(Source source, List<String> fieldNames) {
    return ExpressionParser.parse(source, fieldNames, defaults.keySet(), data);
  }

  private static SortedMap<String, Double> finite(SortedMap<String, Double> params) {
    params.replaceAll(
        (name, value) -> {
          if (!Double.isFinite(value)) {
            throw new InvalidInputException("parameter " + name + " must be a finite number.");
          }
          return value + 0.0; // Turns -0.0 into 0.0, so that both make one run.
        });
    return params;
  }

  private static void checkNames(
      String equation, List<String> fields, Set<String> params, Set<String> data, boolean inPlane) {
    if (equation.length() > LONGEST_NAME || !EQUATION_NAME.matcher(equation).matches()) {
      throw new InvalidInputException(
          "an equation's name must be one line of 1 to " + LONGEST_NAME + " characters.");
    }
    if (fields.isEmpty() || fields.size() > MAX_FIELDS || params.size() > MAX_PARAMS) {
      throw new InvalidInputException(
          "%s must have 1 to %s fields and at most %s parameters."
              .formatted(equation, MAX_FIELDS, MAX_PARAMS));
    }
    Set<String> seen =
        new HashSet<>(inPlane ? List.of("x", "y", "t", "pi") : List.of("x", "t", "pi"));
    List<String> names = new ArrayList<>(fields);
    names.addAll(params);
    names.addAll(data);
    for (String name : names) {
      requireAName(name, data.contains(name) ? "data" : "a field or parameter");
      if (!seen.add(name)
          || Vocabulary.isReserved(name, inPlane)
          || (data.contains(name) && Vocabulary.functions(inPlane).contains(name))) {
        throw new InvalidInputException(
            "the name " + Names.quote(name) + " is already taken in " + equation + ". Rename it.");
      }
    }
  }

  private static void requireAName(String name, String what) {
    if (name.length() > LONGEST_NAME || !ExpressionParser.NAME.matcher(name).matches()) {
      throw new InvalidInputException(
          "%s cannot name %s. Use up to %s letters, digits and _, starting with a letter."
              .formatted(Names.quote(name), what, LONGEST_NAME));
    }
  }
}
