package io.github.hopt.report.internal.text;

import io.github.hopt.experiment.Figures;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.math.BigDecimal;
import java.util.stream.Collectors;

/** The limits in the words of someone who plans a network, for the pages and the pictures. */
public final class LimitPhrases {
  private LimitPhrases() {}

  /** Such as "hop limit". */
  public static String name(Limit limit, Instance instance) {
    return limit.equals(Limit.HOPS) && instance.limitsDiameter() ? "diameter limit" : limit.label();
  }

  /** Such as "3", "1.8 km", "99.96%" or "none". */
  public static String value(Limit limit, Instance instance, String lengthUnit) {
    double value = instance.limit(limit);
    if (value == limit.none()) {
      return "none";
    }
    return limit.equals(Limit.MIN_AVAILABILITY)
        ? BigDecimal.valueOf(value).movePointRight(2).stripTrailingZeros().toPlainString() + "%"
        : Wording.withUnit(Figures.exact(value), limit.equals(Limit.MAX_LENGTH) ? lengthUnit : "");
  }

  /** Such as "hop limit 3" or "no hop limit". */
  public static String of(Limit limit, Instance instance, String lengthUnit) {
    return instance.limit(limit) == limit.none()
        ? "no " + name(limit, instance)
        : name(limit, instance) + " " + value(limit, instance, lengthUnit);
  }

  /** Such as ", hop limit 3, degree limit 4"; empty without a limit. */
  public static String appended(Instance instance, String lengthUnit) {
    return LimitWords.SWEEPABLE.stream()
        .filter(limit -> instance.limit(limit) != limit.none())
        .map(limit -> ", " + of(limit, instance, lengthUnit))
        .collect(Collectors.joining());
  }
}
