package io.github.hopt.io.internal.text;

import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A file or a sheet that is being read, and the errors and warnings that point into it. Their texts
 * and values are those of {@link Message#of}. Line 0 stands for the file as a whole.
 */
public class InputFile {
  private final String label;
  private final String lineWord;
  // A table may be visited twice.
  private final Set<Message> warnings;
  private String note = "";

  /** The label starts every message. */
  public InputFile(String label) {
    this(label, "line");
  }

  /** For a file that counts something other than lines, or with an empty word nothing. */
  public InputFile(String label, String lineWord) {
    this(label, lineWord, new LinkedHashSet<>());
  }

  private InputFile(String label, String lineWord, Set<Message> warnings) {
    this.label = label;
    this.lineWord = lineWord;
    this.warnings = warnings;
  }

  /** A sheet of this workbook. Its warnings are the workbook's. */
  public InputFile sheet(String name) {
    return new InputFile(label + ", sheet " + Names.quote(name), "row", warnings);
  }

  public HoptException error(String text, Object... values) {
    return error(0, text, values);
  }

  public HoptException error(long line, String text, Object... values) {
    Message message = at(line, text, values);
    if (message.remedies().isEmpty() || note.isEmpty()) {
      return new HoptException(message.and(note));
    }
    // A setting to paste stays at the end, so the note goes before its sentence.
    List<String> texts = new ArrayList<>(message.texts());
    int sentence =
        Math.max(texts.get(0).lastIndexOf(". ") + 2, at(line, "").toString().length() + 1);
    texts.set(
        0, texts.get(0).substring(0, sentence) + note + " " + texts.get(0).substring(sentence));
    return new HoptException(new Message(texts, message.remedies()));
  }

  /**
   * The error with a way to overrule the guess that led to it, unless it offers a setting already.
   */
  public static HoptException advised(HoptException error, Message advice) {
    return error.message().remedies().isEmpty()
        ? new HoptException(error.message().and(advice), error)
        : error;
  }

  public void warn(String text, Object... values) {
    warn(0, text, values);
  }

  public void warn(long line, String text, Object... values) {
    warnings.add(at(line, text, values));
  }

  /** Warns, and repeats the warning in every error, which it may explain. */
  public void note(long line, String text) {
    warn(line, text);
    note = text;
  }

  /** The warnings since the last call: a file of several graphs has some for each. */
  public List<Message> takeWarnings() {
    List<Message> taken = List.copyOf(warnings);
    warnings.clear();
    return taken;
  }

  private Message at(long line, String text, Object... values) {
    return Message.of(
            line > 0 && !lineWord.isEmpty()
                ? label + ", " + lineWord + " " + line + ":"
                : label + ":")
        .and(text, values);
  }
}
