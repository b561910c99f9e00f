package io.qsweep.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.INPUT)
class SharedCacheTest {
  private final SharedCache<String> cache = new SharedCache<>(2500, value -> 900);
  private final AtomicInteger computed = new AtomicInteger();

  @Test
  void manyThreadsComputeAValueOnce() throws InterruptedException {
    List<Thread> threads = IntStream.range(0, 8).mapToObj(i -> new Thread(() -> get("a"))).toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(computed).hasValue(1);
  }

  @Test
  void theLeastRecentlyUsedGoesFirst() {
    List.of("a", "b", "a", "c", "a").forEach(this::get);
    assertThat(computed).hasValue(3);
    assertThat(get("b")).isEqualTo("b4");
  }

  @Test
  void aFailureIsNotKept() {
    assertThatThrownBy(
            () ->
                cache.get(
                    "a",
                    () -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(get("a")).isEqualTo("a1");
  }

  private String get(String key) {
    return cache.get(
        key,
        () -> {
          LockSupport.parkNanos(10_000_000);
          return key + computed.incrementAndGet();
        });
  }
}
