package io.github.hopt.io.internal.table;

import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.io.internal.text.XmlCursor;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads the cells of one sheet as Excel shows them. */
final class SheetReader {
  // Excel shows and compares this many; 0.1 + 0.2 is stored with seventeen.
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final int LONGEST_PLAIN = 30;

  /** A formula without a value, or with the 0 that a library may have put in place of one. */
  private record Formula(long row, List<String> cells, int column, String text) {}

  private final InputFile file;
  private final XmlCursor xml;
  private final List<String> sharedStrings;
  private final List<Formula> doubtful = new ArrayList<>();
  private boolean anyComputed;
  private long cellCount;

  SheetReader(InputFile file, XmlCursor xml, List<String> sharedStrings) {
    this.file = file;
    this.xml = xml;
    this.sharedStrings = sharedStrings;
  }

  /** If the workbook awaits its calculation and all formulas give 0, none has been computed. */
  CellTable table(boolean awaitsCalculation) {
    List<TableRow> rows = rows(Integer.MAX_VALUE);
    doubtful.removeIf(
        formula ->
            formula.cells().get(formula.column()).equals("0")
                && (anyComputed || !awaitsCalculation));
    doubtful.forEach(
        formula -> formula.cells().set(formula.column(), Placeholders.UNCOMPUTED + formula.text()));
    if (!doubtful.isEmpty()) {
      file.note(
          doubtful.get(0).row(),
          "The sheet has formulas that were never computed. Open it in Excel, or recalculate it in LibreOffice, and save it.");
    }
    // People start their tables at B2, and a sheet's rows all have its width.
    int margin =
        rows.stream()
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    int fields = rows.stream().mapToInt(TableRow::width).max().orElse(0) - margin;
    rows.replaceAll(
        row -> new TableRow(row.line(), row.cells().subList(margin, row.width()), fields));
    return new CellTable(file, CellTable.Origin.SHEET, '\t', rows::stream);
  }

  /** The first so many rows that are not empty. */
  List<TableRow> rows(int most) {
    List<TableRow> rows = new ArrayList<>();
    for (long line = 0; rows.size() < most && xml.find("row"); ) {
      line = Math.max(line + 1, Long.parseLong("0" + xml.attribute("r")));
      List<String> cells = new ArrayList<>();
      while (xml.nextChild()) {
        addCell(line, cells);
      }
      TableRow row = TableRow.of(line, cells);
      if (row.width() > 0) {
        rows.add(row);
      }
    }
    return rows;
  }

  private void addCell(long line, List<String> cells) {
    int position =
        xml.attribute("r")
            .chars()
            .takeWhile(Character::isUpperCase)
            .limit(3)
            .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
    int gap = Math.max(0, position - 1 - cells.size());
    cellCount += gap + 1;
    if (cellCount > Limits.SHEET_CELLS) {
      throw file.error(Limits.exceeded("cells", Limits.SHEET_CELLS));
    }
    cells.addAll(Collections.nCopies(gap, ""));
    String type = xml.attribute("t");
    String value = "";
    String formula = null;
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "v" -> value = shown(type, xml.text(xml::skip));
        case "is" -> value = richText(xml);
        case "f" -> formula = xml.text(xml::skip);
        default -> xml.skip();
      }
    }
    // The empty text is a value too, which a formula of the type str has.
    if (formula != null && (value.equals("0") || (value.isEmpty() && !type.equals("str")))) {
      doubtful.add(new Formula(line, cells, cells.size(), formula));
      value = value.isEmpty() ? Placeholders.UNCOMPUTED : value;
    } else {
      anyComputed |= formula != null && !value.isEmpty();
    }
    cells.add(Names.trim(Normalizer.normalize(value, Normalizer.Form.NFC)));
  }

  private String shown(String type, String value) {
    if (value.isEmpty()) {
      return value;
    }
    return switch (type) {
      case "s" -> sharedStrings.get(Integer.parseInt(value));
      case "b" -> Boolean.toString(value.matches("1|true"));
      case "", "n" -> Double.isNaN(Numbers.parse(value)) ? value : shown(new BigDecimal(value));
      default -> value;
    };
  }

  private static String shown(BigDecimal number) {
    BigDecimal shown =
        (number.scale() > 0 ? number.round(SHOWN_DIGITS) : number).stripTrailingZeros();
    return Math.abs(shown.scale()) < LONGEST_PLAIN ? shown.toPlainString() : shown.toString();
  }

  /** The text of the current element's runs, without the guides to pronunciation. */
  static String richText(XmlCursor xml) {
    StringBuilder text = new StringBuilder();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "t" -> text.append(xml.text(xml::skip));
        case "r" -> text.append(richText(xml));
        default -> xml.skip();
      }
    }
    return text.toString();
  }
}
