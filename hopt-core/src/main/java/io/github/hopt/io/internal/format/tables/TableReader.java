package io.github.hopt.io.internal.format.tables;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Headers;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.MatrixShape;
import io.github.hopt.io.internal.columns.PositionColumns;
import io.github.hopt.io.internal.columns.Rectangles;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.columns.SegmentColumns;
import io.github.hopt.io.internal.columns.UnheadedRows;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.io.internal.text.SettingNeededException;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells whether a table holds links, a cost matrix or points, and has it read. */
public final class TableReader {
  private final CellTable table;
  private final ReadSettings settings;
  private final ColumnChoices choices;

  private TableReader(CellTable table, ReadSettings settings) {
    this.table = table;
    this.settings = settings;
    this.choices = settings.columns;
  }

  /** The user's columns decide, then the header's words, then what the cells look like. */
  public static NamedNetwork read(CellTable cells, ReadSettings settings) {
    CellTable table = Headers.restored(cells, settings.columns);
    TableReader reader = new TableReader(table, settings);
    return reader
        .asChosen()
        .or(() -> CountedLinks.afterShortLine(table, settings))
        .or(reader::byHeader)
        .orElseGet(() -> UnheadedTable.read(table, settings));
  }

  /** Whether the table's own header has all the columns of nodes that the user names. */
  public static boolean listsChosenPoints(CellTable table, ColumnChoices choices) {
    return !choices.namesLinks()
        && LinkEnds.header(table).isEmpty()
        && Columns.headedAsChosen(table, choices.only(role -> role != Role.KEY)).isPresent();
  }

  private Optional<NamedNetwork> asChosen() {
    if (choices.namesLinks()) {
      return Optional.of(chosenLinks());
    }
    if (choices.namesPlane() || choices.namesGlobe()) {
      Columns columns =
          Columns.headedAsChosen(table, choices)
              .or(() -> SegmentColumns.header(table))
              .orElseGet(() -> UnheadedRows.chosen(table, choices))
              .choosing(choices);
      return SegmentColumns.find(columns).isPresent() || LineTableReader.isChosen(columns)
          ? Optional.of(drawnOrNamedLinks(columns))
          : Optional.of(PointListReader.read(columns, PositionColumns.find(columns).orElseThrow()));
    }
    if (choices.has(Role.NAME) && PositionColumns.header(table).isEmpty()) {
      return chosenMatrix();
    }
    return Optional.empty();
  }

  /** A column of names without coordinates names the rows of a matrix. */
  private Optional<NamedNetwork> chosenMatrix() {
    int widest = table.head().stream().mapToInt(TableRow::width).max().orElse(0);
    Optional<Columns> headed =
        table.head().stream()
            .filter(row -> row.width() == widest)
            .findFirst()
            .map(header -> Columns.below(table, header).choosing(choices))
            .filter(
                columns ->
                    LinkEnds.header(table).isEmpty()
                        && columns.chosen(Role.NAME).orElseThrow() == 0);
    return headed.map(
        columns -> {
          MatrixShape shape = MatrixShape.below(columns.headings());
          boolean square =
              columns.count(widest) == shape.names().size()
                  && shape.names().containsAll(columns.cells(0));
          return square
              ? CsvMatrixReader.read(table, shape, choices)
              : RectangularMatrixReader.read(columns);
        });
  }

  private NamedNetwork chosenLinks() {
    Columns columns =
        Columns.headedAsChosen(table, choices)
            .or(() -> LinkEnds.header(table))
            .or(() -> SegmentColumns.header(table))
            .or(() -> LineTableReader.header(table))
            .orElseGet(() -> UnheadedRows.chosen(table, choices));
    return drawnOrNamedLinks(columns.choosing(choices));
  }

  private NamedNetwork drawnOrNamedLinks(Columns columns) {
    return LinkEnds.named(columns)
        .map(ends -> EdgeListReader.read(columns, ends, settings))
        .or(() -> LineTableReader.read(columns, settings))
        .orElseGet(() -> UnheadedLinks.read(columns, settings));
  }

  private Optional<NamedNetwork> byHeader() {
    Optional<MatrixShape> named =
        MatrixShape.byNames(table).filter(shape -> !shape.isDataFrame(table));
    return Rectangles.fromQgis(table)
        .filter(columns -> named.isEmpty())
        .map(columns -> RectangularMatrixReader.read(columns.choosing(choices)))
        .or(() -> named.map(this::squareOrRectangle))
        .or(
            () ->
                MatrixShape.belowNamesLikeEnds(table)
                    .map(shape -> CsvMatrixReader.read(table, shape, choices)))
        .or(
            () ->
                LinkEnds.header(table)
                    .or(() -> SegmentColumns.header(table))
                    .or(() -> LineTableReader.header(table))
                    .map(columns -> drawnOrNamedLinks(columns.choosing(choices))))
        .or(() -> PositionColumns.header(table).map(columns -> points(columns.choosing(choices))))
        .or(this::unnamedMatrix)
        .or(() -> Rectangles.byContent(table).map(this::guessedRectangle));
  }

  private NamedNetwork guessedRectangle(Columns columns) {
    return RectangularMatrixReader.guessed(columns.choosing(choices));
  }

  private NamedNetwork squareOrRectangle(MatrixShape shape) {
    return Rectangles.numericBelowHeader(table)
        .filter(columns -> Rectangles.isOne(table, shape))
        .map(this::guessedRectangle)
        .orElseGet(() -> CsvMatrixReader.read(table, shape, choices));
  }

  private static NamedNetwork points(Columns columns) {
    return PointListReader.read(columns, PositionColumns.find(columns).orElseThrow());
  }

  /** With a 0 in the corner, names above and beside a matrix look like one more node's costs. */
  private Optional<NamedNetwork> unnamedMatrix() {
    Optional<MatrixShape> cornered = MatrixShape.withNumberInCorner(table);
    Optional<MatrixShape> plain = MatrixShape.byDiagonal(table);
    if (cornered.isPresent()) {
      TableRow top = table.head().get(0);
      boolean likeNames =
          IntStream.range(1, top.width())
              .allMatch(
                  column ->
                      Numbers.isDigits(top.cell(column))
                          && (column == 1
                              || Numbers.parse(top.cell(column - 1))
                                  < Numbers.parse(top.cell(column))));
      if (plain.isEmpty()) {
        table.warn(
            top,
            top.quoted()
                + " is taken for the names of a matrix's columns, after a number in the corner."
                + Columns.CONFIRM
                + choices.with(Role.NAME, "1"));
      } else if (likeNames) {
        table.warn(
            top,
            top.quoted()
                + " is taken for the costs of a matrix's first node. If the first row and column hold names, give "
                + choices.with(Role.NAME, "1"));
      }
    }
    return plain
        .or(() -> cornered)
        .map(
            shape ->
                SettingNeededException.guessing(
                    () -> CsvMatrixReader.read(table, shape, choices),
                    "The table is taken for a matrix. For links, give hopt.columns=from=1,to=2,cost=3"));
  }
}
