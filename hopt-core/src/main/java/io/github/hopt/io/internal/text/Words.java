package io.github.hopt.io.internal.text;

import io.github.hopt.problem.HoptException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A cursor over words that spaces separate. Skips empty lines and those that start with '#'. */
public final class Words {
  private static final int HEAD_LINES = 30;

  private final TextFile file;
  private String comment;
  private int nextLineStart;
  private int lineNumber;
  private String line = "";
  private int column;

  public Words(TextFile file) {
    this(file, "#");
  }

  /** For a format with a mark of its own for comments, besides '#'. */
  public Words(TextFile file, String comment) {
    this.file = file;
    this.comment = comment;
  }

  /** From here on, for a format whose first line starts as its comments do. */
  public void skipLinesThatStartWith(String mark) {
    comment = mark;
  }

  /** A second cursor at the same place, to look ahead with. */
  public Words copy() {
    Words copy = new Words(file, comment);
    copy.nextLineStart = nextLineStart;
    copy.lineNumber = lineNumber;
    copy.line = line;
    copy.column = column;
    return copy;
  }

  /** Moves to the start of the next line that has words; false at the end of the file. */
  public boolean nextLine() {
    String text = file.text();
    column = 0;
    while (nextLineStart < text.length()) {
      int end = text.indexOf('\n', nextLineStart);
      end = end < 0 ? text.length() : end;
      line = Names.trim(text.substring(nextLineStart, end));
      nextLineStart = end + 1;
      lineNumber++;
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith(comment)) {
        return true;
      }
    }
    line = "";
    return false;
  }

  /** The whole current line, trimmed; empty at the end of the file. */
  public String line() {
    return line;
  }

  public int lineNumber() {
    return lineNumber;
  }

  /** The number of characters from the cursor to the end of the line. */
  public int remaining() {
    return line.length() - column;
  }

  /** Whether a word is left, moving on to the next line if this one has none. */
  public boolean advance() {
    return remaining() > 0 || nextLine();
  }

  /** The next word of this line; empty if there is none. */
  public String word() {
    while (remaining() > 0 && Names.isSpace(line.charAt(column))) {
      column++;
    }
    int start = column;
    while (remaining() > 0 && !Names.isSpace(line.charAt(column)) && !commentTouchesNumber(start)) {
      column++;
    }
    return line.substring(start, column);
  }

  private boolean commentTouchesNumber(int start) {
    return line.charAt(column) == '#'
        && column > start
        && Character.isDigit(line.charAt(column - 1));
  }

  /** The next words of this line, at most {@code limit} of them. */
  public List<String> words(int limit) {
    List<String> words = new ArrayList<>();
    while (remaining() > 0 && words.size() < limit) {
      words.add(word());
    }
    return words;
  }

  /** A cost, revenue or budget. */
  public double amount(String what) {
    String word = word();
    double value = Numbers.parse(word);
    if (!Numbers.isAmount(value)) {
      throw error(Numbers.notAnAmount(what, word, value));
    }
    return value;
  }

  public double coordinate() {
    String word = word();
    double value = Numbers.parse(word);
    if (!Numbers.isAmount(Math.abs(value))) {
      throw expected("a coordinate between -10^15 and 10^15", word);
    }
    return value;
  }

  /** A whole number from 0 to {@code limit}, such as "number of nodes". */
  public int count(String what, int limit) {
    return count(what, word(), limit);
  }

  public int count(String what, String word, int limit) {
    double value = Numbers.parse(word);
    if (value < 0 || value != Math.rint(value)) {
      throw expected("the " + what + ", a whole number from 0 up", word);
    }
    if (value > limit) {
      throw error(
          "The %s is %s, above the limit of %s. Correct it, or use a smaller network."
              .formatted(what, Names.quote(word), limit));
    }
    return (int) value;
  }

  /** A node that the file counts from 1, counted from 0. */
  public int node(int nodeCount) {
    return node(1, nodeCount);
  }

  /** A node that the file counts from {@code first}, counted from 0. */
  public int node(int first, int nodeCount) {
    String word = word();
    double value = Numbers.parse(word) - first;
    if (value < 0 || value >= nodeCount || value != Math.rint(value)) {
      throw expected(
          "a node from %s to %s, as the header announces".formatted(first, first + nodeCount - 1),
          word);
    }
    return (int) value;
  }

  /** Refuses anything but a comment in the rest of the line. */
  public void endLine() {
    String word = word();
    if (!word.isEmpty() && !word.startsWith("#")) {
      throw expected("the end of the line", word);
    }
  }

  /** Refuses a list whose length contradicts its header. */
  public void requireCount(String what, long announced, long found) {
    if (announced != found) {
      throw error(
          "The header announces %s %s, but there are %s. %s"
              .formatted(
                  announced,
                  what,
                  found,
                  found < announced
                      ? "The file may be truncated: get it again, or correct the header."
                      : "Correct the header, or remove what is too much."));
    }
  }

  public HoptException expected(String what, String found) {
    String nothing = line.isEmpty() ? "the end of the file" : "the end of the line";
    return error(
        "Expected %s, but found %s."
            .formatted(what, found.isEmpty() ? nothing : Names.quote(found)));
  }

  public HoptException error(String message) {
    return file.error(lineNumber, message);
  }

  /** Whether one of the file's first lines is the mark of a format. */
  public static boolean startsWithin(TextFile file, Pattern mark) {
    Words words = new Words(file);
    for (int line = 0; line < HEAD_LINES && words.nextLine(); line++) {
      if (mark.matcher(words.line()).matches()) {
        return true;
      }
    }
    return false;
  }
}
