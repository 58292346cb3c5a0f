package io.github.hopt.experiment.internal.store;

import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.TextFiles;
import io.github.hopt.experiment.internal.figures.Amounts;
import io.github.hopt.internal.output.CellGuard;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads {@code results.csv}. */
public final class ResultsReader {
  public static final String NAME = "results.csv";
  private static final List<String> REQUIRED =
      List.of("graph,source,problem,hops,model,stage,status,value,lower,upper,seconds".split(","));

  private ResultsReader() {}

  /** What the folder's results say of their instances; nothing if it has none that can be read. */
  public static ResultColumns columnsIn(Path folder) {
    ResultColumns columns = new ResultColumns();
    try {
      read(folder.resolve(NAME), columns);
    } catch (HoptException rowsCameFromElsewhere) {
      // The rows themselves say enough.
    }
    return columns;
  }

  /** The file's rows. What it says of their instances goes into {@code columns}. */
  public static List<Row> read(Path file, ResultColumns columns) {
    String text = TextFiles.read(file);

    boolean endsInMidLine = !text.endsWith("\n") && !text.endsWith("\r");
    long lastLine = text.lines().count();
    Map<RowKey, Row> rows = new LinkedHashMap<>();
    List<String> header = List.of();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, CsvLines.formatOf(text))) {
      for (CSVRecord record : parser) {
        if (record.stream().anyMatch(cell -> !cell.isBlank())) {
          if (header.isEmpty()) {
            header = record.stream().map(cell -> cell.strip().toLowerCase(Locale.ROOT)).toList();
            requireColumns(file, header);
          } else {
            Line cells = new Line(header, record);
            Row row = cells.row();
            add(rows, row);
            columns.describe(row.instance(), cells::text);
          }
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      if (!endsInMidLine || line < lastLine) {
        throw damaged(file, line, "the line is cut short or has a stray quotation mark", e);
      }
    } catch (IllegalArgumentException e) {
      throw damaged(file, line, String.valueOf(e.getMessage()), e);
    }
    requireColumns(file, header);
    return List.copyOf(rows.values());
  }

  private static void add(Map<RowKey, Row> rows, Row row) {
    if (rows.putIfAbsent(row.key(), row) != null) {
      throw new IllegalArgumentException("this is a second row for " + row.key());
    }
  }

  private static void requireColumns(Path file, List<String> header) {
    List<String> missing = REQUIRED.stream().filter(name -> !header.contains(name)).toList();
    if (!missing.isEmpty()) {
      throw new HoptException(
          "%s lacks the columns %s. Name a results.csv that hopt wrote."
              .formatted(file, String.join(", ", missing)));
    }
  }

  private static HoptException damaged(Path file, long line, String fault, Exception cause) {
    return new HoptException(
        "%s, line %s: %s. Mend or remove the line.".formatted(file, line, fault), cause);
  }

  private record Line(List<String> header, CSVRecord record) {
    Row row() throws EOFException {
      if (record.size() < header.size()) {
        throw new EOFException();
      }
      if (Double.isFinite(limit(Limit.HOPS)) && limit(Limit.HOPS) != (int) limit(Limit.HOPS)) {
        throw wrong("hops", "a whole number");
      }
      return new Row(
          InstanceKey.of(text("graph"), choice("problem", Problem.values()), this::limit),
          text("source"),
          new Method(text("model"), choice("stage", Stage.values())),
          choice("status", Status.values()),
          figure("value"),
          figure("lower"),
          figure("upper"),
          amount("seconds"),
          figure("spent"),
          text("digest"),
          text("message"));
    }

    private double limit(Limit limit) {
      // In the file of a release without these columns, a lone 'capacity' is the user's own.
      boolean written =
          limit.equals(Limit.HOPS)
              || LimitWords.FURTHER.stream().allMatch(each -> header.contains(each.name()));
      return !written || text(limit.name()).isBlank() ? limit.none() : amount(limit.name());
    }

    private String text(String column) {
      int index = header.indexOf(column);
      return index < 0 ? "" : CellGuard.unguard(record.get(index));
    }

    private OptionalDouble figure(String column) {
      String cell = text(column).strip().replace(',', '.');
      try {
        return cell.isEmpty()
            ? OptionalDouble.empty()
            : Amounts.finite(new BigDecimal(cell).doubleValue());
      } catch (NumberFormatException e) {
        throw wrong(column, "a number");
      }
    }

    private double amount(String column) {
      double amount = figure(column).orElse(-1);
      if (amount < 0) {
        throw wrong(column, "a number from 0 up");
      }
      return amount;
    }

    private <E extends Enum<E>> E choice(String column, E[] choices) {
      String cell = text(column).strip();
      return Arrays.stream(choices)
          .filter(choice -> choice.name().equalsIgnoreCase(cell))
          .findFirst()
          .orElseThrow(() -> wrong(column, "one of " + Arrays.toString(choices)));
    }

    private IllegalArgumentException wrong(String column, String expected) {
      return new IllegalArgumentException(
          "the column %s holds '%s', not %s".formatted(column, text(column), expected));
    }
  }
}
