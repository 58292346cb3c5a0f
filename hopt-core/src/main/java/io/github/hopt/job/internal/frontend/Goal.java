package io.github.hopt.job.internal.frontend;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a user can ask for, as a Maven goal or as a command. */
public enum Goal {
  SOLVE,
  BENCHMARK,
  REPORT,
  EXPORT,
  FETCH;

  /** The name that users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The settings that every front end offers for this goal. */
  public List<Setting> settings() {
    return Stream.of(Setting.values()).filter(setting -> setting.isFor(this)).toList();
  }
}
