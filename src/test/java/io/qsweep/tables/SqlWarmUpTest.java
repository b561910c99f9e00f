package io.qsweep.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.store.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Parts.INPUT)
class SqlWarmUpTest {
  /** A sweep ignores its failure, so nothing else would show one. */
  @Test
  void parsesEachQueryToItsEnd() {
    assertThat(Table.DERIVED).isNotEmpty().allMatch(table -> SqlWarmUp.parse(table) == 0);
  }
}
