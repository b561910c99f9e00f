package io.qsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.FaultyFileSystem;
import io.qsweep.Folders;
import io.qsweep.Parts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Single files, without Spark. DamageIT has the commands. */
@Tag(Parts.INPUT)
class ChecksumsTest {
  private static final int BLOCK = 1 << 20;

  @TempDir Path temp;
  private ResultsFolder folder;

  @BeforeEach
  void copyAnOlderFolder() throws IOException {
    Folders.copy(Path.of("src/test/resources/format-2"), temp);
    folder = ResultsFolder.at(temp.toString(), new Configuration());
  }

  @Test
  void aReaderGetsEveryBlockButADamagedOne() throws IOException {
    byte[] content = new byte[2 * BLOCK + 5];
    new Random(1).nextBytes(content);
    NewFile file = new NewFile(folder, "fields");
    try (OutputStream out = file.create(0)) {
      out.write(content[0]);
      out.write(content, 1, content.length - 1);
    }
    Part part = file.asPart(Table.FIELDS, 0, "0");
    CRC32 second = new CRC32();
    second.update(content, BLOCK, BLOCK);
    assertThat(part.checksums()).matches(".{8}%08x.{8}".formatted(second.getValue()));

    Folders.flipBit(temp.resolve(part.path()), 2 * BLOCK - 1);
    try (CheckedFile in = new CheckedFile(folder, part)) {
      assertThat(in.readNBytes(BLOCK)).isEqualTo(Arrays.copyOf(content, BLOCK));
      assertThatThrownBy(in::read).hasMessageContainingAll(part.path(), "--repair");
      in.seek(2L * BLOCK);
      assertThat(in.readAllBytes())
          .isEqualTo(Arrays.copyOfRange(content, 2 * BLOCK, 2 * BLOCK + 5));
    }
  }

  @Test
  void noPartOfAFileIsLeftOut() throws IOException {
    Part part = ParquetFiles.verified(folder, errors());
    for (int place = 0; place < part.bytes(); place++) {
      Folders.flipBit(temp.resolve(part.path()), place);
      try (InputStream in = new CheckedFile(folder, part)) {
        assertThatThrownBy(in::readAllBytes).isInstanceOf(DamagedFileException.class);
      }
      Folders.flipBit(temp.resolve(part.path()), place);
    }
  }

  @Test
  void anOlderFileIsRefusedOrReadsTheSame() throws IOException {
    Part part = errors();
    List<?> rows = ParquetRecords.read(folder, part);
    int refused = 0;
    for (int place = 0; place < part.bytes(); place++) {
      Folders.flipBit(temp.resolve(part.path()), place);
      try {
        assertThat(ParquetRecords.read(folder, ParquetFiles.verified(folder, part)))
            .as("byte %d", place)
            .isEqualTo(rows);
      } catch (DamagedFileException e) {
        refused++;
      }
      Folders.flipBit(temp.resolve(part.path()), place);
    }
    assertThat(refused).isGreaterThan((int) part.bytes() / 2);
  }

  @Test
  void aFailureOfTheStorageIsNoDamage() throws IOException {
    Configuration hadoop = new Configuration();
    hadoop.set("fs.faulty.impl", FaultyFileSystem.class.getName());
    AtomicInteger openings = new AtomicInteger();
    FaultyFileSystem.Observer failingAtTheSecondReading =
        (operation, path) -> {
          if (operation.equals("open") && openings.incrementAndGet() == 2) {
            throw new IOException("timed out");
          }
        };
    ResultsFolder faulty =
        new ResultsFolder(FaultyFileSystem.observed(temp, failingAtTheSecondReading), hadoop);
    assertThatThrownBy(() -> ParquetFiles.verified(faulty, errors()))
        .isInstanceOf(IOException.class)
        .hasMessage("timed out");
  }

  private Part errors() throws IOException {
    return Contents.of(folder).parts(Table.ERRORS).get(0);
  }
}
