package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureKind;
import io.qsweep.figure.LinePanels;
import io.qsweep.figure.Scale;
import io.qsweep.figure.Scale.Spacing;
import io.qsweep.solver.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One question's answers on one problem against qubits: a curve for each way of measuring. */
record ThresholdCurves(Thresholds thresholds) {
  private static final List<String> CURVES =
      Stream.concat(Stream.of("method"), Setting.axesBeyond(Method.IDEAL, Method.SEF).stream())
          .toList();
  private static final List<String> FIGURES = Setting.but(Setting.axesOf(Method.IDEAL), "qubits");
  private static final String READING =
      "A straight line is a power of the grid's N points. A band runs from the value that met the target to the nearest that missed, and the key has the fitted power.";

  /** The rows of each figure that there could be: those of series with two found values. */
  List<List<Setting>> candidates() {
    List<Setting> rows =
        thresholds.series.stream()
            .filter(series -> Thresholds.found(series).size() > 1)
            .flatMap(List::stream)
            .toList();
    return Setting.groups(
        rows, Stream.concat(Thresholds.QUESTION.stream(), FIGURES.stream()).toList());
  }

  Optional<Figure> figure(List<Setting> rows) {
    Setting first = rows.get(0);
    String sign = Thresholds.found(rows).get(0).number("value") < 0 ? "-" : "";
    Scale up = new Scale(sign + first.text("axis"), Spacing.LOGARITHMIC);
    LinePanels lines = new LinePanels(Scale.QUBITS, up, true);
    List<String> varied = Setting.varying(rows, CURVES);
    List<String> named =
        varied.isEmpty() ? List.of("method", "cutoff", "cost", "optimizer") : varied;
    int drawn = 0;
    for (List<Setting> series :
        Spread.evenly(Setting.groups(rows, CURVES), LinePanels.MOST_CURVES)) {
      String name = Thresholds.power(series) + ": " + series.get(0).describe(named);
      for (Setting row : Thresholds.found(series)) {
        double value = Math.abs(row.number("value"));
        double bound = Math.abs(row.number("bound"));
        lines.add(
            "", name, row.number("qubits"), value, Math.min(value, bound), Math.max(value, bound));
        drawn++;
      }
    }
    List<String> varying = Setting.varying(thresholds.rows, Setting.AXES);
    List<String> unnamed = Setting.but(Setting.axesBut("qubits"), named.toArray(String[]::new));
    String title = first.title(unnamed, Setting.SUBJECT, varying);
    String leftOut =
        drawn == rows.size()
            ? ""
            : " This shows %s of %s searches; never and always are not drawn."
                .formatted(drawn, rows.size());
    long noted = Thresholds.noted(Thresholds.found(rows));
    String doubts =
        noted == 0 ? "" : " The table of thresholds has a note on " + noted + " of the values.";
    return lines.figure(
        FigureKind.THRESHOLDS.stem(),
        title + ": " + Thresholds.question(first),
        READING + leftOut + doubts);
  }
}
