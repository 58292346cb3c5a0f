package io.github.hopt.io.internal.format.graphs;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.table.AttributeTable;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists of nodes and links in JSON, as networkx, d3, Cytoscape and vis.js write them. */
final class NodeLinkJson {
  private static final List<String> NODE_KEYS = List.of("key", "name", "label");
  private static final List<String> IN_A_LIST =
      List.of(GraphDocument.SOURCE, GraphDocument.TARGET, "weight");

  private final InputFile file;
  private final ColumnChoices choices;
  private final GraphDocument document;
  private boolean withoutIds;

  NodeLinkJson(InputFile file, ColumnChoices choices) {
    this.file = file;
    this.choices = choices;
    this.document = new GraphDocument(file, "node-link JSON");
  }

  GraphDocument document() {
    return document;
  }

  void addNode(int line, JsonElement element) {
    Map<String, String> node = JsonDocument.attributes(element, "");
    String id = element.isJsonObject() ? node.remove(GraphDocument.ID) : JsonDocument.text(element);
    if (id == null) {
      withoutIds = true;
      id =
          NODE_KEYS.stream()
              .map(node::get)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(Integer.toString(document.nodes().size()));
    }
    document.addNode(line, id, node);
  }

  /** For an object outside a list of links, which is one if it has both ends. */
  void addIfLink(int line, JsonElement element) {
    if (element instanceof JsonObject object
        && Stream.of(GraphDocument.SOURCE, "from", choices.value(Role.FROM).orElse("from"))
            .anyMatch(object::has)) {
      addLink(line, element);
    }
  }

  void addLink(int line, JsonElement element) {
    Map<String, String> link = JsonDocument.attributes(element, AttributeTable.NULL);
    if (element instanceof JsonArray list) {
      for (int index = 0; index < Math.min(list.size(), IN_A_LIST.size()); index++) {
        JsonElement entry = list.get(index);
        link.putAll(
            entry.isJsonObject()
                ? JsonDocument.attributes(entry, AttributeTable.NULL)
                : Map.of(
                    IN_A_LIST.get(index),
                    entry.isJsonNull() ? AttributeTable.NULL : JsonDocument.text(entry)));
      }
    }
    if (link.size() > 1
        && Stream.of(
                GraphDocument.SOURCE,
                GraphDocument.TARGET,
                "from",
                choices.value(Role.FROM).orElse("from"))
            .noneMatch(link::containsKey)) {
      List<String> names =
          link.keySet().stream()
              .filter(
                  name -> link.size() == 2 || !(Role.EDGE.hasWord(name) || Role.COST.hasWord(name)))
              .toList();
      if (names.size() > 1 && names.stream().limit(2).allMatch(name -> name.matches("\\w{1,40}"))) {
        throw file.error(
            line,
            "This link has no 'source' and 'target'. Name its ends, as in %s",
            choices.offer("from=" + names.get(0) + ",to=" + names.get(1)));
      }
    }
    boolean fromAndTo = !link.containsKey(GraphDocument.SOURCE) && link.containsKey("from");
    String source = end(link, Role.FROM, fromAndTo ? "from" : GraphDocument.SOURCE);
    document.addLink(
        line, source, end(link, Role.TO, fromAndTo ? "to" : GraphDocument.TARGET), link);
  }

  /**
   * A link without the usual end needs the one that the user names, which stays an attribute too.
   */
  private String end(Map<String, String> link, Role role, String usual) {
    String chosen = choices.value(role).map(link::get).orElse("");
    String end =
        link.containsKey(usual) && !choices.value(role).equals(Optional.of(usual))
            ? GraphDocument.take(link, usual)
            : chosen;
    return end.equals(AttributeTable.NULL) ? "" : end;
  }

  /** Older d3 and networkx give the ends as positions in the list of nodes. */
  NamedNetwork toNetwork() {
    List<String> ids = document.nodes().fixedCells().toList();
    AttributeTable links = document.links();
    if ((withoutIds
            || !choices.says("ids", "exact")
            || ids.stream().noneMatch(TableNumbers::isNumber))
        && links
            .fixedCells()
            .allMatch(
                end -> Numbers.isDigits(Numbers.asWhole(end)) && Numbers.parse(end) < ids.size())) {
      Set<String> known = ids.stream().map(Numbers::asWhole).collect(Collectors.toSet());
      Optional<String> unknown =
          links.fixedCells().filter(end -> !known.contains(Numbers.asWhole(end))).findFirst();
      if (unknown.isPresent() && !withoutIds && ids.stream().anyMatch(TableNumbers::isNumber)) {
        file.warn(
            "No node has the id %s, so the ends of the links are taken for positions in the list of nodes, from 0. If they are ids, give %s",
            unknown.get(), choices.offer("ids=exact"));
      }
      if (withoutIds || unknown.isPresent()) {
        links.replaceFixedCells(end -> ids.get((int) Numbers.parse(end)));
      }
    }
    return document.toNetwork(choices);
  }
}
