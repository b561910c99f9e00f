package io.qsweep.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.RenderingHints;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * A figure at its size in print, with its font embedded. Its title is left to the paper's caption.
 */
final class PdfFile {
  private PdfFile() {}

  static byte[] of(Figure figure) throws IOException {
    Layout layout = new Layout(figure, false);
    float scale = (float) figure.span().points / layout.width();
    try (PDDocument document = new PDDocument()) {
      document.getDocumentInformation().setTitle(Text.shortened(figure.title()));
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, layout.width(), layout.height());
      graphics.setFontTextDrawer(
          new RealText(PDType0Font.load(document, new ByteArrayInputStream(Text.FONT_FILE))));
      // A map's cells are its resolution, and must not be smoothed away.
      graphics.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
      layout.draw(graphics);
      graphics.dispose();
      PDPage page = new PDPage(new PDRectangle(figure.span().points, scale * layout.height()));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(scale, scale));
        content.drawForm(graphics.getXFormObject());
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Object streams would make it PDF 1.6, of which pdfTeX warns.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  /** A line in any other font becomes outlines. */
  private static final class RealText extends PdfBoxGraphics2DFontTextDrawer {
    private final PDFont embedded;

    RealText(PDFont embedded) {
      this.embedded = embedded;
    }

    @Override
    protected boolean hasDynamicFontMapping() {
      return true;
    }

    @Override
    protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
      return font.getName().equals(Text.FONT.getName()) ? embedded : null;
    }
  }
}
