package dev.rotakit.gate.checkout;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.InputFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a POM. */
record Xml(Node node) {
  /** Returns the document, whose one child is the root. It fetches nothing that the file names. */
  static Xml read(Path file) {
    // Maven knows HTML's entities, and XML does not.
    String text = InputFile.read(file).text().replaceAll("&(?!(amp|lt|gt|quot|apos);)\\w+;", "?");
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      return new Xml(parser.parse(new InputSource(new StringReader(text.stripLeading()))));
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new BadInput(file + " is not valid XML: " + e.getMessage(), e);
    }
  }

  /** By the names on the way down. */
  Stream<Xml> all(String... names) {
    Stream<Xml> found = Stream.of(this);
    for (String name : names) {
      found = found.flatMap(Xml::children).filter(child -> child.node.getNodeName().equals(name));
    }
    return found;
  }

  private Stream<Xml> children() {
    NodeList list = node.getChildNodes();
    return IntStream.range(0, list.getLength()).mapToObj(i -> new Xml(list.item(i)));
  }

  /** Empty if there is no such element. */
  String text(String... names) {
    return all(names).findFirst().map(found -> found.node.getTextContent().strip()).orElse("");
  }
}
