package io.github.hopt.report.internal.picture;

import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.Label;
import io.github.hopt.report.internal.text.LimitPhrases;
import io.github.hopt.report.internal.text.Markup;
import io.github.hopt.report.internal.text.TreeFacts;
import io.github.hopt.report.internal.text.Wording;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tree as an SVG document: a title, its facts, a legend, and the layout that suits it. */
public final class TreeSvg {
  private static final double MARGIN = 20;
  private static final double LINE_HEIGHT = 22;
  private static final double TITLE_SCALE = 1.4;
  private static final String STYLE =
      """
      svg{font:12px Helvetica,Arial,sans-serif;fill:#1b1f24}
      .title{font-size:15px;font-weight:bold}
      .links path{fill:none;stroke:#59636e;vector-effect:non-scaling-stroke}
      .links .trunk{stroke:#1b1f24;stroke-width:3;stroke-linecap:round}
      .links .street{stroke:#c8ced4;stroke-width:1.5}
      .root{fill:#d55e00;stroke:#1b1f24;stroke-width:1.5}
      .wanted{fill:#005a8f}
      .relay{fill:#fff;stroke:#1b1f24;stroke-width:1.2}
      .unused_root{fill:#fff;stroke:#59636e;stroke-width:1.2}
      .unused{stroke:#8c959f;stroke-width:1.2}
      .missed{fill:#8c959f}
      .arrow{fill:#59636e}
      .halo{fill:#fff;fill-opacity:.8}
      .cost{font-size:10px;fill:#59636e}
      """;

  private TreeSvg() {}

  /**
   * What a tree does not tell about itself. Each text may be empty.
   *
   * @param asked the problem as the user asked it
   */
  public record Caption(String networkName, Problem asked, String costUnit, String lengthUnit) {}

  /** The network's name may be empty. */
  public static void write(Tree tree, String networkName, Appendable out) {
    write(tree, new Caption(networkName, tree.instance().problem(), "", ""), out);
  }

  public static void write(Tree tree, Caption caption, Appendable out) {
    Instance instance = tree.instance();
    Positions positions = new Positions(instance.graph(), instance.graph()::position);
    TreeCanvas canvas = new TreeCanvas(tree);
    String note =
        StreetLayout.suits(instance.graph())
            ? new StreetLayout(tree, instance.graph().map().orElseThrow(), canvas).draw()
            : positions.differ() && positions.missingIn(List.of(tree)).length == 0
                ? new MapLayout(tree, positions, canvas).draw()
                : new DepthLayout(tree, canvas).draw();
    List<String> lines =
        Stream.of(
                facts(tree, caption.costUnit),
                split(tree, caption.costUnit),
                canvas.hasExistingLinks() ? "Dashed links exist already." : "",
                note)
            .filter(line -> !line.isEmpty())
            .toList();
    String subject =
        TreeFacts.subject(caption.asked, instance, caption.costUnit)
            + LimitPhrases.appended(instance, caption.lengthUnit);
    String title =
        caption.networkName.isEmpty()
            ? Wording.capitalised(subject)
            : caption.networkName + ": " + subject;
    writeDocument(new Markup(out), title, lines, canvas, instance);
  }

  private static String facts(Tree tree, String costUnit) {
    Instance instance = tree.instance();
    String amounts =
        instance.problem().maximizes()
            ? Wording.amount(tree.value())
                + ", spent "
                + Wording.amount(tree.cost())
                + " of "
                + Wording.amount(instance.budget(), costUnit)
            : Wording.amount(tree.value(), costUnit);
    return TreeFacts.valueName(instance) + " " + amounts + "; " + TreeFacts.shape(tree);
  }

  private static String split(Tree tree, String costUnit) {
    return TreeFacts.split(tree).entrySet().stream()
        .map(part -> part.getKey() + " " + Wording.amount(part.getValue(), costUnit))
        .collect(Collectors.joining(" + "));
  }

  private static void writeDocument(
      Markup svg, String title, List<String> lines, TreeCanvas canvas, Instance instance) {
    Markup header = new Markup();
    double y = MARGIN + 10;
    header.element("text", title, "class", "title", "x", MARGIN, "y", y);
    double width = TITLE_SCALE * Label.width(title);
    for (String line : lines) {
      y += LINE_HEIGHT;
      header.element("text", line, "x", MARGIN, "y", y);
      width = Math.max(width, Label.width(line));
    }
    y += LINE_HEIGHT;
    double x = MARGIN + 6;
    for (Marker marker : canvas.shown()) {
      String meaning = marker.meaning(instance);
      marker.draw(header, x, y - 4, "");
      header.element("text", meaning, "x", x + 12, "y", y);
      x += Label.width(meaning) + 34;
    }
    Box drawn = canvas.bounds();
    width = Math.ceil(Math.max(Math.max(width, x), drawn.width()) + 2 * MARGIN);
    y += 12;
    header.empty("rect", "x", MARGIN, "y", y, "width", width - 2 * MARGIN, "height", 0.3);
    double height = Math.ceil(y + drawn.height() + 2 * MARGIN);
    String shift = Markup.point(MARGIN - drawn.left(), y + MARGIN - drawn.top());
    svg.trusted("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "width",
            width,
            "height",
            height,
            "viewBox",
            "0 0 " + Markup.pixels(width) + " " + Markup.pixels(height))
        .element("title", title)
        .trusted("<style>\n" + STYLE + "</style>\n")
        .empty("rect", "width", width, "height", height, "fill", "#fff")
        .trusted(header + "\n")
        .open("g", "id", "tree", "transform", "translate(" + shift + ")");
    canvas.write(svg);
    svg.close().closeLine();
  }
}
