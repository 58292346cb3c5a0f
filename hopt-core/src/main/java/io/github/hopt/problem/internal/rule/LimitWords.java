package io.github.hopt.problem.internal.rule;

import io.github.hopt.problem.Limit;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the limits that can be swept are named in rows, titles and files. */
public final class LimitWords {
  /** Those besides the hops. Each is a column of {@code results.csv}. */
  public static final List<Limit> FURTHER =
      List.of(Limit.MAX_LENGTH, Limit.MIN_AVAILABILITY, Limit.MAX_DEGREE, Limit.CAPACITY);

  /** The hops, then the further ones. */
  public static final List<Limit> SWEEPABLE =
      Stream.concat(Stream.of(Limit.HOPS), FURTHER.stream()).toList();

  private LimitWords() {}

  /** "H", "D" for a diameter, or a name such as "max_length". */
  public static String symbol(Limit limit, boolean diameter) {
    return limit.equals(Limit.HOPS) ? (diameter ? "D" : "H") : limit.name();
  }

  /** Empty for the value that limits nothing. */
  public static String value(Limit limit, double value) {
    return value == limit.none() ? "" : TreeRule.plain(value);
  }

  /** Such as "H=4 max_length=1800"; empty without a limit. */
  public static String of(ToDoubleFunction<Limit> values, boolean diameter) {
    return SWEEPABLE.stream()
        .filter(limit -> values.applyAsDouble(limit) != limit.none())
        .map(limit -> symbol(limit, diameter) + "=" + value(limit, values.applyAsDouble(limit)))
        .collect(Collectors.joining(" "));
  }

  /** Orders the values of a limit. */
  public static Comparator<Double> tightestFirst(Limit limit) {
    return limit.isAtLeastAsLoose(1, 0) ? Comparator.naturalOrder() : Comparator.reverseOrder();
  }
}
