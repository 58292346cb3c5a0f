package io.github.hopt.gis.internal;

import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.io.internal.text.XmlCursor;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.LongStream;

/** OpenStreetMap XML, as the API, osmium, JOSM and Overpass write it. */
final class OsmXmlReader {
  private final XmlCursor xml;
  private final InputFile file;
  private final OsmElements elements;

  private OsmXmlReader(XmlCursor xml, InputFile file, OsmElements elements) {
    this.xml = xml;
    this.file = file;
    this.elements = elements;
  }

  static Layer read(MapSource source, InputFile file, OsmElements elements) throws IOException {
    try (InputStream in = source.open()) {
      XmlCursor xml = MapSource.xml(in, file);
      OsmXmlReader reader = new OsmXmlReader(xml, file, elements);
      xml.find("osm");
      while (xml.nextChild()) {
        reader.element();
      }
      // Only its end shows whether an archive is whole.
      xml.find("osm");
    }
    return elements.layer();
  }

  private void element() {
    String kind = xml.name();
    if (xml.attribute("action").equals("delete") || xml.attribute("visible").equals("false")) {
      xml.skip();
    } else if (kind.equals("way") || kind.equals("relation")) {
      wayOrRelation(kind.equals("way"));
    } else if (kind.equals("remark")) {
      // Overpass ends an answer so when it runs out of time or memory.
      elements.file.warn(
          "The extract may be incomplete. It remarks: %s",
          Names.quote(xml.text(xml::skip).strip()));
    } else {
      if (kind.equals("node")) {
        node(number("id"));
      }
      xml.skip();
    }
  }

  private void node(long id) {
    elements.node(id, Numbers.parse(xml.attribute("lon")), Numbers.parse(xml.attribute("lat")));
  }

  private void wayOrRelation(boolean isWay) {
    long id = number("id");
    LongStream.Builder members = LongStream.builder();
    Map<String, String> tags = new LinkedHashMap<>();
    while (xml.nextChild()) {
      if (xml.name().equals("tag")) {
        tags.put(xml.attribute("k"), xml.attribute("v"));
      } else if (xml.name().equals("nd")
          || (xml.name().equals("member") && xml.attribute("type").equals("way"))) {
        long member = number("ref");
        members.add(member);
        if (isWay && !xml.attribute("lat").isEmpty()) {
          node(member);
        }
      }
      xml.skip();
    }
    if (isWay) {
      elements.way(id, members.build().toArray(), tags);
    } else {
      elements.relation(id, members.build().toArray(), tags);
    }
  }

  private long number(String attribute) {
    try {
      return Long.parseLong(xml.attribute(attribute));
    } catch (NumberFormatException e) {
      throw file.error(
          xml.line(),
          "The '%s' of this <%s> is %s, and no whole number. Get the extract again.",
          attribute,
          xml.name(),
          Names.quote(xml.attribute(attribute)));
    }
  }
}
