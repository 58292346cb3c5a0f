package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.AmountColumn;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Headers;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the ends and the cost of links that no header names, and says which columns it took. */
final class UnheadedLinks {
  private static final Pattern ABOUT_LINKS =
      Pattern.compile("link|edge|arc|line|segment|circuit|cable|span|kante|leitung|kabel");

  private UnheadedLinks() {}

  static Schema between(Columns columns, LinkEnds ends) {
    return new Schema.Links(columns, ends, costColumn(columns, ends));
  }

  static Proposal propose(Columns columns) {
    int start = startsWithLabel(columns) ? 1 : afterIndex(columns);
    int from = columns.chosen(Role.COST).orElse(-1) == start ? start + 1 : start;
    LinkEnds ends = LinkEnds.at(from);
    OptionalInt cost = costColumn(columns, ends);
    String costEntry = cost.isPresent() ? "," + columns.entries(cost.getAsInt(), Role.COST) : "";
    Remedy guess = columns.choices().offer(columns.entries(from, Role.FROM, Role.TO) + costEntry);
    Message advice =
        Message.of("The rows are taken for links. To change the columns, adapt %s", guess);
    TableRow top = columns.sample().get(0);
    boolean unsure =
        columns
                .where(column -> column > from + 1 && column != cost.orElse(-1))
                .anyMatch(top::isNumber)
            || (cost.orElse(0) > from + 2 && !ends.overlapIn(columns))
            || (from > 0) != Headers.hasIndex(columns);
    if (columns.header().isEmpty()
        && top.countsColumns()
        && top.cell(0).equals("0")
        && columns.sample().size() > 1
        && top.width() > 2) {
      columns.warn(
          "%s is taken for a link. If it is the header that pandas writes, give %s",
          top.quoted(), columns.choices().offer("from=0,to=1,cost=2"));
    } else if (unsure) {
      String costs =
          cost.isPresent() ? ", and column " + (cost.getAsInt() + 1) + " for the cost" : "";
      columns.warn(
          "Columns %s and %s are taken for the nodes%s." + Columns.CONFIRM,
          from + 1,
          from + 2,
          costs,
          guess);
    }
    if (!unsure && from == 0 && lookLikePoints(columns)) {
      columns.warn(
          "No header names the columns, so the rows are taken for links. For points, give %s",
          PointDetector.offer(columns, 0));
    }
    TableRow header = columns.headings();
    if (columns.header().isPresent()
        && !columns.isNamed()
        && headedCost(columns, from + 2).isEmpty()
        && !Headers.isOfFrame(columns, header)) {
      // A first link with a bad cost looks like a header, but names nodes that occur again.
      List<String> names =
          ends.both().stream().map(header::cell).filter(name -> !name.isEmpty()).toList();
      if (cost.isPresent()
          && columns.anyRow(
              row -> names.contains(row.cell(from)) || names.contains(row.cell(from + 1)))) {
        throw columns.error(
            "%s %s", Numbers.notAnAmount("cost", header.cell(cost.getAsInt()), Double.NaN), advice);
      }
      if (!unsure) {
        columns.warn(
            "%s is taken for a heading, not for an edge." + Columns.CONFIRM,
            header.quoted(),
            guess);
      }
    }
    return new Proposal(new Schema.Links(columns, ends, cost), advice);
  }

  /** As links, numbered points such as "1,4,9" hardly ever hang together. */
  private static boolean lookLikePoints(Columns columns) {
    return columns.header().isEmpty()
        && columns.choices().roles().isEmpty()
        && columns.width() == 3
        && columns.holdsMostlyNumbers(1)
        && columns.differsInEachRow(0)
        && (LinkEnds.at(0).nodesIn(columns).size() > columns.count(Limits.EDGES) + 1
            || columns.anyRow(row -> row.cell(0).equals(row.cell(1))));
  }

  /** Text with digits, as in "5 km", is a cost that is wrongly written, and no remark. */
  private static OptionalInt costColumn(Columns columns, LinkEnds ends) {
    if (columns.choices().has(Role.COST)) {
      return columns.chosen(Role.COST);
    }
    int next = Math.max(ends.from(), ends.to()) + 1;
    IntPredicate open = column -> column >= next && !AmountColumn.isNoAmount(columns, column);
    IntStream withDigits =
        columns
            .where(open)
            .filter(column -> columns.holdsOnly(column, cell -> Character.isDigit(cell.charAt(0))));
    return Stream.of(
            headedCost(columns, next).stream(),
            columns.where(open).filter(columns::holdsNumbers),
            withDigits)
        .flatMapToInt(found -> found)
        .findFirst();
  }

  static OptionalInt headedCost(Columns columns, int firstColumn) {
    return Role.COST.best(columns.headings()).stream()
        .mapToInt(Integer::intValue)
        .filter(column -> column >= firstColumn)
        .findFirst();
  }

  /** 1 if the first column is a data frame's index, unless a tree's parents and costs follow it. */
  static int afterIndex(Columns columns) {
    return Headers.hasIndex(columns) && columns.width() > 2 && headedCost(columns, 0).orElse(0) != 2
        ? 1
        : 0;
  }

  /** Whether the first column numbers or names the links, and the next two are their ends. */
  static boolean startsWithLabel(Columns columns) {
    LinkEnds next = LinkEnds.at(1);
    int cost = columns.chosen(Role.COST).orElse(headedCost(columns, 2).orElse(-1));
    if (columns.width() < 3
        || cost == 2
        || !columns.differsInEachRow(0)
        || Headers.hasIndex(columns)) {
      return false;
    }
    String heading = columns.headings().cell(0);
    boolean aboutLinks = Role.words(heading).stream().anyMatch(ABOUT_LINKS.asMatchPredicate());
    if (!columns.holdsNumbers(2)) {
      return next.overlapIn(columns)
          || (columns.width() > 3
              && ((aboutLinks && !LinkEnds.at(0).overlapIn(columns))
                  || (columns.holdsOnly(0, Numbers::isDigits) && !columns.holdsNumbers(1))));
    }
    if (!next.overlapIn(columns) && columns.sample().size() < CellTable.HEAD_ROWS / 2) {
      return false;
    }
    if (aboutLinks || (Role.EDGE.fits(heading) && cost > 2 && next.overlapIn(columns))) {
      return true;
    }
    // As nodes, the rows' numbers would sooner or later be linked to themselves.
    boolean notAnEnd =
        !columns.holdsNumbers(0)
            || (Role.EDGE.fits(heading) && next.areHeadedAsAPair(columns))
            || columns.anyRow(row -> row.cell(0).equals(row.cell(1)));
    return columns.width() > 3
        && ((notAnEnd && new NumberedEnds(columns, next).areDense())
            || Headers.countsRowsBeforeLinks(columns));
  }
}
