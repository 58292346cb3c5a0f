package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a setting names a column: by its heading, else by its position from 1. */
public final class ColumnNames {
  private static final int LISTED_HEADINGS = 20;
  private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w.:/-]{1,40}");

  private ColumnNames() {}

  /** The column's heading, unless that would need quotes. */
  static String of(Columns columns, int column) {
    String heading = columns.headings().cell(column);
    boolean plain =
        SAFE_IN_A_SHELL.matcher(heading).matches() && find(columns.headings(), heading) == column;
    return plain ? heading : Integer.toString(column + 1);
  }

  /** The column that the user names for a role or an attribute. */
  static int chosen(Columns columns, String word) {
    String value = columns.choices().value(word).orElseThrow();
    int headed = find(columns.headings(), value);
    double position = Numbers.isDigits(value) ? Numbers.parse(value) : 0;
    if (headed >= 0 || (position >= 1 && position <= columns.width())) {
      return headed >= 0 ? headed : (int) position - 1;
    }
    List<String> known =
        columns.headings().cells().stream().filter(cell -> !cell.isEmpty()).toList();
    String kind = columns.areAttributes() ? "attribute" : "column";
    Message found =
        Message.of(
            "%s gives %s for '%s', but there is no such %s.",
            columns.choices().setting(), Names.quote(value), word, kind);
    if (known.isEmpty()) {
      throw columns.error(
          "%s%s",
          found,
          columns.areAttributes()
              ? ""
              : " The table has no header. Give a position from 1 to " + columns.width() + ".");
    }
    int nearest = find(columns.headings(), Names.nearest(value, known).orElseThrow());
    Remedy setting = columns.choices().offer(word + "=" + of(columns, nearest));
    throw columns.error(
        "%s The %ss are %s. The nearest is %s",
        found, kind, Names.listed(known, LISTED_HEADINGS), setting);
  }

  /** The column with this heading, in any letter case, or -1. */
  public static int find(TableRow header, String heading) {
    Stream<String> plain =
        header.cells().stream().map(cell -> Names.plain(cell).replaceFirst("^#\\s*", ""));
    int exact = header.cells().indexOf(heading);
    return exact >= 0 ? exact : plain.toList().indexOf(Names.plain(heading));
  }

  /**
   * The error for a role with several candidates. The reason names the first two, and the first is
   * offered.
   */
  static HoptException ambiguous(
      Columns columns, Role role, String reason, List<Integer> candidates) {
    Optional<Remedy> setting =
        columns.choices().offerIfPossible(columns.entries(candidates.get(0), role));
    Message advice =
        setting.isPresent()
            ? Message.of("Name the right one, as in %s", setting.get())
            : Message.of("Head only the right one with '%s'.", role.word());
    Message why =
        Message.of(reason, columns.heading(candidates.get(0)), columns.heading(candidates.get(1)));
    return columns.error("The %s is ambiguous: %s. %s", role.label(), why, advice);
  }
}
