package io.github.hopt.report.internal.chart;

import io.github.hopt.report.internal.text.Markup;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One line of a chart. Its style sets colour, dashes and marker at once, so any one of the three
 * tells it from the others.
 *
 * @param segments runs of points; the line breaks between them
 */
public record Series(String name, int style, List<List<Dot>> segments) {
  /** A point in the axes' own units, and what pointing at it shows. */
  public record Dot(double x, double y, String tooltip) {}

  private static final int COLOURS = 7;
  private static final List<String> DASHES =
      List.of("5 3", "", "1.5 3", "8 3 2 3", "10 4", "3 3", "6 2 2 2 2 2");
  private static final List<String> MARKERS =
      List.of(
          "m-3,-3h6v6h-6z",
          "m-2.6,0a2.6,2.6 0 1 0 5.2,0a2.6,2.6 0 1 0 -5.2,0",
          "m0,-3.8l3.6,6.4h-7.2z",
          "m0,-4l4,4l-4,4l-4,-4z",
          "m0,3.8l3.6,-6.4h-7.2z",
          "m-3,-3l6,6m0,-6l-6,6",
          "m-4,0h8m-4,-4v8",
          "m-3,-3.6l6.4,3.6l-6.4,3.6z");

  /** The range of one coordinate over several series. */
  public static DoubleSummaryStatistics range(List<Series> all, ToDoubleFunction<Dot> coordinate) {
    return all.stream()
        .flatMap(series -> series.dots().stream())
        .mapToDouble(coordinate)
        .summaryStatistics();
  }

  List<Dot> dots() {
    return segments.stream().flatMap(List::stream).toList();
  }

  /** Opens the group in which this series' lines and markers are drawn. */
  public void open(Markup svg) {
    svg.open("g", "class", "series s" + style % COLOURS);
  }

  /** For a legend: a short line from this point on, with a marker. */
  void drawSample(Markup svg, double x, double y) {
    open(svg);
    drawLine(svg, "M" + Markup.point(x, y) + "h36");
    drawMarker(svg, x + 18, y, name);
    svg.close();
  }

  void drawLine(Markup svg, String path) {
    svg.empty(
        "path", "class", "line", "d", path, "stroke-dasharray", DASHES.get(style % DASHES.size()));
  }

  void drawMarker(Markup svg, double x, double y, String tooltip) {
    String outline = "M" + Markup.point(x, y) + MARKERS.get(style % MARKERS.size());
    svg.open("path", "class", "marker", "d", outline).element("title", tooltip).close();
  }
}
