package io.github.hopt.report.internal.text;

import io.github.hopt.internal.output.TableLayout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plain text in rows and columns, before it is escaped for the console, Markdown or HTML. */
public record TextTable(List<String> header, List<List<String>> rows) {
  private static final Pattern FIGURE =
      Pattern.compile("|-?\\d[\\d.]*(%|\\*| of \\d+)?|\\[[-\\d.?]+]");

  /** A table to {@link #add} rows to. */
  public TextTable(String... header) {
    this(List.of(header), new ArrayList<>());
  }

  public void add(Object... cells) {
    rows.add(Stream.of(cells).map(String::valueOf).toList());
  }

  public static <T> TextTable of(TableLayout<T> layout, Collection<T> items) {
    return new TextTable(layout.header(), items.stream().map(layout::cells).toList());
  }

  /** The same without the columns in which every cell is empty. */
  public TextTable withoutEmptyColumns() {
    int[] kept =
        IntStream.range(0, header.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .toArray();
    return new TextTable(
        select(header, kept), rows.stream().map(row -> select(row, kept)).toList());
  }

  /** The same with rows as columns. */
  public TextTable transposed() {
    List<List<String>> all = withHeader();
    List<List<String>> columns =
        IntStream.range(0, header.size())
            .mapToObj(column -> all.stream().map(row -> row.get(column)).toList())
            .toList();
    return new TextTable(columns.get(0), columns.subList(1, columns.size()));
  }

  /** The first rows only. */
  public TextTable limitedTo(int rowCount) {
    return new TextTable(header, rows.subList(0, Math.min(rowCount, rows.size())));
  }

  /** A sentence on the rows that {@link #limitedTo} leaves out, if it leaves out any. */
  public Optional<String> omissionAfter(int rowCount) {
    return rows.size() <= rowCount
        ? Optional.empty()
        : Optional.of("Not shown: " + Wording.count(rows.size() - rowCount, "more row") + ".");
  }

  /** Whether the column holds figures only, and so is aligned to the right. */
  public boolean isNumeric(int column) {
    return rows.stream().allMatch(row -> FIGURE.matcher(row.get(column)).matches());
  }

  /** The table for a console, indented, with its columns lined up. */
  public List<String> lines() {
    List<List<String>> all = withHeader();
    List<StringBuilder> lines = all.stream().map(row -> new StringBuilder()).toList();
    for (int column = 0; column < header.size(); column++) {
      List<String> cells = new ArrayList<>();
      for (List<String> row : all) {
        cells.add(Escape.visible(row.get(column)));
      }
      int width = cells.stream().mapToInt(String::length).max().orElseThrow();
      boolean numeric = isNumeric(column);
      for (int row = 0; row < cells.size(); row++) {
        String cell = cells.get(row);
        String padding = " ".repeat(width - cell.length());
        lines.get(row).append("  ").append(numeric ? padding + cell : cell + padding);
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }

  private List<List<String>> withHeader() {
    List<List<String>> all = new ArrayList<>(List.of(header));
    all.addAll(rows);
    return all;
  }

  private static List<String> select(List<String> cells, int[] columns) {
    return IntStream.of(columns).mapToObj(cells::get).toList();
  }
}
