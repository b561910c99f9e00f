package io.qsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.Processes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.INPUT)
class LatexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '@',
      textBlock =
          """
      _ % & # { } $   ; \\_ \\% \\& \\# \\{ \\} \\$
      \\input{x}       ; \\textbackslash{}input\\{x\\}
      N^3 ~ <a|b>     ; N\\textasciicircum{}3 \\textasciitilde{} \\textless{}a\\textbar{}b\\textgreater{}
      [1] *           ; {[}1] {*}
      --flag          ; -{}-flag
      é ν Λ ß         ; \\'{e} \\ensuremath{\\nu} \\ensuremath{\\Lambda} ß
      漢              ; \\ifdefined\\Umathchar 漢\\else{[}U+6F22]\\fi{}
      """)
  void textStaysText(String text, String latex) {
    assertThat(Latex.escape(text)).isEqualTo(latex);
  }

  @Test
  void aNoteStaysAComment() {
    Listing listing = new Listing(List.of("a", "b"), List.of(List.of("1\n", "x".repeat(29))), "");
    assertThat(Latex.table(listing, List.of("one\n\\two ^^^M", "")).lines())
        .containsExactly(
            "% one \\two ^ ^ ^M",
            "\\begin{tabular}{lp{13em}}",
            "\\hline",
            "a & b \\\\",
            "\\hline",
            "1  & " + "x".repeat(29) + " \\\\",
            "\\hline",
            "\\end{tabular}");
  }

  @Test
  @Tag("external")
  void texTakesEveryLetter(@TempDir Path temp) throws Exception {
    Random random = new Random(1);
    List<List<String>> rows =
        IntStream.concat(IntStream.range(0, 0x500), random.ints(200, 0x500, 0x1ffff))
            .filter(letter -> Character.getType(letter) != Character.SURROGATE)
            .mapToObj(
                letter ->
                    List.of(Character.toString(letter).repeat(2), Character.toString(letter) + "a"))
            .toList();
    StringBuilder paper = new StringBuilder("\\documentclass{article}\\begin{document}\n");
    for (List<String> row : rows) {
      paper.append(Latex.table(new Listing(row, List.of(row), ""), row)).append('\n');
    }
    Files.writeString(temp.resolve("all.tex"), paper + "\\end{document}\n");
    try (Processes shell = new Processes(temp)) {
      assertThat(
              shell
                  .run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all.tex")
                  .ok()
                  .out())
          .contains("Output written");
    }
  }
}
