package io.github.hopt.report.internal.map;

import io.github.hopt.internal.output.Resources;
import io.github.hopt.report.internal.text.Hyperlink;
import io.github.hopt.report.internal.text.Markup;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes {@code trees.html}: one file with every tree of a run, which opens offline. */
public final class TreesPage {
  public static final String NAME = Hyperlink.MAP;

  // Images may come from anywhere, as the user may name a tile server.
  private static final String POLICY = "; img-src data: http: https:";
  private static final List<String> SCRIPTS =
      List.of(
          "model.js",
          "comparison.js",
          "search.js",
          "layouts.js",
          "painter.js",
          "names.js",
          "view.js",
          "elements.js",
          "streets.js",
          "limits.js",
          "details.js",
          "legend.js",
          "files.js",
          "page.js");

  private TreesPage() {}

  /** Writes the page of at least one network. */
  public static void write(List<SolvedNetwork> networks, Writer out) throws IOException {
    Markup html = new Markup(out).startPage(SolvedNetwork.title(networks), POLICY);
    html.trusted("\n<link rel=\"icon\" href=\"data:,\">");
    html.trusted(
        "\n<!--\nThis page contains Leaflet, under this licence.\n\n"
            + leaflet("LICENSE")
            + "-->\n");
    html.open("style").trusted(leaflet("dist/leaflet.css") + own("trees.css")).closeLine();
    html.trusted("</head>\n<body>\n" + own("body.html"));
    for (SolvedNetwork network : networks) {
      String name = network.name() + ": " + network.question();
      html.open("script", "type", "application/json", "class", "network", "data-name", name);
      new NetworkJson(network, out).write();
      html.closeLine();
    }
    new PackedFiles(html).write(networks);
    String library = leaflet("dist/leaflet.js").replace("//# sourceMappingURL=leaflet.js.map", "");
    html.open("script").trusted(library).closeLine();
    html.open("script").trusted("'use strict';\n");
    SCRIPTS.forEach(script -> html.trusted(own(script)));
    html.closeLine().trusted("</body>\n</html>\n");
  }

  private static String own(String name) {
    return Resources.text(TreesPage.class, name);
  }

  /** A file of Leaflet's webjar, whose folder is named after the version in the POM. */
  private static String leaflet(String file) {
    String version = Resources.versionOf("org.webjars.npm/leaflet");
    return own("/META-INF/resources/webjars/leaflet/" + version + "/" + file);
  }
}
