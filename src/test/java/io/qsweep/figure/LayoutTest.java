package io.qsweep.figure;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Parts;
import io.qsweep.figure.Scale.Spacing;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads each letter's place back from the PDF of figures that are drawn at random. */
@Tag(Parts.INPUT)
class LayoutTest {
  private record Letter(String text, Rectangle2D box, double points) {}

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyLabelIsWholeLegibleAndClearOfTheOthers(int seed) throws IOException {
    Random random = new Random(seed);
    Scale x = scale(random);
    Scale y = scale(random);
    boolean stacked = seed % 3 == 0;
    LinePanels lines =
        stacked
            ? LinePanels.stacked(x, y, scale(random))
            : new LinePanels(x, y, random.nextBoolean());
    List<String> curves =
        Stream.generate(() -> words(random, 12)).limit(1 + random.nextInt(8)).toList();
    List<String> headings = Stream.generate(() -> words(random, 12)).limit(1 + seed / 4).toList();
    DoubleSupplier xs = values(x, random);
    DoubleSupplier ys = values(y, random);
    for (String heading : headings) {
      for (String curve : curves) {
        for (int point = 0; point < 3; point++) {
          lines.add(
              heading,
              curve,
              xs.getAsDouble(),
              ys.getAsDouble(),
              stacked ? random.nextDouble() : Double.NaN);
        }
      }
    }
    try (PDDocument pdf = Loader.loadPDF(PdfFile.of(lines.figure("f", "", "").orElseThrow()))) {
      var size = pdf.getPage(0).getMediaBox();
      assertThat(size.getWidth()).isIn(3.375f * 72, 7f * 72);
      Rectangle2D page = new Rectangle2D.Double(0, 0, size.getWidth(), size.getHeight());
      List<Letter> letters = lettersOf(pdf);
      assertThat(letters.stream().map(Letter::text).collect(Collectors.joining()))
          .contains(
              Stream.of(curves, headings, List.of(x.label(), y.label()))
                  .flatMap(List::stream)
                  .map(label -> label.replace(" ", ""))
                  .toList());
      assertThat(letters)
          .allMatch(letter -> page.contains(letter.box()) && letter.points() > 7)
          .noneMatch(
              letter ->
                  letters.stream()
                      .anyMatch(
                          other -> !other.equals(letter) && other.box().intersects(letter.box())));
    }
  }

  @Test
  void pensDifferWithoutTheirColours() {
    assertThat(Pen.ALL)
        .map(Pen::stroke)
        .doesNotHaveDuplicates()
        .doesNotContain(Pen.REFERENCE.stroke());
  }

  private static Scale scale(Random random) {
    return new Scale(
        words(random, 4), List.of(Spacing.values()).get(random.nextInt(Spacing.values().length)));
  }

  private static DoubleSupplier values(Scale scale, Random random) {
    double size = Math.pow(10, random.nextInt(-14, 14));
    double spread = Math.pow(10, random.nextInt(-7, 2));
    return switch (scale.spacing()) {
      case WHOLE_NUMBERS -> () -> random.nextInt(24);
      case LOGARITHMIC -> () -> size * Math.exp(spread * random.nextGaussian());
      case FROM_ZERO -> () -> size * random.nextDouble();
      case LINEAR, TIGHT -> () -> size * (spread * random.nextGaussian() - 1);
    };
  }

  private static String words(Random random, int most) {
    return Stream.generate(
            () ->
                Long.toString(random.nextLong() >>> random.nextInt(1, 56), 36)
                    + (random.nextInt(4) == 0 ? "," : ""))
        .limit(1 + random.nextInt(most))
        .collect(Collectors.joining(" "));
  }

  private static List<Letter> lettersOf(PDDocument pdf) throws IOException {
    List<Letter> letters = new ArrayList<>();
    new PDFTextStripper() {
      @Override
      protected void processTextPosition(TextPosition letter) {
        AffineTransform place = letter.getTextMatrix().createAffineTransform();
        // Within any letter's own width, and as high as a capital.
        Rectangle2D core = new Rectangle2D.Double(0.02, 0, 0.18, 0.72);
        if (!letter.getUnicode().isBlank()) {
          letters.add(
              new Letter(
                  letter.getUnicode(),
                  place.createTransformedShape(core).getBounds2D(),
                  Math.sqrt(Math.abs(place.getDeterminant()))));
        }
      }
    }.getText(pdf);
    return letters;
  }
}
