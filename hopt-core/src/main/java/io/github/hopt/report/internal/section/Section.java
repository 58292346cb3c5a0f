package io.github.hopt.report.internal.section;

import io.github.hopt.report.internal.chart.ChartFigure;
import io.github.hopt.report.internal.text.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One topic, which {@code summary.md} and {@code report.html} both show. Its parts are added in
 * turn.
 *
 * @param figures charts, which only the latter can show
 */
public record Section(
    String title, List<String> paragraphs, List<ChartFigure> figures, List<TextTable> tables) {
  Section(String title) {
    this(title, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** Adds a paragraph of plain text. */
  Section say(String format, Object... parts) {
    paragraphs.add(String.format(Locale.ROOT, format, parts));
    return this;
  }

  /** Adds the table, unless it has no row. */
  Section list(TextTable table) {
    if (!table.rows().isEmpty()) {
      tables.add(table);
    }
    return this;
  }
}
