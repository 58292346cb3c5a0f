package io.github.hopt.io.internal.table;

import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits a text file into rows of cells, whatever separates them. */
public final class DelimitedText {
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([,;|\t])\"?[,;]*\n");
  // In order of preference: a comma is often part of a name or a number, a tab hardly ever.
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

  private DelimitedText() {}

  public static CellTable table(TextFile file) {
    file.mentionGuessedEncoding();
    Matcher hint = EXCEL_HINT.matcher(file.text());
    if (hint.lookingAt()) {
      return split(file, file.text().substring(hint.end() - 1), hint.group(1).charAt(0));
    }
    List<CellTable> tables =
        SEPARATORS.stream().map(each -> split(file, file.text(), each)).toList();
    int best = tables.stream().mapToInt(DelimitedText::plausibility).max().orElse(0);
    CellTable table =
        tables.stream()
            .filter(each -> 3 * plausibility(each) >= 2 * best)
            .findFirst()
            .orElseThrow();
    long split = table.head().stream().filter(row -> row.width() > 1).count();
    boolean geometries =
        table.head().stream().anyMatch(row -> Wkt.isPoint(row.cell(0)) || Wkt.isLine(row.cell(0)));
    if (geometries || (split > 0 && 2 * split >= table.head().size())) {
      return table;
    }
    CellTable spaced = split(file, file.text(), ' ');
    return plausibility(spaced) > best ? spaced : table;
  }

  private static CellTable split(TextFile file, String text, char separator) {
    String spaced = separator == ' ' ? text.replace('\t', ' ').replace('\u00A0', ' ') : text;
    return new CellTable(
        file, CellTable.Origin.TEXT, separator, () -> rows(file, spaced, separator));
  }

  /** Counts the rows that the separator splits, and thrice those where it sets a number free. */
  private static int plausibility(CellTable table) {
    return table.head().stream()
        .filter(row -> row.width() > 1)
        .mapToInt(row -> row.hasNumber() ? 3 : 1)
        .sum();
  }

  private static Stream<TableRow> rows(TextFile file, String text, char separator) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try {
      // It holds nothing but the text, and so needs no closing.
      CSVParser parser = CSVParser.parse(text, format);
      Iterator<CSVRecord> records = parser.iterator();
      return Stream.generate(
              () -> next(file, parser.getCurrentLineNumber() + 1, records, separator))
          .takeWhile(Optional::isPresent)
          .map(Optional::orElseThrow)
          .filter(row -> row.width() > 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<TableRow> next(
      TextFile file, long line, Iterator<CSVRecord> records, char separator) {
    try {
      return records.hasNext()
          ? Optional.of(row(line, records.next(), separator))
          : Optional.empty();
    } catch (UncheckedIOException e) {
      throw file.error(
          line,
          "A quotation mark is not closed, or text follows it. Put the whole cell in quotes, and double the quotes inside it.");
    }
  }

  private static TableRow row(long line, CSVRecord record, char separator) {
    List<String> cells = new ArrayList<>(record.size());
    for (String field : record) {
      String cell = Names.trim(field);
      if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    return TableRow.of(line, cells);
  }
}
