package io.github.hopt.io;

import static java.util.stream.Collectors.toUnmodifiableMap;

import io.github.hopt.io.internal.catalogue.Bundled;
import io.github.hopt.io.internal.catalogue.LookupKey;
import io.github.hopt.problem.Problem;
import java.util.Map;
import java.util.OptionalDouble;

/** The optima that hopt has proven: {@code instances/optima.csv}. For checks, never for solvers. */
@Deprecated
public final class KnownOptima {
  private static final Map<LookupKey, Double> OPTIMA =
      Bundled.rows("optima.csv").stream()
          .collect(
              toUnmodifiableMap(
                  row -> LookupKey.of(row, "digest"),
                  row -> Bundled.number(row, "optimum"),
                  KnownOptima::agreed));

  private KnownOptima() {}

  /** The optimum for a {@link Network#fingerprint}, if it is known. */
  public static OptionalDouble find(String fingerprint, Problem problem, int hops) {
    Double optimum = OPTIMA.get(new LookupKey(fingerprint, problem, hops));
    return optimum == null ? OptionalDouble.empty() : OptionalDouble.of(optimum);
  }

  // One graph may be listed under two names, such as TC80 and tc80-1.
  private static Double agreed(Double first, Double second) {
    if (!first.equals(second)) {
      throw new IllegalStateException("optima.csv gives one instance " + first + " and " + second);
    }
    return first;
  }
}
