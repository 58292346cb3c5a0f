package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkColumns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Remedy;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Proposes links after their counts: "n", "n m", "n m p", "n n m", or n and m on a line each. */
public final class CountedLinks {
  private static final LinkEnds ENDS = LinkEnds.at(0);

  private CountedLinks() {}

  /** Only where the counts are fewer than three, and so can be no row of a matrix. */
  public static Optional<Proposal> afterShortLine(Columns table) {
    return !table.head().isEmpty() && table.head().get(0).width() < 3
        ? find(table)
        : Optional.empty();
  }

  /** If the first line counts exactly the nodes and the links below it. */
  static Optional<Proposal> find(Columns table) {
    if (table.head().size() < 2) {
      return Optional.empty();
    }
    TableRow first = table.head().get(0);
    TableRow second = table.head().get(1);
    TableRow top =
        first.width() == 1 && second.width() == 1
            ? TableRow.of(second.line(), List.of(first.cell(0), second.cell(0)))
            : first;
    double[] counts = top.cells().stream().mapToDouble(Numbers::parse).toArray();
    if (counts.length > 3
        || !DoubleStream.of(counts)
            .allMatch(count -> count >= 1 && count <= Limits.EDGES && count == Math.rint(count))) {
      return Optional.empty();
    }
    Columns columns = table.from(top.line() + 1);
    int nodes = (int) counts[0];
    if (counts.length == 2
        && !columns.holdsNumbers(0)
        && ENDS.nodesIn(columns).size() == nodes
        && columns.count(Limits.EDGES) == counts[1]) {
      return Optional.of(Proposal.of(UnheadedLinks.between(columns, ENDS)));
    }
    NumberedEnds below = new NumberedEnds(columns, ENDS);
    boolean square =
        counts.length == 3 && top.cell(1).equals(top.cell(0)) && counts[2] == below.rows();
    boolean likeAMatrix =
        below.hasLoops() || (below.rows() == columns.width() && nodes <= below.rows());
    if (!below.endAt(nodes)
        || (counts.length == 1 ? likeAMatrix : !square && counts[1] != below.rows())) {
      return Optional.empty();
    }
    if (first.width() == columns.width()) {
      Remedy asLink =
          counts.length == 3
              ? columns.offer(0, Role.FROM, Role.TO, Role.COST)
              : ENDS.offer(columns);
      // As a link, the line would lead to a node that occurs nowhere else, or to itself.
      if (!square && below.rows() < nodes && counts.length != 2) {
        table.warn(
            top,
            "%s is taken for a link. If it counts the nodes and links, remove it."
                + Columns.CONFIRM,
            top.quoted(),
            asLink);
        return Optional.empty();
      }
      table.warn(
          top,
          "%s is taken for the numbers of nodes and links. If it is a link, give %s",
          top.quoted(),
          asLink);
    }
    LinkColumns values =
        new LinkColumns(columns, columns.where(column -> column == 2).findFirst(), ENDS.both());
    List<String> names =
        IntStream.range(0, nodes)
            .mapToObj(node -> Integer.toString(below.firstNumber() + node))
            .toList();
    return Optional.of(
        Proposal.of(new Schema.Links(columns, ENDS, values, Optional.empty(), names)));
  }
}
