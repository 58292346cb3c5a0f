package io.github.hopt.io.internal.map;

import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is wanted of a map file.
 *
 * @param setting the one that names a layer of this file; empty if there is none
 * @param name the layer that the user names, if any
 * @param wantsLines whether it is the network, and not its sites
 * @param streets the values of highway to use; none for the default
 */
public record LayerRequest(String setting, String name, boolean wantsLines, List<String> streets) {
  private static final int MOST_LISTED = 30;

  /** What a layer holds. */
  public enum Content {
    LINES,
    POINTS,
    POLYGONS
  }

  /**
   * The layer that is named, or else the only one that fits. A network without lines is one of
   * points.
   */
  public String choose(InputFile file, Map<String, Set<Content>> layers) {
    if (layers.isEmpty()) {
      throw file.error("The file has no layer with features. Export it again.");
    }
    String all =
        layers.entrySet().stream()
            .limit(MOST_LISTED)
            .map(
                each ->
                    Names.quote(each.getKey())
                        + " "
                        + Names.lowerCase(each.getValue().toString())
                            .replace('[', '(')
                            .replace(']', ')'))
            .collect(Collectors.joining(", "));
    if (!name.isEmpty()) {
      return Stream.concat(
              layers.keySet().stream().filter(name::equals),
              layers.keySet().stream().filter(name::equalsIgnoreCase))
          .findFirst()
          .orElseThrow(
              () ->
                  file.error(
                      "There is no layer %s. The layers are %s. The nearest is %s",
                      Names.quote(name),
                      all,
                      new Remedy(setting, Names.nearest(name, layers.keySet()).orElseThrow())));
    }
    List<String> fitting = fitting(layers);
    if (fitting.size() > 1) {
      throw file.error(
          "Several layers fit. The layers are %s. %s",
          all,
          setting.isEmpty()
              ? Message.of("Save the right one in a file of its own.")
              : Message.of("Name one, as in %s", new Remedy(setting, fitting.get(0))));
    }
    return fitting.isEmpty() ? layers.keySet().iterator().next() : fitting.get(0);
  }

  public List<String> fitting(Map<String, Set<Content>> layers) {
    List<String> lines = holding(layers, Content.LINES);
    if (wantsLines && !lines.isEmpty()) {
      return lines;
    }
    List<String> points = holding(layers, Content.POINTS);
    return (wantsLines || setting.isEmpty()) && !points.isEmpty() ? points : withSites(layers);
  }

  /** The layers that hold points or polygons. */
  public static List<String> withSites(Map<String, Set<Content>> layers) {
    return holding(layers, Content.POINTS, Content.POLYGONS);
  }

  private static List<String> holding(Map<String, Set<Content>> layers, Content... any) {
    return layers.entrySet().stream()
        .filter(each -> !Collections.disjoint(each.getValue(), List.of(any)))
        .map(Map.Entry::getKey)
        .toList();
  }
}
