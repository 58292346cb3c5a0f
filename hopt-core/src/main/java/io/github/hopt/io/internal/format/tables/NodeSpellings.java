package io.github.hopt.io.internal.format.tables;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.io.internal.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Joins the spellings of one node that a tool made, and warns of those that may be slips. */
final class NodeSpellings {
  private static final Pattern SLIP = Pattern.compile("\\.0*+$|\\s++|^0++(?=\\d++$)");

  private static final List<String> MAYBE_MISSING =
      List.of(
          "NA -1 -1.0 none NONE nil TBD tbd TBC unknown Unknown UNKNOWN undefined".split(" ", -1));

  private NodeSpellings() {}

  static void reconcile(NamedNetwork network, ColumnChoices choices) {
    if (choices.says("ids", "loose")) {
      Map<String, String> firstByLook = new HashMap<>();
      network.rename(
          name -> firstByLook.computeIfAbsent(look(name), added -> Numbers.asWhole(name)));
    } else if (!choices.has("ids")) {
      joinFloats(network);
      warnOfLookalikes(network, choices);
    }
    for (String name : choices.has("missing") ? List.<String>of() : MAYBE_MISSING) {
      if (network.find(name).isPresent() && (!name.equals("-1") || network.find("-2").isEmpty())) {
        network
            .file()
            .warn(
                "%s counts as a node. If it stands for a missing one, give %s",
                Names.quote(name), choices.offer("missing=" + name));
        return;
      }
    }
  }

  /** Finds the nodes that another table names, as loosely as the user allows. */
  static NodeFinder finder(NamedNetwork network, ColumnChoices choices) {
    if (!choices.says("ids", "loose")) {
      return network.finder();
    }
    Map<String, OptionalInt> byLook = new HashMap<>();
    for (String name : network.names()) {
      byLook.merge(look(name), network.find(name), (first, second) -> OptionalInt.empty());
    }
    return new NodeFinder(
        network.names(),
        name ->
            network.find(name).isPresent()
                ? network.find(name)
                : byLook.getOrDefault(look(name), OptionalInt.empty()),
        network::label);
  }

  /** A column with a gap becomes floats in pandas. Beside 1.1 and 1.2, though, 1.0 is a name. */
  private static void joinFloats(NamedNetwork network) {
    List<String> names = network.names();
    Optional<String> example =
        names.stream().filter(name -> !Numbers.asWhole(name).equals(name)).findFirst();
    if (example.isPresent()
        && names.stream().anyMatch(name -> Numbers.isDigits(name) || name.contains("e+"))
        && names.stream().noneMatch(name -> Numbers.parse(name) % 1 > 0)) {
      network.rename(Numbers::asWhole);
      network.served(
          "%s is node %s.".formatted(Names.quote(example.get()), Numbers.asWhole(example.get())));
    }
  }

  private static void warnOfLookalikes(NamedNetwork network, ColumnChoices choices) {
    Map<String, String> byLook = new HashMap<>();
    for (String name : network.names()) {
      String other = byLook.put(look(name), name);
      if (other != null) {
        network
            .file()
            .warn(
                "%s and %s count as two nodes. If they are one, give %s",
                Names.quote(other), Names.quote(name), choices.offer("ids=loose"));
        return;
      }
    }
  }

  private static String look(String name) {
    boolean plainNumber = Numbers.isDigits(name) && name.charAt(0) != '0';
    return plainNumber ? name : SLIP.matcher(Names.plain(Numbers.asWhole(name))).replaceAll("");
  }
}
