package io.qsweep.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.INPUT)
class PackingTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void smallFilesStayFewAndAreSeldomWrittenAgain(long seed) {
    Random random = new Random(seed);
    List<Part> files = new ArrayList<>();
    long added = 0;
    long rewritten = 0;
    for (int sweep = 0; sweep < 5000; sweep++) {
      List<Part> compacted = Packing.toCompact(files);
      files.removeAll(compacted);
      long bytes = (long) Math.pow(10, 3 + seed * random.nextDouble());
      files.add(new Part(Table.RUNS, "" + sweep, bytes + Part.bytesOf(compacted), 1, ""));
      added += bytes;
      rewritten += Part.bytesOf(compacted);
      assertThat(files.stream().filter(file -> file.bytes() < 32 << 20).count())
          .isLessThanOrEqualTo(10);
    }
    // Writing everything again at every tenth sweep would make this 250.
    assertThat(rewritten / added).isLessThan(15);
  }
}
