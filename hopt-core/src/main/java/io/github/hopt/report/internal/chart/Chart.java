package io.github.hopt.report.internal.chart;

import io.github.hopt.report.internal.chart.Series.Dot;
import io.github.hopt.report.internal.text.Label;
import io.github.hopt.report.internal.text.Markup;
import java.util.List;
import java.util.function.Consumer;

/** Draws two axes with lines or bars, as SVG. */
public final class Chart {
  /** A bar that shows a part within its whole. */
  public record Bar(double x, int part, int whole, String tooltip) {}

  private static final double LEFT = 62;

  private static final double TOP = 22;
  private static final double BOTTOM = 230;
  private static final int MAX_MARKERS = 60;
  private static final int SPARSE_MARKERS = 10;

  private final Markup svg = new Markup();
  private final ChartAxis across;
  private final ChartAxis up;
  private final double width;
  private final double right;
  private final double height;
  // Tick labels are set smaller than the font that Label measures.
  private final double tickScale;

  private Chart(ChartAxis across, ChartAxis up, double width) {
    this.width = width;
    right = width - 18;
    tickScale = width == ChartFigure.WIDTH ? 0.8 : 0.88;
    this.across = across;
    this.up = up;
    height = BOTTOM + (across.groups().isEmpty() ? 42 : 60);
    drawUpAxis();
    drawAcrossAxis();
    centred(across.title(), "axis-title", (LEFT + right) / 2, height - 6);
  }

  /** Lines in steps keep their height until the next point, and run on to the right edge. */
  public static ChartFigure lines(
      String title,
      String subtitle,
      ChartAxis across,
      ChartAxis up,
      List<Series> all,
      boolean inSteps) {
    return figure(
        title,
        subtitle,
        all,
        across,
        up,
        chart -> all.forEach(series -> chart.draw(series, inSteps)));
  }

  public static ChartFigure bars(
      String title, String subtitle, ChartAxis across, ChartAxis up, List<Bar> bars) {
    return figure(title, subtitle, List.of(), across, up, chart -> bars.forEach(chart::draw));
  }

  private static ChartFigure figure(
      String title,
      String subtitle,
      List<Series> legend,
      ChartAxis across,
      ChartAxis up,
      Consumer<Chart> data) {
    Chart wide = new Chart(across, up, ChartFigure.WIDTH);
    Chart narrow = new Chart(across, up, ChartFigure.NARROW_WIDTH);
    data.accept(wide);
    data.accept(narrow);
    return new ChartFigure(
        title, subtitle, legend, wide.svg.toString(), narrow.svg.toString(), wide.height);
  }

  private void drawUpAxis() {
    for (ChartAxis.Tick tick : up.ticks()) {
      double y = y(tick.value());
      rule("grid", LEFT, y, right, y);
      svg.element("text", tick.label(), "class", "tick end", "x", LEFT - 6, "y", y + 3.5);
    }
    String turn = "translate(" + Markup.point(15, (TOP + BOTTOM) / 2) + ") rotate(-90)";
    svg.element("text", up.title(), "class", "axis-title middle", "transform", turn);
  }

  private void drawAcrossAxis() {
    rule("axis", LEFT, BOTTOM, right, BOTTOM);
    double taken = 0;
    for (ChartAxis.Tick tick : across.ticks()) {
      double x = x(tick.value());
      double half = tickScale * Label.width(tick.label()) / 2;
      if (x - 1.4 * half > taken) {
        rule("axis", x, BOTTOM, x, BOTTOM + 3);
        centred(tick.label(), "tick", Math.min(x, width - half - 2), BOTTOM + 15);
        taken = x + half;
      }
    }
    taken = 0;
    for (ChartAxis.Group group : across.groups()) {
      rule("axis", x(group.from() - 0.4), BOTTOM + 22, x(group.to() + 0.4), BOTTOM + 22);
      double x = x((group.from() + group.to()) / 2);
      double half = tickScale * Label.width(group.label()) / 2;
      if (x - half > taken) {
        centred(group.label(), "tick", x, BOTTOM + 35);
        taken = x + half;
      }
    }
  }

  private void draw(Series series, boolean inSteps) {
    series.open(svg);
    for (List<Dot> segment : series.segments()) {
      StringBuilder path = new StringBuilder();
      for (Dot dot : segment) {
        boolean first = path.isEmpty();
        path.append(first ? "M" : inSteps ? "H" : "L").append(Markup.pixels(x(dot.x())));
        path.append(inSteps && !first ? "V" : ",").append(Markup.pixels(y(dot.y())));
      }
      series.drawLine(svg, inSteps ? path + "H" + Markup.pixels(right) : path.toString());
    }
    List<Dot> dots = series.dots();
    boolean sparse = inSteps || dots.size() > MAX_MARKERS * series.segments().size();
    int stride = sparse ? Math.max(1, dots.size() / SPARSE_MARKERS) : 1;
    for (int index = dots.size() - 1; index >= 0; index -= stride) {
      Dot dot = dots.get(index);
      series.drawMarker(svg, x(dot.x()), y(dot.y()), dot.tooltip());
    }
    svg.close();
  }

  private void draw(Bar bar) {
    double half = Math.min(22, 0.35 * (x(1) - x(0)));
    double x = x(bar.x());
    svg.open("g").element("title", bar.tooltip());
    column("whole", x, half, bar.whole());
    column("part", x, half, bar.part());
    String count = Integer.toString(bar.part());
    if (tickScale * Label.width(count) < 2.5 * half) {
      centred(count, "count", x, y(bar.part()) - 4);
    }
    svg.close();
  }

  private void column(String style, double x, double half, int value) {
    String up = "M" + Markup.point(x - half, BOTTOM) + "V" + Markup.pixels(y(value));
    String down = "h" + Markup.pixels(2 * half) + "V" + Markup.pixels(BOTTOM);
    svg.empty("path", "class", style, "d", up + down);
  }

  private void rule(String style, double x1, double y1, double x2, double y2) {
    svg.empty("path", "class", style, "d", "M" + Markup.point(x1, y1) + "L" + Markup.point(x2, y2));
  }

  private void centred(String text, String style, double x, double y) {
    svg.element("text", text, "class", style + " middle", "x", x, "y", y);
  }

  private double x(double value) {
    return LEFT + across.share(value) * (right - LEFT);
  }

  private double y(double value) {
    return BOTTOM - up.share(value) * (BOTTOM - TOP);
  }
}
