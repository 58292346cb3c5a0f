package io.github.hopt.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The columns of a table with one row an item: each heading beside the way to its cell. */
public final class TableLayout<T> {
  private final List<String> header = new ArrayList<>();
  private final List<Function<T, String>> cells = new ArrayList<>();

  public TableLayout<T> add(String heading, Function<T, String> cell) {
    header.add(heading);
    cells.add(cell);
    return this;
  }

  public List<String> header() {
    return List.copyOf(header);
  }

  public List<String> cells(T item) {
    return cells.stream().map(cell -> cell.apply(item)).toList();
  }
}
