package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Headers;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.PositionColumns;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes links, points or both for a table without known headings, by its first columns. */
final class UnheadedDetector {
  private static final int TOO_MANY_FOR_CHANCE = 10;

  private final Columns columns;
  private final int first;

  private UnheadedDetector(Columns columns) {
    this.columns = columns;
    this.first = UnheadedLinks.afterIndex(columns);
  }

  static List<Proposal> propose(Columns table) {
    return new UnheadedDetector(UnheadedRows.find(table)).proposals();
  }

  private List<Proposal> proposals() {
    boolean wide = columns.sample().stream().anyMatch(row -> row.width() > first + 2);
    // Most rows, not all: one bad coordinate must not turn points into links.
    boolean numericSecond = columns.holdsMostlyNumbers(first + 1);
    if (!wide && numericSecond && columns.holdsMostlyNumbers(first)) {
      return List.of(pairsOfNumbers());
    }
    if (!wide || columns.sample().stream().noneMatch(TableRow::hasNumber)) {
      return hangTogether() ? List.of(UnheadedLinks.propose(columns)) : List.of();
    }
    boolean mayBePoints =
        numericSecond
            && UnheadedLinks.headedCost(columns, first + 2).isEmpty()
            && !UnheadedLinks.startsWithLabel(columns);
    if (mayBePoints && columns.sample().size() > 1 && !columns.holdsNumbers(first)) {
      return List.of(points(OptionalInt.of(first), first + 1));
    }
    if (!mayBePoints || lookLikeNumberedLinks()) {
      return List.of(UnheadedLinks.propose(columns));
    }
    Remedy asLinks = columns.offer(first, Role.FROM, Role.TO, Role.COST);
    return List.of(
        new Proposal(
            UnheadedLinks.between(columns, LinkEnds.at(first)),
            Message.of("for edges %s", asLinks)),
        new Proposal(
            inThePlane(OptionalInt.of(first), first + 1),
            Message.of("for points %s", PointDetector.offer(columns, first))));
  }

  /** Points would hardly ever number nodes. A data frame needs no long proof of that. */
  private Proposal pairsOfNumbers() {
    NumberedEnds numbers = new NumberedEnds(columns, LinkEnds.at(first));
    if (!numbers.areDense() || (first == 0 && numbers.rows() < TOO_MANY_FOR_CHANCE)) {
      return points(OptionalInt.empty(), first);
    }
    columns.warn(
        "No header names the columns. They hold the numbers of nodes, so the rows are taken for links. For points, give %s",
        columns.offer(first, Role.X, Role.Y));
    return Proposal.of(new Schema.Links(columns, LinkEnds.at(first), OptionalInt.empty()));
  }

  private Schema inThePlane(OptionalInt name, int across) {
    return new Schema.Points(columns, PositionColumns.at(columns, across, across + 1, false), name);
  }

  private Proposal points(OptionalInt name, int across) {
    TableRow top = columns.header().orElse(columns.sample().get(0));
    if (columns.header().isPresent()
        && top.hasNumber()
        && !Headers.numberColumns(top, 0)
        && !Headers.numberColumns(top, 1)) {
      throw columns.error("%s is neither a header nor a point. Correct it.", top.quoted());
    }
    if (name.isEmpty() && across == 0 && Role.NODE.column(top).isPresent()) {
      throw columns.error(
          "The header %s lacks a column. Points need x and y. For links, give %s",
          top.quoted(), LinkEnds.at(0).offer(columns));
    }
    Remedy asLinks =
        name.isEmpty()
            ? LinkEnds.at(first).offer(columns)
            : columns.offer(first, Role.FROM, Role.TO, Role.COST);
    Message other =
        name.isPresent() && columns.header().isPresent()
            ? Message.of("For a matrix, give %s", columns.offer(0, Role.NAME))
            : Message.of("For links, give %s", asLinks);
    Message degrees =
        PositionColumns.offerDegrees(columns, "", across)
            .map(setting -> Message.of(" and for degrees %s", setting))
            .orElse(Message.NONE);
    columns.warn(
        "No header names the columns, so the rows are taken for points with x and y in the plane. %s%s",
        other, degrees);
    if (columns.header().isEmpty() && top.countsColumns() && top.cell(0).equals("0")) {
      columns.warn(
          "%s is taken for a point. If it is the header that pandas writes, give %s",
          top.quoted(), columns.choices().offer("x=0,y=1"));
    }
    return new Proposal(
        inThePlane(name, across), Message.of("The rows are taken for points. %s", other));
  }

  /** Two words a line may be anything, and are links only if a name comes again. */
  private boolean hangTogether() {
    int from = UnheadedLinks.startsWithLabel(columns) ? 1 : first;
    boolean prose =
        columns.table().separator() == ' '
            && columns.sample().stream().anyMatch(row -> row.width() != columns.width());
    Set<String> seen = new HashSet<>();
    return columns.anyRow(row -> !seen.add(row.cell(from)) || !seen.add(row.cell(from + 1)))
        && !prose
        && columns.holdsMostlyNumbers(from + 1) == columns.holdsMostlyNumbers(from);
  }

  /** Rules out "1,37,52 / 2,49,49 / 3,52,64", which as links would not hang together. */
  private boolean lookLikeNumberedLinks() {
    List<Double> tails =
        columns.sample().stream().map(row -> TableNumbers.ungrouped(row.cell(first))).toList();
    List<Double> heads =
        columns.sample().stream().map(row -> TableNumbers.ungrouped(row.cell(first + 1))).toList();
    boolean counted =
        IntStream.range(0, tails.size()).allMatch(row -> tails.get(row) == tails.get(0) + row);
    long unseen = heads.stream().filter(head -> !tails.contains(head)).distinct().count();
    boolean whole =
        Stream.concat(tails.stream(), heads.stream())
            .noneMatch(number -> number % 1 > 0 || number < 0);
    return whole && !(counted && unseen > 1 && 2 * unseen > tails.size());
  }
}
