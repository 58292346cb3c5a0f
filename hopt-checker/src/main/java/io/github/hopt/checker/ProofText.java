package io.github.hopt.checker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;

/** The words of a proof, one after the other. */
final class ProofText {
  /** No whole number of a proof is larger, and larger costs count as this. */
  static final long LARGEST = 1_000_000_000_000_000L;

  private static final int LONGEST_WORD = 400;
  private static final Pattern DECIMAL = Pattern.compile("[0-9]+(\\.[0-9]+)?");

  /** Is shown each word that is taken. */
  Consumer<String> listener = word -> {};

  private final InputStream in;
  private final long mostBytes;
  private final byte[] buffer = new byte[1 << 16];
  private final StringBuilder letters = new StringBuilder();
  private int position;
  private int filled;
  private long bytes;
  private long line = 1;
  // The word that comes next; empty at the end of the file.
  private String next = "";
  private long nextLine = 1;
  private String step = "hopt-proof";
  private long takenLine = 1;

  ProofText(InputStream in, long mostBytes) {
    this.in = in;
    this.mostBytes = mostBytes;
    advance();
  }

  /** Takes the next word if it is this one. */
  boolean take(String keyword) {
    boolean found = next.equals(keyword);
    if (found) {
      step = word();
    }
    return found;
  }

  void expect(String keyword) {
    if (!take(keyword)) {
      throw unexpected("'" + keyword + "'");
    }
  }

  boolean atEnd() {
    return next.isEmpty();
  }

  boolean hasNumber() {
    return !atEnd() && next.charAt(0) >= '0' && next.charAt(0) <= '9';
  }

  /** A decimal number without a sign. */
  BigDecimal decimal() {
    if (!DECIMAL.matcher(next).matches()) {
      throw unexpected("a number");
    }
    return new BigDecimal(word());
  }

  long whole(long least, long most) {
    if (!hasNumber()) {
      throw unexpected("a whole number");
    }
    return parse(word(), least, most);
  }

  /** A number from 1 to the count, less one. */
  int index(int count) {
    return (int) whole(1, count) - 1;
  }

  /** Takes all numbers and ranges such as 4-7 that follow, as {@link #index} does. */
  void indices(int count, IntConsumer each) {
    while (hasNumber()) {
      String range = word();
      int dash = range.indexOf('-');
      long from = parse(dash < 0 ? range : range.substring(0, dash), 1, count);
      long to = parse(range.substring(dash + 1), from, count);
      for (long number = from; number <= to; number++) {
        each.accept((int) number - 1);
      }
    }
  }

  void require(boolean condition, String otherwise) {
    if (!condition) {
      throw refusal(otherwise);
    }
  }

  ProofRefusal refusal(String reason) {
    return new ProofRefusal("line " + takenLine + ", step '" + step + "': " + reason + ".");
  }

  ProofRefusal unexpected(String expected) {
    String found = atEnd() ? "the end of the file" : "'" + next + "'";
    return new ProofRefusal(
        "line " + nextLine + ": expected " + expected + ", found " + found + ".");
  }

  private long parse(String digits, long least, long most) {
    long value = digits.isEmpty() ? -1 : 0;
    for (int k = 0; k < digits.length() && value >= 0; k++) {
      int digit = digits.charAt(k) - '0';
      value = digit < 0 || digit > 9 || value > LARGEST ? -1 : 10 * value + digit;
    }
    if (value < least || value > most) {
      throw refusal("'" + digits + "' is no whole number from " + least + " to " + most);
    }
    return value;
  }

  private String word() {
    String taken = next;
    takenLine = nextLine;
    listener.accept(taken);
    advance();
    return taken;
  }

  private void advance() {
    letters.setLength(0);
    boolean comment = false;
    for (int c = peek(); c >= 0; position++, c = peek()) {
      boolean blank = comment || c == '#' || c == ' ' || c == '\t' || c == '\r' || c == '\n';
      if (!blank) {
        nextLine = line;
        // Messages quote words, so those hold nothing that a terminal would act on.
        letters.append(c > ' ' && c <= '~' ? (char) c : '?');
        require(letters.length() <= LONGEST_WORD, "a word has more than 400 characters");
      } else if (letters.length() > 0) {
        break;
      }
      comment = c == '#' || (comment && c != '\n');
      line += c == '\n' ? 1 : 0;
    }
    next = letters.toString();
  }

  private int peek() {
    if (position == filled) {
      try {
        filled = in.readNBytes(buffer, 0, buffer.length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      position = 0;
      bytes += filled;
      if (bytes > mostBytes) {
        throw new ProofRefusal("it is too large: it unpacks to more than " + mostBytes + " bytes.");
      }
    }
    return position < filled ? buffer[position] & 0xff : -1;
  }
}
