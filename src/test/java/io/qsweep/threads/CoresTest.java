package io.qsweep.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.ENGINE)
class CoresTest {
  private static final int PIECES = 200;

  @AfterEach
  void allowAll() {
    Cores.allow(Integer.MAX_VALUE);
  }

  @Test
  void eachPieceIsDoneOnce() {
    AtomicIntegerArray done = new AtomicIntegerArray(PIECES);
    Cores.share(PIECES, () -> done::incrementAndGet);
    assertThat(IntStream.range(0, PIECES).map(done::get)).containsOnly(1);
  }

  @Test
  void aLoneRunGetsTheCoresThatAreAllowed() {
    for (int allowed = 1;
        allowed <= Math.min(2, Runtime.getRuntime().availableProcessors());
        allowed++) {
      Cores.allow(allowed);
      AtomicInteger workers = new AtomicInteger();
      Cores.occupy(() -> workers.set(workers()));
      assertThat(workers).hasValue(allowed);
    }
  }

  @Test
  void aCoreThatAnotherRunHasIsNotLent() {
    Cores.allow(2);
    AtomicInteger workers = new AtomicInteger();
    Cores.occupy(() -> Cores.occupy(() -> workers.set(workers())));
    assertThat(workers).hasValue(1);
  }

  @Test
  void anErrorOnAnyThreadReachesTheCallerAndFreesItsCore() {
    int before = workers();
    Thread caller = Thread.currentThread();
    assertThatThrownBy(
            () ->
                Cores.share(
                    PIECES,
                    () -> {
                      if (before == 1 || !Thread.currentThread().equals(caller)) {
                        throw new OutOfMemoryError("no room for a tile");
                      }
                      return piece -> {};
                    }))
        .isInstanceOf(OutOfMemoryError.class);
    assertThat(workers()).isEqualTo(before);
  }

  @Test
  void anInterruptStopsIt() {
    Thread.currentThread().interrupt();
    Cores.allow(1);
    assertThatThrownBy(() -> Cores.share(PIECES, () -> piece -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static int workers() {
    AtomicInteger made = new AtomicInteger();
    Cores.share(
        PIECES,
        () -> {
          made.incrementAndGet();
          return piece -> {};
        });
    return made.get();
  }
}
