package io.github.hopt.cli;

import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.Setting;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Rewrites the jobs' messages, which name settings and goals as Maven's users type them.
 *
 * @param asArguments the settings that the user gave without an option's name
 */
record Spelling(Set<Setting> asArguments) {
  // Only whole words, so that a path or a quoted name stays as it is.
  private static final Pattern NAME =
      Pattern.compile("(?<![^\\s(])(-D)?hopt([.:])(\\w++)(?![/\\\\-]|\\.\\w)(=?)");

  /** Such as {@code --time-limit}. */
  static String option(Setting setting) {
    return "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String of(String message) {
    return NAME.matcher(message)
        .replaceAll(name -> Matcher.quoteReplacement(respelled(name).orElse(name.group())))
        .replace("MAVEN_OPTS=", "HOPT_OPTS=")
        .replace("Maven's -X", Commands.VERBOSE)
        .replace(" -Djava.io.tmpdir=", " HOPT_OPTS=-Djava.io.tmpdir=");
  }

  private Optional<String> respelled(MatchResult name) {
    String word = name.group(3);
    if (name.group(2).equals(":")) {
      return Stream.of(Goal.values())
          .filter(goal -> goal.label().equals(word))
          .findFirst()
          .map(goal -> "'hopt " + word + "'" + name.group(4));
    }
    return Stream.of(Setting.values())
        .filter(setting -> setting.key().equals(word))
        .findFirst()
        .map(
            setting -> {
              if (name.group(4).isEmpty()) {
                // The name that the help gives the argument.
                return asArguments.contains(setting) ? setting.name() : option(setting);
              }
              return option(setting) + (setting.valueLabel().isEmpty() ? "=" : " ");
            });
  }
}
