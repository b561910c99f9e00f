package io.qsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.qsweep.FaultyFileSystem;
import io.qsweep.Folders;
import io.qsweep.Parts;
import io.qsweep.Sweeps;
import io.qsweep.sweep.Redo;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * In a sweep that adds a run, replaces one and compacts, each kind of fault meets each kind of file
 * operation. The seed chooses which operations of the kind they are.
 */
@Tag(Parts.SWEEPS)
@Tag("slow")
class StorageFaultsIT {
  private static final long SEED = Long.getLong("qsweep.seed", 11);
  private static final String GRID = "grid: {equation: advection, method: ideal, final_time: 1/8, ";
  private static final String JOB = GRID + "qubits: 3..4}";

  /** Runs nothing that the others do, so it cannot make up for a loss. */
  private static final String NEXT_JOB = GRID + "qubits: 3, cfl: 0.25}";

  private static final int MOST_TRIALS_A_KIND = 6;
  private static final Pattern PLACE =
      Pattern.compile(
          "/(?:(state/\\w+|sweeps)|runs|errors|fields|convergence|summary|thresholds)(?:/[^/]+){0,2}$");

  private enum Fault {
    /** The operation fails, and those after it work. */
    ERROR,
    /** Nothing from the operation on takes effect. */
    CRASH,
    /** The operation lands after another sweep has taken over and finished. */
    STALL
  }

  @TempDir Path temp;
  private Path start;
  private List<String> withNewRun;
  private List<String> withoutNewRun;

  @Test
  void noFinishedRunIsLostOrRepeated() throws Exception {
    ExecutorService two = Executors.newFixedThreadPool(2);
    // A stalled task keeps its core.
    Sweeps sweeps = new Sweeps("local[8]");
    try {
      start = folderWithSmallFiles(sweeps);
      Path without = Folders.copy(start, temp.resolve("without"));
      sweeps.run(without, NEXT_JOB);
      withoutNewRun = Folders.fingerprint(without);

      Path with = Folders.copy(start, temp.resolve("with"));
      Mishap none = new Mishap("none", 0, Fault.ERROR);
      sweeps.run(sweeps.folder(with, none), JOB, Redo.EVERYTHING);
      assertThat(Folders.files(with.resolve("fields"))).hasSizeLessThan(3);
      sweeps.run(with, NEXT_JOB);
      withNewRun = Folders.fingerprint(with);
      assertThat(withNewRun).isNotEqualTo(withoutNewRun);

      assertThat(none.seen.keySet().stream().map(kind -> kind.split(" ", -1)[0]))
          .contains("open", "create", "sync", "rename", "copy", "delete", "list", "status");
      List<Future<?>> trials = new ArrayList<>();
      for (Mishap mishap : mishaps(none.seen)) {
        Path folder = temp.resolve("trial-" + trials.size());
        trials.add(two.submit(() -> trial(sweeps, mishap, folder)));
      }
      for (Future<?> trial : trials) {
        trial.get();
      }
      System.out.println(trials.size() + " faults met " + none.seen.size() + " kinds of operation");
    } finally {
      two.shutdownNow();
    }
  }

  /** The faults of one kind of operation are spread over its occurrences. */
  private static List<Mishap> mishaps(Map<String, Integer> occurrences) {
    SplittableRandom random = new SplittableRandom(SEED);
    Fault[] faults = Fault.values();
    List<Mishap> mishaps = new ArrayList<>();
    occurrences.forEach(
        (kind, count) -> {
          int first = random.nextInt(count);
          int trials = Math.max(faults.length, Math.min(count, MOST_TRIALS_A_KIND));
          for (int i = 0; i < trials; i++) {
            mishaps.add(
                new Mishap(
                    kind, 1 + (first + i * count / trials) % count, faults[i % faults.length]));
          }
        });
    return mishaps;
  }

  private Path trial(Sweeps sweeps, Mishap mishap, Path folder) throws Exception {
    Folders.copy(start, folder);
    ResultsFolder faulty = sweeps.folder(folder, mishap);
    FutureTask<String> first = new FutureTask<>(() -> sweeps.run(faulty, JOB, Redo.EVERYTHING));
    new Thread(
            () -> {
              first.run();
              mishap.struck.countDown();
            })
        .start();

    mishap.struck.await();
    if (mishap.fault == Fault.STALL) {
      // On a local path the next sweep asks for no lease, so only the manifests keep the two apart.
      sweeps.run(folder, NEXT_JOB);
      mishap.resumed.countDown();
    }
    boolean failed = catchThrowable(first::get) != null;
    mishap.over = true;
    sweeps.run(folder, NEXT_JOB);

    assertThat(mishap.victim).as("%s, number %d", mishap.kind, mishap.at).isNotEmpty();
    List<String> found = Folders.fingerprint(folder);
    assertThat(found)
        .as(
            "%s at %s, number %d of its kind, with seed %d",
            mishap.fault, mishap.victim, mishap.at, SEED)
        .isIn(
            !failed || mishap.journalled.get() == 2
                ? List.of(withNewRun)
                : List.of(withNewRun, withoutNewRun));
    assertThat(Folders.files(folder.resolve("state")))
        .as("left by %s at %s", mishap.fault, mishap.victim)
        .filteredOn(file -> !file.startsWith("lease") && !file.equals("lock"))
        .hasSize(1);
    return folder;
  }

  /** One table has many files, so that the same compaction is not tried five times over. */
  private Path folderWithSmallFiles(Sweeps sweeps) throws IOException {
    List<String> cfls = new ArrayList<>(List.of("0.5"));
    Path many = temp.resolve("many");
    for (int i = 0; i < Packing.MOST_SMALL_FILES; i++) {
      cfls.add("0.3" + i);
      sweeps.run(many, GRID + "qubits: 3, cfl: " + cfls + "}");
    }
    Path few = temp.resolve("few");
    sweeps.run(few, GRID + "qubits: 3, cfl: " + cfls + "}");
    ResultsFolder folder = sweeps.folder(few);
    List<Part> parts = new ArrayList<>(Contents.of(folder).parts());
    parts.removeIf(part -> part.table() == Table.FIELDS);
    parts.addAll(Contents.of(sweeps.folder(many)).parts(Table.FIELDS));
    folder.storage().delete(folder.path("fields"));
    Folders.copy(many.resolve("fields"), few.resolve("fields"));
    Files.write(
        few.resolve(ResultsFolder.MANIFESTS).resolve(new Manifests(folder).names().get(0)),
        new Manifest(parts, List.of(), List.of()).text());
    return few;
  }

  private static final class Mishap implements FaultyFileSystem.Observer {
    final String kind;
    final int at;
    final Fault fault;
    final Map<String, Integer> seen = new ConcurrentSkipListMap<>();
    final AtomicInteger journalled = new AtomicInteger();
    final CountDownLatch struck = new CountDownLatch(1);
    final CountDownLatch resumed = new CountDownLatch(1);
    volatile String victim = "";

    /** A task can outlive the driver's giving up, but here not the process. */
    volatile boolean over;

    Mishap(String kind, int at, Fault fault) {
      this.kind = kind;
      this.at = at;
      this.fault = fault;
    }

    @Override
    public void before(String operation, String path) throws IOException {
      // Renewals come by the clock, and would shift the count. LeaseTest stalls them.
      boolean renewal = Thread.currentThread().getName().equals("qsweep-lease");
      boolean hit = !renewal && isDue(kindOf(operation, path));
      if (hit) {
        victim = operation + " " + path;
        struck.countDown();
        if (fault == Fault.STALL) {
          awaitResumption();
        }
      }
      if (over || (hit && fault == Fault.ERROR) || (fault == Fault.CRASH && !victim.isEmpty())) {
        throw new IOException(fault + " at " + victim);
      }
      if (operation.equals("sync")
          && path.endsWith(".runs")
          && (fault != Fault.STALL || struck.getCount() > 0)) {
        journalled.incrementAndGet();
      }
    }

    private boolean isDue(String met) {
      return seen.merge(met, 1, Integer::sum) == at && met.equals(kind);
    }

    /** What is done, and to which part of the folder. Each step of a manifest is a part. */
    private static String kindOf(String operation, String path) {
      Matcher place = PLACE.matcher(path);
      if (!place.find()) {
        return operation + (path.endsWith("qsweep-format") ? " format" : " folder");
      }
      String step = path.matches(".*/manifests/.+") ? path.substring(path.length() - 2) : "";
      return operation + " " + (place.group(1) == null ? "table" : place.group(1) + step);
    }

    private void awaitResumption() throws InterruptedIOException {
      try {
        resumed.await();
      } catch (InterruptedException e) {
        throw new InterruptedIOException();
      }
    }
  }
}
