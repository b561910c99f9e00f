package io.qsweep.figure;

import io.qsweep.input.Csv;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * A figure as the bytes of its files.
 *
 * @param width in CSS pixels, on the page
 */
@SuppressWarnings("ArrayRecordComponent") // Files are never compared.
public record FigureFiles(byte[] svg, byte[] png, byte[] pdf, byte[] csv, int width, int height) {
  public static final List<String> ENDINGS = List.of("svg", "png", "pdf", "csv");

  /** Pixels for each unit: 320 dots an inch in print. */
  private static final int PNG_SCALE = 3;

  private static final double ON_SCREEN = 1.35;

  public static FigureFiles of(Figure figure) {
    Layout layout = new Layout(figure, true);
    try {
      return new FigureFiles(
          SvgFile.of(layout),
          png(layout),
          PdfFile.of(figure),
          csv(figure),
          (int) (ON_SCREEN * layout.width()),
          (int) (ON_SCREEN * layout.height()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In the order of {@link #ENDINGS}. */
  public List<byte[]> contents() {
    return List.of(svg, png, pdf, csv);
  }

  private static byte[] csv(Figure figure) {
    StringBuilder text = new StringBuilder();
    figure.numbers().get().forEach(row -> text.append(Csv.line(row)).append('\n'));
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] png(Layout figure) {
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * figure.width(), PNG_SCALE * figure.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    figure.draw(graphics);
    graphics.dispose();
    return encode(image);
  }

  static byte[] encode(RenderedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
