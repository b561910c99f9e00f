package io.qsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.FaultyFileSystem;
import io.qsweep.Folders;
import io.qsweep.Parts;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Parts.INPUT)
class LeaseTest {
  private static final Duration QUICK = Duration.ofMillis(100);
  private static final Duration NEVER = Duration.ofDays(1);

  @TempDir Path temp;

  @Test
  void aLivingHolderKeepsOthersOutUntilItLeaves() throws IOException {
    try (Lease first = Lease.tryAcquire(folder(), QUICK)) {
      assertThat(Lease.tryAcquire(folder(), Duration.ofSeconds(1))).isNull();
      first.confirm();
    }
    assertThat(Folders.files(temp)).isEmpty();
  }

  @Test
  void aSilentHolderIsReplacedAndLearnsOfIt() throws IOException {
    try (Lease asleep = Lease.tryAcquire(folder(), NEVER);
        Lease second = Lease.tryAcquire(folder(), QUICK)) {
      second.confirm();
      assertThatThrownBy(asleep::confirm).hasMessageContaining("took over");
    }
  }

  @Test
  void aRenewalThatLandsAfterATakeoverDoesNotRestoreTheLease() throws Exception {
    CompletableFuture<Void> takenOver = new CompletableFuture<>();
    CompletableFuture<Void> stalled = new CompletableFuture<>();
    Configuration faulty = new Configuration();
    faulty.set("fs.faulty.impl", FaultyFileSystem.class.getName());
    FaultyFileSystem.Observer stall =
        (operation, path) -> {
          if (operation.equals("create") && path.endsWith(".1")) {
            stalled.complete(null);
            takenOver.join();
          }
        };
    try (Lease slow =
        Lease.tryAcquire(
            new ResultsFolder(FaultyFileSystem.observed(temp, stall), faulty), QUICK)) {
      stalled.join();
      try (Lease second = Lease.tryAcquire(folder(), QUICK)) {
        takenOver.complete(null);
        assertThatThrownBy(slow::confirm).hasMessageContaining("took over");
        second.confirm();
      }
    }
    assertThat(Folders.files(temp)).isEmpty();
  }

  private ResultsFolder folder() throws IOException {
    return new ResultsFolder(new org.apache.hadoop.fs.Path(temp.toUri()), new Configuration());
  }
}
