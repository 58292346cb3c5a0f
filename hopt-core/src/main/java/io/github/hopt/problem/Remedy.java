package io.github.hopt.problem;

import java.io.Serializable;
import java.util.regex.Pattern;

/**
 * A setting that a message names, often with the value to give it. Each front end spells it in its
 * own way, and {@link #toString} is the library's.
 *
 * @param setting such as {@code timeLimit}
 * @param value empty if the message only names the setting
 */
public record Remedy(String setting, String value) implements Serializable {
  /** The setting whose value is an option of Java's, such as {@code -Xmx4g}. */
  public static final String JAVA_OPTION = "javaOption";

  /** The setting whose value is a goal to run, such as {@code fetch}. */
  public static final String GOAL = "goal";

  /** The setting that shows what the solvers print. */
  public static final String VERBOSE = "verbose";

  // The settings that are methods of Hopt, by whether their argument is text.
  private static final Pattern TAKES_TEXT =
      Pattern.compile(
          "columns|nodeColumns|sheet|root|roots|terminals|unreachable|layer|sitesLayer|streets|snap|unit");
  private static final Pattern TAKES_OTHER =
      Pattern.compile(
          "links|keep|start|hops|maxLength|minAvailability|maxDegree|capacity|nodes|range|linkCost|directed|anyRoot|diameter|revenues|budget|timeLimit|threads|seed|proof|sites|rootAt|rate|siteRate");

  /** Names a setting without a value. */
  public static Remedy of(String setting) {
    return new Remedy(setting, "");
  }

  /**
   * As a call of the library, such as {@code columns("cost=time")}. A setting without a method is
   * only quoted.
   */
  @Override
  public String toString() {
    if (setting.equals(JAVA_OPTION) || setting.equals(GOAL)) {
      return setting.equals(GOAL) ? "the goal '" + value + "'" : value;
    }
    boolean text = TAKES_TEXT.matcher(setting).matches();
    if (!text && !TAKES_OTHER.matcher(setting).matches()) {
      return "'" + setting + (value.isEmpty() ? "" : "=" + value) + "'";
    }
    return setting + "(" + (value.isEmpty() ? "..." : text ? '"' + value + '"' : value) + ")";
  }
}
