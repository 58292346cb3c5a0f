package io.github.hopt.benchmarks;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.UnknownFieldSet;
import io.github.hopt.io.Network;
import io.github.hopt.io.NetworkReader;
import io.github.hopt.io.ReadOptions;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.zip.DeflaterOutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reads a generated extract of OpenStreetMap, and connects its buildings. Each block of the town
 * has ten nodes: a crossing, a bend, and the corners of two houses.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(value = 1, jvmArgsAppend = "-Xmx2g")
public class MapReadingBenchmark {
  // In units of 100 nanodegrees.
  private static final int BLOCK = 10_000;
  private static final int[] EAST = {0, 5000, 2000, 3000, 3000, 2000, 6000, 7000, 7000, 6000};
  private static final int[] NORTH = {0, 300, 1500, 1500, 2500, 2500, 7000, 7000, 8000, 8000};
  private static final List<String> WORDS =
      List.of("", "highway", "residential", "building", "house");

  /** The encoding. */
  @Param({"pbf", "xml"})
  public String format = "";

  /** About the number of nodes. */
  @Param({"250000", "500000", "1000000"})
  public int size;

  private Path file = Path.of("");
  private int side;

  /** Writes the file. */
  @Setup(Level.Trial)
  public void write() throws IOException {
    side = (int) Math.ceil(Math.sqrt((double) size / EAST.length));
    file = Files.createTempFile("hopt-map", ".osm");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      if (format.equals("pbf")) {
        writePbf(new DataOutputStream(out));
      } else {
        writeXml(out);
      }
    }
  }

  /** Deletes the file. */
  @TearDown(Level.Trial)
  public void delete() throws IOException {
    Files.delete(file);
  }

  /** From the path to the graph. */
  @Benchmark
  public Network read() {
    Network network = NetworkReader.read(file, ReadOptions.NONE.rootAt(0, 0));
    if (network.terminals().size() != 2 * side * side) {
      throw new IllegalStateException("Read %s houses.".formatted(network.terminals().size()));
    }
    return network;
  }

  private LongStream nodes(int row) {
    return LongStream.range(10L * row * side, 10L * (row + 1) * side);
  }

  private long longitude(long node) {
    return node / 10 % side * BLOCK + EAST[(int) (node % 10)];
  }

  private long latitude(long node) {
    return node / 10 / side * BLOCK + NORTH[(int) (node % 10)];
  }

  /** The nodes of a block's two streets and two houses. */
  private long[] members(long way) {
    long block = way / 4;
    long first = 10 * block;
    return switch ((int) (way % 4)) {
      case 0 ->
          block % side + 1 < side
              ? new long[] {first, first + 1, first + 10}
              : new long[] {first, first + 1};
      case 1 ->
          block / side + 1 < side
              ? new long[] {first, first + 10L * side}
              : new long[] {first, first + 1};
      default ->
          LongStream.of(0, 1, 2, 3, 0).map(corner -> first + 4 * (way % 4) - 6 + corner).toArray();
    };
  }

  private static int key(long way) {
    return way % 4 < 2 ? 1 : 3;
  }

  private void writeXml(OutputStream bytes) throws IOException {
    Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
    out.write("<osm version='0.6'>\n");
    for (long node = 0; node < 10L * side * side; node++) {
      out.write(
          "<node id='"
              + (node + 1)
              + "' lat='"
              + latitude(node) / 1e7
              + "' lon='"
              + longitude(node) / 1e7
              + "'/>\n");
    }
    for (long way = 0; way < 4L * side * side; way++) {
      out.write("<way id='" + (way + 1) + "'>");
      for (long node : members(way)) {
        out.write("<nd ref='" + (node + 1) + "'/>");
      }
      out.write(
          "<tag k='" + WORDS.get(key(way)) + "' v='" + WORDS.get(key(way) + 1) + "'/></way>\n");
    }
    out.write("</osm>\n");
    out.flush();
  }

  private void writePbf(DataOutputStream out) throws IOException {
    writeBlob(
        out,
        "OSMHeader",
        field(4, ByteString.copyFromUtf8("OsmSchema-V0.6"))
            .concat(field(4, ByteString.copyFromUtf8("DenseNodes"))));
    ByteString words =
        field(
            1,
            ByteString.copyFrom(
                WORDS.stream().map(word -> field(1, ByteString.copyFromUtf8(word))).toList()));
    for (int row = 0; row < side; row++) {
      ByteString dense =
          differences(1, nodes(row).map(node -> node + 1))
              .concat(differences(8, nodes(row).map(this::latitude)))
              .concat(differences(9, nodes(row).map(this::longitude)));
      writeBlob(out, "OSMData", words.concat(field(2, field(2, dense))));
    }
    for (int row = 0; row < side; row++) {
      List<ByteString> ways = new ArrayList<>();
      for (long way = 4L * row * side; way < 4L * (row + 1) * side; way++) {
        ways.add(
            field(
                3,
                field(1, way + 1)
                    .concat(field(2, ByteString.copyFrom(new byte[] {(byte) key(way)})))
                    .concat(field(3, ByteString.copyFrom(new byte[] {(byte) (key(way) + 1)})))
                    .concat(differences(8, LongStream.of(members(way)).map(node -> node + 1)))));
      }
      writeBlob(out, "OSMData", words.concat(field(2, ByteString.copyFrom(ways))));
    }
  }

  private static void writeBlob(DataOutputStream out, String type, ByteString content)
      throws IOException {
    ByteString.Output packed = ByteString.newOutput();
    try (OutputStream zlib = new DeflaterOutputStream(packed)) {
      content.writeTo(zlib);
    }
    ByteString blob = field(2, content.size()).concat(field(3, packed.toByteString()));
    ByteString header = field(1, ByteString.copyFromUtf8(type)).concat(field(3, blob.size()));
    out.writeInt(header.size());
    header.concat(blob).writeTo(out);
  }

  private static ByteString differences(int number, LongStream values) throws IOException {
    ByteString.Output bytes = ByteString.newOutput();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes, 64);
    long last = 0;
    for (long value : values.toArray()) {
      out.writeSInt64NoTag(value - last);
      last = value;
    }
    out.flush();
    return field(number, bytes.toByteString());
  }

  private static ByteString field(int number, ByteString value) {
    return UnknownFieldSet.newBuilder()
        .mergeLengthDelimitedField(number, value)
        .build()
        .toByteString();
  }

  private static ByteString field(int number, long value) {
    return UnknownFieldSet.newBuilder()
        .addField(number, UnknownFieldSet.Field.newBuilder().addVarint(value).build())
        .build()
        .toByteString();
  }
}
