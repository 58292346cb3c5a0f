package io.github.hopt.linear.internal.export;

import io.github.hopt.linear.internal.model.LinkedGroups;
import io.github.hopt.linear.internal.model.WholeModel;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;

/** Writes free MPS, without the OBJSENSE section that some readers refuse. */
public final class MpsWriter extends ModelWriter {

  public MpsWriter(WholeModel whole, Writer out) {
    super(whole, out);
  }

  public void write() throws IOException {
    if (model.maximizes) {
      out.write("* The model maximizes. This file minimizes the negated objective.\n");
    }
    out.write("NAME hopt\nROWS\n");
    line("N", OBJECTIVE);
    for (int row = 0; row < rows.count; row++) {
      String bounded = Double.isInfinite(rows.upper[row]) ? "G" : "E";
      line(Double.isInfinite(rows.lower[row]) ? "L" : bounded, rowNames[row]);
    }
    writeColumns();
    out.write("RHS\n");
    for (int row = 0; row < rows.count; row++) {
      double side = Double.isInfinite(rows.lower[row]) ? rows.upper[row] : rows.lower[row];
      if (side != 0) {
        line("RHS", rowNames[row], number(side));
      }
    }
    out.write("BOUNDS\n");
    line("FX", "BOUND", ONE, "1");
    for (int column : whole.columns()) {
      if (model.lower[column] != 0) {
        line("LO", "BOUND", columnNames[column], number(model.lower[column]));
      }
      line("UP", "BOUND", columnNames[column], number(model.upper[column]));
    }
    out.write("ENDATA\n");
  }

  private void writeColumns() throws IOException {
    LinkedGroups termsByColumn = new LinkedGroups(model.columnCount, rows.termCount());
    int[] rowsByTerm = new int[rows.termCount()];
    for (int row = rows.count - 1; row >= 0; row--) {
      for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
        termsByColumn.add(rows.columns[term], term);
        rowsByTerm[term] = row;
      }
    }
    out.write("COLUMNS\n");
    BitSet integers = model.integerColumns();
    for (int column : whole.columns()) {
      if (integers.get(column) && (column == 0 || !integers.get(column - 1))) {
        line("MARKER", "'MARKER'", "'INTORG'");
      }
      line(columnNames[column], OBJECTIVE, number(whole.costs[column]));
      for (int term = termsByColumn.first(column); term >= 0; term = termsByColumn.next(term)) {
        line(columnNames[column], rowNames[rowsByTerm[term]], number(rows.coefficients[term]));
      }
      if (integers.get(column) && !integers.get(column + 1)) {
        line("MARKER", "'MARKER'", "'INTEND'");
      }
    }
    line(ONE, OBJECTIVE, number(model.constantCost));
  }

  private void line(String... fields) throws IOException {
    out.write(" " + String.join(" ", fields) + "\n");
  }
}
