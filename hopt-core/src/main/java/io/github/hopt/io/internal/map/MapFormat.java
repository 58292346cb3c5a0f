package io.github.hopt.io.internal.map;

import io.github.hopt.io.internal.text.FileBytes;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.problem.HoptException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** The formats that the module hopt-gis reads. They are told here, so that its absence can be. */
public enum MapFormat {
  OSM_XML("OpenStreetMap XML", MapFormat.PROLOG + "<osm[\\s>]"),
  OSM_PBF("an OpenStreetMap extract (PBF)", "\0\0..\n\tOSMHeader"),
  SHAPEFILE("an ESRI shapefile", "\0\0'\n"),
  GEOPACKAGE("a GeoPackage", "SQLite format 3\0.{52}GP"),
  KML("a KML file", MapFormat.PROLOG + "<(\\w++:)?kml[\\s>]"),
  ZIPPED_SHAPEFILE("a zipped shapefile", "(?i)(?!__MACOSX).*\\.shp$"),
  KMZ("a KMZ file", "(?i)(?!__MACOSX).*\\.kml$");

  private static final String PROLOG =
      "(?:\357\273\277)?\\s*+(?:(?:<!--.*?-->|<[?!][^>]*+>)\\s*+){0,20}+";
  private static final int HEAD_BYTES = 8192;

  private final String kind;

  // Of the first bytes, or of the name of a file in an archive.
  private final Pattern signature;

  MapFormat(String kind, String signature) {
    this.kind = kind;
    this.signature = Pattern.compile(signature, Pattern.DOTALL);
  }

  /** Hands on the file's layer if it is in one of these formats, and else its bytes. */
  public static <T> T open(
      Path path, LayerRequest request, Function<Layer, T> ofLayer, Function<byte[], T> ofBytes) {
    String label = FileBytes.label(path);
    Optional<MapFormat> format = Files.isRegularFile(path) ? of(path) : Optional.empty();
    if (format.isPresent()) {
      return ofLayer.apply(format.get().read(path, label, request));
    }
    byte[] bytes = FileBytes.read(path);
    return Files.isRegularFile(path)
        ? ofBytes.apply(bytes)
        : parse(label, bytes, request).map(ofLayer).orElseGet(() -> ofBytes.apply(bytes));
  }

  /** The layer in bytes that come from no regular file, if they are in one of these formats. */
  public static Optional<Layer> parse(String label, byte[] bytes, LayerRequest request) {
    if (!FileBytes.isZip(bytes) && ofStart(new ByteArrayInputStream(bytes)).isEmpty()) {
      return Optional.empty();
    }
    // The readers need a file, and a pipe gives its bytes once.
    try (TemporaryFolder folder = new TemporaryFolder()) {
      Path copy = Files.write(folder.resolve("piped"), bytes);
      return of(copy).map(format -> format.read(copy, label, request));
    } catch (IOException e) {
      throw new HoptException(
          label + " cannot be copied to a temporary file: " + e.getMessage(), e);
    }
  }

  private Layer read(Path path, String label, LayerRequest request) {
    return MapModule.find()
        .orElseThrow(
            () ->
                new InputFile(label)
                    .error(
                        "This is %s, which hopt-core alone does not read. %s", kind, MapModule.ADD))
        .read(this, path, label, request);
  }

  private static Optional<MapFormat> of(Path path) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      if (!FileBytes.isZip(peek(in, 4))) {
        return ofStart(in);
      }
      try (ZipFile archive = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
        return Stream.of(ZIPPED_SHAPEFILE, KMZ)
            .filter(
                format ->
                    archive.stream()
                        .anyMatch(part -> format.signature.matcher(part.getName()).matches()))
            .findFirst();
      }
    } catch (IOException | UnsupportedOperationException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<MapFormat> ofStart(InputStream packed) {
    try (InputStream in = unpacked(packed)) {
      byte[] head = head(in);
      boolean wide = head.length > 1 && (head[0] & head[1] & 0xfe) == 0xfe;
      String start = new String(head, wide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1);
      return Stream.of(OSM_XML, OSM_PBF, SHAPEFILE, GEOPACKAGE, KML)
          .filter(format -> format.signature.matcher(start).lookingAt())
          .findFirst();
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** As much as there is, so that a truncated archive still goes to its reader. */
  private static byte[] head(InputStream in) {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    byte[] chunk = new byte[256];
    try {
      for (int count = 0; count >= 0 && head.size() < HEAD_BYTES; count = in.read(chunk)) {
        head.write(chunk, 0, count);
      }
      return head.toByteArray();
    } catch (IOException truncated) {
      return head.toByteArray();
    }
  }

  /**
   * The content of a gzip or bzip2 archive, or else the stream itself, which must support marks.
   */
  public static InputStream unpacked(InputStream in) throws IOException {
    String start = new String(peek(in, 7), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\37\213")) {
      return new GZIPInputStream(in, 1 << 16);
    }
    return start.matches("BZh\\d1AY") ? new BZip2CompressorInputStream(in, true) : in;
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] start = in.readNBytes(count);
    in.reset();
    return start;
  }
}
