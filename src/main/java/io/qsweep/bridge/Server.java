package io.qsweep.bridge;

import io.qsweep.cli.Reporter;
import io.qsweep.report.Choice;
import io.qsweep.sweep.SparkSettings;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The JVM that the Python package starts. It answers one request at a time on its standard streams.
 */
public final class Server {
  private static final long MILLIS_BETWEEN_LOOKS = 250;

  /** For Spark to remove its temporary files. */
  private static final long MILLIS_TO_END = 5000;

  private Server() {}

  /** Takes the id of the Python process. */
  public static void main(String[] arguments) {
    Peer python =
        new Pipes(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            Server::end);
    // A plug-in must not reach the frames.
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    inBackground(() -> endWith(Long.parseLong(arguments[0])));
    while (true) {
      answer(python.receive(), python);
    }
  }

  private static void answer(Frame asked, Peer python) {
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try {
      Request request = new Request(asked.text());
      python.send(
          Kind.RESULT,
          switch (asked.kind()) {
            case SOLVE -> new RequestedRun(request, python).solve();
            case CIRCUITS -> new RequestedRun(request, python).circuits();
            case SWEEP -> RequestedSweep.onOwnSpark(request, python);
            case REPORT -> report(request, python);
            default -> throw new IllegalStateException(asked.kind() + " is no request");
          });
    } catch (Exception | Error e) {
      python.send(Kind.ERROR, Request.fault(e, asked.kind() == Kind.SWEEP));
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }

  private static Map<String, Object> report(Request request, Peer python) throws IOException {
    python.send(Kind.PROGRESS, "");
    String figures = String.join(",", request.settings);
    Choice choice = Choice.of(request.get("where"), figures.isEmpty() ? null : figures);
    String out = request.get("out");
    List<String> warnings = new ArrayList<>();
    String page =
        Reporter.write(
            request.location(request.required("folder")),
            out == null ? null : request.location(out),
            choice,
            new SparkSettings(Map.of(), List.of()),
            warnings::add);
    return Map.of("page", page, "warnings", warnings);
  }

  /**
   * A long run reads no input, and so would not see it close. A killed process counts as alive
   * until it is reaped, but its children get another parent at once.
   */
  private static void endWith(long python) {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    // A wrapper can come between the two, or hide Python.
    Optional<ProcessHandle> owner = ProcessHandle.of(python);
    while (owner.map(ProcessHandle::isAlive).orElse(true)
        && ProcessHandle.current().parent().equals(parent)) {
      pause(MILLIS_BETWEEN_LOOKS);
    }
    end();
  }

  private static void end() {
    inBackground(
        () -> {
          pause(MILLIS_TO_END);
          Runtime.getRuntime().halt(1);
        });
    System.exit(0);
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "qsweep-lifeline");
    thread.setDaemon(true);
    thread.start();
  }

  private static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
