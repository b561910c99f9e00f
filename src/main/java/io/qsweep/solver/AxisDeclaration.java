package io.qsweep.solver;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The words in which {@link Axes} states an axis. */
final class AxisDeclaration<T> {
  final String key;
  final AxisType<T> type;
  final String meaning;
  @Nullable String alias;
  Function<AxisValues, @Nullable T> byDefault = run -> null;
  @Nullable String defaultInWords;
  @Nullable String requiredLike;
  Predicate<AxisValues> affects = run -> true;
  @Nullable Axis<?> replaced;

  Function<AxisValues, @Nullable Object> otherCell = run -> null;
  BiFunction<T, AxisValues, T> used = (value, run) -> value;
  boolean alwaysInId;
  private final List<Axis<?>> all;
  private final List<Axis<?>> ofItsKind;

  /** {@code meaning} is a sentence for the flag's help. The axis joins both lists. */
  AxisDeclaration(
      String key, AxisType<T> type, String meaning, List<Axis<?>> all, List<Axis<?>> ofItsKind) {
    this.key = key;
    this.type = type;
    this.meaning = meaning;
    this.all = all;
    this.ofItsKind = ofItsKind;
  }

  /** A second key and flag. */
  AxisDeclaration<T> alias(String name) {
    alias = name;
    return this;
  }

  /** Ids leave a default out, so it can never change. */
  AxisDeclaration<T> byDefault(T value) {
    return byDefault(type.text().apply(value), run -> value);
  }

  AxisDeclaration<T> byDefault(String inWords, Function<AxisValues, @Nullable T> rule) {
    defaultInWords = inWords;
    byDefault = rule;
    return this;
  }

  /** It has no default, and an error suggests the example. */
  AxisDeclaration<T> required(String example) {
    requiredLike = example;
    return this;
  }

  /** The null rule: elsewhere the axis is null, and makes no extra runs. */
  AxisDeclaration<T> onlyWhere(Predicate<AxisValues> rule) {
    affects = rule;
    return this;
  }

  /** A run has this axis or the other, whose null rule must say so. */
  AxisDeclaration<T> inPlaceOf(Axis<?> other) {
    replaced = other;
    return this;
  }

  /** What its column holds where the axis is null. */
  AxisDeclaration<T> orCell(Function<AxisValues, @Nullable Object> cell) {
    otherCell = cell;
    return this;
  }

  /** The part of a value that one run uses, which is all that its id and its row hold. */
  AxisDeclaration<T> usedAs(BiFunction<T, AxisValues, T> part) {
    used = part;
    return this;
  }

  /** Released ids spell this default out. On a new axis it would change every id. */
  AxisDeclaration<T> alwaysInId() {
    alwaysInId = true;
    return this;
  }

  /** Ends the declaration. The pattern is what a figure calls a value, which stands for the %s. */
  Axis<T> labelled(String pattern) {
    Axis<T> axis = new Axis<>(this, pattern, all.size());
    all.add(axis);
    ofItsKind.add(axis);
    return axis;
  }
}
