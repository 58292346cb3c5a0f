package io.github.hopt.report.internal.findings;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.github.hopt.experiment.Csv;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.TextFiles;
import io.github.hopt.experiment.internal.store.CsvLines;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.problem.HoptException;
import io.github.hopt.report.internal.text.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * Run times over many runs. Each run takes the history that lies beside its baseline and adds
 * itself, so a chain of baselines carries it along.
 *
 * @param entries oldest first
 * @param warnings what could not be read; a damaged history never fails a run
 */
public record History(List<Entry> entries, List<String> warnings) {
  public static final String NAME = "history.csv";

  private static final TableLayout<Entry> LAYOUT =
      new TableLayout<Entry>()
          .add("started", Entry::started)
          .add("source", Entry::source)
          .add("problems", Entry::problems)
          .add("method", Entry::method)
          .add("rows", entry -> Integer.toString(entry.rows()))
          .add("solved", entry -> Integer.toString(entry.solved()))
          .add("total_seconds", entry -> Figures.significant(entry.totalSeconds(), 6))
          .add("shifted_mean_seconds", entry -> Figures.significant(entry.meanSeconds(), 6));

  /** One method on one group of one run. */
  public record Entry(
      String started,
      String source,
      String problems,
      String method,
      int rows,
      int solved,
      double totalSeconds,
      double meanSeconds) {

    public String subject() {
      return problems + " on " + source + " graphs";
    }
  }

  /** A shard adds nothing, as its times are not those of the matrix. */
  public static History of(Findings findings) {
    History earlier =
        findings
            .verdict()
            .baseline()
            .map(baseline -> baseline.file().resolveSibling(NAME))
            .filter(Files::exists)
            .map(History::read)
            .orElse(new History(List.of(), List.of()));
    if (findings.isShard()) {
      return earlier;
    }
    List<Entry> entries = new ArrayList<>(earlier.entries());
    entries.removeIf(entry -> entry.started().equals(findings.plan().started()));
    entries.addAll(entriesOf(findings));
    return new History(entries, earlier.warnings());
  }

  /** This run's entries in the form that github-action-benchmark reads. */
  public static String benchmarkJson(Findings findings) {
    JsonArray benchmarks = new JsonArray();
    for (Entry entry : entriesOf(findings)) {
      JsonObject benchmark = new JsonObject();
      benchmark.addProperty("name", entry.method() + ", " + entry.subject());
      benchmark.addProperty("unit", "s");
      benchmark.addProperty("value", entry.meanSeconds());
      benchmark.addProperty(
          "extra", "shifted geometric mean; solved " + entry.solved() + " of " + entry.rows());
      benchmarks.add(benchmark);
    }
    return benchmarks + "\n";
  }

  public void write(Path file) {
    CsvLines.write(file, LAYOUT, entries.stream());
  }

  private static List<Entry> entriesOf(Findings findings) {
    return Times.all(findings).stream()
        .map(
            times ->
                new Entry(
                    findings.plan().started(),
                    times.group().source(),
                    times.group().problems(),
                    times.method().toString(),
                    times.planned(),
                    times.solved(),
                    times.total(),
                    times.shiftedMean()))
        .toList();
  }

  private static History read(Path file) {
    String text;
    try {
      text = TextFiles.read(file);
    } catch (HoptException e) {
      return new History(List.of(), List.of(e.getMessage() + " The history starts anew."));
    }
    // Line by line, so that a stray quotation mark costs one line and not the rest.
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    CSVFormat format = CsvLines.formatOf(text.strip());
    List<Entry> entries = new ArrayList<>();
    lines.stream().skip(1).forEach(line -> parse(line, format).ifPresent(entries::add));
    int damaged = lines.size() - 1 - entries.size();
    String warning = "Left out " + Wording.count(damaged, "damaged line") + " of " + file + ".";
    return new History(entries, damaged > 0 ? List.of(warning) : List.of());
  }

  private static Optional<Entry> parse(String line, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      List<String> cells = parser.getRecords().get(0).stream().map(Csv::unguard).toList();
      return Optional.of(
          new Entry(
              cells.get(0),
              cells.get(1),
              cells.get(2),
              cells.get(3),
              Integer.parseInt(cells.get(4)),
              Integer.parseInt(cells.get(5)),
              seconds(cells.get(6)),
              seconds(cells.get(7))));
    } catch (IOException
        | UncheckedIOException
        | NumberFormatException
        | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }

  private static double seconds(String cell) {
    double seconds = new BigDecimal(cell.replace(',', '.')).doubleValue();
    if (seconds < 0 || seconds > Integer.MAX_VALUE) {
      throw new NumberFormatException(cell);
    }
    return seconds;
  }
}
