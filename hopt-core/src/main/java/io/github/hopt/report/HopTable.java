package io.github.hopt.report;

import io.github.hopt.experiment.Row;
import io.github.hopt.report.internal.text.LimitTable;
import java.util.List;

/** What each hop limit costs, or earns, as a table for the console. */
@Deprecated
public final class HopTable {
  private HopTable() {}

  /** A heading and a table for each graph and problem, from the rows of one model. */
  public static List<String> lines(List<Row> rows) {
    return LimitTable.byNetwork(rows).stream()
        .flatMap(members -> LimitTable.of(members).lines().stream())
        .toList();
  }
}
