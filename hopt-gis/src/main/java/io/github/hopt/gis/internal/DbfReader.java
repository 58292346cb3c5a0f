package io.github.hopt.gis.internal;

import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.HoptException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The attributes of a shapefile, row by row: a table of dBASE III. */
final class DbfReader {
  private static final int ENTRY_BYTES = 32;
  private static final int END_OF_FIELDS = 0x0d;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  // The commoner language drivers, by their number in the header.
  private static final Map<Integer, String> DRIVERS =
      Map.of(
          0x01, "437", 0x02, "850", 0x13, "932", 0x26, "866", 0x4d, "936", 0x64, "852", 0x65, "866",
          0xc8, "1250", 0xc9, "1251", 0xca, "1254");

  private record Field(String name, int start, int width, boolean isNumber) {}

  private final InputStream in;
  private final InputFile file;
  private final String name;
  private final List<Field> fields = new ArrayList<>();
  private final Optional<Charset> charset;
  private final int rowBytes;
  private long rowsLeft;

  /** The code page is what the .cpg file says, if there is one. */
  DbfReader(InputStream in, String codePage, InputFile file, String name) throws IOException {
    this.in = in;
    this.file = file;
    this.name = name;
    ByteBuffer header = ByteBuffer.wrap(bytes(ENTRY_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    rowsLeft = Integer.toUnsignedLong(header.getInt(4));
    rowBytes = header.getChar(10);
    charset = charset(codePage).or(() -> charset(DRIVERS.getOrDefault(header.get(29) & 0xff, "")));
    byte[] entries = bytes(header.getChar(8) - ENTRY_BYTES);
    // A row starts with the mark of deletion.
    int start = 1;
    for (int at = 0;
        at + ENTRY_BYTES <= entries.length && entries[at] != END_OF_FIELDS;
        at += ENTRY_BYTES) {
      int width = entries[at + 16] & 0xff;
      fields.add(
          new Field(
              text(entries, at, 11),
              start,
              width,
              entries[at + 11] == 'N' || entries[at + 11] == 'F'));
      start += width;
    }
    if (start > rowBytes) {
      throw damaged();
    }
  }

  /** From "UTF-8", "1252", "ANSI 1251" or "88591". */
  private static Optional<Charset> charset(String codePage) {
    String number = codePage.replaceFirst("^(ANSI|OEM) ", "");
    return Stream.of(
            number.replaceFirst("^8859-?", "ISO-8859-").replace("65001", "UTF-8"),
            "windows-" + number,
            "cp" + number)
        .filter(each -> each.matches("\\p{Alpha}[\\w-]*") && Charset.isSupported(each))
        .findFirst()
        .map(Charset::forName);
  }

  /** The next row; empty if it is marked as deleted. */
  Optional<Map<String, Object>> next() throws IOException {
    if (rowsLeft-- == 0) {
      throw mismatched("fewer");
    }
    byte[] row = bytes(rowBytes);
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : fields) {
      String cell = text(row, field.start, field.width);
      // Stars stand for no number.
      if (!cell.isEmpty() && !(field.isNumber && cell.startsWith("*"))) {
        values.put(
            field.name,
            field.isNumber && Double.isFinite(Numbers.parse(cell)) ? new BigDecimal(cell) : cell);
      }
    }
    return row[0] == '*' ? Optional.empty() : Optional.of(values);
  }

  void requireEnd() {
    if (rowsLeft > 0) {
      throw mismatched("more");
    }
  }

  /** Without a stated encoding, text is UTF-8 if it can be. */
  private String text(byte[] bytes, int start, int width) {
    int length = 0;
    while (length < width && bytes[start + length] != 0) {
      length++;
    }
    String text = new String(bytes, start, length, charset.orElse(StandardCharsets.UTF_8));
    return (charset.isEmpty() && text.indexOf('\uFFFD') >= 0
            ? new String(bytes, start, length, WESTERN)
            : text)
        .strip();
  }

  private byte[] bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(Math.max(0, count));
    if (bytes.length != count) {
      throw damaged();
    }
    return bytes;
  }

  private HoptException damaged() {
    return file.error(
        "Its attributes in %s are damaged or truncated. Export the layer again.",
        Names.quote(name));
  }

  private HoptException mismatched(String than) {
    return file.error(
        "%s has %s rows than there are shapes, so the files do not belong together. Export the layer again.",
        Names.quote(name), than);
  }
}
