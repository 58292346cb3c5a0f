package io.github.hopt.io.internal.text;

import io.github.hopt.problem.HoptException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks through XML element by element, with no way out of the file and no deeper than the limit.
 */
public final class XmlCursor {
  private final InputFile file;
  private final XMLStreamReader xml;

  // A line within a workbook's XML would mean nothing to its user.
  private final boolean hasLines;
  private int depth;

  public XmlCursor(InputFile file, Reader text) {
    this(file, text, file instanceof TextFile);
  }

  /** For XML that the user can open, so that errors name their line. */
  public static XmlCursor withLines(InputFile file, Reader text) {
    return new XmlCursor(file, text, true);
  }

  private XmlCursor(InputFile file, Reader text, boolean hasLines) {
    this.file = file;
    this.hasLines = hasLines;
    // The JDK's own parser, whatever else is on the class path.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Only &amp; and its like remain, which newer JDKs count against these limits.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try {
      xml = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** Moves to the start of the next child; false at the end of the current element. */
  public boolean nextChild() {
    return nextTag(new StringBuilder());
  }

  /**
   * Moves to the start of the next element of this name, at any depth; false at the end of the
   * file.
   */
  public boolean find(String name) {
    while (xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (nextChild() && name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the end of the current element. */
  public void skip() {
    text(this::skip);
  }

  /** The current element's own text. {@code child} must read each child up to its end. */
  public String text(Runnable child) {
    StringBuilder text = new StringBuilder();
    while (nextTag(text)) {
      child.run();
    }
    return text.toString();
  }

  /** Without a namespace, as are the names of attributes. */
  public String name() {
    return xml.hasName() ? xml.getLocalName() : "";
  }

  /** Empty if the element has none of that name. */
  public String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  public Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      attributes.put(xml.getAttributeLocalName(index), xml.getAttributeValue(index));
    }
    return attributes;
  }

  public int line() {
    return Math.max(1, xml.getLocation().getLineNumber());
  }

  private boolean nextTag(StringBuilder text) {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (xml.isStartElement() || xml.isEndElement()) {
          depth += xml.isStartElement() ? 1 : -1;
          if (depth >= Limits.NESTING) {
            throw file.error(hasLines ? line() : 0, Limits.nestedTooDeeply());
          }
          return xml.isStartElement();
        }
        if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
          text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  private HoptException damaged(XMLStreamException cause) {
    String fault = String.valueOf(cause.getMessage()).replaceFirst("(?s).*?Message: ", "");
    int line = hasLines && cause.getLocation() != null ? cause.getLocation().getLineNumber() : 0;
    return file.error(
        line, "The XML is damaged or truncated: %s. Export it again.", Names.quote(fault));
  }
}
