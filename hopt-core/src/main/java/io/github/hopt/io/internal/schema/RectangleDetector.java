package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Headers;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.PositionColumns;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.io.internal.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes a matrix between two sets of places, such as homes and schools. */
final class RectangleDetector {
  private static final Pattern CORNER =
      Pattern.compile("|ID|(?i:input_?id|from|origin|source|.+[/\\\\].+)");
  private static final Pattern OF_POINTS =
      Pattern.compile("[enzh]|height|elevation|altitude|demand|population|capacity|time");
  private static final int PLAINLY_WIDE = 6;

  private RectangleDetector() {}

  /** A column of names without coordinates names the rows of a matrix, which may be square. */
  static Optional<Proposal> chosen(Columns table) {
    ColumnChoices choices = table.choices();
    if (!choices.has(Role.NAME)
        || choices.namesLinks()
        || choices.namesPlane()
        || choices.namesGlobe()
        || PositionColumns.header(table).isPresent()
        || LinkEnds.header(table).isPresent()) {
      return Optional.empty();
    }
    return belowWidest(table)
        .filter(columns -> columns.column(Role.NAME) == 0)
        .map(RectangleDetector::squareOrNot);
  }

  private static Proposal squareOrNot(Columns columns) {
    MatrixShape shape = MatrixShape.below(columns.headings());
    boolean square =
        columns.count(shape.width()) == shape.names().size()
            && shape.names().containsAll(columns.cells(0));
    return Proposal.of(square ? shape.in(columns) : new Schema.Rectangle(columns));
  }

  /**
   * A rectangle, if rows and columns of what looked like a square name different places after all.
   */
  static Optional<Schema> insteadOf(Columns table, MatrixShape shape) {
    return numericBelowHeader(table)
        .filter(columns -> shape.nameColumn() == 0 && namesDiffer(table, shape))
        .map(RectangleDetector::guessed);
  }

  private static boolean namesDiffer(Columns table, MatrixShape shape) {
    List<String> above = shape.names().stream().map(NodeFinder::look).toList();
    Set<String> columns = Set.copyOf(above);
    List<String> rows =
        table.table().from(shape.firstLine()).map(row -> NodeFinder.look(row.cell(0))).toList();
    long shared = rows.stream().filter(columns::contains).count();
    int size = Math.min(rows.size(), above.size());
    long inPlace =
        IntStream.range(0, size).filter(index -> rows.get(index).equals(above.get(index))).count();
    // A triangle without its diagonal, or a pivot table of links, lacks names on both sides.
    boolean shifted =
        shared < rows.size()
            && !Set.copyOf(rows).containsAll(columns)
            && !rows.get(0).equals(above.get(0))
            && 2 * inPlace < size;
    // A few other names are misspelt ones or totals, and a few missing rows a truncated file.
    boolean apart =
        2 * shared < Math.min(rows.size(), columns.size())
            || (shared <= columns.size() && rows.size() > columns.size() + 1);
    return shifted || (apart && !TableRow.of(0, shape.names()).countsColumns());
  }

  /** A distance matrix from QGIS, whose corner says what it is. */
  static Optional<Schema> fromQgis(Columns table) {
    return numericBelowHeader(table)
        .filter(
            columns ->
                columns.headings().cell(0).equals("InputID")
                    && !columns.headings().cell(1).equals("TargetID"))
        .map(Schema.Rectangle::new);
  }

  /** Named rows of numbers, below headings that mean nothing and so must be names. */
  static Optional<Proposal> byContent(Columns table) {
    return numericBelowHeader(table)
        .filter(RectangleDetector::hasNamesOnBothSides)
        .map(RectangleDetector::guessed)
        .map(Proposal::of);
  }

  private static boolean hasNamesOnBothSides(Columns columns) {
    TableRow header = columns.headings();
    List<String> names = header.cells().subList(1, header.width());
    long meaningful = names.stream().filter(RectangleDetector::hasMeaning).count();
    boolean rowNames =
        !columns.holdsNumbers(0)
            || (!header.isNumber(0) && names.stream().allMatch(Numbers::isDigits));
    boolean corner = names.size() > 2 && CORNER.matcher(header.cell(0)).matches();
    return rowNames
        && !Headers.numberColumns(header, 1)
        && (header.width() >= PLAINLY_WIDE
            ? 4 * meaningful < names.size()
            : corner && meaningful == 0);
  }

  private static boolean hasMeaning(String heading) {
    return OF_POINTS.matcher(Names.plain(heading)).matches()
        || Role.isCoordinate(heading)
        || (heading.length() > 1 && Role.COST.fits(heading));
  }

  private static Schema guessed(Columns columns) {
    columns.warn(
        "The table is taken for a matrix of costs between the names in its first column and those in its header. For points, give %s and to confirm the matrix %s",
        PointDetector.offer(columns, 0), columns.offer(0, Role.NAME));
    return new Schema.Rectangle(columns);
  }

  private static Optional<Columns> belowWidest(Columns table) {
    return table.head().stream()
        .filter(row -> row.width() == table.widest())
        .findFirst()
        .map(table::below);
  }

  /** The rows below the first wide one, if all hold a name of their own and then only costs. */
  private static Optional<Columns> numericBelowHeader(Columns table) {
    return belowWidest(table).filter(RectangleDetector::holdsNamedCosts);
  }

  private static boolean holdsNamedCosts(Columns columns) {
    TableRow header = columns.headings();
    Stream<String> cells = columns.sample().stream().flatMap(row -> row.cells().stream().skip(1));
    return header.width() > 2
        && header.cells().lastIndexOf("") < 1
        && (!header.isNumber(1) || CORNER.matcher(header.cell(0)).matches())
        && !columns.sample().isEmpty()
        && columns.differsInEachRow(0)
        && cells.allMatch(cell -> Placeholders.isBlank(cell) || TableNumbers.ungrouped(cell) >= 0);
  }
}
