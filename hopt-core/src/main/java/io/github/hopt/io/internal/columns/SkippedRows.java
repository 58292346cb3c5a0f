package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.problem.Message;
import java.util.Optional;

/** Rows that are no links for one reason, and get one warning between them. */
public final class SkippedRows {
  private Optional<TableRow> first = Optional.empty();
  private int count;

  public void add(TableRow row) {
    first = count++ == 0 ? Optional.of(row) : first;
  }

  Optional<TableRow> first() {
    return first;
  }

  /** The reason continues "The row ...", and the advice starts with a space. */
  public void mention(Columns columns, String reason, Message advice) {
    String others =
        count < 2 ? "" : " The same holds for " + (count == 2 ? "one" : count - 1) + " more.";
    if (first.isPresent()) {
      columns.warn(
          first.get(),
          "The row %s %s, so it is no link.%s%s",
          first.get().quoted(),
          reason,
          others,
          advice);
    }
  }
}
