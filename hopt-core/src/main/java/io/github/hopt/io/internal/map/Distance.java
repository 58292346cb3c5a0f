package io.github.hopt.io.internal.map;

import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A distance as a user gives it.
 *
 * @param unit empty for the unit of the map's lengths
 */
public record Distance(double value, Optional<LengthUnit> unit) {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*+(\\p{L}*+)");

  /** Reads "0.5" or "0.5m". */
  public static Distance parse(String setting, String text) {
    Matcher parts = WITH_UNIT.matcher(text.strip());
    if (parts.matches()) {
      Distance distance =
          new Distance(Numbers.parse(parts.group(1)), LengthUnit.named(parts.group(2)));
      if (Numbers.isAmount(distance.value)
          && (distance.unit.isPresent() || parts.group(2).isEmpty())) {
        return distance;
      }
    }
    throw new HoptException(
        Message.of(
            "%s is %s. Give a number from 0 to 10^15, written like 2.5, and at most one of the units m, km, ft and mi.",
            Remedy.of(setting), Names.quote(text)));
  }

  /** In the unit of a map, which has so many metres. */
  public double in(double metres) {
    return unit.map(own -> own.metres() == metres ? value : value * own.metres() / metres)
        .orElse(value);
  }
}
