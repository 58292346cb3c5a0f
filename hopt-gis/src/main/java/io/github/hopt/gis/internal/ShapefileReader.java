package io.github.hopt.gis.internal;

import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.LayerRequest;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** A shapefile with the files beside it, after the ESRI Shapefile Technical Description of 1998. */
final class ShapefileReader {
  private static final int HEADER_BYTES = 100;
  private static final int FILE_CODE = 9994;

  // The last digit of a shape's type. Ten more has heights, and twenty more has measures.
  private static final int POINT = 1;
  private static final int LINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;

  private static final List<String> EXTENSIONS = List.of("shp", "shx", "dbf", "prj", "cpg");

  private ShapefileReader() {}

  static Layer read(Path path, InputFile file) throws IOException {
    String name = String.valueOf(path.getFileName());
    List<String> siblings;
    try (Stream<Path> files = Files.list(path.toAbsolutePath().resolveSibling(""))) {
      siblings = files.map(each -> String.valueOf(each.getFileName())).toList();
    }
    Map<String, Path> parts = new HashMap<>();
    parts(name, siblings)
        .forEach((extension, part) -> parts.put(extension, path.resolveSibling(part)));
    parts.put("shp", path);
    return read(parts, stem(name), file);
  }

  static Layer readZipped(MapSource source, InputFile file, LayerRequest request)
      throws IOException {
    List<String> entries = source.entries();
    Map<String, String> entriesByLayer = new LinkedHashMap<>();
    Map<String, Set<LayerRequest.Content>> layers = new LinkedHashMap<>();
    for (String entry :
        entries.stream().filter(each -> Names.lowerCase(each).endsWith(".shp")).toList()) {
      String plain = stem(entry.substring(entry.lastIndexOf('/') + 1));
      String name = layers.containsKey(plain) ? stem(entry) : plain;
      entriesByLayer.put(name, entry);
      try (InputStream in = source.open(entry)) {
        int type =
            ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN).getInt(32)
                % 10;
        layers.put(
            name,
            Set.of(
                type == LINE
                    ? LayerRequest.Content.LINES
                    : type == POLYGON
                        ? LayerRequest.Content.POLYGONS
                        : LayerRequest.Content.POINTS));
      }
    }
    String name = request.choose(file, layers);
    Map<String, Path> parts = new HashMap<>();
    for (Map.Entry<String, String> part :
        parts(Objects.requireNonNull(entriesByLayer.get(name)), entries).entrySet()) {
      parts.put(part.getKey(), source.copy(source.open(part.getValue()), part.getKey()));
    }
    Layer layer = read(parts, name, file);
    layer.name = name;
    layer.siteLayers = LayerRequest.withSites(layers);
    return layer;
  }

  /** The files that belong to this one, by their extension in lower case. */
  private static Map<String, String> parts(String name, List<String> names) {
    Map<String, String> parts = new HashMap<>();
    for (String extension : EXTENSIONS) {
      names.stream()
          .filter((stem(name) + "." + extension)::equalsIgnoreCase)
          .min(Comparator.comparing(each -> !each.startsWith(stem(name))))
          .ifPresent(part -> parts.put(extension, part));
    }
    return parts;
  }

  private static String stem(String name) {
    return name.replaceFirst("\\.[^./]*$", "");
  }

  private static Layer read(Map<String, Path> parts, String name, InputFile file)
      throws IOException {
    Path table = parts.get("dbf");
    if (table == null) {
      throw file.error(
          "A shapefile needs its attributes, but there is no %s beside it. Copy the .shx, .dbf and .prj along with the .shp.",
          Names.quote(name + ".dbf"));
    }
    MapSource.requireWithin(table, file, Limits.MAP_MEGABYTES);
    Layer layer = new Layer(file, "shapefile");
    layer.statedSystem = text(parts.get("prj"));
    try (FileChannel shapes = FileChannel.open(Objects.requireNonNull(parts.get("shp")));
        InputStream rows = new BufferedInputStream(Files.newInputStream(table), 1 << 16);
        DataInputStream index =
            parts.containsKey("shx")
                ? new DataInputStream(
                    new BufferedInputStream(Files.newInputStream(parts.get("shx"))))
                : null) {
      ByteBuffer header = bytes(shapes, 0, HEADER_BYTES);
      long end = 2 * Integer.toUnsignedLong(header.getInt(24));
      if (header.getInt(0) != FILE_CODE || end > shapes.size()) {
        throw new EOFException();
      }
      DbfReader attributes = new DbfReader(rows, text(parts.get("cpg")), file, name + ".dbf");
      long indexed =
          index == null
              ? 0
              : (Files.size(Objects.requireNonNull(parts.get("shx"))) - HEADER_BYTES) / 8;
      if (index != null) {
        index.skipNBytes(HEADER_BYTES);
      }
      int count = 0;
      for (long next = HEADER_BYTES; index == null ? next < end : count < indexed; ) {
        // A shape that was edited may have moved to the end, which only the index tells.
        long start = index == null ? next : 2 * (index.readLong() >>> Integer.SIZE);
        ByteBuffer shape = bytes(shapes, start + 8, 2L * bytes(shapes, start, 8).getInt(4));
        next = start + 8 + shape.capacity();
        int number = ++count;
        Optional<Map<String, Object>> row = attributes.next();
        if (row.isPresent()) {
          layer.add(
              number, geometry(shape.order(ByteOrder.LITTLE_ENDIAN), file, number), row.get());
        }
      }
      attributes.requireEnd();
    }
    return layer;
  }

  private static String text(@Nullable Path path) throws IOException {
    if (path == null) {
      return "";
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8)
          .replace("\uFEFF", "")
          .strip();
    }
  }

  private static ByteBuffer bytes(FileChannel channel, long start, long count) throws IOException {
    if (count < 0 || count > Limits.FILE_BYTES || start + count > channel.size()) {
      throw new EOFException();
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) count);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, start + bytes.position()) < 0) {
        throw new EOFException();
      }
    }
    return bytes.flip();
  }

  private static @Nullable Geometry geometry(ByteBuffer shape, InputFile file, int number)
      throws IOException {
    int type = shape.getInt();
    int kind = type % 10;
    if (type == 0) {
      return null;
    }
    if (type > 28 || !List.of(POINT, LINE, POLYGON, MULTIPOINT).contains(kind)) {
      throw file.error(
          number,
          "The shape is of type %s, and so no point, line or polygon. Export the layer as one of those.",
          type);
    }
    if (kind == POINT) {
      return Layer.SHAPES.createPoint(new Coordinate(shape.getDouble(), shape.getDouble()));
    }
    // A bounding box comes first.
    shape.position(36);
    int partCount = kind == MULTIPOINT ? 0 : shape.getInt();
    int count = shape.getInt();
    if (partCount < 0 || count < 0 || 4L * partCount + 16L * count > shape.remaining()) {
      throw new EOFException();
    }
    int[] starts = new int[partCount + 1];
    Arrays.setAll(starts, part -> part < partCount ? shape.getInt() : count);
    Coordinate[] vertices = new Coordinate[count];
    Arrays.setAll(vertices, vertex -> new Coordinate(shape.getDouble(), shape.getDouble()));
    if (kind == MULTIPOINT) {
      return Layer.SHAPES.createMultiPointFromCoords(vertices);
    }
    if (type / 10 == 1) {
      // Past the range of the heights.
      shape.position(shape.position() + 16);
      Stream.of(vertices).forEach(vertex -> vertex.setZ(shape.getDouble()));
    }
    List<List<Coordinate>> parts =
        IntStream.range(0, partCount)
            .mapToObj(part -> Arrays.asList(vertices).subList(starts[part], starts[part + 1]))
            .toList();
    return kind == LINE
        ? Layer.SHAPES.createMultiLineString(
            parts.stream().map(Layer::line).toArray(LineString[]::new))
        : area(parts);
  }

  /**
   * Outlines run clockwise, and holes the other way. For a centroid, it does not matter whose hole
   * one is.
   */
  private static Geometry area(List<List<Coordinate>> rings) {
    Map<Boolean, List<List<Coordinate>>> clockwise =
        rings.stream()
            .collect(
                Collectors.partitioningBy(
                    ring -> Area.ofRingSigned(ring.toArray(Coordinate[]::new)) > 0));
    List<List<Coordinate>> outlines = clockwise.getOrDefault(true, List.of());
    if (outlines.isEmpty()) {
      return Layer.polygon(rings);
    }
    Polygon first =
        Layer.polygon(
            Stream.concat(
                    outlines.stream().limit(1), clockwise.getOrDefault(false, List.of()).stream())
                .toList());
    return Layer.SHAPES.createMultiPolygon(
        Stream.concat(
                Stream.of(first),
                outlines.stream().skip(1).map(ring -> Layer.polygon(List.of(ring))))
            .toArray(Polygon[]::new));
  }
}
