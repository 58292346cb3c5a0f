package io.github.hopt.report.internal.section;

import io.github.hopt.report.internal.chart.ChartFigure;
import io.github.hopt.report.internal.text.Hyperlink;
import io.github.hopt.report.internal.text.TextTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One topic, which {@code summary.md} and {@code report.html} both show. Its parts are added in
 * turn.
 *
 * @param figures charts, which only the latter can show
 * @param links by the number of the paragraph that they follow, also only in the latter
 */
public record Section(
    String title,
    List<String> paragraphs,
    List<ChartFigure> figures,
    List<TextTable> tables,
    Map<Integer, List<Hyperlink>> links) {
  Section(String title) {
    this(title, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashMap<>());
  }

  /** Adds a paragraph of plain text. */
  Section say(String format, Object... parts) {
    paragraphs.add(String.format(Locale.ROOT, format, parts));
    return this;
  }

  /** Ends the last paragraph with links. */
  Section leadTo(List<Hyperlink> targets) {
    links.put(paragraphs.size() - 1, targets);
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
