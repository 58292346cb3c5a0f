package io.github.hopt.cli;

import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.Remedy;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Spells settings as the command's options.
 *
 * @param asArguments the settings that the user gave without an option's name
 */
record Spelling(Set<Setting> asArguments) {
  /** Such as {@code --time-limit}. */
  static String option(Setting setting) {
    return "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String of(Remedy remedy) {
    return switch (remedy.setting()) {
      case Remedy.JAVA_OPTION -> "HOPT_OPTS=" + remedy.value();
      case Remedy.GOAL -> "'hopt " + remedy.value() + "'";
      case Remedy.VERBOSE -> Commands.VERBOSE;
      default ->
          Stream.of(Setting.values())
              .filter(setting -> setting.key().equals(remedy.setting()))
              .findFirst()
              .map(setting -> of(setting, remedy.value()))
              .orElseGet(remedy::toString);
    };
  }

  private String of(Setting setting, String value) {
    if (value.isEmpty()) {
      // The name that the help gives the argument.
      return asArguments.contains(setting) ? setting.name() : option(setting);
    }
    return option(setting) + (setting.valueLabel().isEmpty() ? "=" : " ") + value;
  }
}
