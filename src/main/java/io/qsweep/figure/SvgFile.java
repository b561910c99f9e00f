package io.qsweep.figure;

import io.qsweep.input.Numbers;
import java.awt.Dimension;
import java.awt.Image;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Queue;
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

/** A figure for a browser, with real text. */
final class SvgFile {
  /** These have the same widths, for a reader who lacks the first. */
  private static final String FONTS = "'Liberation Sans', Arial, Helvetica, sans-serif";

  private SvgFile() {}

  static byte[] of(Layout figure) throws IOException {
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
    Measuring graphics = new Measuring(context);
    graphics.setSVGCanvasSize(new Dimension(figure.width(), figure.height()));
    figure.draw(graphics);
    Element root = graphics.getRoot();
    root.setAttributeNS(null, "viewBox", "0 0 " + figure.width() + " " + figure.height());
    NodeList texts = root.getElementsByTagName("text");
    for (int i = 0; i < texts.getLength(); i++) {
      Element text = (Element) texts.item(i);
      text.setAttributeNS(null, "font-family", FONTS);
      text.setAttributeNS(null, "textLength", Numbers.rounded(graphics.widths.remove(), 4));
      text.setAttributeNS(null, "lengthAdjust", "spacingAndGlyphs");
    }
    // Batik's own writer adds a DOCTYPE, which sends XML parsers to the network.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(root), new StreamResult(bytes));
    return bytes.toByteArray();
  }

  /** Notes the width of each text, to which a browser must keep whichever font it has. */
  private static final class Measuring extends SVGGraphics2D {
    private final Queue<Double> widths = new ArrayDeque<>();

    Measuring(SVGGeneratorContext context) {
      super(context, false);
    }

    @Override
    public void drawString(String text, float x, float y) {
      widths.add(Text.widthOf(text, getFont().getSize2D()));
      super.drawString(text, x, y);
    }
  }

  /** Batik's own handler for this needs a further module of codecs. */
  private static final class InlineImages extends DefaultImageHandler {
    @Override
    protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
      String data = Base64.getEncoder().encodeToString(FigureFiles.encode((RenderedImage) image));
      element.setAttributeNS(XLINK_NAMESPACE_URI, "xlink:href", "data:image/png;base64," + data);
      element.setAttributeNS(null, "style", "image-rendering: pixelated");
    }
  }
}
