package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LineColumns;
import io.github.hopt.io.internal.columns.LinkColumns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.table.Wkt;
import io.github.hopt.io.internal.text.Names;
import java.util.Optional;

/** Proposes links whose ends the user or the header names or locates. */
public final class LinkDetector {
  private LinkDetector() {}

  /** A graph format's links, whose ends are its first two columns unless the user names others. */
  public static Schema.Links ofAttributes(Columns columns) {
    return new Schema.Links(
        columns,
        new LinkEnds(columns.chosen(Role.FROM).orElse(0), columns.chosen(Role.TO).orElse(1)));
  }

  static Optional<Proposal> chosen(Columns table) {
    if (!table.choices().namesLinks()) {
      return Optional.empty();
    }
    return Optional.of(
        below(
            table
                .headedAsChosen()
                .or(() -> header(table))
                .orElseGet(() -> UnheadedRows.chosen(table))));
  }

  static Optional<Proposal> byHeader(Columns table) {
    return header(table).map(LinkDetector::below);
  }

  private static Optional<Columns> header(Columns table) {
    return LinkEnds.header(table).or(() -> LineColumns.header(table));
  }

  /**
   * Named ends count for more than coordinates, and those for more than the order of the columns.
   */
  static Proposal below(Columns columns) {
    Optional<LinkEnds> ends = LinkEnds.named(columns);
    if (ends.isPresent()) {
      return Proposal.of(
          columns.isNamed()
              ? new Schema.Links(columns, ends.get())
              : UnheadedLinks.between(columns, ends.get()));
    }
    Optional<LineColumns> lines = LineColumns.find(columns);
    if (lines.isPresent()) {
      return Proposal.of(
          new Schema.Lines(columns, lines.get(), LinkColumns.find(columns, lines.get().all())));
    }
    // Otherwise each geometry's text would pass for the name of a node.
    for (int column :
        columns.where(each -> columns.cells(each).stream().anyMatch(Wkt::isLine)).toArray()) {
      for (TableRow row : columns.sample()) {
        if (!row.cell(column).isEmpty() && !Wkt.isLine(row.cell(column))) {
          throw columns.error(
              row,
              "%s stands among lines, but is none. Remove the row, or save lines and points together as GeoJSON.",
              Names.quote(row.cell(column)));
        }
      }
    }
    return UnheadedLinks.propose(columns);
  }
}
