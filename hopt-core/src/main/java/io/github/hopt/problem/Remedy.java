package io.github.hopt.problem;

import java.io.Serializable;

/**
 * A setting that a message names, often with the value to give it.
 *
 * @param setting such as {@code timeLimit}
 * @param value empty if the message only names the setting
 */
public record Remedy(String setting, String value) implements Serializable {
  /** Names a setting without a value. */
  public static Remedy of(String setting) {
    return new Remedy(setting, "");
  }

  @Override
  public String toString() {
    return "hopt." + setting + (value.isEmpty() ? "" : "=" + value);
  }
}
