package io.github.hopt.io.internal.table;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import java.text.Normalizer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Collects the attributes of a graph format's nodes, links or features, so that they are read like
 * the columns of a table. Only the values that a row has take memory.
 */
public final class AttributeTable {
  /** The value that says outright that there is none. It alone makes no column. */
  public static final String NULL = "null";

  private final InputFile file;
  private final List<String> fixed;
  private final Map<String, Integer> columnsByName = new LinkedHashMap<>();
  private final BitSet filled = new BitSet();
  private final IntList lines = new IntList();
  private final IntList rowEnds = new IntList();
  private final IntList columns = new IntList();
  private final List<String> values = new ArrayList<>();

  /** The first columns hold what the format itself gives each row, such as a node's id. */
  public AttributeTable(InputFile file, String... fixedColumns) {
    this.file = file;
    this.fixed = List.of(fixedColumns);
  }

  /** Adds a row that starts at this line, from 1 up. */
  public void add(int line, List<String> fixedCells, Map<String, String> attributes) {
    for (int column = 0; column < fixedCells.size(); column++) {
      put(column, fixedCells.get(column));
    }
    attributes.forEach(
        (name, value) -> {
          if (!Names.trim(value).isEmpty()) {
            put(columnsByName.computeIfAbsent(name, added -> width()), value);
          }
        });
    lines.add(line);
    rowEnds.add(values.size());
    if (width() > Limits.ATTRIBUTES) {
      throw file.error(line, Limits.exceeded("different attributes", Limits.ATTRIBUTES));
    }
    if (size() > Limits.EDGES) {
      throw file.error(line, Limits.exceeded("nodes or links", Limits.EDGES));
    }
  }

  private void put(int column, String value) {
    columns.add(column);
    filled.set(column, filled.get(column) || !value.equals(NULL));
    // JSON and XML can write an accent by its number, which the decoder does not see.
    values.add(Normalizer.normalize(Names.trim(value), Normalizer.Form.NFC));
  }

  public int size() {
    return lines.size();
  }

  private int width() {
    return fixed.size() + columnsByName.size();
  }

  /** The fixed cells of all rows, in their order. */
  public Stream<String> fixedCells() {
    return fixedEntries().mapToObj(values::get);
  }

  public void replaceFixedCells(UnaryOperator<String> change) {
    fixedEntries().forEach(entry -> values.set(entry, change.apply(values.get(entry))));
  }

  private IntStream fixedEntries() {
    return IntStream.range(0, values.size()).filter(entry -> columns.get(entry) < fixed.size());
  }

  /**
   * The rows below a header at line 0. An attribute keeps its name even where a fixed column has it
   * too.
   */
  public CellTable table() {
    List<String> headings = new ArrayList<>();
    fixed.forEach(name -> headings.add(columnsByName.containsKey(name) ? "graph " + name : name));
    columnsByName.forEach((name, column) -> headings.add(filled.get(column) ? name : ""));
    TableRow header = new TableRow(0, headings, width());
    return new CellTable(
        file,
        CellTable.Origin.ATTRIBUTES,
        '\t',
        () -> IntStream.range(-1, size()).mapToObj(row -> row < 0 ? header : row(row)));
  }

  private TableRow row(int row) {
    int start = row == 0 ? 0 : rowEnds.get(row - 1);
    int end = rowEnds.get(row);
    List<String> cells =
        new AbstractList<>() {
          @Override
          public String get(int column) {
            for (int entry = start; entry < end; entry++) {
              if (columns.get(entry) == column) {
                return values.get(entry);
              }
            }
            return "";
          }

          @Override
          public int size() {
            return width();
          }
        };
    return new TableRow(lines.get(row), cells, width());
  }
}
