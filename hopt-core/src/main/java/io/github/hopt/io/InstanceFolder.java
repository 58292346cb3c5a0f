package io.github.hopt.io;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.HoptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The graphs in {@code hopt.instances}, by name. Reads only the files that it needs. */
final class InstanceFolder {
  private final Path folder;
  private final List<Path> files;
  private @Nullable List<Network> collection;

  InstanceFolder(Path folder) {
    if (Files.isRegularFile(folder)) {
      throw new HoptException("hopt.instances is the file " + folder + ". Give its folder.");
    }
    this.folder = folder;
    this.files = Files.isDirectory(folder) ? NetworkReader.filesIn(folder) : List.of();
  }

  /** Whether the entry can only be a file or a folder, and no name in the collection. */
  static boolean isPath(String entry) {
    return entry.contains("/") || entry.contains("\\") || entry.contains(".");
  }

  List<String> names() {
    return Stream.concat(
            collection().stream().map(Network::name),
            files.stream().filter(file -> !isCollection(file)).map(InstanceFolder::stem))
        .toList();
  }

  Optional<Network> find(String name) {
    String paperName = name.toUpperCase(Locale.ROOT);
    if (!Catalogue.PAPER_GRAPHS.contains(paperName)) {
      return stored(name);
    }
    Optional<KnownGraphs.Entry> known = KnownGraphs.original(paperName);
    return ownFile(paperName)
        .or(() -> known.flatMap(this::cutOut))
        .map(network -> network.changed(draft -> standIn(draft, paperName, known.isPresent())));
  }

  private Optional<Network> stored(String name) {
    // A path must not fail on a damaged collection that it has no use for.
    return ownFile(name)
        .or(
            () ->
                (isPath(name) ? Stream.<Network>empty() : collection().stream())
                    .filter(network -> network.name().equalsIgnoreCase(name))
                    .findFirst());
  }

  private Optional<Network> ownFile(String name) {
    List<Path> matches =
        files.stream()
            .filter(file -> !isCollection(file) && stem(file).equalsIgnoreCase(name))
            .toList();
    if (matches.size() > 1) {
      throw new HoptException(
          "Several files in %s are named after %s: %s. Keep one.".formatted(folder, name, matches));
    }
    return matches.stream().findAny().map(NetworkReader::read);
  }

  private List<Network> collection() {
    if (collection == null) {
      collection =
          files.stream()
              .filter(InstanceFolder::isCollection)
              .flatMap(file -> NetworkReader.readAll(file).stream())
              .toList();
    }
    return collection;
  }

  private Optional<Network> cutOut(KnownGraphs.Entry known) {
    return stored(known.cutFrom()).map(whole -> firstNodesAndRoot(whole, known.nodeCount()));
  }

  private static Network firstNodesAndRoot(Network whole, int nodeCount) {
    Graph graph = whole.graph();
    if (graph.nodeCount() <= nodeCount) {
      return whole;
    }
    GraphBuilder builder = Graph.builder().numberedNodes(nodeCount);
    for (int u = 0; u < nodeCount; u++) {
      for (int v = u + 1; v < nodeCount; v++) {
        int arc = graph.arc(u, v == nodeCount - 1 ? graph.nodeCount() - 1 : v);
        if (arc >= 0) {
          builder.edge(u, v, graph.cost(arc));
        }
      }
    }
    Draft draft = new Draft(builder.build(), Draft.Layout.MATRIX);
    draft.warnings.addAll(whole.warnings());
    KnownGraphs.recognise(draft);
    return new Network(draft);
  }

  /** Lets the draft replace a generated graph, and settles whether it is that graph's original. */
  private void standIn(Draft draft, String paperName, boolean digestKnown) {
    draft.name = paperName;
    if (draft.source == Source.GENERATED || draft.paperName.equals(Optional.of(paperName))) {
      return;
    }
    boolean rightSize = draft.graph.nodeCount() == Integer.parseInt(paperName.substring(2)) + 1;
    if (!digestKnown && rightSize && draft.source == Source.FILE) {
      draft.source = Source.ORIGINAL;
      draft.paperName = Optional.of(paperName);
      draft.warnings.add(
          "%s in %s is taken for the original by its name alone: hopt has no digest of it."
              .formatted(paperName, folder));
    } else {
      draft.source = Source.FILE;
      draft.paperName = Optional.empty();
      draft.warnings.add(
          "%s in %s has other costs than the original, so it is not compared with the paper."
              .formatted(paperName, folder));
    }
  }

  private static boolean isCollection(Path file) {
    return String.valueOf(file.getFileName()).equalsIgnoreCase(Originals.FILE_NAME);
  }

  private static String stem(Path file) {
    return NetworkReader.withoutExtension(String.valueOf(file.getFileName()));
  }
}
