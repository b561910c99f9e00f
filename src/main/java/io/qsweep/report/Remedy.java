package io.qsweep.report;

import io.qsweep.diagnosis.Caveats;
import io.qsweep.scheme.Stability;

/** What limits a setting of the summary, and what to do about it. */
final class Remedy {
  private Remedy() {}

  static String of(Setting setting) {
    String cause = setting.text("limited_by");
    String caveat = setting.text("caveat");
    if (cause.isEmpty()) {
      return caveat.startsWith(Caveats.NOT_DIAGNOSED)
          ? caveat
          : "cause not recorded, use --recompute";
    }
    if (cause.equals("rounding")) {
      return "exact to rounding";
    }
    String advice = advice(cause, setting);
    if (caveat.contains(Caveats.HIGHER_CUTOFF)) {
      advice = (cause.equals("cutoff") ? "" : advice + " or ") + "raise cutoff";
    }
    return "limited by " + cause + ", " + advice;
  }

  /**
   * A verdict on a setting, after any lack of correct digits, and before the field that it is of.
   */
  static String qualified(String verdict, Setting setting) {
    double without = setting.number("without_digit");
    String share = " in " + setting.text("without_digit") + " of " + setting.text("ok") + " runs";
    String lack = Caveats.NO_CORRECT_DIGIT + (without < setting.number("ok") ? share : "") + "; ";
    boolean named = isOfAnotherField(setting) && verdict.contains("limited by");
    return (without > 0 ? lack : "")
        + verdict
        + (named ? " (in " + setting.text("limited_field") + ")" : "");
  }

  static boolean isOfAnotherField(Setting setting) {
    return setting.get("limited_field") != null
        && !setting.text("limited_field").equals(setting.text("primary_field"));
  }

  static boolean isToRaiseQubits(Setting setting) {
    return setting.text("limited_by").equals("grid") && !hasShortestWave(setting);
  }

  static boolean hasShortestWave(Setting setting) {
    return setting.text("caveat").contains(Caveats.SHORTEST_WAVE);
  }

  private static String advice(String cause, Setting setting) {
    String lowerStep = "lower " + setting.stepAxis();
    return switch (cause) {
      case "grid" -> hasShortestWave(setting) ? Caveats.SHORTEST_WAVE : "raise qubits";
      case "step" -> lowerStep;
      case "stability" ->
          setting.text("caveat").contains(Stability.DOWNWIND)
              ? Stability.DOWNWIND
              : lowerStep + " or use an implicit scheme";
      case "modes" -> "raise M";
      case "cutoff" -> "lower cutoff";
      case "ansatz" -> "deepen the circuit";
      case "noise" ->
          "lower it" + (setting.text("mitigation").equals("both") ? "" : " or use mitigation both");
      case "optimizer" ->
          setting.text("optimizer_name").equals("newton")
              ? "raise max_calls" + (setting.isStationary() ? "" : " or " + lowerStep)
              : "use newton or tighten it";
      default -> "raise " + cause;
    };
  }
}
