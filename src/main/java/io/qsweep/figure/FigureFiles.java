package io.qsweep.figure;

import io.qsweep.input.Csv;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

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

  /** These have the same widths, for a reader who lacks the first. */
  private static final String FONTS = "'Liberation Sans', Arial, Helvetica, sans-serif";

  public static FigureFiles of(Figure figure) {
    Layout layout = new Layout(figure, true);
    try {
      return new FigureFiles(
          svg(layout),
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

  private static byte[] svg(Layout figure) throws IOException {
    try {
      return svg(
          figure, DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IOException(e);
    }
  }

  private static byte[] svg(Layout figure, Document document) throws TransformerException {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    context.setImageHandler(new InlineImages());
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(figure.width(), figure.height()));
    figure.draw(graphics);
    Element root = graphics.getRoot();
    root.setAttributeNS(null, "viewBox", "0 0 " + figure.width() + " " + figure.height());
    NodeList texts = root.getElementsByTagName("text");
    for (int i = 0; i < texts.getLength(); i++) {
      ((Element) texts.item(i)).setAttributeNS(null, "font-family", FONTS);
    }
    // Batik's own writer adds a DOCTYPE, which sends XML parsers to the network.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(root), new StreamResult(bytes));
    return bytes.toByteArray();
  }

  private static byte[] encode(RenderedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Batik's own handler for this needs a further module of codecs. */
  private static final class InlineImages extends DefaultImageHandler {
    @Override
    protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
      String data = Base64.getEncoder().encodeToString(encode((RenderedImage) image));
      element.setAttributeNS(XLINK_NAMESPACE_URI, "xlink:href", "data:image/png;base64," + data);
      element.setAttributeNS(null, "style", "image-rendering: pixelated");
    }
  }
}
