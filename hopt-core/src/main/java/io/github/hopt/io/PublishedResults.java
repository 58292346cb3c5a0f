package io.github.hopt.io;

import io.github.hopt.io.internal.catalogue.Bundled;
import io.github.hopt.io.internal.catalogue.LookupKey;
import io.github.hopt.problem.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVRecord;

/**
 * What others have published: Jabrayilov's table for the HMSTP and HSTP, and Sinnl and Ljubić's
 * values for the STPRBH. For checks and reports, never for solvers.
 */
@Deprecated
public final class PublishedResults {
  /**
   * What the paper reports for one model on one instance.
   *
   * @param lpBound the value of the LP relaxation
   * @param lower the MIP's lower bound
   * @param upper the MIP's best tree
   * @param seconds the MIP's run time, of at most ten hours
   */
  @Deprecated
  public record Figures(double lpBound, double lower, double upper, double seconds) {}

  /**
   * What is published for one instance.
   *
   * @param lower the optimum is at least this
   * @param upper the optimum is at most this
   * @param models the figures of {@code assignment} and {@code pop}; empty for the STPRBH
   */
  @Deprecated
  public record Entry(double lower, double upper, Map<String, Figures> models) {
    private Entry and(Entry other) {
      Map<String, Figures> both = new HashMap<>(models);
      both.putAll(other.models);
      return new Entry(
          Math.max(lower, other.lower), Math.min(upper, other.upper), Map.copyOf(both));
    }
  }

  private static final Map<LookupKey, Entry> ENTRIES = new HashMap<>();
  private static final Map<String, String> DIMACS_NAMES = new HashMap<>();

  static {
    for (CSVRecord row : Bundled.rows("published.csv")) {
      Figures figures =
          new Figures(
              Bundled.number(row, "lp_bound"),
              Bundled.number(row, "ip_lower"),
              Bundled.number(row, "ip_upper"),
              Bundled.number(row, "ip_seconds"));
      Entry entry = new Entry(figures.lower(), figures.upper(), Map.of(row.get("model"), figures));
      ENTRIES.merge(LookupKey.of(row, "graph"), entry, Entry::and);
    }
    for (CSVRecord row : Bundled.rows("published-stprbh.csv")) {
      DIMACS_NAMES.put(row.get("fingerprint"), row.get("graph"));
      ENTRIES.put(
          LookupKey.of(row, "graph"),
          new Entry(Bundled.number(row, "revenue"), Bundled.number(row, "upper_bound"), Map.of()));
    }
  }

  private PublishedResults() {}

  /** The published values for a name that {@link Network#publishedAs} gave, if there are any. */
  public static Optional<Entry> find(String publishedAs, Problem problem, int hops) {
    return Optional.ofNullable(ENTRIES.get(new LookupKey(publishedAs, problem, hops)));
  }

  static Optional<String> dimacsName(String fingerprint) {
    return Optional.ofNullable(DIMACS_NAMES.get(fingerprint));
  }
}
