package io.github.hopt.io.internal.catalogue;

import io.github.hopt.io.Source;
import io.github.hopt.io.internal.format.Formats;
import io.github.hopt.io.internal.network.NetworkFacts;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.text.Folders;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The graphs in {@code hopt.instances}, by name. Reads only the files that it needs. */
public final class InstanceFolder {
  /** OR-Library's file of twenty matrices. */
  public static final String COLLECTION = "capmst1.txt";

  private final Path folder;
  private final List<Path> files;
  private @Nullable List<NetworkFacts> collection;

  public InstanceFolder(Path folder) {
    if (Files.isRegularFile(folder)) {
      throw new HoptException(
          Message.of("%s is the file %s. Give its folder.", Remedy.of("instances"), folder));
    }
    this.folder = folder;
    this.files = Files.isDirectory(folder) ? Folders.filesIn(folder) : List.of();
  }

  /** Whether the entry can only be a file or a folder, and no name in the collection. */
  public static boolean isPath(String entry) {
    return entry.contains("/") || entry.contains("\\") || entry.contains(".");
  }

  public List<String> names() {
    return Stream.concat(
            collection().stream().map(facts -> facts.name),
            files.stream().filter(file -> !isCollection(file)).map(InstanceFolder::stem))
        .toList();
  }

  public Optional<NetworkFacts> find(String name) {
    String paperName = name.toUpperCase(Locale.ROOT);
    if (!KnownGraphs.PAPER_GRAPHS.contains(paperName)) {
      return stored(name);
    }
    Optional<KnownGraphs.Entry> known = KnownGraphs.original(paperName);
    return ownFile(paperName)
        .or(() -> known.flatMap(this::cutOut))
        .map(facts -> standIn(facts.copy(), paperName, known.isPresent()));
  }

  private Optional<NetworkFacts> stored(String name) {
    // A path must not fail on a damaged collection that it has no use for.
    return ownFile(name)
        .or(
            () ->
                (isPath(name) ? Stream.<NetworkFacts>empty() : collection().stream())
                    .filter(network -> network.name.equalsIgnoreCase(name))
                    .findFirst());
  }

  private Optional<NetworkFacts> ownFile(String name) {
    List<Path> matches =
        files.stream()
            .filter(file -> !isCollection(file) && stem(file).equalsIgnoreCase(name))
            .toList();
    if (matches.size() > 1) {
      throw new HoptException(
          "Several files in %s are named after %s: %s. Keep one.".formatted(folder, name, matches));
    }
    return matches.stream()
        .findAny()
        .map(file -> Formats.read(file, ReadSettings.NONE))
        .map(KnownGraphs::recognise);
  }

  private List<NetworkFacts> collection() {
    if (collection == null) {
      collection =
          files.stream()
              .filter(InstanceFolder::isCollection)
              .flatMap(file -> Formats.readAll(file, ReadSettings.NONE).stream())
              .map(KnownGraphs::recognise)
              .toList();
    }
    return collection;
  }

  private Optional<NetworkFacts> cutOut(KnownGraphs.Entry known) {
    return stored(known.cutFrom()).map(whole -> firstNodesAndRoot(whole, known.nodeCount()));
  }

  private static NetworkFacts firstNodesAndRoot(NetworkFacts whole, int nodeCount) {
    Graph graph = whole.graph;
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
    NetworkFacts facts = new NetworkFacts(builder.build(), NetworkFacts.Layout.MATRIX);
    facts.warnings.addAll(whole.warnings);
    return KnownGraphs.recognise(facts);
  }

  /** Lets the facts replace a generated graph, and settles whether it is that graph's original. */
  private NetworkFacts standIn(NetworkFacts facts, String paperName, boolean digestKnown) {
    facts.name = paperName;
    if (facts.source == Source.GENERATED || facts.paperName.equals(Optional.of(paperName))) {
      return facts;
    }
    boolean rightSize = facts.graph.nodeCount() == Integer.parseInt(paperName.substring(2)) + 1;
    if (!digestKnown && rightSize && facts.source == Source.FILE) {
      facts.source = Source.ORIGINAL;
      facts.paperName = Optional.of(paperName);
      facts.warnings.add(
          Message.of(
              "%s in %s is taken for the original by its name alone: hopt has no digest of it.",
              paperName, folder));
    } else {
      facts.source = Source.FILE;
      facts.paperName = Optional.empty();
      facts.warnings.add(
          Message.of(
              "%s in %s has other costs than the original, so it is not compared with the paper.",
              paperName, folder));
    }
    return facts;
  }

  private static boolean isCollection(Path file) {
    return String.valueOf(file.getFileName()).equalsIgnoreCase(COLLECTION);
  }

  private static String stem(Path file) {
    return Folders.withoutExtension(String.valueOf(file.getFileName()));
  }
}
