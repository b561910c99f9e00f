package io.qsweep.diagnosis;

/** What the message of an OK run can say. None has a number, so a setting's seeds share them. */
public final class Caveats {
  public static final String NO_CORRECT_DIGIT = "no correct digit";
  public static final String SHORTEST_WAVE =
      "the solution has reached the grid's shortest wave, so add diffusion if it has a shock, and else raise qubits";
  public static final String HIGHER_CUTOFF = "a higher cutoff halves the distance from ideal";

  public static final String NOT_DIAGNOSED = "not diagnosed";

  static final String UNASKED =
      NOT_DIAGNOSED + ", as asked; turn diagnose on and use --retry-failed";
  static final String OUT_OF_TIME =
      NOT_DIAGNOSED + " in time; raise timeout and use --retry-failed";
  static final String OUT_OF_MEMORY =
      NOT_DIAGNOSED + " for lack of memory; raise -Xmx or --executor-memory and use --retry-failed";

  static final String CAUSE_UNASKED =
      "limited by the distance from ideal; set diagnose to find its cause, which runs the optimizer again";

  private Caveats() {}

  static String noCorrectDigit(String field) {
    return NO_CORRECT_DIGIT + " in " + field;
  }

  static String meanTakenOff(String field) {
    return "the source of "
        + field
        + " has a mean, with which its constraint has no solution, so that was taken off";
  }

  static String unchecked(String field) {
    return "perhaps " + noCorrectDigit(field) + ", since a run for comparison diverged";
  }

  static String incomparable(String why) {
    return NOT_DIAGNOSED + ", since in a finer run " + why;
  }
}
