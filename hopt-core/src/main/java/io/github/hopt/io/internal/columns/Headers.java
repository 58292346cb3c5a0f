package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The headers and the columns of row numbers that pandas, R and numpy write. */
public final class Headers {
  private static final Pattern INDEX = Pattern.compile("|Unnamed: 0|\\.\\.\\.1|X|index|level_0");
  private static final Pattern NUMBERED = Pattern.compile("(?:X|V|Var|Column ?|col_?)(\\d++)");

  // R quotes a row's number, but no other.
  private static final Pattern QUOTED_ROW_NAME = Pattern.compile("\n\"\\d++\"[ \t;,][-\\d]");

  private Headers() {}

  /**
   * The table with a header that stood behind '#', or that lacked the cell above the rows' names.
   */
  public static Columns restored(Columns table) {
    if (table.head().isEmpty() || table.table().origin() != CellTable.Origin.TEXT) {
      return table;
    }
    Optional<TableRow> header = behindHash(table.table()).or(() -> withCorner(table));
    UnaryOperator<TableRow> restore =
        row -> header.filter(top -> top.line() == row.line()).orElse(row);
    return header.isEmpty() ? table : Columns.of(table.table().changed(restore), table.choices());
  }

  private static Optional<TableRow> behindHash(CellTable table) {
    Optional<TableRow> comment = table.lastLeadingComment();
    TableRow first = table.head().get(0);
    if (comment.isEmpty() || !first.hasNumber()) {
      return Optional.empty();
    }
    TableRow last = comment.get();
    List<String> words =
        List.of(String.join(" ", last.cells()).replaceFirst("^[#%\\s]+", "").split("[\\s,;]+", -1));
    TableRow header = TableRow.of(last.line(), words);
    // A remark such as "links from Bern to Thun" holds the words too, but not side by side.
    boolean names =
        sideBySide(header, Role.FROM, Role.TO)
            || sideBySide(header, Role.X, Role.Y)
            || sideBySide(header, Role.LATITUDE, Role.LONGITUDE);
    return names && header.width() == first.width() ? Optional.of(header) : Optional.empty();
  }

  private static boolean sideBySide(TableRow header, Role first, Role second) {
    return Columns.namesBoth(header, first, second)
        && Math.abs(first.column(header).orElseThrow() - second.column(header).orElseThrow()) == 1;
  }

  /** R's write.table starts each row with its name, and gives that column no heading. */
  private static Optional<TableRow> withCorner(Columns table) {
    TableRow top = table.head().get(0);
    Columns columns = table.below(top);
    int last = top.width();
    String start = table.file() instanceof TextFile file ? file.start() : "";
    // With commas, the cell too many is rather half of a number.
    boolean possible =
        (table.table().separator() != ',' || start.contains("\n\"1\","))
            && !top.hasNumber()
            && last > 1
            && columns.sample().size() > 1
            && columns.sample().stream().allMatch(row -> row.width() == top.fields() + 1)
            && columns.differsInEachRow(0)
            && (columns.holdsOnly(0, Numbers::isDigits) || Role.isCoordinate(top.cell(0)))
            && (columns.holdsNumbers(last) || !columns.holdsNumbers(last - 1));
    if (!possible) {
      return Optional.empty();
    }
    boolean plainly =
        columns.holdsNumbers(0) != columns.holdsNumbers(1)
            || QUOTED_ROW_NAME.matcher(start).find()
            || (Columns.namesBoth(top, Role.FROM, Role.TO) && countsRowsBeforeLinks(columns))
            || columns.anyRow(row -> row.cell(0).equals(row.cell(1)));
    List<String> other = new ArrayList<>();
    for (Role role :
        List.of(Role.FROM, Role.TO, Role.COST, Role.X, Role.Y, Role.LATITUDE, Role.LONGITUDE)) {
      role.column(top)
          .ifPresent(column -> other.add(role.word() + "=" + (column + (plainly ? 1 : 2))));
    }
    // Positions do not depend on the header.
    if (table.choices().headings().size() == table.choices().roles().size()) {
      String guess =
          plainly
              ? "The first column is taken for the rows' names, as R writes them. If the last lacks its heading"
              : "The last column is taken to lack its heading. If the first holds the rows' names, as R writes them";
      Optional<Remedy> setting =
          other.size() < 2
              ? Optional.empty()
              : table.choices().offerIfPossible(String.join(",", other));
      table.warn(
          top,
          "The header is one cell short. %s, %s",
          guess,
          setting.isEmpty() ? "add one." : Message.of("give %s", setting.get()));
    }
    return plainly ? Optional.of(top.shifted()) : Optional.empty();
  }

  /** Whether the first column counts the rows, and only the next two have nodes in common. */
  public static boolean countsRowsBeforeLinks(Columns columns) {
    return columns.countsRows(0)
        && new LinkEnds(1, 2).overlapIn(columns)
        && !new LinkEnds(0, 1).overlapIn(columns)
        && !new LinkEnds(0, 2).overlapIn(columns);
  }

  /** Whether the first column holds the numbers that a data frame gives its rows. */
  public static boolean hasIndex(Columns columns) {
    return columns.header().isPresent()
        && INDEX.matcher(columns.headings().cell(0)).matches()
        && !columns.headings().cell(1).equals("level_1")
        && columns.differsInEachRow(0)
        && columns.holdsOnly(0, Numbers::isDigits);
  }

  /** Whether pandas has made columns of a series' two indexes. */
  static boolean namesLevels(TableRow header) {
    return header.cells().containsAll(List.of("level_0", "level_1"));
  }

  /** Whether the headings from this one on only number the columns: 0, 1, 2 or V1, V2, V3. */
  public static boolean numberColumns(TableRow header, int first) {
    List<String> numbers =
        header.cells().stream().map(cell -> NUMBERED.matcher(cell).replaceFirst("$1")).toList();
    return header.width() > first + 1
        && TableRow.of(header.line(), numbers).countsColumnsFrom(first);
  }

  /** The heading that R's make.names gives a column of this name: "X1" or "St..Gallen". */
  public static String asInR(String name) {
    String dotted = name.replaceAll("[^\\p{L}\\p{N}._]", ".");
    return name.matches("(?s)(\\p{L}|\\.\\D).*") ? dotted : "X" + dotted;
  }

  /** Whether this is the "0,1,2" or ",V1,V2" above a data frame's columns, rather than a link. */
  public static boolean isOfFrame(Columns table, TableRow row) {
    List<TableRow> head = table.head();
    if (head.size() < 2 || !row.equals(head.get(0))) {
      return false;
    }
    // Above a series with two indexes, only the values have a heading.
    boolean series = row.width() == 3 && row.cell(0).isEmpty() && row.cell(1).isEmpty();
    if (series || (numberColumns(row, 1) && hasIndex(table.below(row)))) {
      return true;
    }
    // The whole numbers are no link among nodes such as 2.0, nor one that touches no other.
    Predicate<TableRow> touches =
        below -> below.cell(0).matches("[01]") || below.cell(1).matches("[01]");
    return numberColumns(row, 0)
        && (!row.hasNumber()
            || head.stream().skip(1).noneMatch(below -> Numbers.isDigits(below.cell(0)))
            || (row.width() > 2 && row.cell(0).equals("0") && !table.below(row).anyRow(touches)));
  }
}
