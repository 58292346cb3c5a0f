package io.github.hopt.gis.internal;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.InflaterInputStream;

/**
 * OpenStreetMap PBF. The numbers of the fields are those of fileformat.proto and osmformat.proto.
 */
final class OsmPbfReader {
  // The format's own limits.
  private static final int MOST_HEADER_BYTES = 64 << 10;
  private static final int MOST_BLOCK_BYTES = 32 << 20;

  private static final Set<String> UNDERSTOOD = Set.of("OsmSchema-V0.6", "DenseNodes");
  private static final int MEMBER_IS_WAY = 1;

  /** A message, read without generated code. A field may come at any place, and more than once. */
  private static final class Fields {
    private final Map<Integer, List<ByteString>> bytes = new HashMap<>();
    private final Map<Integer, Long> numbers = new HashMap<>();

    Fields(ByteString message) throws IOException {
      CodedInputStream in = message.newCodedInput();
      in.enableAliasing(true);
      for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
        int field = WireFormat.getTagFieldNumber(tag);
        switch (WireFormat.getTagWireType(tag)) {
          case WireFormat.WIRETYPE_VARINT -> numbers.put(field, in.readInt64());
          case WireFormat.WIRETYPE_LENGTH_DELIMITED ->
              bytes.computeIfAbsent(field, first -> new ArrayList<>(1)).add(in.readBytes());
          default -> in.skipField(tag);
        }
      }
    }

    long number(int field, long absent) {
      return numbers.getOrDefault(field, absent);
    }

    List<ByteString> all(int field) {
      return bytes.getOrDefault(field, List.of());
    }

    ByteString joined(int field) {
      return ByteString.copyFrom(all(field));
    }

    long[] packed(int field) throws IOException {
      LongStream.Builder values = LongStream.builder();
      for (CodedInputStream in = joined(field).newCodedInput(); !in.isAtEnd(); ) {
        values.add(in.readInt64());
      }
      return values.build().toArray();
    }

    /** A list of signed differences, added up. */
    long[] summed(int field) throws IOException {
      long[] values = packed(field);
      for (int index = 0; index < values.length; index++) {
        values[index] =
            CodedInputStream.decodeZigZag64(values[index]) + (index == 0 ? 0 : values[index - 1]);
      }
      return values;
    }
  }

  private final OsmElements elements;
  private final List<String> strings;
  private final long granularity;
  private final long latitudeOffset;
  private final long longitudeOffset;

  private OsmPbfReader(Fields block, OsmElements elements) throws IOException {
    this.elements = elements;
    strings = new Fields(block.joined(1)).all(1).stream().map(ByteString::toStringUtf8).toList();
    granularity = block.number(17, 100);
    latitudeOffset = block.number(19, 0);
    longitudeOffset = block.number(20, 0);
  }

  static Layer read(MapSource source, OsmElements elements) throws IOException {
    long unpacked = 0;
    try (DataInputStream in = new DataInputStream(source.open())) {
      for (byte[] size = in.readNBytes(4); size.length > 0; size = in.readNBytes(4)) {
        Fields header = new Fields(next(in, ByteBuffer.wrap(size).getInt(), MOST_HEADER_BYTES));
        ByteString content =
            content(new Fields(next(in, header.number(3, -1), MOST_BLOCK_BYTES)), elements.file);
        unpacked += content.size();
        if (unpacked >> 20 > Limits.MAP_MEGABYTES) {
          throw elements.file.error(
              "The file unpacks to more than the limit of %s MB. Cut out a smaller area.",
              Limits.MAP_MEGABYTES);
        }
        String type = header.joined(1).toStringUtf8();
        if (type.equals("OSMHeader")) {
          requireUnderstood(new Fields(content), elements.file);
        } else if (type.equals("OSMData")) {
          Fields block = new Fields(content);
          OsmPbfReader reader = new OsmPbfReader(block, elements);
          for (ByteString group : block.all(2)) {
            reader.group(new Fields(group));
          }
        }
      }
    }
    return elements.layer();
  }

  private static ByteString next(InputStream in, long size, int most) throws IOException {
    byte[] bytes = size < 0 || size > most ? new byte[0] : in.readNBytes((int) size);
    if (bytes.length != size) {
      throw new EOFException();
    }
    return ByteString.copyFrom(bytes);
  }

  private static ByteString content(Fields blob, InputFile file) throws IOException {
    if (!blob.all(1).isEmpty()) {
      return blob.joined(1);
    }
    if (blob.all(3).isEmpty()) {
      throw file.error(
          "A block is damaged, or packed otherwise than with zlib. Get the extract again, or convert it with 'osmium cat'.");
    }
    try (InputStream in = new InflaterInputStream(blob.joined(3).newInput())) {
      ByteString content = next(in, blob.number(2, -1), MOST_BLOCK_BYTES);
      // Reading past the end has the checksum tested.
      if (in.read() >= 0) {
        throw new EOFException();
      }
      return content;
    }
  }

  private static void requireUnderstood(Fields header, InputFile file) {
    for (ByteString feature : header.all(4)) {
      if (!UNDERSTOOD.contains(feature.toStringUtf8())) {
        throw file.error(
            "The extract needs the feature %s, which hopt lacks. Get one of the current map, without its history.",
            Names.quote(feature.toStringUtf8()));
      }
    }
  }

  private void group(Fields group) throws IOException {
    for (ByteString message : group.all(1)) {
      Fields node = new Fields(message);
      node(signed(node, 1), signed(node, 8), signed(node, 9));
    }
    Fields dense = new Fields(group.joined(2));
    nodes(dense.summed(1), dense.summed(8), dense.summed(9));
    for (ByteString message : group.all(3)) {
      Fields way = new Fields(message);
      long[] members = way.summed(8);
      if (!way.all(9).isEmpty()) {
        nodes(members, way.summed(9), way.summed(10));
      }
      elements.way(way.number(1, 0), members, tags(way));
    }
    for (ByteString message : group.all(4)) {
      Fields relation = new Fields(message);
      long[] members = relation.summed(9);
      long[] types = relation.packed(10);
      elements.relation(
          relation.number(1, 0),
          IntStream.range(0, members.length)
              .filter(index -> types[index] == MEMBER_IS_WAY)
              .mapToLong(index -> members[index])
              .toArray(),
          tags(relation));
    }
  }

  private static long signed(Fields message, int field) {
    return CodedInputStream.decodeZigZag64(message.number(field, 0));
  }

  private void nodes(long[] ids, long[] latitudes, long[] longitudes) {
    for (int index = 0; index < ids.length; index++) {
      // So osmium marks a way's node whose place it does not know.
      if (latitudes[index] != Integer.MAX_VALUE) {
        node(ids[index], latitudes[index], longitudes[index]);
      }
    }
  }

  private void node(long id, long latitude, long longitude) {
    elements.node(
        id,
        (longitudeOffset + granularity * longitude) / 1e9,
        (latitudeOffset + granularity * latitude) / 1e9);
  }

  private Map<String, String> tags(Fields element) throws IOException {
    long[] keys = element.packed(2);
    long[] values = element.packed(3);
    Map<String, String> tags = new LinkedHashMap<>();
    for (int index = 0; index < keys.length; index++) {
      tags.put(strings.get((int) keys[index]), strings.get((int) values[index]));
    }
    return tags;
  }
}
