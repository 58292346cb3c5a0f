package io.github.hopt.linear.internal.export;

import io.github.hopt.linear.internal.model.WholeModel;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;

/** Writes CPLEX's LP format. */
public final class LpWriter extends ModelWriter {
  private static final int LINE_WIDTH = 100;

  private int width;

  public LpWriter(WholeModel whole, Writer out) {
    super(whole, out);
  }

  public void write() throws IOException {
    writeObjective();
    out.write("\nSubject To");
    for (int row = 0; row < rows.count; row++) {
      writeRow(row);
    }
    // As a row rather than a bound, because the section must not be empty.
    startLine("fix_" + ONE + ": " + ONE + " = 1");
    out.write("\nBounds");
    for (int column : whole.columns()) {
      startLine(
          number(model.lower[column])
              + " <= "
              + columnNames[column]
              + " <= "
              + number(model.upper[column]));
    }
    BitSet integers = model.integerColumns();
    if (!integers.isEmpty()) {
      out.write("\nGenerals");
      for (int column : integers.stream().toArray()) {
        startLine(columnNames[column]);
      }
    }
    out.write("\nEnd\n");
  }

  private void writeObjective() throws IOException {
    out.write(model.maximizes ? "Maximize" : "Minimize");
    startLine(OBJECTIVE + ":");
    for (int column : whole.columns()) {
      if (whole.costs[column] != 0) {
        writeTerm(model.objective(whole.costs[column]), columnNames[column]);
      }
    }
    writeTerm(model.objective(model.constantCost), ONE);
  }

  private void writeRow(int row) throws IOException {
    startLine(rowNames[row] + ":");
    for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      writeTerm(rows.coefficients[term], columnNames[rows.columns[term]]);
    }
    if (rows.starts[row] == rows.starts[row + 1]) {
      writeTerm(0, ONE);
    }
    if (Double.isInfinite(rows.lower[row])) {
      out.write(" <= " + number(rows.upper[row]));
    } else {
      out.write((Double.isInfinite(rows.upper[row]) ? " >= " : " = ") + number(rows.lower[row]));
    }
  }

  private void writeTerm(double coefficient, String variable) throws IOException {
    double size = Math.abs(coefficient);
    String term =
        (coefficient < 0 ? " - " : " + ") + (size == 1 ? "" : number(size) + " ") + variable;
    if (width + term.length() > LINE_WIDTH) {
      startLine(" ");
    }
    out.write(term);
    width += term.length();
  }

  private void startLine(String text) throws IOException {
    out.write("\n " + text);
    width = text.length() + 1;
  }
}
