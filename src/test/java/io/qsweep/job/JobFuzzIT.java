package io.qsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.input.InvalidInputException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Random edits of a job file. */
@Tag(Parts.INPUT)
@Tag("slow")
class JobFuzzIT {
  @Test
  void fuzzEndsInAJobOrAClearMessage() {
    List<String> pieces =
        List.of(
            "",
            "",
            " ",
            "\n",
            "\t",
            ",",
            ":",
            "- ",
            "[",
            "]",
            "{",
            "}",
            "*a",
            "&b ",
            "<<",
            "..",
            "0",
            "-",
            "e99",
            "/",
            "\"",
            "'",
            "\\x",
            "\\UFFFFFFFF",
            "#",
            "~",
            "? ",
            "|",
            "%YAML ",
            "!",
            "\0",
            "é",
            "\ud83d\ude00",
            "---\n");
    Random random = new Random(14);
    int accepted = 0;
    for (int trial = 0; trial < 6000; trial++) {
      StringBuilder text = new StringBuilder(BadJobTest.TYPED);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        assertThat(Jobs.of(text.toString()).runs()).isNotEmpty();
        accepted++;
      } catch (InvalidInputException e) {
        assertThat(e.getMessage())
            .as("%s", text)
            .matches("(?s)test.yaml, line \\d+: .*[.^]")
            .doesNotContain("Exception");
      }
    }
    assertThat(accepted).isBetween(50, 3000);
  }
}
