package io.github.hopt.report.internal.document;

import io.github.hopt.internal.output.Resources;
import io.github.hopt.report.internal.chart.ChartFigure;
import io.github.hopt.report.internal.section.InstanceTable;
import io.github.hopt.report.internal.section.Outline;
import io.github.hopt.report.internal.section.Section;
import io.github.hopt.report.internal.text.Hyperlink;
import io.github.hopt.report.internal.text.Markup;
import io.github.hopt.report.internal.text.TextTable;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes {@code report.html}: one file that asks for nothing else. */
final class HtmlReport {
  private static final int MAX_ROWS = 1000;

  private final Markup html;
  private int sectionCount;

  HtmlReport(Writer out) {
    html = new Markup(out);
  }

  /** The companions are the files beside the report. */
  void write(Outline outline, List<Hyperlink> companions) {
    html.startPage(outline.headline(), "");
    html.trusted("\n")
        .open("style")
        .trusted("\n" + ChartFigure.style() + Resources.text(getClass(), "report.css"))
        .closeLine();
    html.trusted("</head>\n<body>\n");
    addHeadline(outline);
    List<String> titles = new ArrayList<>(outline.sections().stream().map(Section::title).toList());
    outline.instances().ifPresent(table -> titles.add(InstanceTable.TITLE));
    titles.add(outline.setup().title());
    html.open("nav");
    for (int index = 0; index < titles.size(); index++) {
      html.element("a", titles.get(index), "href", "#section" + index);
    }
    html.closeLine();
    if (!companions.isEmpty()) {
      html.open("p", "id", "files").text("In the same folder:");
      add(companions);
      html.closeLine();
    }
    html.open("main");

    outline.sections().forEach(this::add);
    if (outline.instances().isPresent()) {
      addHeading(InstanceTable.TITLE);
      outline.instances().get().write(html);
    }
    add(outline.setup());
    html.closeLine()
        .open("script")
        .trusted("\n" + Resources.text(getClass(), "report.js"))
        .closeLine();
    html.trusted("</body>\n</html>\n");
  }

  private void addHeadline(Outline outline) {
    boolean passed = outline.passed();
    html.open("header", "class", passed ? "verdict passed" : "verdict failed");
    html.element("h1", (passed ? "✓ " : "✗ ") + outline.headline());
    outline.overview().forEach(sentence -> html.element("p", sentence));
    html.closeLine();
  }

  private void add(Section section) {
    addHeading(section.title());
    for (int index = 0; index < section.paragraphs().size(); index++) {
      html.open("p").text(section.paragraphs().get(index));
      add(section.links().getOrDefault(index, List.of()));
      html.close();
    }
    html.open("div", "class", section.figures().size() == 1 ? "panels beside" : "panels");
    section.figures().forEach(figure -> html.trusted(figure.html()));
    for (TextTable table : section.tables()) {
      add(table.limitedTo(MAX_ROWS));
      table.omissionAfter(MAX_ROWS).ifPresent(sentence -> html.element("p", sentence));
    }
    html.closeLine();
  }

  private void add(List<Hyperlink> links) {
    links.forEach(link -> html.text(" ").element("a", link.text(), "href", link.address()));
  }

  private void addHeading(String title) {
    html.open("h2", "id", "section" + sectionCount++).text(title).closeLine();
  }

  private void add(TextTable table) {
    List<String> styles =
        IntStream.range(0, table.header().size())
            .mapToObj(column -> table.isNumeric(column) ? "n" : "")
            .toList();
    html.open("div", "class", "scroll").open("table").open("thead");
    addRow("th", table.header(), styles);
    html.close().open("tbody");
    table.rows().forEach(row -> addRow("td", row, styles));
    html.close().close().closeLine();
  }

  private void addRow(String tag, List<String> cells, List<String> styles) {
    html.open("tr");
    for (int column = 0; column < cells.size(); column++) {
      html.element(tag, cells.get(column), "class", styles.get(column));
    }
    html.closeLine();
  }
}
