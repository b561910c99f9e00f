package io.qsweep.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the engine and a baseline by turns, each in its own process, and prints the ratios. */
public final class SideBySide {
  private static final int ROUNDS = 3;

  /** {@code answer} is a run's l1, or a test's expectation. */
  record Timing(double answer, double calls, double seconds) {
    double nanosPerCall() {
      return 1e9 * seconds / calls;
    }
  }

  private SideBySide() {}

  /** The arguments are a Python with NumPy and SciPy, reference.py, and the compiled peer. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println("ns a cost call at 6 qubits, M = 7: reference.py, engine");
    for (String run :
        List.of(
            "advection svf 1",
            "advection sef 1e11",
            "advection sef 2e4",
            "burgers svf 1",
            "burgers sef 1e12")) {
      String[] words = run.split(" ", -1);
      compare(
          run.replaceAll(" 1$", ""),
          List.of(
              arguments[0],
              "-B",
              arguments[1],
              words[0],
              words[1],
              "--qubits",
              "6",
              "--modes",
              "7",
              "--shots",
              words[2]),
          engine(
              "equation: "
                  + words[0]
                  + ", method: "
                  + words[1]
                  + ", qubits: 6, shots: "
                  + words[2]),
          Timing::nanosPerCall);
    }
    System.out.println("ms for advection at 6 qubits with Nelder-Mead: nlopt_peer.c, engine");
    for (String modes : List.of("7", "31")) {
      compare(
          "M = " + modes,
          List.of(arguments[2], "6", modes),
          engine("equation: advection, qubits: 6, modes: " + modes),
          timing -> 1e3 * timing.seconds());
    }
    System.out.println(
        "ns a cost call on advection at 6 qubits, M = 7: 20,000 shots, exact values");
    compare(
        "nelder-mead",
        engine("equation: advection, qubits: 6, shots: 2e4"),
        engine("equation: advection, qubits: 6"),
        Timing::nanosPerCall);
    System.out.println("ns a cost call over 128 steps, M = 7: 16 qubits, 6 qubits");
    for (String run :
        List.of(
            "advection",
            "burgers",
            "advection, shots: 2e4",
            "advection, shots: 1e11",
            "burgers, shots: 1e12")) {
      compare(
          run,
          engine("equation: " + run + ", qubits: 16, final_time: 1/1024"),
          engine("equation: " + run + ", qubits: 6"),
          Timing::nanosPerCall);
    }
    System.out.println("ns a cost call with newton at 6 qubits, M = 7: gates, fast");
    for (String equation : List.of("advection", "burgers")) {
      String grid = "equation: " + equation + ", qubits: 6, optimizer: newton";
      compare(
          equation,
          engine(grid + ", simulator: gates, final_time: 1/64"),
          engine(grid),
          Timing::nanosPerCall);
    }
  }

  /** Prints the round with the median ratio, and the range of the ratio over the rounds. */
  static void compare(
      String name, List<String> first, List<String> second, ToDoubleFunction<Timing> cost)
      throws IOException, InterruptedException {
    record Round(Timing first, Timing second, double ratio) {}
    List<Round> rounds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      Timing a = time(first);
      Timing b = time(second);
      rounds.add(new Round(a, b, cost.applyAsDouble(a) / cost.applyAsDouble(b)));
    }
    rounds.sort(Comparator.comparingDouble(Round::ratio));
    Round median = rounds.get(ROUNDS / 2);
    System.out.printf(
        Locale.ROOT,
        "  %-44s %11.1f %8.1f   ratio %8.2f (%.2f to %.2f)%s%n",
        name,
        cost.applyAsDouble(median.first()),
        cost.applyAsDouble(median.second()),
        median.ratio(),
        rounds.get(0).ratio(),
        rounds.get(ROUNDS - 1).ratio(),
        answers(median.first(), median.second()));
  }

  /**
   * A problem with no exact solution has no error to show, and a case that checks itself shows
   * nothing.
   */
  private static String answers(Timing first, Timing second) {
    return Double.isNaN(first.answer()) || Double.isNaN(second.answer())
        ? ""
        : String.format(Locale.ROOT, "   answers %.6g, %.6g", first.answer(), second.answer());
  }

  static List<String> engine(String... arguments) {
    return java(Case.class, arguments);
  }

  static List<String> java(Class<?> main, String... arguments) {
    return java(System.getProperty("java.class.path"), main, arguments);
  }

  static List<String> java(String classPath, Class<?> main, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "@conf/jvm.options",
                "@conf/start-up.options",
                "-cp",
                classPath,
                main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  private static Timing time(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String json = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("this failed: " + command);
    }
    return new Timing(
        json.contains("\"l1\"") || json.contains("expectation")
            ? number(json, "(?:l1|expectation)")
            : Double.NaN,
        json.contains("cost_calls") ? number(json, "cost_calls") : 1,
        number(json, "seconds(?:_a_call)?"));
  }

  private static double number(String json, String key) throws IOException {
    Matcher found = Pattern.compile("\"" + key + "\": ?([^,}]+)").matcher(json);
    if (!found.find()) {
      throw new IOException("no " + key + " in " + json);
    }
    return Double.parseDouble(found.group(1));
  }
}
