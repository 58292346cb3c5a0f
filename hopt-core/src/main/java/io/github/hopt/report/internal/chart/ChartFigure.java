package io.github.hopt.report.internal.chart;

import io.github.hopt.internal.output.Resources;
import io.github.hopt.report.internal.text.Label;
import io.github.hopt.report.internal.text.Markup;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A drawn chart, for the HTML report and as a file of its own.
 *
 * @param plot the SVG elements of the axes and the data, so many pixels high
 * @param narrowPlot the same for a phone, on which the wide one would shrink its labels
 */
public record ChartFigure(
    String title,
    String subtitle,
    List<Series> legend,
    String plot,
    String narrowPlot,
    double height) {
  static final double WIDTH = 560;
  static final double NARROW_WIDTH = 320;

  private static final double MARGIN = 8;
  private static final double LINE = 17;
  private static final int LONGEST_NAME = 100;
  private static final Pattern COLOUR = Pattern.compile("var\\((--\\w+)\\)");

  /** The colours and rules of all charts. */
  public static String style() {
    return Resources.text(ChartFigure.class, "chart.css");
  }

  /** A name for its file, from what it shows. */
  public String name() {
    String words = (title + " " + subtitle.replaceFirst(";.*", "")).toLowerCase(Locale.ROOT);
    String name = words.replaceAll("[^a-z0-9]+", "-");
    return name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  public String html() {
    Markup html = new Markup();
    html.open("figure").open("figcaption").element("b", title).element("span", subtitle).close();
    if (!legend.isEmpty()) {
      html.open("ul", "class", "legend");
      for (Series series : legend) {
        html.open("li").open("svg", "viewBox", "0 0 36 12", "aria-hidden", "true");
        series.drawSample(html, 0, 6);
        html.close().text(series.name()).close();
      }
      html.close();
    }
    addPlot(html, "wide", WIDTH, plot);
    addPlot(html, "narrow", NARROW_WIDTH, narrowPlot);
    return html.closeLine().toString();
  }

  private void addPlot(Markup html, String style, double width, String elements) {
    String frame = "0 0 " + Markup.pixels(width) + " " + Markup.pixels(height);
    html.open(
        "svg",
        "class",
        style,
        "viewBox",
        frame,
        "role",
        "img",
        "aria-label",
        title + ". " + subtitle);
    html.trusted(elements).close();
  }

  /** A document in the light colours, which are spelt out since few converters know variables. */
  public String svg(String id) {
    Markup body = new Markup();
    body.element("text", title, "class", "heading", "x", MARGIN, "y", LINE);
    body.element("text", subtitle, "class", "axis-title", "x", MARGIN, "y", 2 * LINE);
    double width =
        Math.max(WIDTH, 2 * MARGIN + Math.max(1.2 * Label.width(title), Label.width(subtitle)));
    double x = width;
    double y = 2 * LINE;
    for (Series series : legend) {
      double own = 56 + Label.width(series.name());
      if (x + own > width) {
        x = MARGIN;
        y += LINE;
      }
      series.drawSample(body, x, y - 4);
      body.element("text", series.name(), "class", "axis-title", "x", x + 42, "y", y);
      x += own;
    }
    body.open("g", "transform", "translate(" + Markup.point(0, y) + ")").trusted(plot).close();
    String style = style();
    String rules =
        COLOUR
            .matcher(style.substring(style.indexOf("svg text")))
            .replaceAll(
                colour -> style.replaceFirst("(?s).*?" + colour.group(1) + ": (#\\w+).*", "$1"));
    return new Markup()
        .svgDocument(id, title, width, y + height, rules, body.toString())
        .toString();
  }
}
