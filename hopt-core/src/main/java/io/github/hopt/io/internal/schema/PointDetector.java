package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Headers;
import io.github.hopt.io.internal.columns.LineColumns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.PositionColumns;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.problem.Message;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Proposes points whose coordinates the user or the header names. */
public final class PointDetector {
  private PointDetector() {}

  /**
   * The points at these coordinates, named by the user's column, the header's, or else the first if
   * its cells differ.
   */
  public static Schema.Points at(Columns columns, PositionColumns positions) {
    if (columns.headings().cells().stream().anyMatch("z"::equalsIgnoreCase)) {
      columns.warn("The column 'z' is ignored: distances are taken without height.");
    }
    return new Schema.Points(columns, positions, nameColumn(columns, positions.both()));
  }

  public static OptionalInt nameColumn(Columns columns, List<Integer> taken) {
    IntStream first =
        IntStream.of(0)
            .filter(column -> !columns.areAttributes() && columns.differsInEachRow(column));
    return columns.choices().has(Role.NAME)
        ? columns.chosen(Role.NAME)
        : IntStream.concat(Role.NODE.column(columns.headings()).stream(), first)
            .filter(column -> !taken.contains(column))
            .findFirst();
  }

  static Optional<Proposal> chosen(Columns table) {
    if (table.choices().namesLinks()
        || !(table.choices().namesPlane() || table.choices().namesGlobe())) {
      return Optional.empty();
    }
    Columns columns =
        table
            .headedAsChosen()
            .or(() -> LineColumns.headerOfEnds(table))
            .orElseGet(() -> UnheadedRows.chosen(table));
    return Optional.of(
        LineColumns.areChosen(columns)
            ? LinkDetector.below(columns)
            : Proposal.of(at(columns, PositionColumns.find(columns).orElseThrow())));
  }

  static Optional<Proposal> byHeader(Columns table) {
    return PositionColumns.header(table).map(PointDetector::below).map(Proposal::of);
  }

  /** In "x,y,weight", x and y are as often the two ends of a link. */
  private static Schema below(Columns columns) {
    PositionColumns positions = PositionColumns.find(columns).orElseThrow();
    LinkEnds ends = new LinkEnds(positions.both().get(0), positions.both().get(1));
    if (columns.choices().expectsPoints()
        || !columns.headings().cell(ends.from()).equalsIgnoreCase("x")
        || Role.COST.column(columns.headings()).isEmpty()
        || columns.width() > (Headers.hasIndex(columns) ? 4 : 3)) {
      return at(columns, positions);
    }
    NumberedEnds numbers = new NumberedEnds(columns, ends);
    if (numbers.areDense() || ends.both().stream().noneMatch(columns::holdsNumbers)) {
      columns.warn(
          "x and y look like nodes, so the rows are taken for links. For points, give %s",
          columns.offer(Role.X, ends.from(), Role.Y, ends.to()));
      return new Schema.Links(columns, ends);
    }
    if (numbers.areWhole() && ends.overlapIn(columns)) {
      columns.warn(
          "The rows are taken for points. If x and y are nodes, give %s", ends.offer(columns));
    }
    return at(columns, positions);
  }

  /**
   * The setting that reads three columns as a name and a point, and that for degrees if they can
   * be.
   */
  static Message offer(Columns columns, int name) {
    Message plane = Message.of("%s", columns.offer(name, Role.NAME, Role.X, Role.Y));
    return PositionColumns.offerDegrees(columns, columns.entries(name, Role.NAME) + ",", name + 1)
        .map(degrees -> plane.and("or, for degrees, %s", degrees))
        .orElse(plane);
  }
}
