package io.github.hopt.report.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hopt.report.internal.section.InstanceTable;
import io.github.hopt.report.internal.section.Outline;
import io.github.hopt.report.internal.section.Section;
import io.github.hopt.report.internal.text.Escape;
import io.github.hopt.report.internal.text.TextTable;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes {@code summary.md}, which GitHub shows as a job's summary. */
public final class MarkdownSummary {
  // GitHub takes 1 MiB a step. The rest is for the closing line and for what a workflow adds.
  private static final int MAX_BYTES = 1_000_000;
  private static final int MAX_ROWS = 100;
  private static final int MAX_TEXT = 1000;

  private final List<String> lines = new ArrayList<>();

  private MarkdownSummary() {}

  public static String of(Outline outline) {
    MarkdownSummary summary = new MarkdownSummary();
    summary.block("# hopt: " + escaped(outline.headline()));
    outline.overview().forEach(sentence -> summary.block(escaped(sentence)));
    outline.sections().forEach(summary::add);
    outline
        .instances()
        .filter(table -> table.size() <= MAX_ROWS)
        .map(InstanceTable::section)
        .ifPresent(summary::add);
    summary.add(outline.setup());
    return summary.withinLimit();
  }

  private void add(Section section) {
    block("## " + escaped(section.title()));
    section.paragraphs().forEach(paragraph -> block(escaped(paragraph)));
    for (TextTable table : section.tables()) {
      TextTable shown = table.limitedTo(MAX_ROWS);
      addRow(shown.header().stream().map(MarkdownSummary::escaped).toList());
      addRow(
          IntStream.range(0, shown.header().size())
              .mapToObj(column -> shown.isNumeric(column) ? "--:" : "---")
              .toList());
      shown.rows().forEach(row -> addRow(row.stream().map(MarkdownSummary::escaped).toList()));
      lines.add("");
      table.omissionAfter(MAX_ROWS).ifPresent(this::block);
    }
  }

  private void addRow(List<String> cells) {
    lines.add("| " + String.join(" | ", cells) + " |");
  }

  private void block(String line) {
    lines.add(line);
    lines.add("");
  }

  private String withinLimit() {
    StringBuilder text = new StringBuilder();
    long bytes = 0;
    for (String line : lines.subList(0, lines.size() - 1)) {
      bytes += line.getBytes(UTF_8).length + 1;
      if (bytes > MAX_BYTES) {
        return text + "\nThe rest does not fit here. See report.html.\n";
      }
      text.append(line).append('\n');
    }
    return text.toString();
  }

  private static String escaped(String text) {
    return Escape.markdown(Wording.clipped(text, MAX_TEXT));
  }
}
