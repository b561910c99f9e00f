package io.qsweep.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.INPUT)
class JournalFileTest {
  @Test
  void aFileCutShortGivesTheRunsThatAreWhole() throws IOException {
    byte[] one = content(3);
    byte[] two = content(3, 4);
    for (int length = 0; length <= two.length; length++) {
      assertThat(entries(Arrays.copyOf(two, length)))
          .hasSize(length < one.length ? 0 : length < two.length ? 1 : 2);
    }
    assertThat(entries(two).get(1).snapshots())
        .toIterable()
        .containsExactlyElementsOf(result(4).snapshots());
    two[two.length - 20] ^= 1;
    assertThat(entries(two)).hasSize(1);
  }

  private static List<JournalEntry> entries(byte[] content) throws IOException {
    return JournalFile.entries(new ByteArrayInputStream(content), content.length);
  }

  private static byte[] content(int... qubits) throws IOException {
    JournalFile file = new JournalFile();
    for (int each : qubits) {
      file.add(each, result(each));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    file.writeTo(bytes);
    return bytes.toByteArray();
  }

  private static RunResult result(int qubits) {
    return Runs.ok(Runs.of("wave", qubits).method(Method.IDEAL).samples(1));
  }
}
