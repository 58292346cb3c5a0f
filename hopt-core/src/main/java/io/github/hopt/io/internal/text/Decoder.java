package io.github.hopt.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the bytes that editors and spreadsheets save into plain text. */
final class Decoder {
  /**
   * Composed characters, with "\n" line ends and as many lines as the file has.
   *
   * @param firstLegacyLine the first line that is not Unicode, or 0 if all are
   */
  record Decoded(String text, int firstLegacyLine) {}

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```[\\w-]* *$");
  private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[0-9;]*m");

  private static final Pattern DECLARED =
      Pattern.compile("\\s*+<\\?xml[^>]*\\sencoding\\s*+=\\s*+[\"']([A-Za-z][\\w.-]*+)");

  private Decoder() {}

  static Decoded decode(byte[] bytes) {
    return wideCharset(bytes)
        .map(charset -> new Decoded(tidy(new String(bytes, charset)), 0))
        .orElseGet(() -> decodeNarrow(bytes));
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    String start = start(bytes);
    if (start.startsWith("\377\376\0\0")) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (start.startsWith("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    // Without a mark, UTF-16 shows in the zero half of each digit and separator.
    int[] zeros = new int[2];
    for (int index = 0; index < start.length(); index++) {
      zeros[index % 2] += start.charAt(index) == 0 ? 1 : 0;
    }
    int surplus = 8 * (zeros[1] - zeros[0]);
    if (start.startsWith("\376\377")) {
      return Optional.of(UTF_16BE);
    }
    if (start.startsWith("\377\376") || surplus > start.length()) {
      return Optional.of(UTF_16LE);
    }
    return -surplus > start.length() ? Optional.of(UTF_16BE) : Optional.empty();
  }

  /** Reads UTF-8, and each byte that is no UTF-8 as Windows-1252: edited files mix the two. */
  private static Decoded decodeNarrow(byte[] bytes) {
    String whole = new String(bytes, UTF_8);
    if (whole.indexOf('\uFFFD') < 0) {
      return new Decoded(tidy(whole), 0);
    }
    // A file that is sound UTF-8 never comes here: editors change the encoding, but not its
    // declaration.
    Matcher declared = DECLARED.matcher(start(bytes));
    if (declared.lookingAt()
        && Charset.isSupported(declared.group(1))
        && !Charset.forName(declared.group(1)).name().matches("UTF.*|US-ASCII")) {
      Charset charset = Charset.forName(declared.group(1));
      return new Decoded(
          tidy(new String(bytes, charset.equals(ISO_8859_1) ? WINDOWS_1252 : charset)), 0);
    }
    CharsetDecoder utf8 = UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    int firstLegacyLine = 0;
    while (utf8.decode(input, output, true).isError()) {
      output.put(new String(new byte[] {input.get()}, WINDOWS_1252));
      if (firstLegacyLine == 0) {
        firstLegacyLine = (int) output.duplicate().flip().toString().lines().count();
      }
    }
    return new Decoded(tidy(output.flip().toString()), firstLegacyLine);
  }

  private static String tidy(String raw) {
    String text = raw.replace("\r\n", "\n").replace('\r', '\n');
    // Byte-order marks, zero-width spaces, padding and the end mark of DOS files.
    for (String invisible : new String[] {"\uFEFF", "\u200B", "\0", "\32"}) {
      text = text.replace(invisible, "");
    }
    text = text.contains("```") ? CODE_FENCE.matcher(text).replaceAll("") : text;
    text = text.contains("\33") ? COLOUR_CODE.matcher(text).replaceAll("") : text;
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static String start(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, 1024), ISO_8859_1);
  }
}
