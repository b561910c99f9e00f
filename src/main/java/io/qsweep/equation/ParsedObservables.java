package io.qsweep.equation;

import io.qsweep.expression.ComplexParts;
import io.qsweep.expression.Expression;
import io.qsweep.expression.Source;
import io.qsweep.space.Space;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** An equation's observables, as they were typed and parsed. */
final class ParsedObservables {
  private final SortedMap<String, Source> sources = new TreeMap<>();
  private final Map<String, Expression> expressions = new TreeMap<>();

  ParsedObservables(
      String equation,
      boolean inPlane,
      Map<String, String> typed,
      Function<Source, Expression> parser) {
    typed.forEach(
        (name, text) -> {
          Source source = new Source(equation, name, Source.OBSERVABLE, text, inPlane);
          sources.put(name, source);
          expressions.put(name, parser.apply(source));
        });
  }

  /** Run ids hash it, so it must never change. */
  String canonicalText() {
    StringBuilder text = new StringBuilder();
    expressions.forEach(
        (name, each) ->
            text.append("observable ")
                .append(name)
                .append('=')
                .append(each.canonicalText())
                .append('\n'));
    return text.toString();
  }

  Source source(String name) {
    return Objects.requireNonNull(sources.get(name));
  }

  /** In the real fields that {@code standIns} have. */
  Map<String, Expression> real(
      Map<String, Double> params, Space domain, List<ComplexParts.Parts> standIns) {
    Map<String, Expression> real = new TreeMap<>();
    expressions.forEach(
        (name, typed) -> {
          ComplexParts.Parts parts = ComplexParts.of(typed, source(name), params, domain, standIns);
          if (!parts.isReal()) {
            throw source(name)
                .error(
                    0,
                    "this is complex, and an observable is real. Take re(...), im(...) or abs(...) of it.");
          }
          real.put(name, parts.re());
        });
    return real;
  }
}
