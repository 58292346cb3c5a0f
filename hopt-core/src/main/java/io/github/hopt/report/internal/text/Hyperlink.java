package io.github.hopt.report.internal.text;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A link from a page to something in the same output folder. */
public record Hyperlink(String text, String address) {
  public static final String MAP = "trees.html";

  /** To the map of a network, counted from 0, at a value of its swept limit. */
  public static Hyperlink toMap(int network, String limit) {
    String ofNetwork = network == 0 ? "" : "network=" + (network + 1) + "&";
    return new Hyperlink("Map", MAP + "#" + ofNetwork + "limit=" + encoded(limit));
  }

  /** To one of a tree's files, named after what it is good for. */
  public static Hyperlink toTreeFile(Path file) {
    String name = String.valueOf(file.getFileName());
    String text =
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "csv" -> "Links (CSV)";
          case "svg" -> "Picture (SVG)";
          case "geojson" -> "Map layers (GeoJSON)";
          case "gpkg" -> "Map layers (GeoPackage)";
          default -> name;
        };
    return new Hyperlink(text, "trees/" + encoded(name));
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
