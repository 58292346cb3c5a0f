package io.github.hopt.io.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Point;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds nodes by what people type: a node's name, or else the name that is shown for it. */
public final class NodeFinder {
  private static final Pattern PLACE = Pattern.compile("-?[\\d.]++ -?[\\d.]++");
  private static final int SEVERAL = -1;
  private static final int MOST_LISTED = 5;

  private final List<String> names;
  private final Function<String, OptionalInt> exact;
  private final IntFunction<String> labels;
  private final Map<String, Integer> nodesByLabel = new HashMap<>();
  private final Map<String, Integer> nodesByLook = new HashMap<>();

  public NodeFinder(Graph graph) {
    this(graph.names(), graph.map().isPresent() ? orByPlace(graph) : graph::find, graph::label);
  }

  /** On a map, a junction goes by its coordinates too. */
  private static Function<String, OptionalInt> orByPlace(Graph graph) {
    Map<String, Integer> byPlace = new HashMap<>();
    return name -> {
      if (graph.find(name).isPresent() || !PLACE.matcher(name).matches()) {
        return graph.find(name);
      }
      if (byPlace.isEmpty()) {
        for (int node = 0; node < graph.nodeCount(); node++) {
          for (Optional<Point> at : List.of(graph.place(node), graph.position(node))) {
            if (at.isPresent()) {
              byPlace.putIfAbsent(
                  Numbers.plain(at.get().x()) + " " + Numbers.plain(at.get().y()), node);
            }
          }
        }
      }
      return byPlace.containsKey(name) ? OptionalInt.of(byPlace.get(name)) : OptionalInt.empty();
    };
  }

  /** For nodes that are in no graph yet. A node without a label has its name for one. */
  public NodeFinder(
      List<String> names, Function<String, OptionalInt> exact, IntFunction<String> labels) {
    this.names = names;
    this.exact = exact;
    this.labels = labels;
  }

  /** The node of exactly this name or label, else the only one that differs just in case. */
  public OptionalInt find(String typed) {
    OptionalInt named = exact.apply(typed);
    if (named.isPresent()) {
      return named;
    }
    index();
    String name = Normalizer.normalize(Names.trim(typed), Normalizer.Form.NFC);
    int node =
        exact
            .apply(name)
            .orElse(nodesByLabel.getOrDefault(name, nodesByLook.getOrDefault(look(name), SEVERAL)));
    return node == SEVERAL ? findGarbled(name) : OptionalInt.of(node);
  }

  /** Says that there is no such node, and which one may be meant. */
  public String unknown(String role, String typed) {
    List<String> namesakes =
        IntStream.range(0, names.size())
            .filter(node -> labels.apply(node).equalsIgnoreCase(Names.trim(typed)))
            .limit(MOST_LISTED)
            .mapToObj(node -> Names.quote(names.get(node)))
            .toList();
    if (namesakes.size() > 1) {
      return "The %s %s fits several nodes. Give one of %s."
          .formatted(role, Names.quote(typed), String.join(", ", namesakes));
    }
    String range =
        Numbers.isDigits(typed)
                && names.get(0).equals("1")
                && names.get(names.size() - 1).equals("" + names.size())
            ? " The nodes are numbered from 1 to " + names.size() + "."
            : "";
    Set<String> candidates = new LinkedHashSet<>(names);
    IntStream.range(0, names.size()).mapToObj(labels).forEach(candidates::add);
    return "The %s %s is not a node of the network.%s Did you mean %s?"
        .formatted(
            role,
            Names.quote(typed),
            range,
            Names.quote(Names.nearest(typed, candidates).orElseThrow()));
  }

  /** Most names are typed exactly, so the maps are filled only when one is not. */
  private void index() {
    if (!nodesByLook.isEmpty()) {
      return;
    }
    for (int node = 0; node < names.size(); node++) {
      put(nodesByLook, look(names.get(node)), node);
      String label = labels.apply(node);
      if (!label.equals(names.get(node))) {
        put(nodesByLabel, label, node);
        put(nodesByLook, look(label), node);
      }
    }
  }

  private static void put(Map<String, Integer> nodes, String key, int node) {
    nodes.merge(key, node, (first, second) -> first.equals(second) ? first : SEVERAL);
  }

  /** What is left of a name without its letter case and the idle zeros of "2.0". */
  public static String look(String name) {
    return Names.lowerCase(Numbers.asWhole(name));
  }

  /** Under an ASCII locale, Java gets U+FFFD for each byte of an accent on the command line. */
  private OptionalInt findGarbled(String name) {
    if (name.indexOf('\uFFFD') < 0) {
      return OptionalInt.empty();
    }
    int[] matches =
        IntStream.range(0, names.size())
            .filter(node -> garbles(names.get(node), name) || garbles(labels.apply(node), name))
            .toArray();
    return matches.length == 1 ? OptionalInt.of(matches[0]) : OptionalInt.empty();
  }

  private static boolean garbles(String name, String garbled) {
    return new String(name.getBytes(UTF_8), US_ASCII).equalsIgnoreCase(garbled);
  }
}
