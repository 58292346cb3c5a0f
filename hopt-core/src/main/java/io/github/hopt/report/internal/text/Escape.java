package io.github.hopt.report.internal.text;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Keeps users' text as text in each language that the reports are written in. */
public final class Escape {
  // The combining accents that every LaTeX font encoding has, and the command for each.
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
  private static final String LATEX_LETTERS = "ßæÆœŒøØłŁı";

  private Escape() {}

  /** One line, with the characters that would steer a terminal or break XML spelt out. */
  public static String visible(String text) {
    return replace(text, c -> isHidden(c) ? spelt(c) : null);
  }

  /**
   * For a log. GitHub's runner obeys {@code ##[} anywhere in a line, and {@code ::} at its start.
   */
  public static String console(String text) {
    String line = visible(text).replace("##[", "##\\[");
    return line.stripLeading().startsWith("::") ? "'" + line + "'" : line;
  }

  /** For HTML and SVG, between tags or in a double-quoted attribute. */
  public static String xml(String text) {
    return entities(text).replace(">", "&gt;").replace("\"", "&quot;");
  }

  /** For GitHub's Markdown, anywhere but at the start of a line. */
  public static String markdown(String text) {
    return replace(entities(text), c -> "\\`*_[]|~$".indexOf(c) >= 0 ? "\\" + (char) c : null)
        .replace("://", "\\://")
        .replace("www.", "www\\.");
  }

  /** For LaTeX, in a form that every engine compiles. */
  public static String latex(String text) {
    return replace(
            Normalizer.normalize(visible(text), Normalizer.Form.NFC),
            c ->
                switch (c) {
                  case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
                  case '\\' -> "\\textbackslash{}";
                  case '~' -> "\\textasciitilde{}";
                  case '^' -> "\\textasciicircum{}";
                  case '<' -> "\\textless{}";
                  case '>' -> "\\textgreater{}";
                  case '|' -> "\\textbar{}";
                  case '"' -> "\\texttt{\\char34}";
                  case '`' -> "\\textasciigrave{}";
                  // At the start of a row, these would be arguments of the line break before it.
                  case '[', '*' -> "{" + (char) c + "}";
                  default -> c < 128 || LATEX_LETTERS.indexOf(c) >= 0 ? null : latexLetter(c);
                })
        .replace("--", "-{}-{}");
  }

  /** For the message of a GitHub workflow command. */
  public static String commandMessage(String text) {
    return visible(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  /** For a property of a GitHub workflow command. */
  public static String commandProperty(String text) {
    return commandMessage(text).replace(":", "%3A").replace(",", "%2C");
  }

  private static String entities(String text) {
    return visible(text).replace("&", "&amp;").replace("<", "&lt;");
  }

  private static String latexLetter(int c) {
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent >= 0 && parts.charAt(0) < 128) {
      return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
    }
    return "(U+" + hex(c) + ")";
  }

  private static boolean isHidden(int c) {
    boolean separatesOrReorders = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    boolean noCharacter = (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff;
    return Character.isISOControl(c) || separatesOrReorders || noCharacter;
  }

  private static String spelt(int c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> "\\u" + hex(c);
    };
  }

  private static String hex(int c) {
    return HexFormat.of().withUpperCase().toHexDigits(c, c > 0xffff ? 6 : 4);
  }

  /** Applies a rule that answers null for the code points that stay. */
  private static String replace(String text, IntFunction<@Nullable String> rule) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    int next = 0;
    while (next < text.length()) {
      int c = text.codePointAt(next);
      int end = next + Character.charCount(c);
      String replacement = rule.apply(c);
      if (replacement != null) {
        result.append(text, copied, next).append(replacement);
        copied = end;
      }
      next = end;
    }
    return copied == 0 ? text : result.append(text, copied, text.length()).toString();
  }
}
