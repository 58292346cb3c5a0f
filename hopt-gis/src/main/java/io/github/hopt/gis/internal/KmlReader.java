package io.github.hopt.gis.internal;

import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.LayerRequest;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.io.internal.text.XmlCursor;
import io.github.hopt.problem.Point;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * KML 2.2, also zipped as KMZ. Its layers are its folders, each with all that lies within it. Where
 * only one fits, the whole document is read, so that points in another folder are sites.
 */
final class KmlReader {
  private static final Pattern AROUND_COMMA = Pattern.compile("\\s*+,\\s*+");
  private static final Pattern SPACES = Pattern.compile("\\s++");
  private static final Pattern NUMBER_TYPE = Pattern.compile("u?(int|short)|float|double");

  /** A document or a folder. Its name may come after its content. */
  private static final class Folder {
    final @Nullable Folder parent;
    final Set<LayerRequest.Content> content = EnumSet.noneOf(LayerRequest.Content.class);
    String name = "unnamed";

    Folder(@Nullable Folder parent) {
      this.parent = parent;
    }

    boolean liesIn(String other) {
      return name.equals(other) || (parent != null && parent.liesIn(other));
    }
  }

  private record Placemark(
      int line, Folder folder, Geometry geometry, Map<String, Object> properties) {}

  private XmlCursor xml;
  private final InputFile file;
  private final List<Folder> folders = new ArrayList<>();
  private final List<Placemark> placemarks = new ArrayList<>();
  private final Set<String> numeric = new HashSet<>();

  // The parts of an archive that are not read yet, and those of them that a link names.
  private final Set<String> unread = new HashSet<>();
  private final Deque<Map.Entry<String, Folder>> linked = new ArrayDeque<>();

  private KmlReader(XmlCursor xml, InputFile file) {
    this.xml = xml;
    this.file = file;
  }

  static Layer read(MapSource source, boolean zipped, InputFile file, LayerRequest request)
      throws IOException {
    try (InputStream in = zipped ? source.open(mainEntry(source)) : source.open()) {
      KmlReader reader = new KmlReader(MapSource.xml(in, file), file);
      if (zipped) {
        reader.unread.addAll(source.entries());
        reader.unread.remove(mainEntry(source));
      }
      reader.xml.nextChild();
      reader.folder(null);
      while (!reader.linked.isEmpty()) {
        Map.Entry<String, Folder> link = reader.linked.remove();
        try (InputStream part = source.open(link.getKey())) {
          reader.xml = MapSource.xml(part, file);
          reader.xml.nextChild();
          reader.folder(link.getValue());
        }
      }
      return reader.layer(request);
    }
  }

  /** The first at the top of the archive, as Google Earth takes it. */
  private static String mainEntry(MapSource source) throws IOException {
    return source.entries().stream()
        .filter(name -> Names.lowerCase(name).endsWith(".kml"))
        .min(Comparator.comparing(name -> name.contains("/")))
        .orElseThrow(EOFException::new);
  }

  private Layer layer(LayerRequest request) {
    Map<String, Set<LayerRequest.Content>> layers = new LinkedHashMap<>();
    folders.stream()
        .filter(folder -> !folder.content.isEmpty())
        .forEach(folder -> add(layers, folder, folder));
    boolean whole =
        request.name().isEmpty()
            && request.fitting(layers).size() < 2
            && (request.wantsLines() || !request.setting().isEmpty());
    // The folders around them are layers too, except where a file of roots has to choose by itself.
    for (Folder folder : request.setting().isEmpty() ? List.<Folder>of() : folders) {
      for (Folder outer = folder.parent;
          outer != null && outer.parent != null && !folder.content.isEmpty();
          outer = outer.parent) {
        add(layers, outer, folder);
      }
    }
    Layer layer = new Layer(file, "KML");
    layer.statedSystem = "EPSG:4326";
    layer.name = whole ? "" : request.choose(file, layers);
    layer.siteLayers = LayerRequest.withSites(layers);
    for (Placemark each : placemarks) {
      if (whole || each.folder.liesIn(layer.name)) {
        layer.add(each.line, each.geometry, each.properties);
      }
    }
    return layer;
  }

  private static void add(
      Map<String, Set<LayerRequest.Content>> layers, Folder named, Folder holding) {
    layers
        .computeIfAbsent(named.name, first -> EnumSet.noneOf(LayerRequest.Content.class))
        .addAll(holding.content);
  }

  private void folder(@Nullable Folder parent) {
    Folder folder = new Folder(parent);
    folders.add(folder);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "Document", "Folder" -> folder(folder);
        case "name" -> folder.name = text();
        case "Placemark" -> placemark(folder);
        case "Schema" -> schema();
        case "NetworkLink" -> link(folder);
        default -> xml.skip();
      }
    }
  }

  /** GDAL keeps each layer of a KMZ file in a part of its own. */
  private void link(Folder folder) {
    int line = xml.line();
    String target = address();
    if (unread.remove(target)) {
      linked.add(Map.entry(target, folder));
    } else {
      file.warn(line, "A link to another file is not followed. Save its features in this one.");
    }
  }

  private String address() {
    StringBuilder address = new StringBuilder();
    while (xml.nextChild()) {
      address.append(xml.name().equals("href") ? text() : address());
    }
    return address.toString();
  }

  private void schema() {
    while (xml.nextChild()) {
      if (NUMBER_TYPE.matcher(xml.attribute("type")).matches()) {
        numeric.add(xml.attribute("name"));
      }
      xml.skip();
    }
  }

  private void placemark(Folder folder) {
    int line = xml.line();
    Map<String, Object> properties = new LinkedHashMap<>();
    List<Geometry> parts = new ArrayList<>();
    content(properties, parts);
    if (placemarks.size() == Limits.MAP_NODES) {
      throw file.error(line, Limits.exceeded("placemarks", Limits.MAP_NODES));
    }
    // A point beside an outline or a line is where its label stands.
    if (parts.stream().anyMatch(part -> part.getDimension() > 0)) {
      parts.removeIf(part -> part.getDimension() == 0);
    }
    parts.forEach(
        part ->
            folder.content.add(
                List.of(
                        LayerRequest.Content.POINTS,
                        LayerRequest.Content.LINES,
                        LayerRequest.Content.POLYGONS)
                    .get(part.getDimension())));
    placemarks.add(new Placemark(line, folder, Layer.SHAPES.buildGeometry(parts), properties));
  }

  private void content(Map<String, Object> properties, List<Geometry> parts) {
    while (xml.nextChild()) {
      String name = xml.attribute("name");
      switch (xml.name()) {
        case "name", "description" -> properties.put(xml.name(), text());
        case "ExtendedData", "SchemaData", "MultiGeometry" -> content(properties, parts);
        case "SimpleData" -> {
          String value = text();
          properties.put(
              name,
              numeric.contains(name) && Double.isFinite(Numbers.parse(value))
                  ? new BigDecimal(value)
                  : value);
        }
        case "Data" -> {
          while (xml.nextChild()) {
            boolean isValue = xml.name().equals("value");
            String value = text();
            if (isValue) {
              properties.put(name, value);
            }
          }
        }
        case "Point" ->
            rings().forEach(ring -> ring.forEach(at -> parts.add(Layer.SHAPES.createPoint(at))));
        case "LineString", "LinearRing" -> rings().forEach(ring -> parts.add(Layer.line(ring)));
        case "Polygon" -> parts.add(Layer.polygon(rings()));
        default -> xml.skip();
      }
    }
  }

  /** Each list of coordinates within the current element, the outline first. */
  private List<List<Coordinate>> rings() {
    List<List<Coordinate>> rings = new ArrayList<>();
    while (xml.nextChild()) {
      if (xml.name().equals("coordinates")) {
        int line = xml.line();
        rings.add(
            SPACES
                .splitAsStream(AROUND_COMMA.matcher(text()).replaceAll(","))
                .filter(tuple -> !tuple.isEmpty())
                .map(tuple -> coordinate(line, tuple))
                .toList());
      } else {
        rings.addAll(xml.name().equals("outerBoundaryIs") ? 0 : rings.size(), rings());
      }
    }
    return rings;
  }

  private Coordinate coordinate(int line, String tuple) {
    double[] values = Stream.of(tuple.split(",", 3)).mapToDouble(Numbers::parse).toArray();
    if (values.length < 2 || !Coordinates.fitGlobe(new Point(values[0], values[1]))) {
      throw file.error(
          line,
          "%s is no position. KML gives each as longitude,latitude in degrees.",
          Names.quote(tuple));
    }
    return new Coordinate(values[0], values[1], values.length > 2 ? values[2] : Double.NaN);
  }

  private String text() {
    return xml.text(xml::skip).strip();
  }
}
