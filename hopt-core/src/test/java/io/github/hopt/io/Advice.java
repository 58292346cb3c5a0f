package io.github.hopt.io;

import io.github.hopt.problem.HoptException;
import java.util.List;
import java.util.regex.Pattern;

/** Takes the settings out of warnings and errors, as a user who pastes them would. */
public final class Advice {
  private static final Pattern SETTING =
      Pattern.compile("(?:columns|nodeColumns)\\(\"([^\"]+)\"\\)");

  private Advice() {}

  /** The columns that the messages offer. */
  public static List<String> settings(List<String> messages) {
    return messages.stream()
        .flatMap(message -> SETTING.matcher(message).results())
        .map(setting -> setting.group(1))
        .toList();
  }

  /** The warnings about a text, or its error. */
  public static List<String> messages(String text, ReadOptions options) {
    try {
      return Samples.read(text, options).warnings();
    } catch (HoptException e) {
      return List.of(e.getMessage());
    }
  }
}
