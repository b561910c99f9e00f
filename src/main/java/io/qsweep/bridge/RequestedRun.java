package io.qsweep.bridge;

import io.qsweep.checks.Forecast;
import io.qsweep.device.Backend;
import io.qsweep.device.CircuitExport;
import io.qsweep.diagnosis.Caveats;
import io.qsweep.diagnosis.DiagnosedRun;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.job.OneRun;
import io.qsweep.linalg.Vectors;
import io.qsweep.mitigation.Calibrate;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.rows.Recorded;
import io.qsweep.rows.RecordedColumn;
import io.qsweep.run.FirstCost;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Hardware;
import io.qsweep.solver.Preflight;
import io.qsweep.solver.RunColumn;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Status;
import io.qsweep.threads.SharedCache;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run that Python has asked for, checked, with its callbacks in place. */
final class RequestedRun {
  /** By setting. The checks can take longer than a run, and a loop over seeds would repeat them. */
  private static final SharedCache<Map<String, Object>> NOTES =
      new SharedCache<>(1 << 20, notes -> 10_000);

  private final @Nullable String sampler;
  private final boolean diagnose;
  private final Setup setup;

  /** Throws InvalidInputException before any callback, and else sends the warnings. */
  RequestedRun(Request request, Peer python) throws IOException {
    request.loadJars();
    OneRun given = new OneRun(request.settings, request.job(), request::read);
    RunSpecBuilder builder = given.builder();
    String label = request.get("optimizer");
    PythonOptimizer optimizer = new PythonOptimizer(python);
    RunSpec spec = (label == null ? builder : builder.optimizer(optimizer.spec(label))).build();
    sampler = request.get("sampler");
    requireShotsFor(given, spec, sampler != null);
    Boolean diagnoses = given.diagnoses();
    diagnose = !Boolean.FALSE.equals(diagnoses);
    boolean callsOptimizer = label != null && spec.optimizer() != null;
    Mitigation mitigation =
        Objects.requireNonNullElse(given.given(Axes.MITIGATION), Mitigation.NONE);
    Setup.Overrides overrides =
        new Setup.Overrides(
            sampler == null ? null : mitigation,
            Objects.requireNonNullElse(given.given(Axes.CALIBRATE), Calibrate.CALL),
            callsOptimizer ? optimizer : null,
            !callsOptimizer || diagnoses != null,
            given.maxShots());
    Backend device =
        sampler == null
            ? null
            : new PythonSampler(
                python,
                Integer.parseInt(request.required("sampler_qubits")),
                mitigation != Mitigation.NONE);
    setup = new Setup(spec, Setup.of(spec).ansatz(), device, overrides);
    python.send(
        Kind.NOTES, callsBack() ? check() : NOTES.get(builder.seed(0).build(), this::check));
  }

  private Map<String, Object> check() {
    Preflight preflight = new Preflight();
    preflight.inspect(setup);
    String forecast = callsBack() ? "" : Forecast.of(List.of(setup.spec()), 0, null).orElse("");
    return Map.of("warnings", preflight.warnings(), "forecast", forecast);
  }

  /** Its row, what it recorded, and any reason not to trust it. */
  Map<String, Object> solve() {
    long started = System.nanoTime();
    RunResult result = DiagnosedRun.solve(setup, null, diagnose);
    double seconds = (double) (System.nanoTime() - started) / 1e9;
    Map<String, @Nullable Object> row = row(result);
    String message = Objects.requireNonNullElse(result.message(), "");
    boolean doubtful = result.status() != Status.OK || message.contains(Caveats.NO_CORRECT_DIGIT);
    Map<String, Object> recorded =
        Map.of(
            "fields",
            table(Recorded.FIELDS, result.snapshots()),
            "errors",
            table(Recorded.ERRORS, result.snapshots()),
            "traces",
            table(Recorded.TRACES, result.trace()),
            "observables",
            table(Recorded.OBSERVABLES, result.observations()));
    return Map.of(
        "row",
        row,
        "recorded",
        recorded,
        "warnings",
        doubtful ? List.of(row.get("status") + ": " + message) : List.of(),
        "engine_seconds",
        seconds);
  }

  Map<String, Object> circuits() {
    CircuitExport export = FirstCost.export(setup);
    return Map.of("terms", export.index(), "files", export.files());
  }

  private static void requireShotsFor(OneRun given, RunSpec spec, boolean sampler) {
    if (spec.shots() == null && (sampler || Double.isFinite(given.maxShots()))) {
      throw new InvalidInputException(
          (sampler ? "a sampler" : "max_shots")
              + " needs a run with shots. Give shots, and no method but sef.");
    }
    Hardware simulated = Hardware.of(spec);
    if (sampler && (simulated.isNoisy() || simulated.gateByGate() || spec.isGiven(Axes.DEVICE))) {
      throw new InvalidInputException(
          "the sampler is the device, so qsweep's own simulator, devices and noise cannot act. Leave those settings out, or the sampler.");
    }
  }

  private boolean callsBack() {
    return setup.device() != null || setup.overrides().optimizer() != null;
  }

  private Map<String, @Nullable Object> row(RunResult result) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    RunColumn.ALL.forEach(column -> row.put(column.name(), column.of(result)));
    if (result.status() == Status.TIMEOUT) {
      // It has no time limit here.
      row.put("status", "stopped");
    }
    if (callsBack()) {
      // No id covers a callback, and these would be those of a run without it.
      List.of("run_id", "setting_id", "series_id", "settings").forEach(id -> row.put(id, null));
    }
    if (sampler != null) {
      Axes.NOISE.forEach(unknown -> row.put(unknown.key(), null));
      row.put(Axes.SIMULATOR.key(), sampler);
      Hardware used = setup.hardware();
      row.put(Axes.MITIGATION.key(), Names.of(used.mitigation()));
      row.put(
          Axes.CALIBRATE.key(), used.mitigation().rescales() ? Names.of(used.calibrate()) : null);
    }
    return row;
  }

  /** By column, and as numbers where it can be, since text takes long to write. */
  private static <T> Map<String, Object> table(List<RecordedColumn<T>> columns, List<T> rows) {
    Map<String, Object> table = new LinkedHashMap<>();
    for (RecordedColumn<T> column : columns) {
      List<@Nullable Object> cells = new ArrayList<>(rows.size());
      for (T row : rows) {
        cells.add(column.cell().apply(row));
      }
      boolean reals = column.type() == RunColumn.Type.DOUBLE && !column.isArray();
      table.put(column.name(), reals ? orNaN(cells) : cells);
    }
    return table;
  }

  private static double[] orNaN(List<@Nullable Object> cells) {
    return Vectors.of(cells.size(), i -> cells.get(i) instanceof Double real ? real : Double.NaN);
  }
}
