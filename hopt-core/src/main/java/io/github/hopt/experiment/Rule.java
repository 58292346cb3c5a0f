package io.github.hopt.experiment;

import java.util.Locale;

/** What the gate can object to. */
@Deprecated
public enum Rule {
  /** Nothing was checked: the matrix has no row, none for a relation, or none of the baseline. */
  EMPTY_MATRIX,
  /** A planned row is not in the results. */
  MISSING_ROW,
  /** A row is in error. */
  ERROR_ROW,
  /** An LP was not solved to a certified optimum, or an optimal row lacks its proof. */
  UNCERTIFIED,
  /** A row is infeasible though a tree exists. */
  WRONGLY_INFEASIBLE,
  /** A relation of {@code hopt.gate} does not hold. */
  WEAKER_BOUND,
  /** An LP bound cuts off a known tree. */
  BOUND_BEYOND_OPTIMUM,
  /** An LP bound differs from the published one. */
  PUBLISHED_BOUND,
  /** An integer row's interval excludes the known optimum. */
  KNOWN_OPTIMUM,
  /** An integer row's interval and a published one are disjoint. */
  PUBLISHED_INTERVAL,
  /** Two integer rows of one instance have disjoint intervals. */
  DISJOINT_INTERVALS,
  /** A bound or an optimum differs from the baseline's. */
  BASELINE_MOVED,
  /** A row that the baseline solved is no longer solved, and not by chance. */
  BASELINE_UNSOLVED,
  /** The run is slower than the baseline by more than the user allows. */
  SLOWDOWN;

  /** The spelling in result files, such as {@code weaker_bound}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
